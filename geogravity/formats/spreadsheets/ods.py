"""The sheets of an OpenDocument workbook (.ods)."""

from __future__ import annotations

import re
from datetime import datetime

from ..headers import Row
from .cells import clock_text, moment_text, number_text
from .package import CLOSE, OPEN, TEXT, Package, Sheet

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def sheets(package: Package) -> list[Sheet]:
    """The visible sheets, in order. Runs of equal rows and cells are stored once, with a count."""
    found: list[Sheet] = []
    rows: list[Row] = []
    cells: list[str] = []
    pieces: list[str] = []
    cell: dict[str, str] = {}
    hidden_styles, style = set(), ""
    number = column = repeats = 0
    in_paragraph = in_comment = False
    for kind, name, attributes in package.events(CONTENT):
        if kind == TEXT:
            if in_paragraph and not in_comment:
                pieces.append(name)
        elif name == "annotation":
            in_comment = kind == OPEN
        elif name in ("p", "s", "tab", "line-break"):
            in_paragraph = kind == OPEN if name == "p" else in_paragraph
            pieces += [" "] if kind == OPEN else []
        elif name in _CELLS and kind == OPEN:
            cell, pieces = attributes, []
        elif name in _CELLS:
            count = _count(cell, "number-columns-repeated")
            if text := _text(cell, "".join(pieces).strip()):
                package.count_cells(column + count - len(cells))
                cells += [""] * (column - len(cells)) + [text] * count
            column += count
        elif name == "table-row" and kind == OPEN:
            cells, column, repeats = [], 0, _count(attributes, "number-rows-repeated")
        elif name == "table-row":
            if cells:
                package.count_cells(len(cells) * (repeats - 1))
                rows += [(number + step + 1, cells) for step in range(repeats)]
            number += repeats
        elif kind == CLOSE:
            continue
        elif name == "style":
            style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            hidden_styles.add(style)
        elif name == "table":
            rows, number = [], 0
            if attributes.get("style-name") not in hidden_styles:
                found.append(Sheet(attributes.get("name", ""), rows.copy))
    return found


def _count(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def _text(cell: dict[str, str], shown: str) -> str:
    kind = cell.get("value-type")
    if kind in ("float", "percentage", "currency"):
        # A failed formula is stored as 0, and 007 as 7.
        is_text = re.fullmatch(r"#[A-Z].*|Err:\d+|0\d+", shown)
        return shown if is_text else number_text(float(cell["value"]))
    if kind == "date":
        value = cell["date-value"]
        return moment_text(datetime.fromisoformat(value[:19]), "T" in value)
    if kind == "time" and (duration := _DURATION.fullmatch(cell["time-value"])):
        sign, *parts = duration.groups()
        seconds = sum(float(part or 0) * unit for part, unit in zip(parts, (86_400, 3600, 60, 1)))
        return clock_text(-seconds if sign else seconds)
    return shown
