"""The ``faults`` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geogravity.feedback import Feedback
from ...geogravity.grids.settings import FaultSettings
from ...geogravity.translation import tr
from ..algorithm import Algorithm
from ..form import LINES, OUTPUT, TABLE, Form
from ..grids import parameters

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

EQUAL_WITHIN = "EQUAL_WITHIN"
CURVES = "CURVES"


class Faults(Algorithm):
    ID = "faults"
    GROUP = "faults"

    def displayName(self) -> str:
        return tr("Faults along profiles")

    def tags(self) -> list[str]:
        return ["FHD", "SVD", "slice", "normal", "reverse", "thrust"]

    def shortHelpString(self) -> str:
        return tr(
            "Picks a fault wherever a line crosses a peak of the horizontal gradient (FHD) at "
            "which the second vertical derivative (SVD) passes through zero. It is normal if the "
            "SVD's maximum is larger than its minimum in size, reverse if it is smaller, and "
            "vertical or strike-slip if they are about equal.\n"
            "The rule assumes that the upthrown side is the denser, and that the fault is one "
            "long, plane boundary, well apart from others. If the lighter rock is upthrown, "
            "normal and reverse change places and so do the sides. Gravity cannot tell a fault "
            "from any other contact, nor see slip along it, and a neighbouring body or too short "
            "a cut-off in the residual can tip the ratio.\n"
            "The FHD peaks down-dip of a sloping fault, so the point is moved to the fault's upper "
            "edge. Use picks with confident = 1, and trust those that repeat from "
            "line to line."
        )

    def define(self, form: Form) -> None:
        parameters.add_anomaly_raster(form)
        form.layer(
            parameters.PROFILE_LINES,
            tr("Lines"),
            tr("Draw them across the structures, and well past them on both sides."),
            LINES,
        )
        parameters.add_calming(form)
        form.number(
            parameters.MIN_STRENGTH,
            tr("Least strength (%)"),
            tr("Of the line's strongest FHD peak. Lower it to pick weaker faults."),
            100 * FaultSettings.min_strength,
        )
        form.advanced.number(
            EQUAL_WITHIN,
            tr("Maximum and minimum are equal within (%)"),
            tr("Faults with a ratio this near to 1 are classed as vertical or strike-slip."),
            100 * FaultSettings.equal_within,
        )
        form.vector_output(
            OUTPUT, tr("Faults"), tr("Points with type, ratio, downthrown side and confidence.")
        )
        form.on_request.vector_output(
            CURVES,
            tr("Curves"),
            tr("A table of distance, gravity, fhd and svd."),
            TABLE,
            optional=True,
        )
        form.report_output()

    def compute(self, inputs: Inputs, outputs: Outputs, feedback: Feedback) -> None:
        import numpy as np

        from ...geogravity.feedback import warn_rows
        from ...geogravity.profiles.faults import find_faults
        from ...geogravity.reports.faults import fault_curves, fault_points, faults_report

        settings = FaultSettings(
            inputs.optional_number(parameters.CONTINUATION_HEIGHT),
            inputs.number(parameters.MIN_STRENGTH) / 100,
            inputs.number(EQUAL_WITHIN) / 100,
        )
        raster, (lines, ids) = inputs.raster(), parameters.profile_lines(inputs)
        faults = find_faults(raster.whole(), lines, settings, feedback=feedback)
        warn_rows(
            feedback,
            np.array([line is None for line in faults.lines]),
            tr("the line does not cross the raster's data."),
            [tr("line {id}", id=number) for number in ids],
        )
        outputs.vector(OUTPUT, fault_points(faults, ids))
        outputs.vector(CURVES, fault_curves(faults, ids))
        outputs.report(lambda drawing: faults_report(faults, ids, raster.name, drawing))
