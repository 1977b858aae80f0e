"""Write docs/reference.md from the algorithms' own help. It needs Debian's Python, with QGIS."""

from __future__ import annotations

import importlib
import os
import sys
import tempfile
from itertools import groupby
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from build_zip import PLUGIN, ROOT, build_zip, install_zip
from headless import environment

PAGE = ROOT / "docs" / "reference.md"
_INTRODUCTION = """# Reference

Every algorithm of the provider `geogravity`, from its own help; `make docs` writes this page.
A parameter in *italics* is among the advanced ones. A choice is given by its number.
"""
_KINDS = {
    **dict.fromkeys(("source", "vector"), "vector layer"),
    **dict.fromkeys(("sink", "rasterDestination", "fileDestination"), "output"),
    "multilayer": "files",
    "string": "text",
    "boolean": "yes or no",
    "enum": "choice",
    "crs": "CRS",
}


def reference(algorithms: list[Any]) -> str:
    contents, sections = ["| group | algorithms |", "|---|---|"], []
    for group, members in groupby(algorithms, key=lambda algorithm: algorithm.group()):
        own = list(members)
        contents.append(f"| {group} | {', '.join(f'[{a.name()}](#{a.name()})' for a in own)} |")
        sections += [f"## {group}\n", *map(_section, own)]
    return "\n".join([_INTRODUCTION, *contents, "", *sections])


def in_toolbox_order() -> list[Any]:
    provider = importlib.import_module(f"{PLUGIN}.processing_provider.provider")
    registry = QgsApplication.processingRegistry()
    kinds = (kind for group in provider.GROUPS for kind in group.ALGORITHMS)
    return [registry.algorithmById(f"geogravity:{kind.ID}") for kind in kinds]


def _section(algorithm: Any) -> str:
    help = _literal(algorithm.shortHelpString()).replace("\n", "\n\n")
    lines = [f"### {algorithm.name()}", "", f"**{algorithm.displayName()}.** {help}", ""]
    lines += ["| parameter | kind | default | meaning |", "|---|---|---|---|"]
    lines += map(_row, algorithm.parameterDefinitions())
    numbers = [each for each in algorithm.outputDefinitions() if each.type() == "outputNumber"]
    lines += (f"| {each.name()} | returned number | | {each.description()} |" for each in numbers)
    return "\n".join(lines) + "\n"


def _row(parameter: Any) -> str:
    flags, kind, name = QgsProcessingParameterDefinition.Flag, parameter.type(), parameter.name()
    default = parameter.defaultValue() if kind in ("number", "boolean", "enum", "string") else None
    if default is None or str(default) == "NULL":
        default = "optional" if parameter.flags() & flags.FlagOptional else "required"
    elif isinstance(default, bool):
        default = "yes" if default else "no"
    elif isinstance(default, float):
        default = f"{default:g}"
    meaning = f"{parameter.description()}. {parameter.help()}"
    if kind == "enum":
        meaning += " " + "; ".join(f"{n}: {each}" for n, each in enumerate(parameter.options()))
    shown = f"*{name}*" if parameter.flags() & flags.FlagAdvanced else name
    return f"| {shown} | {_KINDS.get(kind, kind)} | {default} | {_literal(meaning)} |"


def _literal(text: str) -> str:
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        config = Path(folder, "config")
        sys.path.append(str(install_zip(build_zip(Path(folder)), config)))
        os.environ.update(environment(config), LANG="C.UTF-8")
        application = QgsApplication([], False)
        application.initQgis()
        plugin = importlib.import_module(PLUGIN).classFactory(None)
        plugin.initProcessing()
        PAGE.write_text(reference(in_toolbox_order()), encoding="utf-8")
        plugin.unload()
