"""Toolbox group: making and analysing grids."""

from .euler import Euler
from .grid_stations import GridStations
from .separate import Separate
from .spectrum import Spectrum

ALGORITHMS = (GridStations, Spectrum, Separate, Euler)
