"""Toolbox group: DC resistivity lines."""
