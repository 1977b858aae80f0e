"""The plugin's entry point: the provider and the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ..geogravity.translation import tr, use_translator
from ..processing_provider.compat import QAction
from ..processing_provider.provider import GeoGravityProvider
from .sample import load_sample_survey
from .section.launcher import SectionLauncher

_MENU = "&GeoGravity"


class GeoGravityPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: GeoGravityProvider | None = None
        self._actions: list[Any] = []
        self.sections: SectionLauncher | None = None
        use_translator(lambda text: QCoreApplication.translate("GeoGravity", text))

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = GeoGravityProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.sections = SectionLauncher(self._iface)
        for label, slot in (
            (tr("Anomaly maps from stations…"), self._open_anomaly_maps),
            (tr("Load sample survey"), lambda: load_sample_survey(self._iface)),
            (tr("Section window"), self.sections.show),
        ):
            action = QAction(GeoGravityProvider.icon(), label, self._iface.mainWindow())
            action.triggered.connect(slot)
            self._iface.addPluginToMenu(_MENU, action)
            self._actions.append(action)
        self._iface.addToolBarIcon(self._actions[-1])

    def unload(self) -> None:
        if self.sections is not None:
            self._iface.removeToolBarIcon(self._actions[-1])
            self.sections.unload()
            self.sections = None
        while self._actions:
            action = self._actions.pop()
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

    def _open_anomaly_maps(self) -> None:
        import processing

        processing.execAlgorithmDialog("geogravity:anomalymaps")
