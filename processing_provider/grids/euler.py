"""The ``euler`` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geogravity.feedback import Feedback
from ...geogravity.settings import EulerSettings
from ...geogravity.translation import tr
from ..algorithm import Algorithm
from ..form import OUTPUT, Form
from . import parameters

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

ELEVATION = "ELEVATION"


class Euler(Algorithm):
    ID = "euler"
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Euler deconvolution")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the position and depth of sources from the anomaly and its gradients, in "
            "a window that moves one cell at a time. Trust tight clusters and lines of "
            "solutions, not single points.\n"
            "Depths are metres below the surface on which gravity was measured. depth_sd shows "
            "only how well the window fits: a wrong structural index moves the depth much more. "
            "With index 0, base_level holds the equation's offset.\n"
            "A residual made with a short cut-off gives depths that are too shallow; prefer the "
            "Bouguer anomaly."
        )

    def define(self, form: Form) -> None:
        parameters.add_anomaly_raster(form)
        parameters.add_euler(form, EulerSettings())
        form.advanced.number(
            ELEVATION,
            tr("Elevation of the survey (m)"),
            tr("A point's Z is this elevation minus its depth."),
            0.0,
        )
        parameters.add_euler_output(form, OUTPUT, optional=False)

    def compute(self, inputs: Inputs, outputs: Outputs, feedback: Feedback) -> None:
        from ...geogravity.grids.euler import euler_deconvolution
        from ...geogravity.reports.layers import euler_points

        settings = parameters.euler_settings(inputs)
        solutions = euler_deconvolution(inputs.raster().whole(), settings, feedback=feedback)
        outputs.vector(OUTPUT, euler_points(solutions, inputs.number(ELEVATION) - solutions.depth))
