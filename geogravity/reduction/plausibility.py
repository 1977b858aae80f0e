"""Checks that a column of gravity is what it claims to be: observed, and in mGal."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..translation import tr

_LOWEST, _HIGHEST = 970_000.0, 990_000.0  # mGal, with room to spare for any land on Earth
_MGAL_PER_UNIT = {"m/s²": 1e5, "Gal": 1e3, "µm/s² (g.u.)": 0.1, "µGal": 1e-3, "nm/s²": 1e-4}
# Observed gravity falls by about 0.2 mGal per metre, and by up to 0.31 over compensated relief.
_STEEPEST, _FLATTEST = -0.45, -0.08
_LEAST_RELIEF = 10.0  # m, standard deviation; with less, geology can outweigh height
_FEWEST_STATIONS = 8


def is_absolute(gravity: Any) -> Any:
    return (gravity >= _LOWEST) & (gravity <= _HIGHEST)


def warn_not_absolute(typical: float, declared_relative: bool, feedback: Feedback) -> None:
    for unit, factor in _MGAL_PER_UNIT.items():
        # Small values are also what a relative survey has, so there the user's word counts.
        if is_absolute(typical * factor) and (factor < 1 or not declared_relative):
            feedback.warn(
                tr(
                    "Gravity is about {value:,.6g}, which looks like {unit}, not mGal. If so, "
                    "these anomalies are wrong: multiply the field by {factor:g} and run again.",
                    value=typical,
                    unit=unit,
                    factor=factor,
                )
            )
            return
    if not declared_relative:
        feedback.warn(
            tr(
                "Gravity is about {value:,.6g}, which is not absolute gravity in mGal (about "
                "980,000). It was taken as mGal relative to a base; choose the relative survey "
                "option to confirm that.",
                value=typical,
            )
        )


def check_height_gradient(gravity: Array, height: Array, feedback: Feedback) -> None:
    """Warn if gravity, less its change with latitude, does not fall with height as it must."""
    if height.size < _FEWEST_STATIONS or height.std() < _LEAST_RELIEF:
        return
    height, gravity = height - height.mean(), gravity - gravity.mean()
    slope = (height @ gravity) / (height @ height)
    margin = 3 * np.std(gravity - slope * height) / np.linalg.norm(height)
    if not _STEEPEST - margin <= slope <= _FLATTEST + margin:
        feedback.warn(
            tr(
                "Gravity changes by {slope:.3g} per metre of height, where observed gravity in "
                "mGal changes by about -0.2. Check that gravity is in mGal and not already an "
                "anomaly, and that heights are in metres.",
                slope=slope,
            )
        )
