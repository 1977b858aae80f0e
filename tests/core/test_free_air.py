"""Free-air anomalies as input, over a synthetic volcanic island in a sea 4 km deep."""

import numpy as np
import pytest

import geogravity as gg
from support.crs import crs
from support.fields import cell_centres
from support.terrain import G_MGAL, bilinear, quadrature

CAP, CELL, WATER = 166_735, 500, 1030
# On a transverse Mercator's central meridian, with true scale.
LOCAL = "+proj=tmerc +lat_0=-8 +lon_0=115 +datum=WGS84"
AT_SEA = gg.ReductionSettings(given="free-air anomaly", afloat=True, water_density=WATER)


def island(cells):
    half = (cells - 1) / 2 * CELL
    frame = gg.Frame(-half, half, CELL, -CELL, (cells, cells), crs(LOCAL))
    x, y = cell_centres(frame)
    return gg.Grid(5500 * np.exp(-(x**2 + 2 * y**2) / 15_000**2) - 4000, frame)


def reduced(dem, x, y, faa, radius=CAP):
    stations, height = gg.Stations(x, y, dem.frame.crs), bilinear(dem)(x, y)
    settings = gg.TerrainSettings(radius, water_density=WATER, afloat=True)
    terrain = gg.terrain_correction(stations, height, dem, settings=settings)
    return terrain, gg.bouguer_anomaly(stations, faa, height, terrain.terr_corr, AT_SEA)


def attraction(surface, x, y, level):
    """Of the rock above sea level, less what the water lacks below it, by quadrature."""

    def missing(ground):
        # The station hovers, so the ground is not bent up to meet it.
        def hovering(east, north):
            return np.where((east == 0) & (north == 0), level, ground(east, north))

        return quadrature(hovering, level, CAP, 5, water=WATER, rays=180)

    return missing(lambda e, n: 0 * e) - missing(lambda e, n: surface(x + e, y + n))


def test_the_islands_own_attraction_is_removed_on_land_and_at_sea():
    dem = island(900)
    x, y = np.array([0.0, 5000, 8000, 9500, 14_000, 22_000, 45_000]), np.full(7, 750.0)
    surface = bilinear(dem)
    level = np.maximum(surface(x, y), 0)
    faa = np.array([attraction(surface, *each) for each in zip(x, y, level)])
    assert np.ptp(faa) > 300
    terrain, anomalies = reduced(dem, x, y, faa + 25)
    print(f"figure: {np.abs(anomalies.cba - 25).max():.3f} mGal of {np.ptp(faa):.0f}")
    assert anomalies.cba == pytest.approx(25, abs=0.2)
    assert anomalies.faa == pytest.approx(faa + 25)
    assert anomalies.boug_corr[-1] == pytest.approx(-2 * np.pi * G_MGAL * 1640 * 4000, rel=1e-3)
    assert terrain.dem_diff == pytest.approx(0, abs=0.01)


def test_a_level_floor_needs_no_terrain_correction_even_at_the_dems_edge():
    dem = island(100)
    dem.values[:] = -4000
    terrain, _ = reduced(dem, np.array([0.0, 20_000, 24_700]), np.zeros(3), np.zeros(3), 20_000)
    assert terrain.dem_cover[-1] < 0.6
    assert terrain.terr_corr == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize(
    ("faa", "terrain", "afloat", "message"),
    [
        (978_000, None, True, "cannot be a free-air anomaly"),
        (20, None, False, "lower than any land"),
        (20, [125], True, "stations on the sea floor"),
    ],
)
def test_what_would_give_a_wrong_anomaly_is_refused(faa, terrain, afloat, message):
    settings = gg.ReductionSettings(given="free-air anomaly", afloat=afloat)
    with pytest.raises(gg.GeoGravityError, match=message):
        gg.bouguer_anomaly(gg.Stations([0], [0], crs(LOCAL)), [faa], [-3000], terrain, settings)


def test_the_steps_must_agree_about_the_sea():
    with pytest.raises(gg.GeoGravityError, match="same afloat"):
        gg.MapSettings(AT_SEA)
