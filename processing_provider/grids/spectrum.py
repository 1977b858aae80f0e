"""The ``spectrum`` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geogravity.feedback import Feedback
from ...geogravity.translation import tr
from ..algorithm import Algorithm
from ..form import OUTPUT, TABLE, Form
from . import parameters

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

SHORTEST_WAVELENGTH = "SHORTEST_WAVELENGTH"
REGIONAL_DEPTH = "REGIONAL_DEPTH"
RESIDUAL_DEPTH = "RESIDUAL_DEPTH"
CUTOFF_WAVELENGTH = "CUTOFF_WAVELENGTH"
WINDOW = "WINDOW"


class Spectrum(Algorithm):
    ID = "spectrum"
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Spectrum")

    def shortHelpString(self) -> str:
        return tr(
            "Averages the raster's spectrum in rings and fits three lines to ln amplitude "
            "against wavenumber: regional sources, residual sources and noise. The slope of a "
            "line is minus the depth of its sources.\n"
            "The cut-off wavelength is where the regional and residual lines cross, and the "
            "window is that wavelength in cells, made odd. The depths suit compact sources; for "
            "broad bodies they are upper limits. Always look at the plot in the report."
        )

    def define(self, form: Form) -> None:
        parameters.add_anomaly_raster(form)
        form.number(
            SHORTEST_WAVELENGTH,
            tr("Shortest wavelength to fit (m)"),
            tr(
                "Give twice the station spacing: shorter waves come from the gridding and not "
                "from the ground. If not set, two cells."
            ),
        )
        form.vector_output(
            OUTPUT,
            tr("Spectrum"),
            tr("A table of wavenumber (rad/m), wavelength (m), ln_amp and segment."),
            TABLE,
            optional=True,
        )
        form.report_output()
        form.number_output(REGIONAL_DEPTH, tr("Depth of regional sources (m)"))
        form.number_output(RESIDUAL_DEPTH, tr("Depth of residual sources (m)"))
        form.number_output(CUTOFF_WAVELENGTH, tr("Cut-off wavelength (m)"))
        form.number_output(WINDOW, tr("Moving-average window (cells)"))

    def compute(self, inputs: Inputs, outputs: Outputs, feedback: Feedback) -> None:
        from ...geogravity.grids.spectrum import radial_spectrum
        from ...geogravity.reports.gravity import spectrum_report
        from ...geogravity.reports.layers import spectrum_table

        raster = inputs.raster()
        spectrum = radial_spectrum(
            raster.whole(), inputs.optional_number(SHORTEST_WAVELENGTH), feedback=feedback
        )
        outputs.vector(OUTPUT, spectrum_table(spectrum))
        outputs.report(lambda _: spectrum_report(spectrum, raster.name))
        outputs.number(REGIONAL_DEPTH, spectrum.regional_depth)
        outputs.number(RESIDUAL_DEPTH, spectrum.residual_depth)
        outputs.number(CUTOFF_WAVELENGTH, spectrum.cutoff_wavelength)
        outputs.number(WINDOW, spectrum.window)
