"""The gravity jobs, all on synthetic data."""

import numpy as np
from timing import best_of, compare

import geogravity as gg
from geogravity.resources import thread_count
from support.fields import cell_centres, point_mass, rms
from support.peers import gmt_surface, run_peer
from support.terrain import bilinear, quadrature, rough_terrain

# One prism per DEM cell within the radius. Only the sum is timed, after it has been compiled.
HARMONICA_TERRAIN = """
import time, harmonica
seconds, values = [], []
for east, north, up in zip(x, y, height):
    near = np.hypot(cell_x - east, cell_y - north) <= 20_000
    cx, cy, top = cell_x[near], cell_y[near], ground[near]
    prisms = np.c_[cx - 15, cx + 15, cy - 15, cy + 15, np.minimum(top, up), np.maximum(top, up)]
    prisms[:, 4:] -= (((cx - east) ** 2 + (cy - north) ** 2) / (2 * 6_371_000))[:, None]
    density = np.where(top > up, -2670.0, 2670.0)
    # Harmonica shares stations among its threads, so it is given one for each core.
    at = [np.full(int(cores), value) for value in (east, north, up)]
    start = time.perf_counter()
    values.append(harmonica.prism_gravity(at, prisms, density, "g_z", disable_checks=True)[0])
    seconds.append((time.perf_counter() - start) / cores)
result = {"seconds": min(seconds), "values": values}
"""
HARMONICA_EULER = """
import time, harmonica
start = time.perf_counter()
for row in range(5000):
    at = np.s_[row % 50 : row % 50 + 10, row // 50 : row // 50 + 10]
    harmonica.EulerDeconvolution(2).fit((x[at], y[at], 0 * x[at]), (g[at], gx[at], gy[at], gz[at]))
result = {"seconds": (time.perf_counter() - start) / 5000}
"""


def terrain():
    """20,000 stations on a 30 m DEM with 25° mean slopes, to 20 km."""
    dem = gg.Grid(rough_terrain((1700, 1700), 30), gg.Frame(0, 0, 30, 30, (1700, 1700)))
    surface = bilinear(dem)
    x, y = np.random.default_rng(0).uniform(20_500, 30_400, (2, 20_000))
    height = surface(x, y)
    stations, settings = gg.Stations(x, y, None), gg.TerrainSettings(20_000)
    result, seconds = best_of(
        3, lambda: gg.terrain_correction(stations, height, dem, settings=settings)
    )
    exact = np.array(
        [
            quadrature(lambda e, n, i=i: surface(x[i] + e, y[i] + n), height[i], 20_000, 30)
            for i in range(100)
        ]
    )
    cell_x, cell_y = cell_centres(dem.frame)
    peer = run_peer(
        HARMONICA_TERRAIN,
        x=x[:10],
        y=y[:10],
        height=height[:10],
        cores=thread_count(),
        cell_x=cell_x,
        cell_y=cell_y,
        ground=dem.values,
    )
    compare(1e3 * seconds / x.size, 1e3 * peer["seconds"], "Harmonica", "ms per station")
    error = result.terr_corr[:100] - exact
    print(
        f"against fine quadrature (mean {exact.mean():.1f} mGal): {rms(error):.3f} mGal rms, "
        f"{np.abs(error).max():.3f} at worst; Harmonica {rms(peer['values'] - exact[:10]):.3f} rms"
    )


def gridding():
    """100,000 stations to 1,001² cells."""

    def field(x, y):
        return 10 * np.sin(x / 3000) * np.cos(y / 4000)

    x, y = np.random.default_rng(0).uniform(0, 100_000, (2, 100_000))
    settings = gg.GriddingSettings(100, cross_validate=False)
    result, seconds = best_of(
        1, lambda: gg.grid_stations(gg.Stations(x, y, None), field(x, y), settings)
    )
    frame = result.grid.frame
    peer, peer_seconds = gmt_surface(x, y, field(x, y), frame, settings.tension)
    compare(seconds, peer_seconds, "GMT")
    exact = field(*cell_centres(frame))
    print(f"rms error {rms(result.grid.values - exact):.4f}; GMT {rms(peer - exact):.4f}")


def euler():
    """A 1,024² grid in windows of 10 cells; Harmonica's time is scaled from 5,000 windows."""
    frame = gg.Frame(0, 0, 50, 50, (1024, 1024))
    x, y = cell_centres(frame)
    grid = gg.Grid(point_mass(x, y, 2500, 1500, 800), frame)
    _, seconds = best_of(3, lambda: gg.euler_deconvolution(grid, gg.EulerSettings(2)))
    gy, gx = np.gradient(grid.values, 50)
    gz = point_mass(x, y, 2500, 1500, 801, 10 * (800 / 801) ** 2) - grid.values
    peer = run_peer(HARMONICA_EULER, x=x, y=y, g=grid.values, gx=gx, gy=gy, gz=gz)
    compare(seconds, peer["seconds"] * 1015**2, "Harmonica")
