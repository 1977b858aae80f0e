"""Synthetic terrain, and the terrain correction computed the slow and obvious way."""

import numpy as np
from scipy.interpolate import RegularGridInterpolator

G_MGAL = 6.6743e-6
EARTH_RADIUS = 6_371_000.0


def rough_terrain(shape, cell, mean_slope_degrees=25, seed=1):
    """Fractal heights above zero with the given mean slope."""
    rng = np.random.default_rng(seed)
    k = np.hypot(np.fft.fftfreq(shape[0], cell)[:, None], np.fft.rfftfreq(shape[1], cell))
    amplitude = (k**2 + (1 / 20_000) ** 2) ** -1.0
    height = np.fft.irfft2(np.fft.rfft2(rng.normal(size=shape)) * amplitude, shape)
    slope = np.hypot(*np.gradient(height, cell))[::3, ::3]
    scale = 1 / slope.mean()
    for _ in range(20):
        scale *= mean_slope_degrees / np.degrees(np.arctan(scale * slope)).mean()
    return scale * (height - height.min())


def bilinear(grid):
    """The surface through a grid's cell centres, as a function of map x and y; NaN outside."""
    frame = grid.frame
    rows, columns = (np.arange(size) for size in frame.shape)
    surface = RegularGridInterpolator((rows, columns), grid.values, bounds_error=False)
    return lambda x, y: surface(((y - frame.y) / frame.y_step, (x - frame.x) / frame.x_step))


def quadrature(ground, height, radius, cell, density=2670, water=None, rays=720, rings=900):
    """Midpoint sum over thin sectors. `ground` takes metres east and north of the station."""
    edges = np.geomspace(cell / 2, radius + cell / 2, rings + 1) - cell / 2
    r, dr = ((edges[1:] + edges[:-1]) / 2)[:, None], np.diff(edges)[:, None]
    angle = (np.arange(rays) + 0.5) * 2 * np.pi / rays
    misfit = height - ground(np.zeros(1), np.zeros(1))[0]
    t = np.minimum(r / (3 * cell), 1)
    z = ground(r * np.sin(angle), r * np.cos(angle)) + misfit * (1 - 3 * t**2 + 2 * t**3)
    drop = r**2 / (2 * EARTH_RADIUS)

    def column(bottom, top):
        return (
            r
            * dr
            * (1 / np.hypot(r, bottom - height - drop) - 1 / np.hypot(r, top - height - drop))
        )

    total = density * column(height, z)
    if water:
        total += water * column(z, np.maximum(z, 0))
    return G_MGAL * np.nansum(total) * 2 * np.pi / rays
