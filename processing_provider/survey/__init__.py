"""Toolbox group: from meter readings to observed gravity."""

from .import_readings import ImportMeterReadings
from .reduce_readings import ReduceReadings

ALGORITHMS = (ImportMeterReadings, ReduceReadings)
