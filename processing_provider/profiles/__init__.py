"""Toolbox group: gravity along a line."""
