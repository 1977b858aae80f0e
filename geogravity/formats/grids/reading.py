"""Recognising a grid file by its content: three programs call theirs .grd."""

from __future__ import annotations

from pathlib import Path

from ...feedback import Feedback
from ..text import read_bytes
from . import geosoft, icgem
from .imported import ImportedGrid

_START = 16_384


def read_grid_file(
    path: Path, column: str | None = None, feedback: Feedback | None = None
) -> ImportedGrid | None:
    """A Geosoft or ICGEM grid; None for any other file, which GDAL may know."""
    start = read_bytes(path, _START)
    if geosoft.recognises(start):
        return geosoft.read(path)
    if icgem.recognises(start):
        return icgem.read(path, column, feedback or Feedback())
    return None
