"""The gradient of a gridded potential field."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from . import kernels
from .preparation import Prepared, Transform


def gradient(prepared: Prepared, feedback: Feedback) -> tuple[Array, Array, Array]:
    """Change per metre towards the next column, towards the next row, and downward.

    Gaps hold the gradient of their filling.
    """
    transform = Transform(prepared)
    plane, (width, height) = prepared.plane, prepared.spacing
    feedback.progress(0.25)
    across = transform.apply(lambda k, _: 1j * _without_nyquist(k, width))
    feedback.progress(0.5)
    down = transform.apply(lambda _, k: 1j * _without_nyquist(k, height))
    feedback.progress(0.75)
    return (
        across + (plane[0, 1] - plane[0, 0]) / width,
        down + (plane[1, 0] - plane[0, 0]) / height,
        transform.apply(kernels.downward_derivative),
    )


def _without_nyquist(k: Array, spacing: float) -> Array:
    """A wave of two cells has no direction, so it has no slope."""
    return np.where(np.isclose(np.abs(k) * spacing, np.pi, rtol=1e-9), 0, k)
