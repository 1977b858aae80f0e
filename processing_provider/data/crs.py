"""A coordinate system that a file names."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geogravity.errors import GeoGravityError
from ...geogravity.geodesy import Crs
from ...geogravity.translation import tr
from ..gdal_crs import from_qgis


def parse_crs(definition: str) -> Crs:
    """From an EPSG code or WKT."""
    system = QgsCoordinateReferenceSystem
    is_code = definition.startswith("EPSG:")
    crs = from_qgis(system(definition) if is_code else system.fromWkt(definition))
    if crs is None:
        raise GeoGravityError(
            tr("The file's own CRS, {name!r}, is not known. Choose one.", name=definition[:60])
        )
    return crs
