"""Stations from a text table or from any point file that geopandas reads."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import geopandas
import numpy as np
import pandas

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..formats.numbers import parse_column
from ..formats.table import find_column, read_table
from ..geodesy import WGS84
from ..stations import Stations
from ..translation import tr
from .crs import crs

_TEXT_SUFFIXES = {"", ".csv", ".tsv", ".txt", ".dat", ".xyz"}
_LONGITUDE, _LATITUDE = ("longitude", "lon", "long", "bujur"), ("latitude", "lat", "lintang")
_EASTING, _NORTHING = ("easting", "east", "x", "utm_x"), ("northing", "north", "y", "utm_y")


@dataclass(frozen=True, eq=False)
class StationFile:
    """`rows` holds the file's own columns, to be written out again beside the results."""

    stations: Stations
    rows: geopandas.GeoDataFrame
    parse: Callable[[str], Array]

    def numbers(self, name: str) -> Array:
        names = [column for column in self.rows.columns if column != self.rows.geometry.name]
        return self.parse(_column(names, [name]))


def read_stations(
    path: Path, definition: str | None, x: str | None, y: str | None, feedback: Feedback
) -> StationFile:
    """`definition` is the CRS, and `x` and `y` a table's coordinate columns, where given."""
    if path.suffix.lower() in _TEXT_SUFFIXES:
        return _read_text(path, definition, x, y, feedback)
    return _read_points(path, definition, feedback)


def _read_text(
    path: Path, definition: str | None, x: str | None, y: str | None, feedback: Feedback
) -> StationFile:
    table = read_table(path)
    names = list(table.columns)
    system = crs(definition or WGS84)
    # A table may have both kinds of coordinates; the CRS says which are meant.
    east, north = (_LONGITUDE, _LATITUDE) if system.is_geographic else ((), ())
    advice = tr("Name the coordinate columns with --x and --y, and their system with --crs.")
    x = _column(names, [x] if x else [*east, *_EASTING], advice)
    y = _column(names, [y] if y else [*north, *_NORTHING], advice)
    if definition is None:
        if not (find_column([x], _LONGITUDE) and find_column([y], _LATITUDE)):
            raise _no_crs(path)
        feedback.note(tr("{x} and {y} were taken as WGS 84 degrees.", x=x, y=y))
    stations = Stations(
        table.numbers(x, feedback), table.numbers(y, feedback), system, table.labels
    )
    columns = {
        name: _narrowest(table.numbers(name, feedback), texts) if table.is_numeric(name) else texts
        for name, texts in table.columns.items()
    }
    if "geometry" in columns:
        columns["geometry_in"] = columns.pop("geometry")
    points = geopandas.points_from_xy(stations.x, stations.y)
    points[~np.isfinite(stations.x + stations.y)] = None
    rows = geopandas.GeoDataFrame(columns, geometry=points, crs=system.wkt)
    return StationFile(stations, rows, lambda name: table.numbers(name, feedback))


def _read_points(path: Path, definition: str | None, feedback: Feedback) -> StationFile:
    try:
        layers = geopandas.list_layers(path).dropna()["name"]
        if layers.empty:
            raise GeoGravityError(tr("{path} has no points. Save a table as CSV.", path=path))
        rows = geopandas.read_file(path, layer=layers.iloc[0])
    except (OSError, RuntimeError) as error:
        raise GeoGravityError(
            tr("Cannot read {path}: {reason}.", path=path, reason=error)
        ) from error
    if len(layers) > 1:
        feedback.warn(tr("The file has several layers; {name} was used.", name=layers.iloc[0]))
    if definition:
        rows = rows.set_crs(crs(definition).wkt, allow_override=True)
    if rows.crs is None or rows.crs.name.startswith("Undefined"):
        raise _no_crs(path)
    single = rows.geom_type.isin(["Point", "MultiPoint"]) & (rows.count_geometries() == 1)
    corners = rows.bounds.where(single)

    def parse(name: str) -> Array:
        column = rows[name]
        if pandas.api.types.is_any_real_numeric_dtype(column):
            return column.to_numpy(dtype=float, na_value=np.nan)
        return parse_column(name, ["" if pandas.isna(v) else str(v) for v in column], feedback)

    return StationFile(
        Stations(corners["minx"], corners["miny"], crs(rows.crs.to_wkt())), rows, parse
    )


def _column(names: list[str], wanted: list[str], advice: str = "") -> str:
    found = find_column(names, wanted)
    if found is None:
        message = tr(
            "There is no column {name!r}. The columns are: {names}.",
            name=wanted[0],
            names=", ".join(names),
        )
        raise GeoGravityError(f"{message} {advice}".strip())
    return found


def _narrowest(values: Array, texts: list[str]) -> object:
    whole = np.isfinite(values).any() and all(t.lstrip("-").isdigit() or not t for t in texts)
    return pandas.array(values, dtype="Int64") if whole else values


def _no_crs(path: Path) -> GeoGravityError:
    return GeoGravityError(
        tr(
            "{path} does not say what coordinate reference system (CRS) it is in. Give one, such "
            "as --crs EPSG:32748.",
            path=path,
        )
    )
