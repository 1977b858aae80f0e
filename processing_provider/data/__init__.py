"""Toolbox group: files that QGIS does not open by itself."""

ALGORITHMS = ()
