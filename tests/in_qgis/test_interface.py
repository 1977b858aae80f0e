"""Saved models and scripts must keep working, so the records in released/ only ever grow.

RECORD_INTERFACE=1 adds new algorithms and parameters to them.
"""

import json
import os

from qgis.core import QgsApplication

from support.paths import ROOT

RELEASED = ROOT / "tests" / "in_qgis" / "released"


def algorithms():
    return QgsApplication.processingRegistry().providerById("geogravity").algorithms()


def describe(parameter):
    kind, optional = parameter.type(), bool(parameter.flags() & parameter.FlagOptional)
    default = parameter.defaultValue() if kind in ("number", "boolean", "enum") else None
    described = {"type": kind, "required": not optional and default is None, "default": default}
    return {**described, "options": parameter.options()} if kind == "enum" else described


def interface(algorithm):
    return {
        "outputs": sorted(output.name() for output in algorithm.outputDefinitions()),
        "parameters": {p.name(): describe(p) for p in algorithm.parameterDefinitions()},
    }


def assert_fits(algorithm, then, now):
    name = algorithm.name()
    assert set(then["outputs"]) <= set(now["outputs"]), name
    # The designer calls a saved model invalid if it lacks a parameter that is not flagged optional.
    for parameter in set(now["parameters"]) - set(then["parameters"]):
        definition = algorithm.parameterDefinition(parameter)
        assert definition.flags() & definition.FlagOptional, (name, parameter)
    for parameter, was in then["parameters"].items():
        found = dict(now["parameters"][parameter])
        if "options" in was:
            found["options"] = found["options"][: len(was["options"])]
        assert found == was, (name, parameter)


def record(path, now):
    lines = (
        f"  {json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}"
        for k, v in now["parameters"].items()
    )
    head = f'{{"outputs": {json.dumps(now["outputs"])}, "parameters": {{\n'
    path.write_text(head + ",\n".join(lines) + "\n}}\n", encoding="utf-8")


def test_released_models_and_scripts_still_fit():
    for algorithm in algorithms():
        path, now = RELEASED / f"{algorithm.name()}.json", interface(algorithm)
        if path.exists():
            assert_fits(algorithm, json.loads(path.read_text(encoding="utf-8")), now)
        if os.environ.get("RECORD_INTERFACE"):
            record(path, now)
    assert {path.stem for path in RELEASED.iterdir()} == {each.name() for each in algorithms()}


def test_everything_has_help():
    for algorithm in algorithms():
        assert len(algorithm.shortHelpString()) > 80
        assert all(parameter.help() for parameter in algorithm.parameterDefinitions())
