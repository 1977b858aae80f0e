"""Toolbox group: from observed gravity to anomalies."""

from .bouguer_anomaly import BouguerAnomaly
from .terrain_correction import TerrainCorrection

ALGORITHMS = (TerrainCorrection, BouguerAnomaly)
