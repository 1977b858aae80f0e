"""Toolbox group: from observed gravity to anomalies."""

from .bouguer_anomaly import BouguerAnomaly
from .estimate_density import EstimateDensity
from .hammer_chart import HammerChart
from .sample_density import SampleDensity
from .terrain_correction import TerrainCorrection

ALGORITHMS = (TerrainCorrection, HammerChart, BouguerAnomaly, EstimateDensity, SampleDensity)
