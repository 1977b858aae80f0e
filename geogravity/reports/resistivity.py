"""The figure and the report of a resistivity inversion."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from ..arrays import Array
from ..resistivity import geometry
from ..resistivity.inversion import ResistivitySection
from ..translation import tr
from . import colours
from .html import Report

_PLAIN_NUMBERS = FuncFormatter(lambda value, _: f"{value:,g}")
_MODEL_HEIGHT = 0.24  # of its width, above which it is drawn without exaggeration


def section_figure(section: ResistivitySection, shown: Array, name: str) -> Figure:
    """Measured and calculated pseudosections, the model, and the convergence."""
    width, height = np.ptp(section.corners[shown], axis=(0, 1))
    exaggeration = max(1, int(_MODEL_HEIGHT * width / height))
    inches = [1.8, 1.8, min(9.2 * exaggeration * height / width, 6), 1.6]
    figure = Figure((10, sum(inches) + 2.7), constrained_layout=True)
    figure.suptitle(name.replace("$", r"\$"))
    grid = figure.add_gridspec(4, 2, height_ratios=inches)
    measured, calculated, model = (figure.add_subplot(grid[row, :]) for row in range(3))
    readings, fit = section.readings, section.fit
    x, depth = geometry.centre(readings.positions), geometry.median_depth(readings.positions)
    scale = colours.logarithmic(readings.rhoa[readings.used & ~section.outlier])
    for axes, values, title in (
        (measured, readings.rhoa, tr("Measured apparent resistivity")),
        (calculated, section.rhoa_calc, tr("Calculated apparent resistivity")),
    ):
        drawn = _pseudosection(
            axes, x[readings.used], depth[readings.used], values[readings.used], scale
        )
        _colour_bar(figure, axes, drawn, scale)
        axes.set(title=title, ylabel=tr("Median depth (m)"))
    for marked, marker, label in (
        (section.outlier, "rx", tr("outlier")),
        (~readings.used, "k+", tr("not used")),
    ):
        if marked.any():
            measured.plot(x[marked], depth[marked], marker, markersize=4, label=label)
            measured.legend(loc="lower right", fontsize="small", frameon=False)
    _model(figure, model, section, shown, exaggeration)
    model.set_title(
        tr(
            "Model: RMS {rms:.1f} %, mean absolute misfit {absolute:.1f} %, χ² {chi2:.2f}",
            rms=fit.rms,
            absolute=fit.abs_error,
            chi2=fit.chi2,
        )
    )
    for axes in (measured, calculated, model):
        axes.set_xlim(section.ground[0, 0], section.ground[-1, 0])
    _convergence(figure.add_subplot(grid[3, 0]), section)
    histogram = figure.add_subplot(grid[3, 1])
    histogram.hist(section.misfit[readings.used], 50, color="#31688e")
    histogram.set(xlabel=tr("Misfit (%)"), ylabel=tr("Readings"))
    return figure


def section_report(section: ResistivitySection, shown: Array, name: str) -> Report:
    report, fit = Report(tr("Resistivity section of {name}", name=name)), section.fit
    report.heading(tr("Fit"))
    report.table(
        {
            tr("Readings used"): tr(
                "{used:,} of {total:,}",
                used=section.readings.used.sum(),
                total=len(section.readings),
            ),
            tr("Outliers among them"): int(section.outlier.sum()),
            tr("Iterations"): len(section.history) - 1,
            tr("Stopped because"): section.stop_reason,
            tr("RMS: root mean square of the misfits"): f"{fit.rms:.2f} %",
            tr("Mean absolute misfit: compare with Res2DInv's"): f"{fit.abs_error:.2f} %",
            tr("χ²: mean square of misfit over error; 1 is ideal"): f"{fit.chi2:.2f}",
        }
    )
    report.heading(tr("Section"))
    report.figure(
        section_figure(section, shown, ""),
        tr(
            "A reading's misfit is 100 ln(measured / calculated). The model is the simplest that "
            "fits, not the only one: sharp boundaries are smeared, more so with depth."
        ),
    )
    return report


def draw_cells(figure: Figure, axes: Axes, corners: Array, resistivity: Array) -> None:
    scale = colours.logarithmic(resistivity)
    norm = LogNorm(scale.low, scale.high)
    cells = PolyCollection(
        list(corners), cmap=scale.ramp, norm=norm, edgecolors="face", linewidths=0.3
    )
    cells.set_array(resistivity)
    axes.add_collection(cells)
    _colour_bar(figure, axes, cells, scale)


def _pseudosection(
    axes: Axes, x: Array, depth: Array, values: Array, scale: colours.ColourScale
) -> ScalarMappable:
    """A mark per reading: contours would hide a bad one."""
    size = np.clip(22_000 / x.size, 9, 70)
    norm = LogNorm(scale.low, scale.high)
    drawn = axes.scatter(
        x, depth, size, values, marker="s", cmap=scale.ramp, norm=norm, linewidths=0
    )
    axes.set_ylim(1.08 * depth.max(), 0)
    return drawn


def _model(
    figure: Figure, axes: Axes, section: ResistivitySection, shown: Array, exaggeration: int
) -> None:
    draw_cells(figure, axes, section.corners[shown], section.resistivity[shown])
    electrodes = geometry.electrodes_of(section.readings.positions)[0]
    axes.plot(*electrodes.T, "k.-", markersize=3, linewidth=0.6)
    axes.set_aspect(exaggeration)
    label = tr("Distance (m)")
    if exaggeration > 1:
        label = tr("Distance (m); vertical exaggeration {times}", times=exaggeration)
    axes.set(xlabel=label, ylabel=tr("Elevation (m)"))
    axes.ticklabel_format(useOffset=False)


def _convergence(axes: Axes, section: ResistivitySection) -> None:
    axes.plot([fit.rms for fit in section.history], "o-", color="#0072b2", label=tr("RMS"))
    axes.plot(
        [fit.abs_error for fit in section.history], "s-", color="#d55e00", label=tr("mean absolute")
    )
    axes.set(xlabel=tr("Iteration"), ylabel=tr("Misfit (%)"), ylim=(0, None))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.legend(frameon=False)


def _colour_bar(
    figure: Figure, axes: Axes, drawn: ScalarMappable, scale: colours.ColourScale
) -> None:
    ratio = scale.high / scale.low
    multiples = (
        (1,) if ratio > 1000 else (1, 2, 5) if ratio > 8 else (1, 1.2, 1.5, 2, 3, 4, 5, 6, 8)
    )
    bar = figure.colorbar(
        drawn,
        ax=axes,
        label="Ω·m",
        extend="both",
        pad=0.01,
        aspect=14,
        ticks=LogLocator(subs=multiples),
        format=_PLAIN_NUMBERS,
    )
    bar.ax.yaxis.set_minor_formatter(NullFormatter())
