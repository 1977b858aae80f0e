"""Toolbox group: whole chains of steps in one dialog."""

from .anomaly_maps import AnomalyMaps
from .sample_survey import SampleSurvey

ALGORITHMS = (AnomalyMaps, SampleSurvey)
