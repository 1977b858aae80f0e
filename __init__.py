"""GeoGravity, the QGIS plugin."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .ui.plugin import GeoGravityPlugin

    return GeoGravityPlugin(iface)
