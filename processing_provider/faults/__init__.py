"""Toolbox group: faults and edges."""

from .edges import Edges
from .faults import Faults

ALGORITHMS = (Faults, Edges)
