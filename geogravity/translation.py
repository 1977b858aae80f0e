"""One hook through which every sentence shown to users passes, so that a host can translate it."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its ``{name}`` fields."""
    translated = _translate(text)
    return translated.format(**values) if values else translated
