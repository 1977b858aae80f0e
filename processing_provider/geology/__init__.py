"""Toolbox group: anomalies over a geological map."""

ALGORITHMS = ()
