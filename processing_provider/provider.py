"""The ``geogravity`` provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geogravity import __version__
from .grids.euler import Euler
from .grids.grid_stations import GridStations
from .grids.separate import Separate
from .grids.spectrum import Spectrum
from .profiles.fit_bodies import FitBodies
from .profiles.fit_sheet import FitSheet
from .profiles.sample_profile import SampleProfile
from .profiles.sheet import SheetGravity
from .profiles.talwani import Talwani
from .reduction.bouguer_anomaly import BouguerAnomaly
from .reduction.terrain_correction import TerrainCorrection
from .resistivity.design_survey import DesignSurvey
from .resistivity.export_readings import ExportReadings
from .resistivity.forward_model import ForwardModel
from .resistivity.import_readings import ImportReadings
from .resistivity.invert import Invert
from .workflows.anomaly_maps import AnomalyMaps
from .workflows.sample_survey import SampleSurvey

_ALGORITHMS = (
    AnomalyMaps,
    SampleSurvey,
    TerrainCorrection,
    BouguerAnomaly,
    GridStations,
    Spectrum,
    Separate,
    Euler,
    SampleProfile,
    Talwani,
    FitBodies,
    SheetGravity,
    FitSheet,
    ImportReadings,
    DesignSurvey,
    ForwardModel,
    Invert,
    ExportReadings,
)


class GeoGravityProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geogravity"

    def name(self) -> str:
        return "GeoGravity"

    def versionInfo(self) -> str:
        return __version__

    @staticmethod
    def icon() -> QIcon:
        return QIcon(str(Path(__file__).parents[1] / "icon.svg"))

    def loadAlgorithms(self) -> None:
        for algorithm in _ALGORITHMS:
            self.addAlgorithm(algorithm())
