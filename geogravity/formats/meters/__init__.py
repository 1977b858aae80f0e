"""Gravimeter files and field books."""
