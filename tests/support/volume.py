"""Synthetic meshes, surveys and basins for the 3D tests."""

import numpy as np


def rugged(x, y):
    """Slopes of up to 50°."""
    return 500 + 200 * np.sin(x / 230) * np.cos(y / 170)


def bowl(x, y):
    """A basin 1,200 m deep, in a survey 20 km across, with bare basement round it."""
    radius = np.hypot((x - 10_500) / 7500, (y - 9500) / 6000)
    return 1200 * np.cos(np.pi / 2 * radius.clip(0, 1)) ** 2


def centre_of(values, mesh):
    """(x, y, z) of the mass past half the greatest contrast."""
    values = np.nan_to_num(values)
    mass = np.where(values / values.flat[np.abs(values).argmax()] > 0.5, values, 0) * mesh.volumes
    z, y, x = mesh.centres
    return np.array([(mass * at).sum() for at in (x, y[:, None], z[:, None, None])]) / mass.sum()
