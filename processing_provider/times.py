"""Times between QGIS's fields and NumPy's datetime64, always in UTC."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime, Qt

from ..geogravity.arrays import Array

# GDAL writes the date with slashes in formats that have no field for times.
_TEXT = re.compile(
    r"(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d):(\d\d)(?::([0-5]\d(?:[.,]\d+)?))?"
    r" ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?",
    re.IGNORECASE,
)
_NO_TIME = np.datetime64("NaT", "ms")


def to_attributes(times: Array) -> list[QDateTime | None]:
    milliseconds = times.astype("datetime64[ms]").astype(np.int64).tolist()
    return [
        None if missing else QDateTime.fromMSecsSinceEpoch(value).toUTC()
        for value, missing in zip(milliseconds, np.isnat(times).tolist())
    ]


def from_attribute(value: Any) -> np.datetime64:
    """A time with no zone counts as UTC. NaT for anything but a date with its time of day."""
    if isinstance(value, QDateTime) and not value.isNull():
        if value.timeSpec() != Qt.TimeSpec.LocalTime:
            return np.datetime64(value.toMSecsSinceEpoch(), "ms")
        clock = value.time().toString("HH:mm:ss.zzz")
        value = f"{value.date().toString(Qt.DateFormat.ISODate)} {clock}"
    found = _TEXT.fullmatch(value.strip()) if isinstance(value, str) else None
    if not found:
        return _NO_TIME
    year, month, day, hour, minute = map(int, found.groups()[:5])
    seconds = float((found[6] or "0").replace(",", "."))
    ahead = timedelta(hours=int(found[8] or 0), minutes=int(found[9] or 0))
    try:
        time = datetime(year, month, day, hour, minute) + timedelta(seconds=seconds)
        return np.datetime64(time + ahead if found[7] == "-" else time - ahead, "ms")
    except (ValueError, OverflowError):
        return _NO_TIME
