"""The part of a DEM that a survey needs, as the bilinear surface through its cell centres."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ...feedback import Feedback
from ...geodesy import transform
from ...grids.grid import Frame, GridSource
from ...resources import require_memory
from ...translation import tr
from .metric import LocalMetric

_DEEPEST, _HIGHEST = -11_500.0, 9_000.0
_BYTES_PER_CELL = 32
_WALL_CELLS, _WALL_HEIGHT = 20, 100.0
# Coarse cells that straddle the radius need the ground a little beyond it.
_READ_MARGIN = 1.15


@dataclass(frozen=True, eq=False)
class Surface:
    """Heights on `frame`, with one ring of empty cells around what was read.

    Empty cells beside data hold their neighbours' mean, so that the surface reaches the very
    edge of the data. `weight` is the share of each cell that this DEM answers for.
    """

    frame: Frame
    height: Array
    known: Array
    weight: Array

    def height_at(self, column: Array, row: Array) -> Array:
        rows, columns = self.height.shape
        column, row = np.clip(column, 0, columns - 1), np.clip(row, 0, rows - 1)
        left, top = np.minimum(np.floor(column), columns - 2), np.minimum(np.floor(row), rows - 2)
        across, down = column - left, row - top
        corner = top.astype(np.intp) * columns + left.astype(np.intp)
        flat = self.height.ravel()
        upper, lower = flat.take(corner), flat[columns:].take(corner)
        upper = upper + across * (flat[1:].take(corner) - upper)
        lower = lower + across * (flat[columns + 1 :].take(corner) - lower)
        return upper + down * (lower - upper)

    def known_at(self, column: Array, row: Array) -> Array:
        rows, columns = self.known.shape
        cell = np.clip(row + 0.5, 0, rows - 1).astype(np.intp) * columns
        cell += np.clip(column + 0.5, 0, columns - 1).astype(np.intp)
        return self.known.ravel().take(cell)


def read_surface(
    dem: GridSource, metric: LocalMetric, radius: float, feedback: Feedback
) -> tuple[Surface, LocalMetric] | None:
    """The DEM within `radius` of the stations, and their metric in its cells; None if none is."""
    reach_columns, reach_rows = metric.cells_within(radius * _READ_MARGIN)
    rows = _window(metric.row, reach_rows, dem.frame.shape[0])
    columns = _window(metric.column, reach_columns, dem.frame.shape[1])
    if rows.start >= rows.stop or columns.start >= columns.stop:
        return None
    frame = dem.frame.crop(
        slice(rows.start - 1, rows.stop + 1), slice(columns.start - 1, columns.stop + 1)
    )
    require_memory(
        _BYTES_PER_CELL * math.prod(frame.shape),
        tr("A DEM of {rows:,} by {columns:,} cells", rows=frame.shape[0], columns=frame.shape[1]),
        tr("Clip it to the survey and give a coarser outer DEM, or use a smaller radius."),
    )
    height = np.full(frame.shape, np.nan, dtype=np.float32)
    with np.errstate(over="ignore"):
        height[1:-1, 1:-1] = dem.read(rows, columns)
    known = (height >= _DEEPEST) & (height <= _HIGHEST) & (height != -9999)
    impossible = ~known & ~np.isnan(height)
    if impossible.any():
        feedback.warn(
            tr(
                "{count:,} DEM cells hold values such as {example:g} that cannot be heights in "
                "metres. They were treated as gaps.",
                count=int(impossible.sum()),
                example=height[impossible][0],
            )
        )
    _warn_of_zero_fill(height, feedback)
    _extend_into_gaps(height, known)
    shifted = replace(
        metric, column=metric.column - columns.start + 1, row=metric.row - rows.start + 1
    )
    return Surface(frame, height, known, known), shifted


def yield_to(outer: Surface, inner: Surface) -> Surface:
    """`outer` without the ground that `inner` has, so that none is counted twice."""
    rows, columns = _footprint(inner.frame, outer.frame)
    if min(rows.stop - rows.start, columns.stop - columns.start) < 2:
        return outer
    row, column = np.mgrid[rows, columns]
    centre = _same_cells(column, row, outer.frame, inner.frame)
    half_width, half_height = (np.hypot(*np.gradient(index)) / 2 for index in centre)
    known_before = np.zeros(np.add(inner.known.shape, 1))
    known_before[1:, 1:] = inner.known.cumsum(axis=0, dtype=np.int32).cumsum(axis=1)
    covered = np.zeros(row.shape)
    for down in (-1, 1):
        for across in (-1, 1):
            corner = [centre[1] + down * half_height + 0.5, centre[0] + across * half_width + 0.5]
            count = ndimage.map_coordinates(
                known_before, np.nan_to_num(corner), order=1, mode="nearest"
            )
            covered += down * across * count
    share = np.nan_to_num(covered / (4 * half_width * half_height))
    weight = outer.known.astype(np.float32)
    weight[rows, columns] *= np.round(1 - share.clip(0, 1), 4)
    return replace(outer, weight=weight)


def overlap_heights(inner: Surface, outer: Surface) -> tuple[Array, Array]:
    """Both DEMs' heights at a sample of the places that they share."""
    row, column = np.meshgrid(*(np.linspace(0, size - 1, 80) for size in inner.frame.shape))
    other_column, other_row = np.nan_to_num(_same_cells(column, row, inner.frame, outer.frame))
    shared = inner.known_at(column, row) & outer.known_at(other_column, other_row)
    return inner.height_at(column, row)[shared], outer.height_at(other_column, other_row)[shared]


def with_sea_floor(inner: Surface, outer: Surface, feedback: Feedback) -> Surface:
    """Land DEMs hold the sea as 0; there the outer DEM's sea floor is the better answer."""
    row, column = np.nonzero(inner.known & (inner.height == 0))
    if row.size == 0:
        return inner
    other_column, other_row = np.nan_to_num(_same_cells(column, row, inner.frame, outer.frame))
    height = inner.height.copy()
    height[row, column] = np.minimum(outer.height_at(other_column, other_row), 0) * outer.known_at(
        other_column, other_row
    )
    feedback.note(tr("Where the DEM is exactly 0, the sea floor was taken from the outer DEM."))
    return replace(inner, height=height)


def _warn_of_zero_fill(height: Array, feedback: Feedback) -> None:
    """A coast mostly slopes to the sea; an undeclared no-data value of 0 ends in a wall."""
    zero = height == 0
    if not zero.any():
        return
    beside = np.concatenate(
        [
            each[near]
            for h, z in ((height, zero), (height.T, zero.T))
            for each, near in ((h[1:], z[:-1] & ~z[1:]), (h[:-1], z[1:] & ~z[:-1]))
        ]
    )
    beside = beside[np.isfinite(beside)]
    if beside.size > _WALL_CELLS and np.median(beside) > _WALL_HEIGHT:
        feedback.warn(
            tr(
                "The DEM drops from about {height:,.0f} m straight to 0. If 0 marks missing data, "
                "set it as the no-data value: as ground it makes the correction far too large.",
                height=np.median(beside),
            )
        )


def _same_cells(column: Array, row: Array, source: Frame, target: Frame) -> tuple[Array, Array]:
    return target.index(*transform(*source.position(column, row), source.crs, target.crs))


def _window(index: Array, reach: float, size: int) -> slice:
    return slice(
        max(math.floor(index.min() - reach) - 2, 0), min(math.ceil(index.max() + reach) + 3, size)
    )


def _footprint(inner: Frame, outer: Frame) -> tuple[slice, slice]:
    """The rows and columns of `outer` around `inner`."""
    row, column = np.meshgrid(*(np.linspace(0, size - 1, 33) for size in inner.shape))
    column, row = _same_cells(column, row, inner, outer)
    placed = np.isfinite(column)
    return _window(row[placed], 1, outer.shape[0]), _window(column[placed], 1, outer.shape[1])


def _extend_into_gaps(height: Array, known: Array) -> None:
    height[~known] = 0
    beside = known.copy()
    beside[1:] |= known[:-1]
    beside[:-1] |= known[1:]
    beside[:, 1:] |= beside[:, :-1]
    beside[:, :-1] |= beside[:, 1:]
    row, column = np.nonzero(beside & ~known)
    total, count = np.zeros(row.size), np.zeros(row.size)
    for down in (-1, 0, 1):
        for across in (-1, 0, 1):
            at = (
                (row + down).clip(0, known.shape[0] - 1),
                (column + across).clip(0, known.shape[1] - 1),
            )
            # Diagonal neighbours count only where there is no nearer one.
            weight = known[at] * (1e-3 if down and across else 1.0)
            total += weight * height[at]
            count += weight
    height[row, column] = total / count
