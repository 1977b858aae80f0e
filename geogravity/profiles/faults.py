"""The faults that lines cross, from the derivatives of a grid along them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.signal import find_peaks

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..geodesy import Crs
from ..grids.grid import Grid
from ..grids.relief import Relief, relief_of
from ..grids.settings import FaultSettings
from ..grids.tracks import Track, follow
from ..section import MapLine
from ..translation import tr
from .fault_picks import OVER_NOISE, Curves, FaultPick, judge_peak

_POINTS_PER_CELL = 5


@dataclass(frozen=True, eq=False)
class FaultLine:
    """The curves in mGal, mGal/km and mGal/km², NaN in gaps, and the picks on them."""

    distance: Array
    gravity: Array
    gradient: Array
    curvature: Array
    picks: list[FaultPick]


@dataclass(frozen=True, eq=False)
class Faults:
    """`lines` holds None for a line that misses the data. `height` is the upward continuation."""

    lines: list[FaultLine | None]
    height: float
    crs: Crs | None


def find_faults(
    grid: Grid,
    lines: Sequence[MapLine],
    settings: FaultSettings | None = None,
    *,
    feedback: Feedback | None = None,
) -> Faults:
    """Locate and class the faults that `lines` cross. Positions are in the grid's CRS."""
    settings, feedback = settings or FaultSettings(), feedback or Feedback()
    relief = relief_of(grid, settings.height, feedback.part(0, 0.7))
    step, found = min(relief.prepared.spacing) / _POINTS_PER_CELL, []
    for number, line in enumerate(lines):
        feedback.progress(0.7 + 0.3 * number / len(lines))
        track = follow(line, grid.frame, relief.prepared.gap, step)
        found.append(_along(track, relief, settings) if track else None)
    if not any(found):
        raise GeoGravityError(
            tr("No line crosses the raster's data. Check the lines and both CRSs.")
        )
    picks = [pick for line in found if line for pick in line.picks]
    confident = sum(not pick.doubt for pick in picks)
    feedback.note(
        tr(
            "Faults: {count} picked, {confident} with confidence.",
            count=len(picks),
            confident=confident,
        )
    )
    if not confident:
        feedback.warn(tr("No fault stands out clearly enough to be picked with confidence."))
    return Faults(found, relief.height, grid.frame.crs)


def _along(track: Track, relief: Relief, settings: FaultSettings) -> FaultLine:
    gravity, east, north, curvature = (
        track.sample(each) for each in (relief.field, relief.east, relief.north, relief.curvature)
    )
    gradient = np.hypot(east, north)
    trusted = relief.trusted[np.rint(track.row).astype(int), np.rint(track.column).astype(int)]
    trusted &= track.known
    least = settings.min_strength * np.ptp(gradient[trusted]) if trusted.any() else math.inf
    noise = relief.noise.in_slope(relief.height)
    peaks, _ = find_peaks(gradient, prominence=max(least, OVER_NOISE * noise))
    troughs = [a + int(gradient[a:b].argmin()) for a, b in zip(peaks, peaks[1:])]
    prominence = relief.unusual_slope(east, north) / relief.background
    curves = Curves(track, relief, east, north, gradient, curvature, prominence, trusted)
    picks = [
        judge_peak(curves, peak, slice(start, end + 1), settings.equal_within)
        for peak, start, end in zip(peaks, [0, *troughs], [*troughs, gradient.size - 1])
        if trusted[peak]
    ]
    shown = np.where(track.known, [gravity, 1e3 * gradient, 1e6 * curvature], np.nan)
    return FaultLine(track.distance, shown[0], shown[1], shown[2], [pick for pick in picks if pick])
