import json
import os
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsApplication, QgsProject

from build_zip import PLUGIN, install_zip
from headless import qgis_process
from support.desktop import run_in_desktop
from support.paths import ROOT
from support.qgis_layers import read_raster

RELEASED = ROOT / "tests" / "in_qgis" / "released_interface.json"


def algorithms():
    return QgsApplication.processingRegistry().providerById("geogravity").algorithms()


def describe(parameter):
    kind, optional = parameter.type(), bool(parameter.flags() & parameter.FlagOptional)
    default = parameter.defaultValue() if kind in ("number", "boolean", "enum") else None
    described = {"type": kind, "required": not optional and default is None, "default": default}
    return {**described, "options": parameter.options()} if kind == "enum" else described


def interface():
    return {
        algorithm.name(): {
            "parameters": {p.name(): describe(p) for p in algorithm.parameterDefinitions()},
            "outputs": sorted(output.name() for output in algorithm.outputDefinitions()),
        }
        for algorithm in algorithms()
    }


def test_released_models_and_scripts_still_fit():
    """The file only ever grows: add new algorithms and parameters to it, and change nothing."""
    current = interface()
    released = json.loads(RELEASED.read_text(encoding="utf-8"))
    assert set(released) == set(current)
    for name, then in released.items():
        now = current[name]
        assert set(then["outputs"]) <= set(now["outputs"])
        for parameter in set(now["parameters"]) - set(then["parameters"]):
            assert not now["parameters"][parameter]["required"], (name, parameter)
        for parameter, was in then["parameters"].items():
            found = now["parameters"][parameter]
            if "options" in was:
                found["options"] = found["options"][: len(was["options"])]
            assert found == was, (name, parameter)


def test_everything_has_help():
    for algorithm in algorithms():
        assert len(algorithm.shortHelpString()) > 80
        assert all(parameter.help() for parameter in algorithm.parameterDefinitions())


def test_zip_holds_the_plugin_alone(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {PLUGIN}
    assert {f"{PLUGIN}/LICENSE", f"{PLUGIN}/metadata.txt"} <= set(names)
    assert not [
        n for n in names if {"tests", "scripts", "benchmarks", "standalone"} & set(n.split("/"))
    ]


def test_qgis_process_runs_the_zip_without_rasterio_geopandas_or_pyproj(
    archive, sample, tmp_path, monkeypatch
):
    blocked = tmp_path / "blocked"
    blocked.mkdir()
    for package in ("rasterio", "geopandas", "pyproj"):
        (blocked / f"{package}.py").write_text("raise ImportError('absent')")
    monkeypatch.setenv("PYTHONPATH", str(blocked))
    config = tmp_path / "config"
    install_zip(archive, config)
    qgis_process(
        config,
        "geogravity:anomalymaps",
        {**sample, "CBA": tmp_path / "cba.tif", "CURVATURE": "false", "CELL_SIZE": 500},
    )
    assert read_raster(tmp_path / "cba.tif").shape == pytest.approx((42, 50), abs=1)

    (blocked / "scipy.py").write_text("raise ImportError('absent')")
    with pytest.raises(RuntimeError, match="needs the Python package scipy") as raised:
        qgis_process(config, "geogravity:anomalymaps", sample)
    assert "Traceback" not in str(raised.value)


def test_in_the_qgis_window_menu_sample_batch_and_unload(archive, tmp_path):
    seen = run_in_desktop(archive, tmp_path, "support.drive_desktop")
    assert seen == {
        "numerics imported at start": [],
        "menu": ["Anomaly maps from stations…", "Load sample survey", "Section window"],
        "sample layers": ["Synthetic DEM", "Synthetic sources", "Synthetic stations"],
        "batch files": ["0.tif", "1.tif"],
        "after unload": [],
    }


def test_demo_leaves_a_styled_project(tmp_path):
    command = [sys.executable, ROOT / "scripts" / "demo.py"]
    subprocess.run(command, env={**os.environ, "DEMO_FOLDER": str(tmp_path)}, check=True)
    project = QgsProject()
    assert project.read(str(tmp_path / "demo.qgz"))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert len(layers) == 7
    assert all(layer.isValid() for layer in layers.values())
    assert layers["Residual"].renderer().type() == "singlebandpseudocolor"
    assert layers["Euler solutions"].renderer().type() == "RuleRenderer"
