"""Synthetic surveys with known gravity, and the mistakes that people make."""

from dataclasses import replace

import numpy as np
import pytest

from geogravity import DriftSettings, Feedback, GeoGravityError, reduce_readings
from geogravity.survey.readings import MeterReadings
from support.meters import BASE, TRUTH, errors, flags, survey

BOTH = pytest.mark.parametrize("method", ["network", "closed loops"])
DAY = "B S0 S1 S2 B S3 S4 S1 S5 B S6 S3 S7 B"


def reduced(readings, bases=BASE, **settings):
    feedback = Feedback()
    result = reduce_readings(readings, bases, DriftSettings(**settings), feedback=feedback)
    return result, " ".join(feedback.warnings)


def worst(result, without=()):
    return np.abs([e for name, e in errors(result).items() if name not in without]).max()


def lost(result):
    return {name for name, error in errors(result).items() if np.isnan(error)}


@BOTH
def test_clean_days_are_exact_and_a_second_base_carries_the_level(method):
    readings = survey(DAY, "S8 S9 S5 S10 S8", "S10 S11 S12 S10", repeats=3)
    result, warnings = reduced(readings, method=method)
    assert worst(result) < 1e-5
    assert not warnings
    assert np.abs(result.residual).max() < 5e-4
    assert result.drift[: 3 * 14].max() == pytest.approx(0.012 * 6.5, abs=5e-4)


def test_closed_loops_follow_the_textbook_by_hand():
    """Base 100.00, 100.06, 100.04 at 0, 60 and 180 minutes."""
    readings = MeterReadings.of(
        ["B", "A", "B", "C", "B"],
        minutes=[0, 20, 60, 150, 180],
        reading=[100.0, 105.0, 100.06, 90.0, 100.04],
    )
    result, warnings = reduced(readings, {"B": 1000}, method="closed loops")
    assert result.g_obs == pytest.approx([1005 - 0.02, 1000, 990 - 0.045], abs=1e-6)
    assert [loop.closure for loop in result.loops] == pytest.approx([0.06, -0.02])
    assert "no tide correction was applied" in warnings


@BOTH
def test_a_traverse_between_two_bases_needs_no_return(method):
    bases = {**BASE, "S3": TRUTH["S3"]}
    result, warnings = reduced(survey("B S0 S1 S2 S3"), bases, method=method)
    assert worst(result) < 1e-5
    assert not warnings


def test_instrument_height_is_carried_down_to_the_mark():
    readings = survey("B S0 S1 B")
    heights = np.array([0.2, 0.7, 0.1, 0.3])
    raised = replace(readings, inst_h=heights, reading=readings.reading - 0.3086 * heights)
    assert worst(reduced(raised)[0]) < 1e-5


@BOTH
def test_standard_errors_cover_the_truth_as_often_as_they_claim(method):
    scores, warned = [], 0
    for seed in range(60):
        readings = survey(DAY, "B S8 S9 S5 S8 S2 B", noise=0.011, seed=seed)
        result, warnings = reduced(readings, method=method)
        scores += list((np.array(list(errors(result).values())) / result.g_sd)[1:])
        warned += bool(warnings)
    covered = np.mean(np.abs(scores) < 1)
    print(f"figure: {method}: one standard error covers {covered:.0%}; {warned} false alarms in 60")
    assert 0.58 < covered < 0.76
    assert warned <= 2


@BOTH
@pytest.mark.parametrize("row", [3, 4, 5, 12, 41])
def test_one_mistyped_repeat_is_left_out(method, row):
    readings = survey(DAY, repeats=3)
    readings.reading[row] += 9
    result, warnings = reduced(readings, method=method)
    assert worst(result) < 1e-4
    assert np.nonzero(result.reading_flag)[0].tolist() == [row]
    assert f"row {row})" in warnings


@BOTH
@pytest.mark.parametrize("slip", [0.3, -1, 100])
def test_a_mistyped_base_reading_is_left_out(method, slip):
    readings = survey(DAY, noise=0.004)
    readings.reading[4] += slip
    result, warnings = reduced(readings, method=method)
    assert worst(result) < 0.015
    assert result.reading_flag[4] == "outlier"
    assert result.residual[4] == pytest.approx(slip, abs=0.02)
    assert "row 4" in warnings


@BOTH
def test_two_visits_that_disagree_cost_that_station_alone(method):
    readings = survey(DAY)
    readings.reading[7] += 1
    result, _ = reduced(readings, method=method)
    assert flags(result) == {"S1": "outlier"}
    assert lost(result) == {"S1"}
    assert worst(result, {"S1"}) < 1e-4


def test_several_slips_at_once():
    readings = survey(DAY, DAY, DAY, noise=0.005)
    readings.reading[[2, 19, 32]] += [1, 1, -10]
    result, _ = reduced(readings)
    assert np.nonzero(result.reading_flag == "outlier")[0].tolist() == [2, 19, 32]
    assert worst(result) < 0.015


@pytest.mark.parametrize(
    ("method", "unknowable"), [("network", {"S4"}), ("closed loops", {"S4", "S5"})]
)
def test_a_tare_is_not_spread(method, unknowable):
    readings = survey(DAY, noise=0.004)
    readings.reading[7:] += 0.8
    result, warnings = reduced(readings, method=method)
    assert lost(result) == unknowable
    assert set(flags(result).values()) == {"tare"}
    assert worst(result, unknowable) < 0.02
    assert "a tare" in warnings


@BOTH
def test_one_day_of_many_that_does_not_close(method):
    readings = survey("B S0 S1 B", "B S2 S3 B", "B S4 S5 B")
    readings.reading[6:8] += 2
    result, _ = reduced(readings, method=method)
    assert lost(result) == {"S2", "S3"}
    assert worst(result, {"S2", "S3"}) < 1e-4


@BOTH
def test_a_lone_loop_that_does_not_close_is_flagged(method):
    readings = survey("B S0 S1 B")
    readings.reading[3] += 0.9
    result, warnings = reduced(readings, method=method)
    assert flags(result) == dict.fromkeys(["S0", "S1"], "loop does not close")
    assert "+0.918 mGal" in warnings


def test_a_wrong_last_reading_leaves_doubt_on_its_loop():
    readings = survey("B S0 B S1 B S2 B")
    readings.reading[-1] += 1
    result, _ = reduced(readings)
    assert worst(result) < 1e-4
    assert flags(result) == {"S2": "loop does not close"}
    assert result.g_sd[-1] > 0.9


@BOTH
def test_untied_stations_and_open_loops(method):
    result, warnings = reduced(survey("B S0 B", "S1 S2 S1", "B S3 S4"), method=method)
    assert lost(result) == {"S1", "S2"}
    assert flags(result) == {
        **dict.fromkeys(["S1", "S2"], "not tied"),
        **dict.fromkeys(["S3", "S4"], "drift not measured"),
    }
    assert "not tied to a base by any reading, so they get no gravity. S1, S2" in warnings
    assert abs(errors(result)["S4"]) < result.g_sd[-1] < 0.04


def test_a_wrong_base_value_is_not_spread():
    bases = {**BASE, "S1": TRUTH["S1"] + 1, "S3": TRUTH["S3"], "S5": TRUTH["S5"]}
    result, warnings = reduced(survey(DAY), bases)
    assert worst(result) < 1e-4
    assert "S1: +1.0" in warnings


@BOTH
def test_scale_factors_from_two_bases(method):
    bases = {**BASE, "S2": TRUTH["S2"]}
    route = "B S0 S2 S1 S0 B"
    readings = MeterReadings.joined(
        [survey(route, meter="one", scale=1.001), survey(route, meter="two", scale=0.998)]
    )
    result, warnings = reduced(readings, bases, scale_factors=True, method=method)
    assert [factor for factor, _ in result.scale_factors.values()] == pytest.approx(
        [1.001, 0.998], abs=2e-6
    )
    assert worst(result) < 2e-4
    assert not warnings
    assert "estimate scale factors" in reduced(readings, bases)[1]


def test_local_time_taken_for_utc_is_noticed():
    readings = survey(DAY)
    tide = reduced(readings)[0].tide
    late = replace(readings, meter_tide=tide, time=readings.time + np.timedelta64(7, "h"))
    assert "+7 hours ahead of UTC" in reduced(late)[1]


def test_names_that_differ_only_in_case_are_pointed_out():
    readings = survey("B S0 B B")
    readings.station[2] = "b"
    assert "B / b" in reduced(readings)[1]


def test_without_a_base_gravity_is_relative_and_a_missing_base_is_refused():
    result, _ = reduced(survey("S0 B S0"), None)
    assert result.g_obs == pytest.approx([TRUTH["B"] - TRUTH["S0"], 0], abs=1e-5)
    with pytest.raises(GeoGravityError, match="leading zeros"):
        reduced(survey(DAY), {"0B": 1})


@BOTH
@pytest.mark.parametrize("seed", range(40))
def test_any_route_with_any_slips_gives_a_result(method, seed):
    random = np.random.default_rng(seed)
    names = list(TRUTH)[: random.integers(1, 9)]
    days = [" ".join(random.choice(names, random.integers(1, 12))) for _ in range(seed % 4 + 1)]
    readings = survey(*days, repeats=seed % 3 + 1, noise=0.01, seed=seed)
    slips = random.choice([0, 0, 0, 0.1, 5], len(readings))
    readings.reading[:] += slips.cumsum() if seed % 2 else slips
    result, _ = reduced(readings, None, method=method, scale_factors=seed % 5 == 0)
    assert (np.isnan(result.g_obs) == np.isnan(result.g_sd)).all()
    assert all(result.station_flag[np.isnan(result.g_obs)])
