"""Synthetic meter files and field books, whole and damaged."""

import numpy as np
import pytest

from geogravity import Feedback, GeoGravityError, ImportSettings, read_readings

CG5_HEADER = """/\tCG-5 SURVEY
/\tInstrument S/N:\t41
/\tDate:          \t2024/ 7/ 1
/\tLONG:        \t107.6000000 E
/\tLAT:         \t6.9000000 S
/\tGMT DIFF.:   \t-7.0
/\tTide Correction:    {tide}
/\tTerrain Corr.:       {terrain}
Line\t   1.000N
"""
CG6 = (
    "{}\t2024-07-13\t01:0{}:00\t3000.5000\t1\t0.02\t0.003\t2990.0\t1.0\t1.0\t0.5\t0.0500\t0.0\t0.1"
    "\t10.35\t60\t0.210\t-6.9\t107.6\t700.0\t--\t--\t--\t{}"
)
BURRIS = "{} op B7 2024/07/13 01:0{}:00 3000.5 3000 0.4 0.05 0 0 0 0.3 700 -6.9 107.612"
TABLE = "Counter,mGal,Factor\n1600,1630.00,1.02000\n1700,1732.00,1.03000\n1800,1835.00,1.04\n"


def cg5_row(station, minute, line=1, gravity=3000.5):
    return (
        f" {line}.0000000 {station}.0000000  25.1 {gravity:.3f} 0.020 1.0 -2.0 0.5 0.050 64 0 "
        f"06:{minute:02d}:00 45443.25 0.0200 2024/07/13"
    )


@pytest.fixture
def read(tmp_path):
    def read(text, gps=None, calibration=None, **settings):
        paths = []
        for name, content in (("in.txt", text), ("gps.csv", gps), ("table.csv", calibration)):
            paths.append(content and tmp_path / name)
            if content:
                paths[-1].write_text(content, encoding="utf-8")
        feedback = Feedback()
        readings = read_readings(*paths, ImportSettings(**settings), feedback=feedback)
        return readings, " ".join(feedback.warnings)

    return read


def times(readings):
    return [str(time)[:16] for time in readings.time]


@pytest.mark.parametrize(
    ("tide", "terrain", "reading"),
    [("YES", "NO", 3000.45), ("NO", "NO", 3000.5), ("NO", "YES", 3000.48)],
)
def test_cg5_takes_out_only_what_the_meter_applied(read, tide, terrain, reading):
    readings, _ = read(CG5_HEADER.format(tide=tide, terrain=terrain) + cg5_row(100, 5))
    assert readings.reading == pytest.approx([reading])
    assert times(readings) == ["2024-07-12T23:05"]
    assert (readings.station[0], readings.meter[0], readings.tide_lat[0]) == ("100", "41", -6.9)
    assert np.isnan(readings.latitude[0]), "the header's position is not the station's"


def test_cg5_without_a_header_says_what_it_assumed_and_takes_overrides(read):
    readings, warnings = read(cg5_row(1, 5))
    assert times(readings) == ["2024-07-13T06:05"]
    assert "taken as UTC" in warnings
    assert "tide was taken out" in warnings
    readings, warnings = read(cg5_row(1, 5), utc_offset=8, meter_tide="not applied")
    assert (times(readings), readings.reading[0]) == (["2024-07-12T22:05"], 3000.5)
    assert "UTC" not in warnings


def test_cg5_numbers_that_start_over_on_each_line(read):
    def lines(step):
        rows = (
            cg5_row(n, 10 * line + n, line, 3000 + step * line * n)
            for line in (1, 2)
            for n in (1, 2, 3)
        )
        return "\n".join(rows) + "\n"

    assert read(lines(0))[0].station.tolist() == ["1", "2", "3"] * 2
    gps = "line,station,lon,lat\n1,1,107,-6\n2,1,108,-7\n"
    readings, _ = read(lines(1), gps)
    assert readings.station.tolist() == ["1-1", "1-2", "1-3", "2-1", "2-2", "2-3"]
    assert readings.longitude[[0, 3]].tolist() == [107, 108]


@pytest.mark.parametrize(
    ("flags", "reading"), [("11011", 3000.45), ("11001", 3000.5), ("11", 3000.45)]
)
def test_cg6_tide_flag(read, flags, reading):
    readings, _ = read(CG6.format("Pos 007", 1, flags))
    assert readings.reading == pytest.approx([reading])
    assert (readings.station[0], readings.inst_h[0], readings.latitude[0]) == (
        "Pos 007",
        0.21,
        -6.9,
    )


@pytest.mark.parametrize(
    "row", [cg5_row, lambda *given: CG6.format(*given, "11011"), BURRIS.format], ids=["5", "6", "B"]
)
def test_a_row_cut_anywhere_is_reported_and_the_rest_kept(read, row):
    whole = [row(number, number) for number in (1, 2, 3)]
    for length in range(4, len(whole[2])):
        readings, warnings = read("\n".join([*whole[:2], whole[2][:length]]))
        assert readings.station.tolist() == ["1", "2"], length
        assert "line 3" in warnings
    readings, warnings = read("\n".join([whole[0], whole[1].replace("3000.5", "30#0.5"), whole[2]]))
    assert readings.reading == pytest.approx([3000.45] * 2)
    assert "line 2" in warnings


def test_gps_names_keep_their_leading_zeros(read):
    rows = "\n".join(BURRIS.format(name, n) for n, name in enumerate(["007", "7", "08"]))
    readings, warnings = read(
        rows, "Titik;Bujur;Lintang;Elevasi\n007;107,1;-6,1;11\n7;107,2;-6,2;22\n8;107;-6;3\n"
    )
    assert readings.height.tolist() == [11, 22, 700]
    assert "not in the GPS table: 08" in warnings
    assert "have no readings: 8" in warnings


def test_field_book_with_counter_feedback_and_several_readings_in_a_row(read):
    book = (
        "Survei gaya berat\n"
        "Stasiun;Tanggal;Jam 1 (WIB);Jam 2 (WIB);Bacaan 1;Bacaan 2;Feedback (mV);Tinggi alat (cm)\n"
        "BS;13/07/2024;07.30;07.32;1650,00;1650,10;100;20\n"
        "01;;08.15;;1750,00;;-200;25\n"
    )
    readings, _ = read(book, calibration=TABLE, feedback_factor=0.001)
    assert readings.station.tolist() == ["BS", "BS", "01"]
    assert times(readings) == ["2024-07-13T00:30", "2024-07-13T00:32", "2024-07-13T01:15"]
    assert readings.reading == pytest.approx([1681.1, 1681.202, 1783.3])
    assert readings.inst_h == pytest.approx([0.2, 0.2, 0.25])
    with pytest.raises(GeoGravityError, match="feedback factor"):
        read(book, calibration=TABLE)


@pytest.mark.parametrize(
    "table",
    [
        "note;Factor;Counter;mGal value\nx;1,02;1600;1630\ny;1,03;1700;1732\n",
        "Meter G-7\nCounter Reading Value in mGal Factor\n"
        "1500 1528 1.02 1700 1732 1.03\n1600 1630 1.02\n",
        "1600\t1630\n1700\t1732\n",
    ],
)
def test_calibration_tables_as_they_are_typed(read, table):
    readings, _ = read("station,date,time,reading\nB,45486,08:00,1650\n", calibration=table)
    assert readings.reading == pytest.approx([1681])
    assert times(readings) == ["2024-07-13T08:00"]


def test_field_book_without_dates(read):
    book = "station,time,reading\nB,8:00 AM,1.5\nA,1:30 PM,2.5\nB,7:00 AM,1.5\n"
    readings, warnings = read(book)
    assert readings.minutes.tolist() == [480, 810, 420]
    assert len(set(readings.day)) == 2
    assert "no tide can be applied" in warnings
    readings, _ = read(book, dates=("13 Juli 2024",), utc_offset=7)
    assert times(readings) == ["2024-07-13T01:00", "2024-07-13T06:30", "2024-07-14T00:00"]
    book = "station,minutes,reading\nB,0,1.5\nA,45,2.5\n"
    assert times(read(book, dates=("2024-07-13 07:30",))[0])[1] == "2024-07-13T08:15"
    with pytest.raises(GeoGravityError, match="counts minutes from a start"):
        read(book, dates=("2024-07-13",))


def test_dates_that_could_be_read_two_ways(read):
    book = "station,date,time,reading\nB,05/06/2024,08:00,1.5\nA,05/06/2024,09:00,2.5\n"
    with pytest.raises(GeoGravityError, match="05/06/2024 could have the day or the month first"):
        read(book)
    assert times(read(book, date_order="month first")[0])[0] == "2024-05-06T08:00"
    assert times(read(book + "B,13/06/2024,08:00,1.5\n")[0])[0] == "2024-06-05T08:00"


@pytest.mark.parametrize(
    ("book", "table", "message"),
    [
        (
            "station,time,reading\nB,08:00,1650\n",
            TABLE.replace("1732", "1723"),
            "line 2 do not lead",
        ),
        ("station,time,reading\nB,08:00,2650\n", TABLE, "beyond the calibration table"),
        ("station,time,reading\nB,08:00,1650\n", "no numbers\n", "not a calibration table"),
        ("station,time,reading\nB,8.25,1\nA,8.75,2\n", None, "'8.75' is not a time"),
        ("station,time,depth\nB,08:00,1\n", None, "needs a column named reading"),
        ("Dear all,\nthe data follow.\n", None, "not from a CG-5"),
    ],
)
def test_refusals_name_the_cause(read, book, table, message):
    with pytest.raises(GeoGravityError, match=message):
        read(book, calibration=table)


def test_a_memory_dumped_twice_counts_once(tmp_path):
    paths = [tmp_path / "monday.txt", tmp_path / "tuesday.txt"]
    for count, path in enumerate(paths, start=2):
        path.write_text("".join(cg5_row(n, n) + "\n" for n in range(count)))
    assert read_readings(paths).station.tolist() == ["0", "1", "2"]
