"""Toolbox group: making and analysing grids."""
