"""Toolbox group: gravity along a line."""

from .fit_bodies import FitBodies
from .fit_sheet import FitSheet
from .sample_profile import SampleProfile
from .sheet import SheetGravity
from .talwani import Talwani

ALGORITHMS = (SampleProfile, Talwani, FitBodies, SheetGravity, FitSheet)
