"""Files of resistivity readings."""
