"""The plugin as it shows in the QGIS window."""
