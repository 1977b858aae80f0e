"""Run by ``qgis --code``: uses the plugin as a person would, and writes down what it saw."""

import json
import os
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QTimer


def menu_actions():
    menus = [a.menu() for a in qgis.utils.iface.pluginMenu().actions() if a.menu()]
    return [a for menu in menus if "GeoGravity" in menu.title() for a in menu.actions()]


def run_batch(stations):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geogravity:gridstations")
    dialog = BatchAlgorithmDialog(algorithm, qgis.utils.iface.mainWindow())
    panel = dialog.mainWidget()
    panel.addRow()
    for row, field in enumerate(("true_cba", "height")):
        for wrapper in filter(None, panel.wrappers[row]):
            value = {"INPUT": stations.id(), "FIELD": field}.get(
                wrapper.parameterDefinition().name()
            )
            if value:
                wrapper.setParameterValue(value, QgsProcessingContext())
        output = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        output.setValue(str(Path(f"{row}.tif").resolve()))
    dialog.runAlgorithm()


def drive():
    seen = {}
    try:
        modules = [name for name in sys.modules if name.startswith("geogravity_qgis.geogravity.")]
        seen["numerics imported at start"] = [
            n for n in modules if n.count(".") > 2 or "arrays" in n
        ]
        seen["menu"] = [action.text() for action in menu_actions()]
        menu_actions()[1].trigger()
        project = QgsProject.instance()
        seen["sample layers"] = sorted(
            x.name() for x in project.mapLayers().values() if x.isValid()
        )
        run_batch(project.mapLayersByName("Synthetic stations")[0])
        seen["batch files"] = sorted(path.name for path in Path().glob("*.tif"))
        qgis.utils.unloadPlugin("geogravity_qgis")
        providers = [p.id() for p in QgsApplication.processingRegistry().providers()]
        seen["after unload"] = [a.text() for a in menu_actions()] + [
            p for p in providers if p == "geogravity"
        ]
    except Exception:
        seen["error"] = traceback.format_exc()
    Path("seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(0, drive)
