"""GPS tables: a name, a position and a height for each station."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...errors import GeoGravityError
from ...feedback import Feedback
from ...geodesy import Crs, longitude_latitude
from ...survey.places import Places
from ...translation import tr
from ..table import Table, find_column, read_table
from .columns import (
    EASTING,
    HEIGHT,
    LATITUDE,
    LINE,
    LONGITUDE,
    NORTHING,
    STATION,
    degrees,
    missing_column,
)


def read_places(path: Path, crs: Crs | None, by_line: bool, feedback: Feedback) -> Places:
    """`crs` is that of eastings and northings. With `by_line`, names are like 2-10."""
    table = read_table(path, needs_header=False)
    names = list(table.columns) if table.has_header else []
    station, height = find_column(names, STATION), find_column(names, HEIGHT)
    east, north = find_column(names, LONGITUDE), find_column(names, LATITUDE)
    x, y = find_column(names, EASTING), find_column(names, NORTHING)
    if not table.has_header:
        station, north, east, height = _by_order(table, path.name, feedback)
    if not station:
        raise missing_column(path.name, table.columns, STATION)
    if east and north:
        longitude, latitude = degrees(table, east, north, feedback)
    elif x and y and crs:
        longitude, latitude = longitude_latitude(
            table.numbers(x, feedback), table.numbers(y, feedback), crs
        )
    elif x and y:
        raise GeoGravityError(
            tr("{name} has eastings and northings. Choose their CRS.", name=path.name)
        )
    else:
        raise missing_column(path.name, table.columns, LATITUDE if east else LONGITUDE)
    stations = np.array(table.columns[station], dtype=str)
    if by_line and (line := find_column(names, LINE)):
        stations = np.char.add(np.char.add(table.columns[line], "-"), stations)
    heights = table.numbers(height, feedback) if height else np.full(stations.size, np.nan)
    return Places(stations, longitude, latitude, heights)


def _by_order(table: Table, name: str, feedback: Feedback) -> tuple[str, str, str, str | None]:
    """Without a header: the name, then latitude, longitude and height, as is usual."""
    station, *others = table.columns
    numeric = [each for each in others if table.is_numeric(each)]
    if len(numeric) < 2:
        raise missing_column(name, table.columns, LATITUDE)
    north, east = numeric[:2]
    if (np.abs(table.numbers(north, feedback)) > 90).all():
        north, east = east, north
    if (np.abs(table.numbers(north, feedback)) > 90).any():
        raise missing_column(name, table.columns, LATITUDE)
    feedback.warn(
        tr(
            "{name} has no header, so its first row was read as station {station} at latitude "
            "{latitude} and longitude {longitude}. If that is wrong, add a header.",
            name=name,
            station=table.columns[station][0],
            latitude=table.columns[north][0],
            longitude=table.columns[east][0],
        )
    )
    return station, north, east, numeric[2] if len(numeric) > 2 else None
