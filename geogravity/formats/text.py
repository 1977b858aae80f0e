"""The one place where users' text files are opened and decoded."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..errors import GeoGravityError
from ..resources import require_memory
from ..translation import tr

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MEMORY_PER_BYTE = 40
# Byte-order marks, no-break spaces and full-width forms, which look like plain text but are not.
_PLAIN_FORMS = {0xFEFF: None, 0xA0: 0x20, **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}}


def read_lines(path: Path) -> list[str]:
    """The lines of a file in UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252."""
    try:
        require_memory(
            _MEMORY_PER_BYTE * path.stat().st_size,
            tr("Reading {path}", path=path),
            tr("Split it into smaller files."),
        )
        data = path.read_bytes()
    except OSError as error:
        raise GeoGravityError(
            tr("Cannot read {path}: {reason}.", path=path, reason=error.strerror)
        ) from error
    text = _decode(data).translate(_PLAIN_FORMS).rstrip("\x1a\x00")
    if "\x00" in text:
        raise GeoGravityError(tr("{path} is not a text file. Save it as text or CSV.", path=path))
    if not text.strip():
        raise GeoGravityError(tr("{path} is empty.", path=path))
    return re.split(r"\r*\n|\r", text)


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    start = data[:400]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros):
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")
