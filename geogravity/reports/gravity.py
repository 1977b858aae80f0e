"""The reports of the gravity maps and of the spectrum."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..geodesy import transform
from ..grids.spectrum import Spectrum
from ..maps import AnomalyMaps
from ..translation import Grouped, tr
from . import colours, figures
from .html import Report


def spectrum_report(spectrum: Spectrum, name: str) -> Report:
    report = Report(tr("Spectrum of {name}", name=name))
    _add_spectrum(report, spectrum)
    return report


def maps_report(maps: AnomalyMaps, name: str, feedback: Feedback) -> Report:
    report = Report(tr("Gravity anomaly maps of {name}", name=name))
    report.heading(tr("Summary"))
    report.table(_summary(maps))

    cba, regional, residual = maps.cba.grid, maps.separation.regional, maps.separation.residual
    used = np.isfinite(maps.anomalies.cba)
    stations = transform(
        maps.stations.x[used], maps.stations.y[used], maps.stations.crs, cba.frame.crs
    )
    report.heading(tr("Maps"))
    report.figure(
        figures.grid_map(cba, colours.sequential(cba.values), stations),
        tr("Complete Bouguer anomaly, with the stations.")
        if maps.terrain
        else tr("Bouguer anomaly without terrain correction, with the stations."),
    )
    feedback.progress(0.25)
    report.figure(
        figures.grid_map(regional, colours.sequential(regional.values)),
        tr("Regional field: {description}.", description=maps.separation.description),
    )
    feedback.progress(0.5)
    report.figure(
        figures.grid_map(residual, colours.diverging(residual.values)),
        tr("Residual field: red over denser rock, blue over lighter."),
    )
    feedback.progress(0.75)
    if maps.euler.depth.size:
        report.figure(
            figures.euler_map(cba, maps.euler),
            tr(
                "Euler solutions for structural index {index:g}, on contours of the Bouguer "
                "anomaly. Trust tight clusters and lines, not single points.",
                index=maps.euler.structural_index,
            ),
        )
    if maps.spectrum:
        _add_spectrum(report, maps.spectrum)
    feedback.progress(1)
    return report


def _summary(maps: AnomalyMaps) -> dict[str, object]:
    frame, error = maps.cba.grid.frame, maps.cba.cross_validation_error
    rows: dict[str, object] = {
        tr("Stations used"): tr(
            "{used:,} of {total:,}",
            used=np.isfinite(maps.anomalies.cba).sum(),
            total=len(maps.stations),
        )
    }
    if maps.terrain:
        label = tr("Terrain correction to {km:g} km", km=maps.terrain.radius / 1000)
        rows[label] = _spread(maps.terrain.terr_corr, "mGal", 2)
    rows[tr("Bouguer anomaly")] = _spread(maps.anomalies.cba, "mGal", 2)
    rows[tr("Residual")] = _spread(maps.separation.residual.values, "mGal", 2)
    rows[tr("Grid")] = tr(
        "{columns} by {rows} cells of {cell:,g} m in {crs}",
        columns=frame.shape[1],
        rows=frame.shape[0],
        cell=maps.cba.cell_size,
        crs=frame.crs.name if frame.crs else "",
    )
    if not math.isnan(error):
        rows[tr("Cross-validation error")] = tr("{error:.2f} mGal rms", error=error)
    rows[tr("Euler solutions")] = f"{Grouped(maps.euler.depth.size)}"
    if maps.euler.depth.size:
        rows[tr("Euler depths")] = _spread(maps.euler.depth, "m", 0)
    return rows


def _spread(values: Array, unit: str, decimals: int) -> str:
    low, median, high = (
        f"{Grouped(v):.{decimals}f}" for v in np.nanpercentile(values, [0, 50, 100])
    )
    return tr(
        "{low} to {high} {unit}, median {median}", low=low, high=high, unit=unit, median=median
    )


def _add_spectrum(report: Report, spectrum: Spectrum) -> None:
    report.heading(tr("Spectrum"))
    report.table(
        {
            tr("Depth of regional sources"): f"{Grouped(spectrum.regional_depth):.0f} m",
            tr("Depth of residual sources"): f"{Grouped(spectrum.residual_depth):.0f} m",
            tr("Cut-off wavelength"): f"{Grouped(spectrum.cutoff_wavelength):.0f} m",
            tr("Moving-average window"): tr("{count} cells", count=spectrum.window),
        }
    )
    report.figure(
        figures.spectrum_plot(spectrum),
        tr(
            "Radially averaged spectrum. The powers of the three lines add up to the fitted curve. "
            "The depths suit compact sources; for broad bodies they are upper limits."
        ),
    )
