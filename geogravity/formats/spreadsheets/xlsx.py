"""The sheets of an Office Open XML workbook (.xlsx, .xlsm)."""

from __future__ import annotations

import posixpath
import re
from datetime import datetime, timedelta
from functools import lru_cache, partial

from ..headers import Row
from .cells import clock_text, moment_text, number_text
from .package import CLOSE, OPEN, TEXT, Package, Sheet

WORKBOOK = "xl/workbook.xml"
_STRINGS, _STYLES = "xl/sharedStrings.xml", "xl/styles.xml"
_DAY = 86_400
# The formats that a file names by number only.
_BUILT_IN = {
    **dict.fromkeys([*range(14, 18), *range(27, 32), 36, *range(50, 59)], "yyyy-mm-dd"),
    **dict.fromkeys([*range(18, 22), *range(32, 36), 45, 47], "hh:mm:ss"),
    22: "yyyy-mm-dd hh:mm",
    46: "[h]:mm:ss",
}


def sheets(package: Package) -> list[Sheet]:
    """The visible sheets, in order."""
    links = package.tags("xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link["Id"]: posixpath.join("/xl", link["Target"]) for link in links}
    book = _Workbook(package)
    return [
        Sheet(sheet["name"], partial(book.rows, posixpath.normpath(parts[sheet["id"]])[1:]))
        for sheet in package.tags(WORKBOOK, "sheet")
        if sheet.get("state", "visible") == "visible"
    ]


class _Workbook:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._strings = _strings(package) if package.has(_STRINGS) else []
        self._formats = _formats(package) if package.has(_STYLES) else {}
        settings = package.tags(WORKBOOK, "workbookPr")
        from_1904 = any(each.get("date1904") in ("1", "true") for each in settings)
        self._epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)

    def rows(self, part: str) -> list[Row]:
        rows: list[Row] = []
        cells: list[str] = []
        cell: dict[str, str] = {}
        pieces: list[str] = []
        number, column, inside, has_formula = 0, -1, "", False
        for kind, name, attributes in self._package.events(part):
            if kind == TEXT:
                if inside in ("v", "t"):
                    pieces.append(name)
            elif kind == OPEN:
                inside = name
                has_formula |= name == "f"
                if name == "row":
                    number, column, cells = int(attributes.get("r", number + 1)), -1, []
                elif name == "c":
                    cell, pieces, has_formula = attributes, [], False
                    column = _column(cell["r"].rstrip("0123456789")) if "r" in cell else column + 1
            else:
                inside = ""
                if name == "c" and (pieces or has_formula):
                    self._package.count_cells(max(1, column + 1 - len(cells)))
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = self._text("".join(pieces), cell)
                elif name == "row" and any(cells):
                    rows.append((number, cells))
                    cells = []
        return rows

    def _text(self, stored: str, cell: dict[str, str]) -> str:
        kind = cell.get("t", "n")
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return "TRUE" if stored == "1" else "FALSE"
        if kind != "n":
            return stored.strip()
        if not stored:
            # A formula that no spreadsheet program has calculated yet.
            return "#FORMULA"
        value, form = float(stored), self._formats.get(cell.get("s", "0"), "")
        has_date, has_time = "y" in form or "d" in form, "h" in form or "s" in form
        if has_time and not has_date and ("[h" in form or value < 1000):
            return clock_text(value * _DAY)
        if (has_date or has_time) and 0 <= value < 100_000:
            return moment_text(self._epoch + timedelta(days=value), has_time)
        if re.fullmatch("00+", form) and value.is_integer():
            return f"{value:.0f}".zfill(len(form))
        return number_text(value)


def _strings(package: Package) -> list[str]:
    strings: list[str] = []
    pieces: list[str] = []
    in_text = is_phonetic = False
    for kind, name, _ in package.events(_STRINGS):
        if kind == TEXT:
            if in_text and not is_phonetic:
                pieces.append(name)
        elif name == "t":
            in_text = kind == OPEN
        elif name == "rPh":
            is_phonetic = kind == OPEN
        elif name == "si" and kind == CLOSE:
            package.count_cells(1)
            strings.append("".join(pieces).replace("_x000D_", "").strip())
            pieces = []
    return strings


def _formats(package: Package) -> dict[str, str]:
    """Each cell style's number format, without its literal text, colours and locale."""
    codes = dict(_BUILT_IN)
    formats: dict[str, str] = {}
    section = ""
    for kind, name, attributes in package.events(_STYLES):
        if kind == OPEN and name in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = name
        elif kind == OPEN and (section, name) == ("numFmts", "numFmt"):
            code = attributes["formatCode"][:255].lower()
            plain = re.sub(r'"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]', "", code)
            codes[int(attributes["numFmtId"])] = plain
        elif kind == OPEN and (section, name) == ("cellXfs", "xf"):
            formats[str(len(formats))] = codes.get(int(attributes.get("numFmtId", 0)), "")
    return formats


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1
