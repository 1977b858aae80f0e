"""Colour scales, shared by the map styles and the figures so that the two agree."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.ticker import MaxNLocator

from ..arrays import Array

DEPTH_RAMP = "plasma_r"
_CLASSES = 7


@dataclass(frozen=True)
class ColourScale:
    """A matplotlib colour map stretched from `low` to `high`."""

    ramp: str
    low: float
    high: float

    def colours(self, count: int) -> list[str]:
        return [to_hex(colour) for colour in colormaps[self.ramp](np.linspace(0, 1, count))]

    def decimals(self) -> int:
        """Enough to tell a hundredth of the range."""
        return max(0, 3 - math.ceil(math.log10(self.high - self.low)))


def sequential(values: Array, ramp: str = "viridis") -> ColourScale:
    low, high = _percentiles(values, 0.5, 99.5)
    margin = 0 if high - low > 1e-9 * max(abs(low), abs(high)) else 0.5
    return ColourScale(ramp, low - margin, high + margin)


def diverging(values: Array) -> ColourScale:
    """Blue below zero and red above."""
    limit = _percentiles(np.abs(values), 0, 99.5)[1] or 1.0
    return ColourScale("RdBu_r", -limit, limit)


def class_breaks(values: Array, scale: ColourScale) -> Array:
    """Round limits across `scale`, the outer two widened to take in every value."""
    breaks = np.array(
        MaxNLocator(_CLASSES, steps=[1, 2, 2.5, 5, 10]).tick_values(scale.low, scale.high)
    )
    step = breaks[1] - breaks[0]
    least, most = _percentiles(values, 0, 100)
    breaks[0] = min(breaks[0], math.floor(least / step) * step)
    breaks[-1] = max(breaks[-1], math.ceil(most / step) * step)
    return breaks.round(12) + 0.0


def _percentiles(values: Array, low: float, high: float) -> tuple[float, float]:
    finite = values[np.isfinite(values)]
    first, second = np.percentile(finite, [low, high]) if finite.size else (0, 0)
    return float(first), float(second)
