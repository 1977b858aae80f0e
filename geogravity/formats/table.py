"""Delimited tables as people keep them: any common separator, title rows, empty rows."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..translation import tr
from .numbers import decimal_mark, is_missing, is_number, parse_column
from .text import read_lines

# A comma may be a decimal mark and a blank may be part of a name, so they come last.
_SEPARATORS = ("\t", ";", "|", ",", " ")
_SAMPLE_LINES = 300
_SUMMARY_ROWS = ("total", "sum", "average", "mean", "jumlah", "rata-rata")

Row = tuple[int, list[str]]  # line number and cells


@dataclass(frozen=True)
class Table:
    """Columns of text by name. `labels` give each row's line in the file, for messages."""

    columns: dict[str, list[str]]
    labels: list[str]
    usual_mark: str | None

    def numbers(self, name: str, feedback: Feedback) -> Array:
        return parse_column(name, self.columns[name], feedback, self.labels, self.usual_mark)

    def is_numeric(self, name: str) -> bool:
        """Whether reading the column as numbers loses nothing: 007 is a name, not a number."""
        texts = [text for text in self.columns[name] if not is_missing(text)]
        settled = self.usual_mark is not None or not any("," in text for text in texts)
        # 1.1 and 1.10 are two stations, though one number.
        short = {text for text in texts if len(text) < 8}
        twins = any(text + "0" in short for text in short if "." in text)
        return (
            settled
            and not twins
            and all(
                is_number(text) and not re.match(r"0[0-9]|[0-9]{16}|[0-9]+[dDeE][0-9]", text)
                for text in texts
            )
        )


def read_table(path: Path) -> Table:
    return parse_table(read_lines(path), path.name)


def parse_table(lines: Sequence[str], source: str, needs_header: bool = True) -> Table:
    """The rows of numbers and the header above them. Unnamed columns are field_1, field_2 …"""
    rows = _split(
        lines,
        separator := _separator([x for x in lines if x.strip()][:_SAMPLE_LINES], source),
        source,
    )
    width = _usual_width(rows[:_SAMPLE_LINES])[0]
    first = next((n for n, (_, cells) in enumerate(rows) if _is_data(cells, width)), None)
    if first is None:
        raise GeoGravityError(tr("{name} has no rows of numbers.", name=source))
    # Of a header and a row of units, the header is the upper; of a title, the fuller.
    above = [
        (_names(cells), -n) for n, (_, cells) in enumerate(rows[:first]) if len(cells) <= width + 1
    ]
    if above and max(above)[0] >= (2 if needs_header else width - 1):
        header = rows[-max(above)[1]][1]
    elif not needs_header:
        header = [""] * width
    else:
        raise GeoGravityError(
            tr("{name} has no header. Add a first row that names the columns.", name=source)
        )
    body = [row for row in rows[first:] if row[1] != header and not _is_comment(row[1])]
    if header[0] == "#" and separator == " ":
        header = header[1:]
    names = _unique_names([header[0].lstrip("# ") or header[0], *header[1:]])
    for line, cells in body:
        if cells[0].casefold() in _SUMMARY_ROWS:
            raise GeoGravityError(
                tr(
                    "Line {line} of {name} is a summary, not data. Delete it.",
                    line=line,
                    name=source,
                )
            )
        if any(cells[len(names) :]) or (separator == " " and len(cells) < len(names)):
            raise GeoGravityError(
                tr(
                    "Line {line} of {name} has {found} values but the header names {expected}. "
                    "Look there for a missing value or a stray separator, such as a decimal comma.",
                    line=line,
                    name=source,
                    found=len(cells),
                    expected=len(names),
                )
            )
    columns = {
        name: [cells[number] if number < len(cells) else "" for _, cells in body]
        for number, name in enumerate(names)
    }
    if not header[-1] and not any(columns[names[-1]]):
        del columns[names[-1]]
    labels = [tr("line {number}", number=line) for line, _ in body]
    return Table(
        columns, labels, decimal_mark(c for _, cells in body[:_SAMPLE_LINES] for c in cells)
    )


def find_column(names: Sequence[str], wanted: Sequence[str]) -> str | None:
    """The first of `wanted` among `names`, ignoring case, punctuation and a bracketed unit."""
    for candidate in wanted:
        if candidate in names:
            return candidate
        matches = [name for name in names if _plain(name) == _plain(candidate)]
        if len(matches) == 1:
            return matches[0]
    return None


def _plain(name: str) -> str:
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name).casefold()


def _separator(lines: Sequence[str], source: str) -> str:
    """The first separator that cuts most lines into the same number of cells."""
    for separator in _SEPARATORS:
        rows = [row for row in _split(lines, separator, source) if not _is_comment(row[1])]
        width, count = _usual_width(rows)
        if width > 1 and count > 0.4 * len(rows) and any(_is_data(c, width) for _, c in rows):
            return separator
    raise GeoGravityError(
        tr(
            "{name} is not a table of numbers separated by commas, semicolons, tabs or blanks.",
            name=source,
        )
    )


def _split(lines: Sequence[str], separator: str, source: str) -> list[Row]:
    if separator == " ":
        lines = [line.expandtabs().strip() for line in lines]
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise GeoGravityError(
            tr(
                "{name} has a quotation mark that never closes, before line {line}.",
                name=source,
                line=reader.line_num,
            )
        ) from error
    return [row for row in rows if any(row[1])]


def _usual_width(rows: Sequence[Row]) -> tuple[int, int]:
    widths = Counter(len(cells) for _, cells in rows)
    return max(widths.items(), key=lambda item: item[::-1], default=(0, 0))


def _names(cells: list[str]) -> int:
    return sum(bool(cell) and not is_number(cell) for cell in cells)


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("#") and (cells[0][1:2] in ("", " ") or _filled(cells) == 1)


def _is_data(cells: list[str], width: int) -> bool:
    return 2 * len(cells) > width and sum(map(is_number, cells)) >= 2 and not _is_comment(cells)


def _unique_names(header: list[str]) -> list[str]:
    names: list[str] = []
    for number, name in enumerate(header, start=1):
        name = name or f"field_{number}"
        while name.casefold() in map(str.casefold, names):
            name += f"_{number}"
        names.append(name)
    return names
