"""The ``gridstations`` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geogravity.feedback import Feedback
from ...geogravity.translation import tr
from ..algorithm import Algorithm
from ..form import OUTPUT, Form
from . import parameters

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

FIELD = "FIELD"


class GridStations(Algorithm):
    ID = "gridstations"
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Grid stations")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a raster from a field of the stations by minimum curvature with tension. "
            "Stations that share a cell are averaged, and cells far from every station are left "
            "empty.\n"
            "Stations in degrees, or in a projection that distorts lengths, are gridded in UTM "
            "or in a local projection. The log gives the cell size and how well the grid "
            "predicts stations that were left out."
        )

    def define(self, form: Form) -> None:
        form.stations()
        form.field(FIELD, tr("Field to grid"), tr("Usually an anomaly in mGal."), usual="cba")
        parameters.add_cell_size(form)
        parameters.add_gridding(form, parameters.METHOD)
        form.raster_output(OUTPUT, tr("Grid"), tr("The field's values, in the field's units."))

    def compute(self, inputs: Inputs, outputs: Outputs, feedback: Feedback) -> None:
        from ...geogravity.grids.gridding import grid_stations
        from ...geogravity.reports.layers import field_raster, unit_of

        rows, field = inputs.rows(), inputs.text(FIELD)
        settings = parameters.gridding_settings(inputs, parameters.METHOD)
        gridded = grid_stations(rows.stations(), rows.numbers(field), settings, feedback=feedback)
        outputs.raster(OUTPUT, field_raster(gridded.grid, unit_of(field)))
