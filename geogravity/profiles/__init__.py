"""Gravity along a line: polygons, sheets, and the section that the user edits."""
