"""Toolbox group: DC resistivity lines."""

from .design_survey import DesignSurvey
from .export_readings import ExportReadings
from .forward_model import ForwardModel
from .import_readings import ImportReadings
from .invert import Invert

ALGORITHMS = (ImportReadings, DesignSurvey, ForwardModel, Invert, ExportReadings)
