"""The ``samplesurvey`` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geogravity.feedback import Feedback
from ...geogravity.translation import tr
from ..algorithm import Algorithm
from ..form import POLYGONS, Form

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

STATIONS = "STATIONS"
DEM = "DEM"
SOURCES = "SOURCES"


class SampleSurvey(Algorithm):
    ID = "samplesurvey"
    GROUP = "workflows"

    def displayName(self) -> str:
        return tr("Make sample survey (synthetic)")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a synthetic gravity survey of a faulted geothermal graben in mountains, with "
            "its DEM and the bodies that cause the anomaly. Nothing in it is measured, and it "
            "shows no real place."
        )

    def define(self, form: Form) -> None:
        form.vector_output(
            STATIONS,
            tr("Synthetic stations"),
            tr("With gravity, height, and the sources' noise-free attraction in true_cba."),
            optional=True,
        )
        form.raster_output(DEM, tr("Synthetic DEM"), tr("Heights in metres."), optional=True)
        form.vector_output(
            SOURCES,
            tr("Synthetic sources"),
            tr("Outlines, with the elevations of top and bottom and the density contrast."),
            POLYGONS,
            optional=True,
        )

    def compute(self, inputs: Inputs, outputs: Outputs, feedback: Feedback) -> None:
        from ...geogravity.reports.layers import field_raster, sample_sources, sample_stations
        from ...geogravity.sample import SAMPLE_CRS, sample_survey
        from ..gdal_crs import GdalCrs

        survey = sample_survey(GdalCrs(SAMPLE_CRS), feedback)
        feedback.note(tr("This survey is synthetic: nothing in it is measured."))
        outputs.vector(STATIONS, sample_stations(survey))
        outputs.raster(DEM, field_raster(survey.dem, "m", "gray"))
        outputs.vector(SOURCES, sample_sources(survey))
