"""Synthetic gravity fields with known sources."""

import numpy as np


def cell_centres(frame):
    row, column = np.indices(frame.shape)
    return frame.x + column * frame.x_step, frame.y + row * frame.y_step


def point_mass(x, y, source_x, source_y, depth, peak=10.0):
    return peak * depth**3 / ((x - source_x) ** 2 + (y - source_y) ** 2 + depth**2) ** 1.5


def rms(values):
    return float(np.sqrt(np.nanmean(np.square(values))))
