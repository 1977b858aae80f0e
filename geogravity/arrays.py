"""Array types shared by the numerics."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]


def floats(values: ArrayLike) -> Array:
    """`values` as float64 with at least one dimension; masked entries become NaN."""
    if isinstance(values, np.ma.MaskedArray):
        values = np.ma.filled(values.astype(np.float64), np.nan)
    return np.atleast_1d(np.asarray(values, dtype=np.float64))


def scatter(values: Array, where: Array) -> Array:
    """Put `values` back at the true entries of `where`, with NaN at the others."""
    result = np.full(where.shape, np.nan)
    result[where] = values
    return result
