"""Install the zip in a throw-away profile, map the synthetic survey, and save a QGIS project."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from build_zip import ROOT, build_zip, install_zip
from headless import environment, qgis_process

_SURVEY = {
    "STATIONS": "synthetic_stations.gpkg",
    "DEM": "synthetic_dem.tif",
    "SOURCES": "synthetic_sources.gpkg",
}
_MAPS = {
    "STATIONS": "stations.gpkg",
    "CBA": "cba.tif",
    "REGIONAL": "regional.tif",
    "RESIDUAL": "residual.tif",
    "EULER": "euler.gpkg",
    "REPORT": "report.html",
}
# From the top: file, title, and whether it is shown.
_LAYERS = (
    (_SURVEY["SOURCES"], "True sources (synthetic)", True),
    (_MAPS["EULER"], "Euler solutions", True),
    (_MAPS["STATIONS"], "Stations (synthetic)", False),
    (_MAPS["CBA"], "Complete Bouguer anomaly", True),
    (_MAPS["RESIDUAL"], "Residual", False),
    (_MAPS["REGIONAL"], "Regional", False),
    (_SURVEY["DEM"], "DEM (synthetic)", True),
)


def main(folder: Path) -> None:
    config = folder / "profile"
    install_zip(build_zip(), config)
    survey = {output: folder / name for output, name in _SURVEY.items()}
    qgis_process(config, "geogravity:samplesurvey", survey)
    inputs = {
        "INPUT": survey["STATIONS"],
        "GRAVITY_FIELD": "gravity",
        "HEIGHT_FIELD": "height",
        "DEM": survey["DEM"],
        "STRUCTURAL_INDEX": 0,  # the edges of the graben fill
    }
    outputs = {output: folder / name for output, name in _MAPS.items()}
    log = qgis_process(config, "geogravity:anomalymaps", {**inputs, **outputs}).get("log", {})
    print(*log.get("info", []), *log.get("warning", []), sep="\n")

    os.environ.update(environment(config))
    application = QgsApplication([], False)
    application.initQgis()
    _save_project(folder)
    application.exitQgis()
    print(f"\nOpen {folder / 'demo.qgz'} in QGIS, and {outputs['REPORT']} in a browser.")


def _save_project(folder: Path) -> None:
    project = QgsProject.instance()
    project.setTitle("GeoGravity: synthetic geothermal graben")
    for name, title, shown in _LAYERS:
        kind = QgsRasterLayer if name.endswith(".tif") else QgsVectorLayer
        layer = project.addMapLayer(kind(str(folder / name), title), False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown and name in _MAPS.values())
        if name == _MAPS["CBA"]:
            project.setCrs(layer.crs())
            view = QgsReferencedRectangle(layer.extent().buffered(1000), layer.crs())
            project.viewSettings().setDefaultViewExtent(view)
    if not project.write(str(folder / "demo.qgz")):
        raise OSError(project.error())


if __name__ == "__main__":
    main(Path(os.environ.get("DEMO_FOLDER", ROOT / "build" / "demo")))
