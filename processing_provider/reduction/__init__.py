"""Toolbox group: from observed gravity to anomalies."""
