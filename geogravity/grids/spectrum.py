"""The radially averaged spectrum, and the depths and cut-off that it suggests."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..settings import check_positive
from ..translation import tr
from .grid import Grid
from .preparation import Prepared, Transform, prepare
from .segments import Line, fit_lines

_FEWEST_RINGS = 8
_TAPERED_SHARE = 0.2  # of the map, on each side
_LEAST_DEPTH_RATIO = 1.5
_FEWEST_POINTS = 3
# Depth times the lowest wavenumber: a map resolves depths to about an eighth of its width.
_DEEPEST_RESOLVED = 0.8


@dataclass(frozen=True, eq=False)
class Spectrum:
    """ln amplitude against wavenumber (rad/m), and its three straight segments.

    Sources at depth z give a slope of −z. The cut-off is where the regional and residual lines
    cross, and `window` is the moving average of that width, in cells, made odd.
    """

    wavenumber: Array
    ln_amplitude: Array
    regional: Line
    residual: Line
    noise: Line
    cutoff_wavelength: float
    window: int

    @property
    def regional_depth(self) -> float:
        return self.regional.depth

    @property
    def residual_depth(self) -> float:
        return self.residual.depth

    @property
    def segment(self) -> Array:
        """For each wavenumber, the line that is highest: 0 regional, 1 residual, 2 noise."""
        lines = (self.regional, self.residual, self.noise)
        return np.argmax([line.at(self.wavenumber) for line in lines], axis=0)


def radial_spectrum(
    grid: Grid, shortest_wavelength: float | None = None, *, feedback: Feedback | None = None
) -> Spectrum:
    """Average the grid's power in rings of wavenumber and fit the three segments.

    Waves shorter than twice the station spacing come from the gridding and not from the ground;
    `shortest_wavelength` (m) leaves them out.
    """
    feedback = feedback or Feedback()
    check_positive(tr("The shortest wavelength"), shortest_wavelength)
    prepared = prepare(grid, feedback.part(0, 0.6))
    return spectrum_of(prepared, feedback.part(0.6, 1), shortest_wavelength)


def spectrum_of(
    prepared: Prepared, feedback: Feedback, shortest_wavelength: float | None = None
) -> Spectrum:
    wavenumber, ln_amplitude = _ring_averages(prepared)
    if shortest_wavelength:
        count = max(_FEWEST_RINGS, int((wavenumber * shortest_wavelength <= 2 * np.pi).sum()))
        wavenumber, ln_amplitude = wavenumber[:count], ln_amplitude[:count]
    feedback.progress(0.5)
    regional, residual, noise = fit_lines(wavenumber, ln_amplitude, feedback.part(0.5, 1))
    crossing = (regional.intercept - residual.intercept) / (regional.depth - residual.depth)
    cutoff = 2 * math.pi / float(np.clip(crossing, wavenumber[0], wavenumber[-1]))
    cell = math.sqrt(math.prod(prepared.spacing))
    spectrum = Spectrum(
        wavenumber, ln_amplitude, regional, residual, noise, cutoff, odd_window(cutoff, cell)
    )
    feedback.note(
        tr(
            "Spectrum: regional sources at about {regional:,.0f} m and residual ones at about "
            "{residual:,.0f} m; cut-off wavelength {cutoff:,.0f} m, a window of {window} cells.",
            regional=regional.depth,
            residual=residual.depth,
            cutoff=cutoff,
            window=spectrum.window,
        )
    )
    points = np.bincount(spectrum.segment, minlength=2)[:2]
    sloping = residual.depth * wavenumber[-1] > 1
    apart = regional.depth > _LEAST_DEPTH_RATIO * residual.depth
    if not (sloping and apart and points.min() >= _FEWEST_POINTS):
        feedback.warn(
            tr(
                "The spectrum does not show two clear segments, so its depths and cut-off are "
                "uncertain. Look at the plot, and consider choosing the cut-off yourself."
            )
        )
    elif regional.depth * wavenumber[0] > _DEEPEST_RESOLVED:
        feedback.warn(
            tr("The map is too small to resolve the regional depth; take it as a rough guide only.")
        )
    return spectrum


def odd_window(wavelength: float, cell: float) -> int:
    """The odd number of cells nearest to `wavelength`, at least three."""
    return max(3, 2 * math.floor(wavelength / cell / 2) + 1)


def _taper(size: int) -> Array:
    from_edge = np.minimum(np.arange(size), np.arange(size)[::-1]) / (_TAPERED_SHARE * size)
    return np.sin(np.pi / 2 * np.minimum(from_edge, 1)) ** 2


def _ring_averages(prepared: Prepared) -> tuple[Array, Array]:
    rows, columns = prepared.detrended.shape
    width, height = prepared.spacing
    ring_width = 2 * np.pi / math.sqrt(rows * height * columns * width)
    rings = int(np.pi / max(width, height) / ring_width)
    if rings < _FEWEST_RINGS:
        raise GeoGravityError(
            tr(
                "The raster is too small for a spectrum, which needs about {least} by {least} "
                "cells. Use smaller cells, or give the cut-off wavelength yourself.",
                least=2 * _FEWEST_RINGS,
            )
        )
    if np.ptp(prepared.detrended) <= 1e-6 * np.abs(prepared.plane).max():
        raise GeoGravityError(tr("The raster is flat or a plane, so it has no spectrum."))
    # Faded inside the edges: a margin would draw their noise out into false long waves.
    window = np.outer(_taper(rows), _taper(columns))
    transform = Transform(replace(prepared, detrended=prepared.detrended * window))
    k = np.sqrt(transform.k_across**2 + transform.k_down**2)
    ring = np.rint(k / ring_width).astype(np.intp).ravel()
    # Every column but the first stands for its mirror image too.
    weight = np.broadcast_to(np.where(transform.k_across > 0, 2.0, 1.0), k.shape)

    def total(values: Array) -> Array:
        return np.bincount(ring, (weight * values).ravel())[1 : rings + 1]

    count = total(np.ones(1))
    power = total(np.abs(transform.spectrum) ** 2) / count
    return total(k) / count, 0.5 * np.log(power) - math.log(rows * columns)
