"""Outside QGIS only: GIS files through rasterio, geopandas and pyproj, and the command line."""

from .cluster import terrain_tiles
from .crs import crs
from .files import open_raster, read_grid

__all__ = ["crs", "open_raster", "read_grid", "terrain_tiles"]
