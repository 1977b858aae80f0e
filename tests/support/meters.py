"""Synthetic gravimeter surveys whose truth is known."""

import numpy as np

from geogravity.survey.longman import tide_correction
from geogravity.survey.readings import MeterReadings

PLACE = (107.6, -6.9)
START = np.datetime64("2024-07-01T01:00", "ms")
TRUTH = {"B": 977_980.0} | {
    f"S{number}": 977_980.0 + value
    for number, value in enumerate(np.random.default_rng(0).uniform(-80, 80, 40).round(3))
}
BASE = {"B": TRUTH["B"]}


def survey(*days, meter="M", rate=0.012, noise=0.0, repeats=1, scale=1.0, seed=0, first_day=0):
    """Each day is a string of station names, which are read half an hour apart."""
    random, parts = np.random.default_rng(seed), []
    for day, route in enumerate(days, start=first_day):
        names = np.repeat(route.split(), repeats)
        minutes = 30 * (np.arange(names.size) // repeats) + np.arange(names.size) % repeats
        time = START + (1440 * day + minutes).astype("timedelta64[m]")
        gravity = np.array([TRUTH[name] for name in names]) - TRUTH["B"]
        drift = rate(minutes / 60) if callable(rate) else rate * minutes / 60
        reading = 3000 + 0.1 * day + gravity / scale + drift - tide_correction(time, *PLACE)
        parts.append(
            MeterReadings.of(
                names,
                meter=meter,
                time=time,
                reading=reading + noise * random.standard_normal(names.size),
                longitude=PLACE[0],
                latitude=PLACE[1],
                source=[f"day {day} row {row}" for row in range(names.size)],
            )
        )
    return MeterReadings.joined(parts)


def errors(result):
    return {name: g - TRUTH[name] for name, g in zip(result.places.station, result.g_obs)}


def flags(result):
    return {name: flag for name, flag in zip(result.places.station, result.station_flag) if flag}
