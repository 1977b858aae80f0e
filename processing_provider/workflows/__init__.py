"""Toolbox group: whole chains of steps in one dialog."""
