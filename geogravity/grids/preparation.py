"""What every grid operation needs first: no trend, no gaps, and a border that fades out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.polynomial import legendre
from scipy import fft

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..resources import require_memory, thread_count
from ..translation import tr
from . import curvature
from .grid import Grid

# Takes the wavenumbers along the columns and along the rows (rad/m); gives the factor for each.
Kernel = Callable[[Array, Array], Array]

_FEWEST_CELLS = 4
_BYTES_PER_CELL = 160
_MARGIN = 0.3  # of the grid's size, on each side
_SLOPE_CELLS = 4.0  # how far the slope at the edge carries into the margin


@dataclass(frozen=True, eq=False)
class Prepared:
    """A grid split into a `plane` and a `detrended` rest whose gaps are filled."""

    detrended: Array
    plane: Array
    gap: Array
    spacing: tuple[float, float]  # metres per column and per row

    def masked(self, values: Array) -> Array:
        return np.where(self.gap, np.nan, values)


def check_grid(grid: Grid) -> Array:
    """The mask of cells with data, if the grid is one that can be worked on."""
    known = np.isfinite(grid.values)
    if min(known.any(axis=0).sum(), known.any(axis=1).sum()) < _FEWEST_CELLS:
        raise GeoGravityError(
            tr(
                "The raster needs data in at least {least} rows and {least} columns. Check that it "
                "is not empty, or grid with smaller cells.",
                least=_FEWEST_CELLS,
            )
        )
    _refuse_placeholders(grid.values)
    require_memory(
        _BYTES_PER_CELL * known.size + curvature.BYTES_PER_NODE * float((~known).sum()),
        tr(
            "A raster of {rows:,} by {columns:,} cells", rows=known.shape[0], columns=known.shape[1]
        ),
        tr("Clip it, or resample it to larger cells."),
    )
    return known


def prepare(grid: Grid, feedback: Feedback) -> Prepared:
    known = check_grid(grid)
    spacing = grid.frame.spacing(feedback)

    plane = fit_polynomial(grid.values, known, 1)
    detrended = np.where(known, grid.values - plane, np.nan)
    detrended = curvature.fill_gaps(detrended, spacing[1] / spacing[0], feedback)
    # The margin fades to the plane, so the plane that matters is the one through the rim.
    rim = np.ones(known.shape, dtype=bool)
    rim[1:-1, 1:-1] = False
    tilt = fit_polynomial(detrended, rim, 1)
    return Prepared(detrended - tilt, plane + tilt, ~known, spacing)


def fit_polynomial(values: Array, where: Array, degree: int) -> Array:
    """The least-squares surface of that total degree through the cells `where`, on every cell."""
    down, across = (_basis(where.sum(axis=axis), degree) for axis in (1, 0))
    terms = degree + 1

    def products(basis: Array) -> Array:
        return (basis[:, :, None] * basis[:, None, :]).reshape(len(basis), -1)

    normal = products(down).T @ where.astype(np.float64) @ products(across)
    normal = normal.reshape((terms,) * 4).transpose(0, 2, 1, 3).reshape(terms**2, terms**2)
    right_side = (down.T @ np.where(where, values, 0) @ across).ravel()
    used = np.add.outer(np.arange(terms), np.arange(terms)).ravel() <= degree
    weights = np.zeros(terms**2)
    weights[used] = np.linalg.lstsq(normal[used][:, used], right_side[used], rcond=1e-13)[0]
    return down @ weights.reshape(terms, terms) @ across.T


def pad(values: Array) -> tuple[Array, tuple[slice, slice]]:
    """`values` with a margin that keeps the edge's value and slope and fades to zero, and the
    slices that take it off again. A mirrored margin would invent sources beyond the edge."""
    inside = []
    for _ in range(2):
        size = len(values)
        extra = fft.next_fast_len(size + 2 * math.ceil(_MARGIN * size), real=True) - size
        before, after = _margin(values, extra // 2), _margin(values[::-1], extra - extra // 2)
        values = np.concatenate([before[::-1], values, after]).T
        inside.append(slice(extra // 2, extra // 2 + size))
    return np.ascontiguousarray(values), (inside[0], inside[1])


class Transform:
    """The Fourier transform of a prepared grid, to which any number of kernels can be applied."""

    def __init__(self, prepared: Prepared) -> None:
        padded, self._inside = pad(prepared.detrended)
        self.shape = padded.shape
        self.spectrum = fft.rfft2(padded, workers=thread_count())
        self.k_across = 2 * np.pi * fft.rfftfreq(self.shape[1], prepared.spacing[0])[None, :]
        self.k_down = 2 * np.pi * fft.fftfreq(self.shape[0], prepared.spacing[1])[:, None]

    def apply(self, kernel: Kernel) -> Array:
        product = self.spectrum * kernel(self.k_across, self.k_down)
        filtered = fft.irfft2(product, self.shape, overwrite_x=True, workers=thread_count())
        return filtered[self._inside].copy()


def _basis(has_data: Array, degree: int) -> Array:
    """Legendre polynomials scaled to the span of the data, where they are well conditioned."""
    first, last = np.flatnonzero(has_data)[[0, -1]]
    return legendre.legvander(2 * (np.arange(has_data.size) - first) / (last - first) - 1, degree)


def _margin(values: Array, width: int) -> Array:
    """The rows that lead away from ``values[0]``."""
    distance = np.arange(1, width + 1)[:, None]
    slope = (values[0] - values[2]) / 2
    carried = distance * np.exp(-distance / _SLOPE_CELLS)
    return (values[0] + slope * carried) * np.cos(np.pi / 2 * distance / (width + 1)) ** 2


def _refuse_placeholders(values: Array) -> None:
    for extreme in (np.nanmin(values), np.nanmax(values)):
        if extreme in (-9999, -99999, -32768, -32767, 99999) or abs(extreme) > 1e30:
            raise GeoGravityError(
                tr(
                    "The raster holds {value:g}, which looks like a mark for missing data. Set it "
                    "as the no-data value (Layer Properties > Transparency).",
                    value=extreme,
                )
            )
