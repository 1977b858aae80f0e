import numpy as np
import pytest

from geogravity import (
    Feedback,
    Frame,
    GeoGravityError,
    Grid,
    Stations,
    TerrainSettings,
    terrain_correction,
)
from geogravity.geodesy import transform
from support.crs import crs
from support.fields import cell_centres
from support.terrain import G_MGAL, bilinear, quadrature, rough_terrain

SLAB = 2 * np.pi * G_MGAL * 2670


def centred(values, cell, row_cell=None):
    rows, columns = values.shape
    row_cell = row_cell or cell
    frame = Frame(
        -(columns - 1) / 2 * cell, (rows - 1) / 2 * row_cell, cell, -row_cell, values.shape
    )
    return Grid(values, frame)


def correct(x, y, height, dem, outer=None, feedback=None, system=None, **settings):
    return terrain_correction(
        Stations(x, y, system),
        height,
        dem,
        outer,
        settings=TerrainSettings(**settings),
        feedback=feedback,
    )


def slowly(surface, x, y, height, radius, cell, **options):
    return np.array(
        [
            quadrature(lambda e, n, a=a, b=b: surface(a + e, b + n), h, radius, cell, **options)
            for a, b, h in zip(x, y, height)
        ]
    )


@pytest.fixture(scope="module")
def mountains():
    return centred(rough_terrain((1600, 1600), 30), 30)


def scattered(dem, count, half_width, seed=0):
    x, y = np.random.default_rng(seed).uniform(-half_width, half_width, (2, count))
    return x, y, bilinear(dem)(x, y)


@pytest.mark.parametrize("radius", [20_000, 3000, 620, 400, 50])
def test_rough_terrain_matches_fine_quadrature(mountains, radius):
    x, y, height = scattered(mountains, 12, 3500)
    result = correct(x, y, height, mountains, radius=radius)
    expected = slowly(bilinear(mountains), x, y, height, radius, 30)
    assert np.abs(result.terr_corr - expected).max() < min(0.05, 0.01 * expected.max())
    assert (result.dem_cover == 1).all()
    assert np.abs(result.dem_diff).max() < 0.01


@pytest.mark.parametrize("sign", [1, -1], ids=["summit", "crater"])
def test_cone(sign):
    slope, radius = np.radians(25), 2000
    frame = centred(np.zeros((2101, 2101)), 2).frame
    dem = Grid(2000 - sign * np.tan(slope) * np.hypot(*cell_centres(frame)), frame)
    result = correct([0], [0], [2000], dem, radius=radius)
    # Curvature tilts a ray by r/2R.
    curvature = sign * SLAB * np.sin(slope) * np.cos(slope) ** 2 * radius**2 / (4 * 6_371_000)
    exact = SLAB * radius * (1 - np.cos(slope)) + curvature
    print(f"figure: {result.terr_corr[0]:.3f}, exact {exact:.3f}")
    assert result.terr_corr[0] == pytest.approx(exact, abs=0.02)


def test_level_ground_needs_no_correction_even_to_167_km():
    result = correct(
        [100], [-70], [1500], centred(np.full((400, 400), 1500.0), 1000), radius=166_700
    )
    assert abs(result.terr_corr[0]) < 1e-3


def test_a_distant_range_below_the_horizon_gives_a_negative_correction():
    frame = centred(np.zeros((700, 700)), 500).frame
    dem = Grid(800.0 * (np.hypot(*cell_centres(frame)) > 100_000), frame)
    result = correct([0], [0], [0], dem, radius=160_000).terr_corr[0]
    assert result < -0.1
    assert result == pytest.approx(slowly(bilinear(dem), [0], [0], [0], 160_000, 500)[0], abs=0.005)


def test_misfit_is_faded_out_and_reported():
    feedback = Feedback()
    dem = centred(np.full((300, 300), 500.0), 30)
    result = correct([5, 5], [9, 9], [540, 460], dem, feedback=feedback, radius=4000)
    assert result.dem_diff == pytest.approx([40, -40])
    assert result.terr_corr == pytest.approx(
        slowly(bilinear(dem), [5, 5], [9, 9], [540, 460], 4000, 30), abs=0.02
    )
    assert (result.terr_corr < 0.5 * SLAB * 40).all(), "a tower or a pit would give the whole slab"
    assert any("2 of 2 rows" in text and "misses the DEM" in text for text in feedback.warnings)


@pytest.mark.parametrize("cells", [(30, 90), (90, 30)])
def test_oblong_cells(mountains, cells):
    dem = centred(mountains.values[:: cells[1] // 30, :: cells[0] // 30], *cells)
    x, y, height = scattered(dem, 5, 3000)
    expected = slowly(bilinear(dem), x, y, height, 10_000, 52)
    assert correct(x, y, height, dem, radius=10_000).terr_corr == pytest.approx(expected, abs=0.03)


def test_south_up_dem_gives_the_same(mountains):
    frame = mountains.frame
    flipped = Grid(mountains.values[::-1], Frame(frame.x, -frame.y, 30, 30, frame.shape))
    x, y, height = scattered(mountains, 20, 3000)
    expected = correct(x, y, height, mountains, radius=8000).terr_corr
    assert correct(x, y, height, flipped, radius=8000).terr_corr == pytest.approx(
        expected, abs=0.03
    )


@pytest.mark.parametrize(
    ("definition", "longitude", "latitude", "step"),
    [
        ("EPSG:4326", 10.0, 60.0, 0.008),
        ("EPSG:4326", 179.9, -17.0, 0.005),
        ("EPSG:3857", 10.0, 60.0, 1000.0),
        ("EPSG:2226", -122.0, 39.0, 1600.0),
        ("+proj=sinu +datum=WGS84", 40.0, 35.0, 600.0),
    ],
    ids=["degrees", "antimeridian", "web mercator", "feet", "skewed"],
)
def test_any_crs_is_worked_at_true_distances(definition, longitude, latitude, step):
    system, degrees = crs(definition), crs("EPSG:4326")
    local = crs(f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84")
    x, y = transform(np.array([longitude]), np.array([latitude]), degrees, system)
    heights = rough_terrain((900, 900), 500, 6)
    heights += np.linspace(0, 3000, 900)[:, None]
    dem = Grid(
        heights, Frame(x[0] - 450.3 * step, y[0] + 449.6 * step, step, -step, (900, 900), system)
    )
    surface = bilinear(dem)

    def ground(east, north):
        at_x, at_y = transform(east, north, local, system)
        return surface(at_x % 360 if system.is_geographic else at_x, at_y)

    height = surface(x, y)
    result = correct([longitude], [latitude], height, dem, system=degrees, radius=166_700)
    expected = quadrature(ground, height[0], 166_700, 500, rays=360, rings=600)
    assert result.terr_corr[0] == pytest.approx(expected, abs=0.03)
    assert result.dem_cover[0] == 1


def test_outer_dem_fills_what_the_inner_lacks_and_nothing_twice(mountains):
    inner = mountains.values[700:900, 700:900].copy()
    inner[40:70, 120:150] = np.nan
    inner = centred(inner, 30)
    coarse = centred(mountains.values.reshape(400, 4, 400, 4).mean(axis=(1, 3)), 120)
    fine_surface, coarse_surface = bilinear(inner), bilinear(coarse)

    def surface(x, y):
        fine = fine_surface(x, y)
        return np.where(np.isnan(fine), coarse_surface(x, y), fine)

    x, y = np.array([0.0, 2700, -2500, 400]), np.array([0.0, -900, 2600, 1300])
    height = surface(x, y)
    result = correct(x, y, height, inner, coarse, radius=15_000)
    assert result.terr_corr == pytest.approx(slowly(surface, x, y, height, 15_000, 30), abs=0.05)
    assert (result.dem_cover == 1).all()


def test_station_off_the_inner_dem_stands_on_the_outer(mountains):
    inner = centred(mountains.values[750:850, 750:850], 30)
    x, y = np.array([0.0, 1600, 6000]), np.zeros(3)
    height = bilinear(mountains)(x, y)
    expected = correct(x, y, height, mountains, radius=9000).terr_corr
    assert correct(x, y, height, inner, mountains, radius=9000).terr_corr == pytest.approx(
        expected, abs=0.03
    )


def test_sea_water_replaces_air_below_sea_level(mountains):
    island = centred(mountains.values - np.median(mountains.values[700:900, 700:900]), 30)
    x, y, height = scattered(island, 16, 3000)
    x, y, height = (each[height > 0] for each in (x, y, height))
    wet = correct(x, y, height, island, radius=10_000, sea=True).terr_corr
    assert wet == pytest.approx(
        slowly(bilinear(island), x, y, height, 10_000, 30, water=1030), abs=0.03
    )
    feedback = Feedback()
    dry = correct(x, y, height, island, radius=10_000, feedback=feedback).terr_corr
    assert (dry > wet + 0.05).all()
    assert any("dry land" in text for text in feedback.warnings)


def test_station_afloat_gets_the_missing_rock_under_it():
    result = correct([0], [0], [0], centred(np.full((300, 300), -100.0), 50), radius=5000, sea=True)
    disc = 100 + 5000 - np.hypot(5000, 100)
    assert result.terr_corr[0] == pytest.approx(2 * np.pi * G_MGAL * 1640 * disc, abs=0.02)


def test_cover_and_rows_without_a_result():
    values = np.full((200, 200), 100.0)
    values[:20, :20] = np.nan
    feedback = Feedback()
    x, y = [0, 2999, 2999, 9000, -2900, 0, np.nan], [0, 0, -2999, 0, 2900, 0, 0]
    height = [100, 100, 100, 100, 100, np.nan, 100]
    result = correct(x, y, height, centred(values, 30), feedback=feedback, radius=2000)
    assert result.dem_cover[:3] == pytest.approx([1, 0.5, 0.25], abs=0.011)
    assert np.isnan(result.terr_corr[3:]).all()
    for reason in ("outside the DEM", "in a gap", "no height", "no position", "cover less than"):
        assert any(reason in text for text in feedback.warnings), reason


def test_small_gap_beside_a_station_is_warned_of_though_the_disc_is_covered(mountains):
    values = mountains.values.copy()
    values[795:805, 801:808] = -32768
    feedback = Feedback()
    result = correct(
        [0], [0], [values[800, 800]], centred(values, 30), feedback=feedback, radius=9000
    )
    assert result.dem_cover[0] == 1
    assert any("right beside" in text for text in feedback.warnings)
    assert any("-32768" in text for text in feedback.warnings)


def test_default_radius_is_what_the_dem_reaches_from_every_station():
    result = correct([0, 1000], [0, 0], [9, 9], centred(np.full((200, 200), 9.0), 30))
    assert result.radius == pytest.approx(2000, rel=0.01)
    assert (result.dem_cover == 1).all()


def test_dem_that_misses_every_station_is_refused():
    with pytest.raises(GeoGravityError, match="does not cover any station"):
        correct([1e5], [0], [9], centred(np.zeros((50, 50)), 30))


def test_outer_dem_in_feet_and_a_collar_of_zeros_are_pointed_out(mountains):
    inner = centred(mountains.values[700:900, 700:900], 30)
    collared = centred(np.pad(inner.values, 50), 30)
    height = [inner.values[100, 100]]
    for dems, message in (
        ((inner, centred(mountains.values / 0.3048 / 2, 30)), "outer DEM typically differs"),
        ((collared,), "straight to 0"),
    ):
        feedback = Feedback()
        correct([0], [0], height, *dems, feedback=feedback, radius=4000)
        assert any(message in text for text in feedback.warnings)


def test_sea_held_as_zero_takes_its_floor_from_the_outer_dem():
    frame = centred(np.zeros((400, 400)), 50).frame
    coast = Grid(0.1 * cell_centres(frame)[0], frame)
    land_only = centred(np.maximum(coast.values[100:300, 100:300], 0), 50)
    expected = correct([200], [0], [20], coast, radius=9000, sea=True).terr_corr
    assert correct(
        [200], [0], [20], land_only, coast, radius=9000, sea=True
    ).terr_corr == pytest.approx(expected, abs=0.02)
