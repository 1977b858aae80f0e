"""Euler deconvolution in moving windows, all solved at once.

In each window (x − x₀) g_x + (y − y₀) g_y + (z − z₀) g_z = N (B − g) is solved by least squares.
Its normal equations are sums over the window, so running sums give those of every window.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..geodesy import Crs
from ..resources import map_in_threads, spans
from ..settings import EulerSettings
from ..translation import tr
from .derivatives import gradient
from .grid import Grid
from .preparation import prepare

_STRIP_CELLS = 60_000
_FEWEST_KEPT = 1000
# Over a two-dimensional source the position along strike is free; this holds it mid-window.
_DAMPING = 1e-9
# Gradients smaller than this share of the largest value per cell are the raster's rounding.
_ROUNDING = 1e-7


@dataclass(frozen=True, eq=False)
class EulerSolutions:
    """One source per accepted window: its position in `crs`, and its `depth` below the grid with
    its standard error, in metres. For index 0, `base_level` holds the equation's offset."""

    x: Array
    y: Array
    depth: Array
    depth_sd: Array
    base_level: Array
    structural_index: float
    crs: Crs | None


def euler_deconvolution(
    grid: Grid, settings: EulerSettings | None = None, *, feedback: Feedback | None = None
) -> EulerSolutions:
    """For gravity the structural index is 2 (sphere), 1 (cylinder) or 0 (edge of a thin sheet)."""
    settings, feedback = settings or EulerSettings(), feedback or Feedback()
    window = settings.window
    if window > min(grid.frame.shape):
        raise GeoGravityError(
            tr(
                "The Euler window is {window} cells, but the raster is only {rows} by {columns}. "
                "Use a smaller window: it is counted in cells, not metres.",
                window=window,
                rows=grid.frame.shape[0],
                columns=grid.frame.shape[1],
            )
        )
    if settings.structural_index > 2:
        feedback.warn(
            tr("For gravity the structural index is at most 2; depths will be too great.")
        )
    prepared = prepare(grid, feedback.part(0, 0.3))
    slopes = gradient(prepared, feedback.part(0.3, 0.5))
    field = prepared.detrended + prepared.plane
    level = float(field.mean())
    floor = (_ROUNDING * np.abs(field).max() / max(prepared.spacing)) ** 2 * window**2
    rows, columns = (size - window + 1 for size in field.shape)

    def solve(strip: slice) -> tuple[Array, Array]:
        cells = slice(strip.start, strip.stop + window - 1)
        solutions, strength = _solve_windows(
            field[cells] - level, [slope[cells] for slope in slopes], prepared.spacing, settings
        )
        gaps = _window_sums(prepared.gap[cells].astype(np.float32), window) / window**2
        accepted, counts = _accept(solutions, strength > floor, gaps, prepared.spacing, settings)
        row, column = np.nonzero(accepted)
        solutions = np.vstack([solutions[:, accepted], strength[accepted]])
        solutions[0] = solutions[0] / prepared.spacing[0] + column + (window - 1) / 2
        solutions[1] = solutions[1] / prepared.spacing[1] + row + strip.start + (window - 1) / 2
        return solutions, counts

    strips = spans(rows, max(3 * window, _STRIP_CELLS // columns))
    parts = map_in_threads(solve, strips, feedback.part(0.5, 1))
    found = np.hstack([solutions for solutions, _ in parts])
    most = max(_FEWEST_KEPT, round(settings.max_share * rows * columns))
    if found.shape[1] > most:
        # Not the smallest errors: those are where the grid is smoothest, between the stations.
        found = found[:, np.sort(np.argpartition(-found[-1], most)[:most])]
    column, row, depth, depth_sd, offset, _ = found
    _report(depth, rows * columns, np.sum([counts for _, counts in parts], axis=0), feedback)
    index = settings.structural_index
    base_level = offset / index + level if index else offset
    x, y = grid.frame.position(column, row)
    return EulerSolutions(x, y, depth, depth_sd, base_level, index, grid.frame.crs)


def _solve_windows(
    field: Array, slopes: list[Array], spacing: tuple[float, float], settings: EulerSettings
) -> tuple[Array, Array]:
    """Per window: the source's metres across and down from its centre, the depth, its standard
    error and N·B; and how much the vertical gradient varies."""
    window, count = settings.window, settings.window**2
    y, x = ((np.arange(n) - n / 2) * step for n, step in zip(field.shape, spacing[::-1]))
    terms = [*slopes, x * slopes[0] + y[:, None] * slopes[1] + settings.structural_index * field]
    mean = [_window_sums(term, window) / count for term in terms]
    centre_x = x[: mean[0].shape[1]] + (window - 1) / 2 * spacing[0]
    centre_y = y[: mean[0].shape[0], None] + (window - 1) / 2 * spacing[1]
    # Taking out each window's means, and trends if asked, removes the base from the unknowns.
    removed = [(mean, float(count))]
    if settings.sloping_base:
        for along, centre, step in ((x, centre_x, spacing[0]), (y[:, None], centre_y, spacing[1])):
            spread = count * (count - 1) / 12 * step**2
            moments = (
                _window_sums(along * t, window) - count * centre * m for t, m in zip(terms, mean)
            )
            removed.append(([moment / spread for moment in moments], spread))
    xx, xy, xz, xd, yy, yz, yd, zz, zd, dd = (
        _window_sums(terms[i] * terms[j], window)
        - sum(size * part[i] * part[j] for part, size in removed)
        for i, j in combinations_with_replacement(range(4), 2)
    )
    bx, by = xd - centre_x * xx - centre_y * xy, yd - centre_x * xy - centre_y * yy
    bz = zd - centre_x * xz - centre_y * yz
    dd = dd - centre_x * (xd + bx) - centre_y * (yd + by)

    damping = _DAMPING * (xx + yy)
    xx, yy = xx + damping, yy + damping
    with np.errstate(divide="ignore", invalid="ignore"):
        # Eliminate x, then y.
        y_on_x, z_on_x = xy / xx, xz / xx
        yy_left, yz_left, by_left = yy - y_on_x * xy, yz - y_on_x * xz, by - y_on_x * bx
        z_on_y = yz_left / yy_left
        zz_left = zz - z_on_x * xz - z_on_y * yz_left
        depth = (bz - z_on_x * bx - z_on_y * by_left) / zz_left
        down = by_left / yy_left - z_on_y * depth
        across = bx / xx - y_on_x * down - z_on_x * depth
        misfit = np.maximum(dd - across * bx - down * by - depth * bz, 0)
        depth_sd = np.sqrt(misfit / (count - 3 - len(removed)) / zz_left)
        offset, *tilts = (
            part[3] - (centre_x + across) * part[0] - (centre_y + down) * part[1] - depth * part[2]
            for part, _ in removed
        )
        for tilt, away in zip(tilts, (across, down)):
            offset += tilt * away / (settings.structural_index + 1)
    return np.array([across, down, depth, depth_sd, offset]), zz


def _accept(
    solutions: Array,
    has_signal: Array,
    gaps: Array,
    spacing: tuple[float, float],
    settings: EulerSettings,
) -> tuple[Array, Array]:
    """The windows that pass, and how many fell to gaps, to uncertainty and to distance."""
    across, down, depth, depth_sd, _ = solutions
    max_distance = settings.max_distance or settings.window * max(spacing)
    whole = gaps <= settings.max_gap + 1e-6
    certain = whole & has_signal & (depth > 0) & (depth_sd <= settings.depth_tolerance * depth)
    near = certain & (across * across + down * down <= max_distance**2)
    return near, -np.diff([gaps.size, whole.sum(), certain.sum(), near.sum()])


def _window_sums(values: Array, window: int) -> Array:
    """The sum over every whole window.

    Sums run over 1, 2, 4 … cells, each from the last. Differences of one cumulative sum would
    lose a weak anomaly in the rounding of a strong one.
    """
    for _ in range(2):
        count = len(values) - window + 1
        parts, start, length = [], 0, 1
        while length <= window:
            if window & length:
                parts.append(values[start : start + count])
                start += length
            if 2 * length <= window:
                values = values[:-length] + values[length:]
            length *= 2
        values = sum(parts[1:], parts[0]).T
    return values


def _report(depth: Array, windows: int, rejected: Array, feedback: Feedback) -> None:
    feedback.note(
        tr(
            "Euler: {kept:,} of {windows:,} windows kept. Rejected: {gaps:,} for gaps, "
            "{uncertain:,} for an uncertain or negative depth, {far:,} for distance from the "
            "window, {surplus:,} for a weaker anomaly than those kept.",
            kept=depth.size,
            windows=windows,
            gaps=rejected[0],
            uncertain=rejected[1],
            far=rejected[2],
            surplus=windows - rejected.sum() - depth.size,
        )
    )
    if depth.size == 0:
        feedback.warn(
            tr(
                "No Euler solution was accepted. Try another structural index or window, or a "
                "larger depth tolerance."
            )
        )
