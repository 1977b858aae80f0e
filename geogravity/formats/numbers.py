"""Numbers held as text, with a decimal point or a decimal comma."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback, warn_rows
from ..translation import tr

_MISSING = {"", "-", "--", "na", "n/a", "#n/a", "nan", "null", "none"}
_PATTERNS = {
    mark: re.compile(
        rf"[+-]?(([0-9]+|[1-9][0-9]{{0,2}}([{group} '][0-9]{{3}})+)([{mark}][0-9]*)?"
        rf"|[{mark}][0-9]+)([eEdD][+-]?[0-9]+)?"
    )
    for mark, group in ((".", ","), (",", "."))
}
_PLAIN = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'"})


def parse_number(text: str, mark: str = ".") -> float:
    """NaN unless `text` is a number with that decimal mark. Thousands may be grouped."""
    text = text.translate(_PLAIN).strip()
    if not _PATTERNS[mark].fullmatch(text):
        return math.nan
    digits = re.sub(rf"[^0-9{mark}eE+-]", "", text.lower().replace("d", "e"))
    value = float(digits.replace(",", "."))
    return value if math.isfinite(value) else math.nan


def is_number(text: str) -> bool:
    return any(not math.isnan(parse_number(text, mark)) for mark in ".,")


def is_missing(text: str) -> bool:
    return text.strip().lower() in _MISSING


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that more of `texts` can be read with; None if that does not settle it."""
    votes = sum(
        math.isnan(parse_number(text, ",")) - math.isnan(parse_number(text, "."))
        for text in texts
        if "." in text or "," in text
    )
    return None if votes == 0 else "." if votes > 0 else ","


def parse_column(
    name: str,
    texts: Sequence[str],
    feedback: Feedback,
    labels: Sequence[str] | None = None,
    usual_mark: str | None = None,
) -> Array:
    """A column's numbers, NaN where there is none. `usual_mark` settles texts such as 1,234."""
    mark = decimal_mark(texts) or usual_mark
    if mark is None:
        doubtful = next((text for text in texts if "," in text and is_number(text)), None)
        if doubtful:
            raise GeoGravityError(
                tr(
                    "In {name}, the comma in {text!r} could mark decimals or thousands. Write the "
                    "numbers with a decimal point and no thousands mark.",
                    name=name,
                    text=doubtful,
                )
            )
    values = np.array([parse_number(text, mark or ".") for text in texts])
    unreadable = np.isnan(values) & np.array([not is_missing(text) for text in texts], dtype=bool)
    if unreadable.any():
        example = texts[unreadable.argmax()]
        if unreadable.sum() > np.isfinite(values).sum():
            raise GeoGravityError(
                tr(
                    "The field {name} holds text such as {text!r}, not numbers. Choose a numeric "
                    "field.",
                    name=name,
                    text=example,
                )
            )
        message = tr("{name} is not a number but text such as {text!r}.", name=name, text=example)
        warn_rows(feedback, unreadable, message, labels)
    return values
