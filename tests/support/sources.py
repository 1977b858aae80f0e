"""Synthetic sources whose derivatives, outlines or structural indices are known."""

import numpy as np

from geogravity import Feedback
from geogravity.profiles.bodies import Body
from geogravity.profiles.profile import Profile
from geogravity.profiles.talwani import model_gravity
from support.fields import point_mass


def point_mass_derivatives(x, y, source_x, source_y, depth, peak=10.0):
    """Each kind of derivative, per kilometre."""
    east, north, z = (x - source_x) / 1000, (y - source_y) / 1000, depth / 1000
    r2, mass = east**2 + north**2 + z**2, peak * z**2
    gx, gy = (-3 * mass * z * each / r2**2.5 for each in (east, north))
    gz, level = mass * (3 * z**2 - r2) / r2**2.5, np.hypot(gx, gy)
    second = 3 * mass * z * (5 * z**2 - 3 * r2) / r2**3.5
    return {
        "east": gx,
        "north": gy,
        "vertical": gz,
        "horizontal gradient": level,
        "tilt": np.degrees(np.arctan2(gz, level)),
        "analytic signal": np.hypot(level, gz),
        **dict.fromkeys(("second vertical", "Elkins", "Rosenbach", "Henderson-Zietz"), second),
    }


def three_sources(x, y, depths=(800, 600, 500)):
    """A sphere at (4 km, 8 km), a cylinder under x = 10 km and a sheet's edge under x = 17 km."""
    sphere = depths[0] ** 3 / ((x - 4000) ** 2 + (y - 8000) ** 2 + depths[0] ** 2) ** 1.5
    cylinder = depths[1] ** 2 / ((x - 10_000) ** 2 + depths[1] ** 2)
    return 5 * (sphere + cylinder + 0.5 + np.arctan((x - 17_000) / depths[2]) / np.pi)


def fault(across, dip, top=100, bottom=1200):
    """Talwani's model of dense rock on the negative side of a plane whose upper edge is at zero.

    The plane dips towards the positive side: below 90° it is a normal fault, above a reverse one.
    """
    foot = (bottom - top) / np.tan(np.radians(dip))
    ring = np.array([(-1e7, -top), (0, -top), (foot, -bottom), (-1e7, -bottom)], dtype=float)
    distance, place = np.unique(across, return_inverse=True)
    profile = Profile(distance, 0 * distance, 0 * distance)
    return model_gravity(profile, [Body([[ring]], 300)], False, Feedback())[place].reshape(
        across.shape
    )


def mountains(x, y):
    """Heights from 0 to 1,500 m."""
    return 750 + 500 * np.sin(x / 900) * np.cos(y / 1300) + 250 * np.sin((x + y) / 430)


def buried_masses(x, y, height):
    """Forty point masses below sea level under a square of 20 km, and a regional slope."""
    rng = np.random.default_rng(7)
    total = 50 + 5e-4 * x
    for east, north, depth in rng.uniform((0, 0, 400), (20_000, 20_000, 2500), (40, 3)):
        size = rng.normal(0, 4) * ((depth + 800) / (depth + height)) ** 2
        total = total + point_mass(x, y, east, north, depth + height, size)
    return total
