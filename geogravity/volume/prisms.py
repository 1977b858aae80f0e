"""The attraction of right rectangular prisms."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..arrays import Array
from ..constants import G_MGAL


def prism_gravity(x: Array, y: Array, z: Array, bounds: Sequence[float], density: float) -> Array:
    """Downward attraction in mGal of the prism (west, east, south, north, bottom, top), z up."""
    total = np.zeros(np.broadcast(x, y, z).shape)
    for i, j, k in product((0, 1), repeat=3):
        dx, dy, dz = bounds[i] - x, bounds[2 + j] - y, bounds[4 + k] - z
        distance = np.sqrt(dx * dx + dy * dy + dz * dz)
        with np.errstate(divide="ignore", invalid="ignore"):
            terms = (
                dx * np.arcsinh(dy / np.hypot(dx, dz)),
                dy * np.arcsinh(dx / np.hypot(dy, dz)),
                -dz * np.arctan(dx * dy / (dz * distance)),
            )
        # A term is undefined only where its factor is zero, and so is its limit.
        total -= (-1) ** (i + j + k) * sum(np.nan_to_num(term) for term in terms)
    return G_MGAL * density * total
