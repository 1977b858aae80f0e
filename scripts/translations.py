"""The sentences that users see, and their translations in i18n/*.ts.

Run it to bring those files up to date with the source. It needs only the standard library, so that
the zip can be built anywhere.
"""

from __future__ import annotations

import ast
import struct
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("geogravity", "processing_provider", "ui")
CONTEXT = "GeoGravity"

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69
_END, _TRANSLATION, _SOURCE, _CONTEXT, _COMMENT = 1, 3, 6, 7, 8


def sentences() -> list[str]:
    """The text of every call of ``tr``, file by file."""
    found: dict[str, None] = {}
    for path in (p for package in PACKAGES for p in sorted((ROOT / package).rglob("*.py"))):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            text = call.args[0]
            if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
                raise ValueError(f"{path}:{call.lineno}: tr needs a literal text")
            found[text.value] = None
    return list(found)


def catalogues() -> list[Path]:
    return sorted((ROOT / "i18n").glob("*.ts"))


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    """In Qt Linguist's format, with today's sentences and no others."""
    language = path.stem.partition("_")[2]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}">', f"<context><name>{CONTEXT}</name>"]
    for text in sentences():
        translated = translations.get(text, "")
        state = "" if translated else ' type="unfinished"'
        lines.append(f"<message><source>{escape(text)}</source>")
        lines.append(f"  <translation{state}>{escape(translated)}</translation></message>")
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def compiled(path: Path) -> bytes:
    """The .qm file that QTranslator loads: the messages, and a table of their hashes."""
    messages, index = bytearray(), []
    for text, translated in read_catalogue(path).items():
        if translated:
            index.append((_elf_hash(text.encode()), len(messages)))
            messages += _block(_TRANSLATION, translated.encode("utf-16-be")) + _block(_COMMENT, b"")
            messages += _block(_SOURCE, text.encode()) + _block(_CONTEXT, CONTEXT.encode())
            messages.append(_END)
    hashes = b"".join(struct.pack(">II", *entry) for entry in sorted(index))
    return _MAGIC + _block(_HASHES, hashes) + _block(_MESSAGES, bytes(messages))


def _block(tag: int, content: bytes) -> bytes:
    return struct.pack(">BI", tag, len(content)) + content


def _elf_hash(text: bytes) -> int:
    value = 0
    for byte in text:
        value = ((value << 4) + byte) & 0xFFFFFFFF
        top = value & 0xF0000000
        value = (value ^ (top >> 24)) & ~top
    return value or 1


if __name__ == "__main__":
    for catalogue in catalogues():
        write_catalogue(catalogue, read_catalogue(catalogue))
        print(
            f"{catalogue.name}: {list(read_catalogue(catalogue).values()).count('')} untranslated"
        )
