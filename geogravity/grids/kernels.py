"""Filters in the wavenumber domain. k is in rad/m."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .preparation import Kernel


def butterworth(wavelength: float, order: int) -> Kernel:
    """Low-pass 1 / (1 + (k/k_c)ⁿ), which halves the amplitude at `wavelength`."""
    cutoff2 = (2 * np.pi / wavelength) ** 2
    return lambda across, down: 1 / (1 + ((across**2 + down**2) / cutoff2) ** (order / 2))


def upward_continuation(height: float) -> Kernel:
    """exp(−kh): the field as it is `height` metres higher."""
    return lambda across, down: np.exp(-height * np.sqrt(across**2 + down**2))


def downward_derivative(across: Array, down: Array) -> Array:
    """k: the vertical derivative, positive over a dense body."""
    return np.sqrt(across**2 + down**2)
