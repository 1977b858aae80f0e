"""Real meter files against the instruments' own tides and published adjustments."""

import numpy as np
import pytest

from geogravity import DriftSettings, Feedback, read_readings, reduce_readings

RIGA_BASE = {"80006": 981772.192}
BURRIS_ABSOLUTE = {"rg26": 979197.576, "rg36": 979197.727, "rg37": 979197.987, "rg57": 979198.409}


@pytest.fixture
def meters(data):
    return data / "meters"


def gravity(result):
    return dict(zip(result.places.station, result.g_obs))


def published(path):
    rows = [line.split() for line in path.read_text(encoding="latin-1").splitlines()]
    return {row[1]: float(row[2]) for row in rows if len(row) == 5 and row[1].isdigit()}


def test_tide_matches_every_instrument(meters):
    patterns = ("riga/*S36.txt", "usgs/*.txt", "*/*.dat", "austria/*.TXT", "roodeplaat/*CG5.txt")
    paths = [path for pattern in patterns for path in meters.glob(pattern)]
    assert len(paths) == 12
    misfits = []
    for path in paths:
        feedback = Feedback()
        result = reduce_readings(read_readings(path), feedback=feedback)
        assert not [warning for warning in feedback.warnings if "tide" in warning]
        misfits.append(1000 * np.sqrt(np.mean((result.tide - result.readings.meter_tide) ** 2)))
    print(f"figure: tide within {min(misfits):.1f} to {max(misfits):.1f} µGal rms")
    assert 0 < min(misfits) <= max(misfits) < 2.5


@pytest.mark.parametrize("method", ["network", "closed loops"])
def test_riga_cg5(meters, method):
    readings = read_readings(meters / "riga/2010-03-17_S36.txt", meters / "riga/coords.txt")
    assert readings.reading[0] == 5120.256, "the tide was not applied, so it is not taken out"
    ours = gravity(reduce_readings(readings, RIGA_BASE, DriftSettings(method)))
    theirs = published(meters / "riga/GoF2010_S36.grav")
    assert len(theirs) == 9
    worst = max(abs(ours[name] - value) for name, value in theirs.items())
    print(f"figure: Riga CG-5, {method}: within {worst:.4f} mGal")
    assert worst < 0.012


def test_riga_lacoste_differs_by_the_published_screw_correction(meters):
    """The published reduction also corrects the meter's scale and periodic screw error, which its
    calibration table lacks. These are its corrections at each station, less that at the base."""
    screw = {"10031601": -0.0675, "10031701": -0.0842, "10031702": -0.0413, "10031703": -0.0682}
    files = (
        meters / "riga" / name for name in ("2010-03-17_G191.obs", "coords.txt", "LCRmeter.tab")
    )
    result = reduce_readings(read_readings(*files), RIGA_BASE)
    ours, theirs = gravity(result), published(meters / "riga/GoF2010_G191.grav")
    apart = np.array([ours[name] - theirs[name] for name in screw])
    left = apart + list(screw.values())
    print(f"figure: Riga G-191 minus published {apart.round(3)}; with the screw {left.round(4)}")
    assert np.abs(left).max() < 0.005
    # The same two readings that the published adjustment leaves out.
    assert np.nonzero(result.reading_flag == "outlier")[0].tolist() == [10, 15]


def test_burris_against_absolute_gravity(meters):
    readings = read_readings(sorted(meters.glob("usgs/B*.txt")))
    ours = gravity(reduce_readings(readings, {"rg37": BURRIS_ABSOLUTE["rg37"]}))
    apart = np.array([ours[name] - value for name, value in BURRIS_ABSOLUTE.items()])
    print(f"figure: Burris minus absolute {apart.round(4)}")
    assert len(ours) == 38
    assert np.abs(apart).max() < 0.015


def test_kazakh_triangle_closes(meters):
    for meter in ("0447", "0458"):
        closure, variance = 0.0, 0.0
        for start, end, sign in (("1089", "1327", 1), ("1327", "1253", 1), ("1089", "1253", -1)):
            side = read_readings(meters / f"kazakhstan/CG-6_{meter}_{start}-{end}.dat")
            result = reduce_readings(side, {start: 0})
            closure, variance = (
                closure + sign * gravity(result)[end],
                variance + result.g_sd.max() ** 2,
            )
        print(f"figure: meter {meter} closes to {closure:.4f} ± {variance**0.5:.4f} mGal")
        assert abs(closure) < 2 * variance**0.5 < 0.025
    both, feedback = read_readings(sorted(meters.glob("kazakhstan/*.dat"))), Feedback()
    reduce_readings(both, feedback=feedback)
    assert any("scales disagree" in warning for warning in feedback.warnings)
    scaled = reduce_readings(both, settings=DriftSettings(scale_factors=True))
    print(f"figure: scale factors {scaled.scale_factors}; residuals {scaled.residual.std():.4f}")
    assert scaled.residual.std() < 0.006


@pytest.mark.parametrize("method", ["network", "closed loops"])
def test_simulated_field_book(meters, method):
    folder = meters / "fieldbook"
    readings = read_readings(sorted(folder.glob("*day*")), None, folder / "gravimeter-scaling.csv")
    result = reduce_readings(readings, {"31": 978567.41}, DriftSettings(method))
    truth = np.genfromtxt(folder / "bushveld-survey-absolute.csv", delimiter=",", names=True)
    known = {(row["longitude"], row["latitude"]): row["gravity"] for row in truth}
    expected = [known[place] for place in zip(result.places.longitude, result.places.latitude)]
    worst = np.abs(result.g_obs - expected).max()
    print(f"figure: field book, {method}: {len(expected)} stations within {worst:.4f} mGal")
    assert len(expected) == 42
    assert worst < 0.03


def test_roodeplaat_clock_join_and_jump(meters):
    feedback, folder = Feedback(), meters / "roodeplaat"
    readings = read_readings(
        folder / "GravityCG5.txt", folder / "GravityDGPS.csv", feedback=feedback
    )
    assert [str(time) for time in readings.time[[0, -1]]] == [
        "2019-08-16T10:08:32.000",
        "2019-08-19T09:56:01.000",
    ]
    assert readings.reading[0] == pytest.approx(3184.569 - 0.060)
    assert (readings.station[3], readings.height[3]) == ("1", 1244.059)
    whole = reduce_readings(readings, feedback=feedback)
    assert whole.g_obs == pytest.approx(reduce_readings(readings[:-3]).g_obs, abs=1e-6)
    warnings = " ".join(feedback.warnings)
    for expected in ("not in the GPS table: 88888", "no readings: base", "line 45): -21.7"):
        assert expected in warnings


def test_austrian_notes_give_names_and_heights(meters):
    readings = read_readings(meters / "austria/n221005b.TXT")
    assert set(zip(readings.station, readings.inst_h.round(3))) == {
        ("0-173-02", 0.462),
        ("1-173-05", -0.11),
    }
    assert (readings.latitude[0], readings.longitude[0]) == (46.8673325, 11.0250998)
