"""Starts headless QGIS on import, for the harness's child process."""

import os
import sys
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

_kept = [QgsApplication([], True, f"{os.environ['QGIS_CUSTOM_CONFIG_PATH']}/profiles/default")]
_kept[0].initQgis()
sys.path.append(str(Path(_kept[0].pkgDataPath(), "python", "plugins")))

import processing  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()


class _Listener(QgsProcessingFeedback):
    """Presses Cancel at `deadline`, and notes each time that the algorithm looks."""

    def __init__(self, deadline):
        super().__init__()
        self.deadline, self.looks = deadline, [time.perf_counter()]

    def isCanceled(self):
        self.looks.append(time.perf_counter())
        return self.looks[-1] > self.deadline


def load_plugin():
    _kept.append(__import__("geogravity_qgis").classFactory(None))
    _kept[-1].initProcessing()


def run(name, parameters, cancel_after):
    listener = _Listener(time.perf_counter() + (cancel_after or float("inf")))
    try:
        results = processing.run(f"geogravity:{name}", parameters, feedback=listener)
    except QgsProcessingException:
        if listener.looks[-1] <= listener.deadline:
            raise
        results = {}
    looks = [*listener.looks, time.perf_counter()]
    return {
        **{key: value for key, value in results.items() if isinstance(value, (str, int, float))},
        "silence": max(later - earlier for earlier, later in zip(looks, looks[1:])),
        "latency": max(looks[-1] - listener.deadline, 0.0),
    }
