"""Toolbox group: three-dimensional density models."""

ALGORITHMS = ()
