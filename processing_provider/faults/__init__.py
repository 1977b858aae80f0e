"""Toolbox group: faults and edges."""

ALGORITHMS = ()
