"""Toolbox group: from meter readings to observed gravity."""

ALGORITHMS = ()
