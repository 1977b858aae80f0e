import numpy as np
import pytest
from scipy.integrate import dblquad

from geogravity import Feedback, GeoGravityError, ReductionSettings, Stations, bouguer_anomaly
from geogravity.reduction import corrections
from geogravity.volume.prisms import prism_gravity
from support.crs import crs
from support.peers import run_peer
from support.terrain import EARTH_RADIUS, G_MGAL


@pytest.fixture(scope="module")
def survey():
    """Synthetic: gravity that falls with height as it should."""
    rng = np.random.default_rng(0)
    latitude, height = rng.uniform(-7.4, -7, 60), rng.uniform(300, 1500, 60)
    gravity = corrections.normal_gravity(latitude, "GRS80") - 0.197 * height + rng.normal(0, 3, 60)
    return Stations(rng.uniform(107, 108, 60), latitude, crs("EPSG:4326")), gravity, height


def test_normal_gravity_free_air_and_prism_agree_with_boule_and_harmonica():
    latitude, height = np.linspace(-90, 90, 19), np.linspace(0, 3000, 19)
    x, y = np.linspace(-900, 900, 19), np.linspace(-200, 700, 19)
    bounds = np.array([-300.0, 200, -100, 400, -500, 0])
    peer = run_peer(
        "import boule, harmonica\n"
        "result = {e.name: e.normal_gravity((None, latitude, 0 * height))\n"
        "          for e in (boule.GRS80, boule.WGS84)}\n"
        "result['above'] = boule.GRS80.normal_gravity((None, latitude, height))\n"
        "result['prism'] = harmonica.prism_gravity((x, y, 0 * x), bounds, 400, field='g_z')",
        latitude=latitude,
        height=height,
        x=x,
        y=y,
        bounds=bounds,
    )
    for formula in ("GRS80", "WGS84"):
        assert corrections.normal_gravity(latitude, formula) == pytest.approx(
            peer[formula], abs=1e-3
        )
    free_air = corrections.free_air_correction(latitude, height, "second order")
    assert free_air == pytest.approx(peer["GRS80"] - peer["above"], abs=0.03)
    assert prism_gravity(x, y, 0 * x, bounds, 400) == pytest.approx(peer["prism"], rel=1e-8)


@pytest.mark.parametrize(
    ("formula", "equator", "pole"),
    [("1967", 978031.846, 983217.720), ("1930", 978049.0, 983221.314)],
)
def test_older_formulas_at_equator_and_pole(formula, equator, pole):
    assert corrections.normal_gravity(np.array([0, 90]), formula) == pytest.approx(
        [equator, pole], abs=0.01
    )


@pytest.mark.parametrize("height", [200.0, 1000.0, 4000.0])
def test_curvature_matches_direct_integration_of_the_cap(height):
    station = EARTH_RADIUS + height

    def ring(log_angle, depth):
        angle, radius = np.exp(log_angle), station - depth
        versine = 2 * np.sin(angle / 2) ** 2
        distance = np.sqrt(depth**2 + 2 * station * radius * versine)
        return radius**2 * np.sin(angle) * angle * (depth + radius * versine) / distance**3

    cap = dblquad(ring, 0, height, -32, np.log(166_735 / EARTH_RADIUS), epsabs=1e-5)[0]
    expected = 2 * np.pi * G_MGAL * 2670 * (cap - height)
    assert corrections.curvature_correction(np.array([height]), 2670)[0] == pytest.approx(
        expected, abs=1e-3
    )


def test_textbook_form(survey):
    stations, gravity, height = survey
    settings = ReductionSettings(2200, free_air="0.3086", curvature=False, atmosphere=False)
    result = bouguer_anomaly(stations, gravity, height, np.full(60, 1.5), settings)
    expected = gravity - result.g_normal + 0.3086 * height - 0.0419359 * 2.2 * height + 1.5
    assert result.cba == pytest.approx(expected, abs=1e-3)


def test_default_terms_add_up_and_raise_no_warning(survey):
    feedback = Feedback()
    result = bouguer_anomaly(*survey, feedback=feedback)
    assert result.faa == pytest.approx(
        survey[1] - result.g_normal + result.atm_corr + result.fa_corr
    )
    assert result.cba == pytest.approx(result.faa - result.boug_corr - result.curv_corr)
    assert corrections.atmospheric_correction(np.array([0, 1000])) == pytest.approx(
        [0.87, 0.78], abs=0.01
    )
    assert feedback.warnings == []


def test_relative_survey(survey):
    stations, gravity, height = survey
    absolute = bouguer_anomaly(*survey).cba
    relative = gravity - gravity[7]

    def reduce(**settings):
        feedback = Feedback()
        result = bouguer_anomaly(
            stations, relative, height, None, ReductionSettings(**settings), feedback=feedback
        )
        return result.cba, feedback.warnings

    tied, warnings = reduce(base_gravity=gravity[7])
    assert tied == pytest.approx(absolute, abs=1e-6)
    assert warnings == []
    at_base, _ = reduce(relative=True, base_latitude=stations.y[7], base_height=height[7])
    assert at_base == pytest.approx(absolute - absolute[7], abs=1e-6)
    undeclared, warnings = reduce()
    assert np.ptp(undeclared - absolute) < 1e-6
    assert "relative to a base" in warnings[0]


def test_absolute_gravity_declared_relative_is_refused(survey):
    with pytest.raises(GeoGravityError, match="absolute"):
        bouguer_anomaly(*survey, settings=ReductionSettings(base_gravity=978_000))


@pytest.mark.parametrize(
    ("factor", "unit"), [(1e-5, "m/s²"), (1e-3, "Gal"), (10, "g.u."), (1e3, "µGal")]
)
def test_other_units_are_named(survey, factor, unit):
    feedback = Feedback()
    bouguer_anomaly(survey[0], survey[1] * factor, survey[2], feedback=feedback)
    assert unit in feedback.warnings[0]


@pytest.mark.parametrize(
    ("gravity_factor", "height_factor"), [(1000, 1), (1, 3.28)], ids=["µGal", "feet"]
)
def test_wrong_units_in_a_relative_survey_show_in_the_height_gradient(
    survey, gravity_factor, height_factor
):
    stations, gravity, height = survey
    feedback, settings = Feedback(), ReductionSettings(relative=True)
    relative = (gravity - gravity.mean()) * gravity_factor
    bouguer_anomaly(stations, relative, height * height_factor, None, settings, feedback=feedback)
    assert "per metre of height" in feedback.warnings[0]


def test_placeholders_get_no_result(survey):
    stations, gravity, height = survey[0], survey[1].copy(), survey[2].copy()
    gravity[0], gravity[1], height[2] = 0, np.nan, -9999
    terrain = np.r_[1, 1, 1, np.nan, np.ones(56)]
    feedback = Feedback()
    result = bouguer_anomaly(stations, gravity, height, terrain, feedback=feedback)
    assert np.isnan(result.cba).nonzero()[0].tolist() == [0, 1, 2, 3]
    assert np.isfinite(result.sba[3])
    assert len(feedback.warnings) == 4


def test_projected_coordinates_labelled_as_degrees_are_refused():
    stations = Stations([780_000.0], [9_200_000.0], crs("EPSG:4326"))
    with pytest.raises(GeoGravityError, match="right CRS"):
        bouguer_anomaly(stations, [978_000], [100])


def test_library_refuses_density_in_grams():
    with pytest.raises(GeoGravityError, match="kg/m³"):
        ReductionSettings(2.67)
