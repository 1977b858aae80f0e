"""Exact resistivity responses, and pyGIMLi as the peer."""

import numpy as np


def _apparent(readings, potential):
    x = readings.positions[..., 0]
    pairs = ((0, 2, 1), (1, 2, -1), (0, 3, -1), (1, 3, 1))
    return readings.k * sum(s * np.nan_to_num(potential(x[:, i], x[:, j])) for i, j, s in pairs)


def two_layers(readings, upper, lower, thickness):
    """By the series of images."""
    n = np.arange(1, 2000)[:, None]
    reflection = (lower - upper) / (lower + upper)

    def potential(source, at):
        images = (reflection**n / np.hypot(at - source, 2 * n * thickness)).sum(axis=0)
        return upper / (2 * np.pi) * (1 / np.abs(at - source) + 2 * images)

    return _apparent(readings, potential)


def vertical_contact(readings, left, right, contact):
    def potential(source, at):
        own, other = np.where(source < contact, [[left], [right]], [[right], [left]])
        reflection, direct = (other - own) / (other + own), np.abs(at - source)
        same_side = (source < contact) == (at < contact)
        image = np.where(same_side, np.abs(at + source - 2 * contact), direct)
        return own / (2 * np.pi) * (1 / direct + reflection / image)

    return _apparent(readings, potential)


def box(left, right, bottom, top):
    return [np.array([[left, bottom], [right, bottom], [right, top], [left, top]], dtype=float)]


def at_points(section, x, z):
    """The resistivity of the cells that hold the points."""
    column = np.searchsorted(section.corners[:, 0, 2, 0], x)
    bottoms = section.corners[column, :, 1:3, 1].mean(axis=2)
    return section.resistivity[column, (bottoms > np.asarray(z)[:, None]).sum(axis=1)]


PYGIMLI_UNIFORM_GROUND = """
import pygimli.meshtools as mt
from pygimli.physics import ert
data = ert.load(str(path))
geometry = mt.createParaMeshPLC(data, paraDX=0.2, boundary=8, paraDepth=20)
mesh = mt.createMesh(geometry, quality=33.5).createP2()
k = ert.createGeometricFactors(data, numerical=True, mesh=mesh, h2=False, p2=False, skipCache=True)
result = {"resistance": 1 / np.array(k)}
"""
