"""The names that the plugin takes from Qt and QGIS, found by reading its source."""

import ast
import importlib

from support.paths import ROOT

SWITCHES = ROOT / "processing_provider" / "compat.py"


def sources():
    paths = (
        path for package in ("processing_provider", "ui") for path in (ROOT / package).rglob("*.py")
    )
    return {path: ast.parse(path.read_text(encoding="utf-8")) for path in paths if path != SWITCHES}


def chains(package):
    """Every (file, module, [class, attribute, ...]) whose class is imported from `package`."""
    for path, tree in sources().items():
        homes = {
            alias.name: node.module
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(package)
            for alias in node.names
        }
        for node in ast.walk(tree):
            if isinstance(node, (ast.Attribute, ast.Name)):
                names = ast.unparse(node).split(".")
                if names[0] in homes and all(name.isidentifier() for name in names):
                    yield path, homes[names[0]], names


def resolve(module, names):
    found = importlib.import_module(module)
    for name in names:
        found = getattr(found, name)
    return found


def methods():
    """The name of every method that is called, on whatever object."""
    nodes = (node for tree in sources().values() for node in ast.walk(tree))
    return {getattr(node.func, "attr", "") for node in nodes if isinstance(node, ast.Call)}
