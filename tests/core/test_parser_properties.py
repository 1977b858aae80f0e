"""Any file gives a result or a clear error, and what is written is read back."""

import csv
import io
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from geogravity import Feedback
from geogravity.formats import ubc
from geogravity.formats.angles import parse_angle
from geogravity.formats.grids.imported import on_map
from geogravity.formats.grids.reading import read_grid_file
from geogravity.formats.literal import as_typed, plain_in_csv
from geogravity.formats.meters.reading import read_readings
from geogravity.formats.resistivity.reading import read_resistivity
from geogravity.formats.resistivity.writing import res2dinv_text, unified_text
from geogravity.formats.stations.reading import read_station_table
from geogravity.formats.table import read_table
from geogravity.resistivity.geometry import on_level_ground
from geogravity.resistivity.readings import unmeasured, with_resistance
from support.crs import crs
from support.file_makers import geosoft_bytes, write_ods, write_xlsx, write_zip
from support.fuzzing import EDITS, damage, result_or_clear_error, seeded

ROWS = [["id", "lon", "lat", "g"], ["A", 107.5, -7.25, 978012.5], ["B", "107°36'E", -7.5, 978013]]
STATIONS = [
    "\n".join(",".join(map(str, row)) for row in ROWS).encode(),
    b"Survey\nid;Koordinat;;g\n;Bujur;Lintang;(mGal)\nA;107,5;-7,25;1.234,5\nB;107,6;-7,3;2,5\n",
    b"EPSG:32748\nx y h\n777000 9200000 12.5\n778000 9201000 13\n",
    b"id,lon,,,lat,,,NS\nA,107,30,1.5,7,2,3,S\nB,107,31,2,7,3,4,S\n",
    b"237.2417 38.9 12.5\n237.2583 38.9 -3.1\n",
]
GRIDS = [
    geosoft_bytes(np.eye(4)),
    geosoft_bytes(np.eye(4), order=-1, rotation=20, vectors_per_block=2),
    b"latitude_parallels 2\nlongitude_parallels 2\ngridstep 1\nend_of_head\n"
    b"0 1 5\n1 1 6\n0 0 7\n1 0 8\n",
]
RESISTIVITY = {
    "elris2d/a5_1_ws_1.dat": None,
    "res2dinv/res2dinv_PoleDipole.DAT": None,
    "res2dinv/res2dinv-ipgeneral.dat": 20,
    "unified/gallery.dat": None,
    "instruments/sting_2D_noIP.stg": 8,
    "instruments/dc-2d_syscal.csv": 6,
}
METERS = {
    "austria/n221005b.TXT": 45,
    "roodeplaat/GravityCG5.txt": 42,
    "riga/2010-03-17_S36.txt": 42,
    "riga/2010-03-17_G191.obs": None,
    "kazakhstan/CG-6_0447_1089-1253.dat": 28,
    "usgs/B44_2017-12-05.txt": 6,
}
BESIDE_METERS = {
    "roodeplaat/GravityDGPS.csv": ("roodeplaat/GravityCG5.txt", "gps"),
    "riga/coords.txt": ("riga/2010-03-17_G191.obs", "gps"),
    "riga/LCRmeter.tab": ("riga/2010-03-17_G191.obs", "calibration"),
}
FIELD_BOOK = (
    b"station,date,time (UTC),reading,lon,lat,height\nBASE,2024-03-14,01:00,1500.1,107.5,-7.2,700\n"
    b"A,2024-03-14,01:30,1490.5,107.6,-7.2,750\nBASE,2024-03-14,02:10,1500.2,107.5,-7.2,700\n"
)
UBC = {
    "mesh": b"2 1 2\n100.5 200 0\n2*25\n30\n10 20\n",
    "model": b"0.1\n-100\n0\n-0.25\n",
    "observations": b"2 ! stations\n0 0 1.5 0.25 0.01\n50 0 1.5 0.5 0.01\n",
}
NAMES = st.text("abcXYZé 019,;'\"=+-#°", min_size=1, max_size=6).map(lambda text: f"K{text}K")
NUMBERS = st.integers(-(10**9), 10**9).map(lambda whole: whole / 1000)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "file"


def read_stations(path):
    source = read_station_table(path, crs)
    assert {len(values) for values in source.columns.values()} == {len(source.stations)}


def read_grid(path):
    if imported := read_grid_file(path):
        on_map(imported, imported.crs and crs(imported.crs), path.name, Feedback())


@seeded(60)
@given(st.binary(max_size=80) | st.text("0123456789.,;- \t\n\"#xy°'", max_size=60).map(str.encode))
def test_any_bytes(path, content):
    path.write_bytes(content)
    for read in (read_stations, read_grid, read_resistivity):
        result_or_clear_error(read, path)


@seeded(150)
@given(st.sampled_from(STATIONS), EDITS)
def test_damaged_station_tables(path, content, edits):
    path.write_bytes(damage(content, edits))
    result_or_clear_error(read_stations, path)


@seeded(100)
@given(st.booleans(), st.integers(0, 9), EDITS)
def test_damaged_workbooks(path, is_ods, target, edits):
    write_ods(path, ROWS) if is_ods else write_xlsx(path, {"A": [*ROWS, ["C", 1, 2, (45000, 3)]]})
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    if target < 8:
        name = list(parts)[target % len(parts)]
        write_zip(path, {**parts, name: damage(parts[name], edits)})
    else:
        path.write_bytes(damage(path.read_bytes(), edits))
    result_or_clear_error(read_stations, path)


@seeded(100)
@given(st.sampled_from(GRIDS), EDITS)
def test_damaged_grids(path, content, edits):
    path.write_bytes(damage(content, edits))
    result_or_clear_error(read_grid, path)


@seeded(150)
@given(st.sampled_from(list(RESISTIVITY)), EDITS)
def test_damaged_resistivity_files(path, data, name, edits):
    lines = (data / "resistivity" / name).read_bytes().splitlines(keepends=True)
    path.write_bytes(damage(b"".join(lines[: RESISTIVITY[name]]), edits))
    result_or_clear_error(read_resistivity, path)


@seeded(150)
@given(st.sampled_from(list(METERS)), EDITS)
def test_damaged_meter_files(path, data, name, edits):
    lines = (data / "meters" / name).read_bytes().splitlines(keepends=True)
    path.write_bytes(damage(b"".join(lines[: METERS[name]]), edits))
    result_or_clear_error(read_readings, path)


@seeded(60)
@given(st.sampled_from(list(BESIDE_METERS)), EDITS)
def test_damaged_positions_and_calibrations(path, data, name, edits):
    readings, role = BESIDE_METERS[name]
    path.write_bytes(damage((data / "meters" / name).read_bytes(), edits))
    result_or_clear_error(lambda: read_readings(data / "meters" / readings, **{role: path}))


@seeded(60)
@given(EDITS)
def test_damaged_field_books(path, edits):
    path.write_bytes(damage(FIELD_BOOK, edits))
    result_or_clear_error(read_readings, path)


@seeded(90)
@given(st.sampled_from(list(UBC)), EDITS)
def test_damaged_ubc_files(path, kind, edits):
    path.write_bytes(UBC["mesh"])
    mesh = ubc.read_mesh(path)
    readers = {"mesh": ubc.read_mesh, "model": lambda file: ubc.read_model(file, mesh)}
    path.write_bytes(damage(UBC[kind], edits))
    result_or_clear_error(readers.get(kind, ubc.read_observations), path)


@seeded(20)
@given(arrays(float, st.tuples(st.integers(1, 4), st.just(5)), elements=NUMBERS))
def test_ubc_observations_come_back(path, rows):
    ubc.write_observations(path, ubc.UbcData(rows[:, :3], rows[:, 3], rows[:, 4]))
    back = ubc.read_observations(path)
    np.testing.assert_allclose(np.column_stack([back.points, back.gravity, back.error]), rows)


@seeded(100)
@given(
    st.lists(st.tuples(NAMES, NUMBERS, NUMBERS | st.none()), min_size=1, max_size=5),
    st.sampled_from([",.", ";,", ";.", "\t,", "\t.", "|.", ",,", "xlsx", "ods"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]),
    st.sampled_from([[], [["Survey of 2024"]], [["Date:", "2024-03-01"], []]]),
)
def test_tables_come_back(path, rows, form, encoding, title):
    header = ["station", "x", "g"]
    if form == "xlsx":
        write_xlsx(path, {"A": [*title, header, *rows]})
    elif form == "ods":
        write_ods(path, [*title, header, *rows])
    else:
        text = io.StringIO()
        cells = [
            [name, *("" if v is None else f"{v:.4f}".replace(".", form[1]) for v in values)]
            for name, *values in rows
        ]
        csv.writer(text, delimiter=form[0]).writerows([*title, header, *cells])
        path.write_bytes(text.getvalue().encode(encoding))
    table = read_table(path)
    assert table.columns["station"] == [row[0] for row in rows]
    found = [table.numbers(name, Feedback()) for name in "xg"]
    np.testing.assert_array_equal(np.transpose(found), np.array([row[1:] for row in rows], float))


@seeded(100)
@given(
    st.tuples(st.integers(0, 179), st.integers(0, 59), st.integers(0, 5999)),
    st.sampled_from(["{}°{}'{}\"", "{}° {}′ {}″", "{} {} {}", "{}:{:02}:{}", "{}d{}m{}s"]),
    st.sampled_from([("", "", 1), ("-", "", -1), ("", " S", -1), ("W", "", -1), ("", " BT", 1)]),
)
def test_angles_come_back(parts, form, side):
    degrees, minutes, seconds = parts[0], parts[1], parts[2] / 100
    text = side[0] + form.format(degrees, minutes, seconds) + side[1]
    assert parse_angle(text) == pytest.approx(side[2] * (degrees + minutes / 60 + seconds / 3600))


@seeded(40)
@given(
    arrays(
        "f4", array_shapes(min_dims=2, max_dims=2), elements=st.just(np.nan) | st.integers(-9, 9)
    ),
    st.sampled_from([1, -1]),
    st.sampled_from([None, 1, 3]),
)
def test_geosoft_grids_come_back(path, values, order, block):
    path.write_bytes(geosoft_bytes(values, order=order, vectors_per_block=block))
    grid = read_grid_file(path).grid
    np.testing.assert_array_equal(grid.values, values)
    assert (grid.frame.x_step, grid.frame.y_step) == (10, 20)


@seeded(30)
@given(
    st.lists(
        st.tuples(st.integers(0, 50), st.integers(1, 9), st.floats(0.01, 1e3)),
        min_size=1,
        max_size=6,
        unique_by=lambda reading: reading[:2],
    ),
    st.booleans(),
)
def test_resistivity_comes_back(path, wenner, unified):
    start, spacing, resistance = np.transpose(wenner)
    x = 2.5 * (start[:, None] + spacing[:, None] * [0, 3, 1, 2])
    readings = with_resistance(unmeasured(on_level_ground(x), None), resistance, Feedback())
    path.write_text(unified_text(readings) if unified else res2dinv_text(readings, "A", Feedback()))
    back = read_resistivity(path)
    np.testing.assert_allclose(back.positions[..., 0], x)
    np.testing.assert_allclose(back.rhoa, 2 * np.pi * 2.5 * spacing * resistance)


@seeded(100)
@given(st.text("=+-@\t a1.(", max_size=6))
def test_exported_text_is_no_formula_and_comes_back(text):
    cell = plain_in_csv(text)
    assert as_typed(cell) == text
    if len(cell) > 1 and cell.lstrip(" ")[:1] in tuple("=+-@"):
        float(cell.replace(" ", ""))
