"""The ``geogravity`` provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geogravity import __version__
from . import (
    data,
    faults,
    geology,
    grids,
    profiles,
    reduction,
    resistivity,
    survey,
    volume,
    workflows,
)

GROUPS = (
    workflows,
    data,
    survey,
    reduction,
    grids,
    faults,
    profiles,
    volume,
    resistivity,
    geology,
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
        for group in GROUPS:
            for algorithm in group.ALGORITHMS:
                self.addAlgorithm(algorithm())
