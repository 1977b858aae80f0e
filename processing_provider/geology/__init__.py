"""Toolbox group: an anomaly over a geological map."""

from .contours import Contours
from .map_layout import MapLayout
from .shaded_anomaly import ShadedAnomaly
from .unit_statistics import UnitStatistics

ALGORITHMS = (Contours, ShadedAnomaly, UnitStatistics, MapLayout)
