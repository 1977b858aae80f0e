"""Inversion steps that know nothing of the physics."""
