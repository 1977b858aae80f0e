"""DC resistivity along a line: readings, the 2.5D forward model and inversion."""
