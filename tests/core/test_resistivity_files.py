import numpy as np
import pytest

from geogravity import Feedback, GeoGravityError, read_resistivity
from geogravity.formats.resistivity.writing import res2dinv_text, unified_text
from geogravity.resistivity import geometry

NAN = np.nan
# Readings and electrodes, as the files' headers and their sources give them.
SAMPLES = {
    "aichig/p1_DipolDipol_SW-NE.dat": (2233, 120),
    "aichig/p3_DipolDipol_S-N.dat": (308, 34),
    "elris2d/a5_1_ws_1.dat": (76, 25),
    "elris2d/a5_1_ws_5.dat": (70, 25),
    "elris2d/block3-dd.dat": (295, 37),
    "elris2d/block_pol.dat": (414, 41),
    "elris2d/block_wen.dat": (195, 36),
    "instruments/Luneplate231120_3cables.txt": (815, 61),
    "instruments/dc-2d-pole-dipole_syscal.csv": (1151, 63),
    "instruments/dc-2d_syscal.csv": (344, 24),
    "instruments/sting_2D_noIP.stg": (712, 32),
    "instruments/syscal-new-format.csv": (142, 24),
    "res2dinv/res2dinv-dd.dat": (591, 61),
    "res2dinv/res2dinv-forward-error.dat": (739, 35),
    "res2dinv/res2dinv-ga.dat": (540, 47),
    "res2dinv/res2dinv-ipgeneral.dat": (228, 35),
    "res2dinv/res2dinv-multigradient.dat": (742, 61),
    "res2dinv/res2dinv_PoleDipole.DAT": (162, 19),
    "res2dinv/res2dinv_PolePole.DAT": (295, 35),
    "unified/bedrock.dat": (1223, 64),
    "unified/gallery.dat": (116, 21),
    "unified/lake.ohm": (658, 48),
    "unified/slagdump.ohm": (222, 38),
    "vichy/Topo_Nov24.dat": (498, 57),
    "vichy/Topo_Nov25_2.dat": (327, 32),
    "vichy/nov25_2_pygimli.dat": (327, 32),
}
REFUSED = {
    "aichig/p3_DipolDipol_S-N.xyz": "model exported",
    "instruments/Aung_San_2D.csv": "not clear what the values",
    "res2dinv/LICENSE.txt": "not a table",
    "unified/bedrock.txt": "not a file of resistivity readings",
    "unified/modeltank.shm": "3D survey",
    "vichy/elev_data_Nov25_2.csv": "not a file of resistivity readings",
}


@pytest.fixture
def folder(data):
    return data / "resistivity"


@pytest.fixture
def read(tmp_path):
    """Read text in which | stands for a new line."""

    def read(text, *options, feedback=None):
        (tmp_path / "line.dat").write_text(text.replace("|", "\n"), encoding="utf-8")
        return read_resistivity(tmp_path / "line.dat", *options, feedback=feedback)

    return read


def taped(readings):
    electrodes, numbers = geometry.electrodes_of(readings.positions)
    return np.r_[geometry.along_ground(electrodes), NAN][numbers]


def test_every_sample_is_accounted_for(folder):
    assert {path.relative_to(folder).as_posix() for path in folder.glob("*/*")} == {
        *SAMPLES,
        *REFUSED,
    }


@pytest.mark.parametrize("name", SAMPLES)
def test_sample_is_read_and_reads_back_the_same_from_both_exports(folder, read, name):
    readings = read_resistivity(folder / name)
    assert (len(readings), len(geometry.electrodes_of(readings.positions)[0])) == SAMPLES[name]
    assert readings.used.mean() > 0.97
    everything = np.ones(len(readings), dtype=bool)
    for text, rows in (
        (unified_text(readings), everything),
        (res2dinv_text(readings, "t", Feedback()), readings.used),
    ):
        back = read(text)
        assert np.allclose(back.positions, readings.positions[rows], atol=1e-6, equal_nan=True)
        assert np.allclose([back.rhoa, back.k], [readings.rhoa[rows], readings.k[rows]], rtol=1e-6)
        assert np.allclose(np.nan_to_num(back.error), np.nan_to_num(readings.error[rows]))
        assert back.used.tolist() == readings.used[rows].tolist()
        assert back.ip_unit == readings.ip_unit
        assert all(np.allclose(back.ip[key], values[rows]) for key, values in readings.ip.items())


@pytest.mark.parametrize("name", REFUSED)
def test_sample_is_refused(folder, name):
    with pytest.raises(GeoGravityError, match=REFUSED[name]):
        read_resistivity(folder / name)


@pytest.mark.parametrize(
    "name",
    ["elris2d/block_wen.dat", "elris2d/block3-dd.dat", "res2dinv/res2dinv-forward-error.dat"],
)
def test_positions_equal_the_listing_at_the_end_of_the_file(folder, name):
    rows = [line.replace(",", " ").split() for line in (folder / name).read_text().splitlines()]
    listed = {tuple(map(float, row[1:9:2])) for row in rows if len(row) >= 10 and row[0] == "4"}
    assert set(map(tuple, taped(read_resistivity(folder / name)).round(4).tolist())) <= listed


def test_vichy_equals_its_explicit_listing(folder):
    indexed, listed = (
        read_resistivity(folder / "vichy" / n) for n in ("Topo_Nov25_2.dat", "nov25_2_pygimli.dat")
    )
    assert taped(indexed) == pytest.approx(listed.positions[..., 0])
    assert indexed.positions[..., 1] == pytest.approx(listed.positions[..., 1], abs=1e-5)
    assert indexed.rhoa == pytest.approx(listed.rhoa)


@pytest.mark.parametrize(
    ("name", "options", "sign"),
    [
        ("dc-2d_syscal.csv", {"delimiter": ",", "skiprows": 1, "usecols": 6}, 1),
        ("dc-2d-pole-dipole_syscal.csv", {"delimiter": ",", "skiprows": 1, "usecols": 6}, -1),
        ("syscal-new-format.csv", {"delimiter": ",", "skiprows": 1, "usecols": 5}, 1),
        ("sting_2D_noIP.stg", {"delimiter": ",", "skiprows": 3, "usecols": 7}, 1),
        (
            "Luneplate231120_3cables.txt",
            {"delimiter": "\t", "skiprows": 228, "max_rows": 815, "usecols": 30},
            1,
        ),
    ],
)
def test_k_v_over_i_gives_the_instruments_own_value(folder, name, options, sign):
    path = folder / "instruments" / name
    stored = sign * np.loadtxt(path, encoding="latin-1", **options)
    assert read_resistivity(path).rhoa == pytest.approx(stored, rel=0.02, abs=0.02)


def test_aung_san_once_its_values_are_named(folder):
    readings = read_resistivity(folder / "instruments" / "Aung_San_2D.csv", "resistance")
    assert readings.rhoa[0] == pytest.approx(2 * np.pi * 4 * 13.33786667)


@pytest.mark.parametrize(
    ("code", "row", "expected"),
    [
        (1, "10 2", [10, 16, 12, 14]),
        (2, "10 2", [10, NAN, 12, NAN]),
        (3, "10 2 3", [12, 10, 18, 20]),
        (4, "10 2", [12, 10, 14, 16]),
        (5, "10 2", [10, 14, 12, 16]),
        (6, "10 2 3", [10, NAN, 16, 18]),
        (6, "10 2 -3", [18, NAN, 12, 10]),
        (7, "10 2 3", [10, 24, 16, 18]),
        (3, "10 6 1.33", [16, 10, 24, 30]),
    ],
)
def test_res2dinv_array_codes_with_both_kinds_of_x(read, code, row, expected):
    centred = f"{(np.nanmin(expected) + np.nanmax(expected)) / 2} {row.split(maxsplit=1)[1]}"
    for flag, text in ((0, row), (1, centred)):
        readings = read(f"title|2|{code}|1|{flag}|0|{text} 55.5|0|0")
        assert readings.positions[0, :, 0] == pytest.approx(expected, nan_ok=True)
        assert readings.k[0] > 0
        assert readings.rhoa[0] == 55.5


def test_pole_dipole_centred_on_m(read):
    rows = "|".join(f"{a + n} 1 {n} 9.0" for a in range(6) for n in (1, 2, 3, 4))
    assert read(f"t|1|6|24|1|0|{rows}|0").positions[3, :, 0] == pytest.approx(
        [0, NAN, 4, 5], nan_ok=True
    )


def test_n_counted_in_unit_spacings(read):
    feedback = Feedback()
    readings = read("t|1|3|2|1|0|1.5 1 1 9.0|6 3 6 9.0|0", feedback=feedback)
    assert readings.positions[1, :, 0].tolist() == [3, 0, 9, 12]
    assert "unit spacings" in feedback.warnings[0]


def test_general_array_with_resistances_remotes_ip_and_errors(read):
    head = "t|1|11|0|Type|1|2|1|1|Chargeability|mV/V|0.1,1|Error estimate|Type of error|0"
    readings = read(f"{head}|3 0 0 1 0 2 0 2.0 0.1 7.5 0.3|2 0 0 3 0 1.0 0.02 -1 0.3|0")
    assert readings.rhoa == pytest.approx([2 * 4 * np.pi, 6 * np.pi])
    assert readings.error == pytest.approx([0.05, 0.02])
    assert readings.ip["ip"].tolist() == [7.5, -1]


def test_ip_windows(read):
    readings = read("t|1|11|0|Type|0|1|1|11|M|mV/V|2 0.01 0.02 0.04 1 1|4 0 0 3 0 1 0 2 0 50 9 4|0")
    assert {name: values[0] for name, values in readings.ip.items()} == {"ip_1": 9, "ip_2": 4}


@pytest.mark.parametrize(("flag", "x"), [(1, [0, 15, 5, 10]), (2, [0, 12, 4, 8])])
def test_topography_horizontal_or_along_the_ground(read, flag, x):
    for head in (
        "t|5|1|1|0|0|0 5 80",
        "t|5|11|1|Type|0|1|1|0|4 0 0 15 0 5 0 10 0 80|Topography in separate list",
    ):
        readings = read(f"{head}|{flag}|2|0,100|15,109|1|0|0")
        assert readings.positions[0] == pytest.approx(np.c_[x, [100, 109, 103, 106]])
        assert readings.k[0] == pytest.approx(10 * np.pi)


def test_decimal_commas_and_a_wrong_count(read):
    feedback = Feedback()
    readings = read("t|2,5|7|3|0|0|0\t2,5\t1\t10,25|2,5\t2,5\t1\t11|0|0", feedback=feedback)
    assert readings.rhoa.tolist() == [10.25, 11]
    assert "declares 3 readings but holds 2" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("A,B,M,N,V (mV),I (A)|0,6,2,4,500,0.25|2,8,4,6,600,0.25", ()),
        ("Lintasan 1||No;C1;P1;P2;C2;I (mA);V (mV)|1;0;2;4;6;250;500,0|2;2;4;6;8;250;600,0", ()),
        ("a b m n R|0 3 1 2 2|1 4 2 3 2.4", ("from the header", 2)),
        ("! UBC|0 6 2 4 2 0.1|2 8 4 6 2.4 0.1", ("resistance",)),
        ("1,0,6,2,4,25.1327|2,2,8,4,6,30.1593", ("apparent resistivity",)),
        (
            "# note|5# sensors|#x z|0 0|2 0|4 0|6 0|8 0|2|"
            "# A B M N u/mV i/A|1 4 2 3 500 .25|2 5 3 4 600 .25",
            (),
        ),
    ],
)
def test_the_same_two_readings_in_other_forms(read, text, options):
    readings = read(text, *options)
    assert readings.positions[..., 0].tolist() == [[0, 6, 2, 4], [2, 8, 4, 6]]
    assert readings.rhoa == pytest.approx(4 * np.pi * np.array([2, 2.4]), rel=1e-5)


def test_reciprocals_give_errors_and_unusable_readings_keep_their_rows(read):
    rows = "0,2,4,6,-1.00|6,4,0,2,1.02|2,4,6,8,-1|6,8,2,4,-2|0,6,2,4,-5|0,6,6,4,5|0,8,2,4,"
    readings = read(f"ax,bx,mx,nx,R|{rows}")
    assert readings.error[:2] == pytest.approx(0.02 / 1.01)
    assert readings.used.tolist() == [True, True] + [False] * 5
    for reason, word in zip(
        readings.reason[3:], ("reciprocal", "negative", "coincide", "no value")
    ):
        assert word in reason


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("t|2|13|1|0|0|0 2 5", "Line 3 .* array code"),
        ("t|2|7|2|0|0|0 2 1 5|2 2 l 5|0", "Line 8 .* 4 numbers"),
        ("t|2|7|2|0|0|0 2 1 5|2 2 5|0", "Line 8"),
        ("t|2|1|1|0|0|0 2 5|2|3|0 1|6 2", "Line 12 .* end of the file"),
        ("t|2|1|1|0|0|0 2 5|2|2|0 1|6 20|1", "height changes by more"),
        ("4|0 0|1 0|2 0|3 0|1|# a b m n r|1 5 2 3 1", "Line 8 .* from 0 to 4"),
        ("4|0 0|1 0|2 0|3 0|1|# a b m n|1 4 2 3", "no measured values"),
        ("A,B,M,N,R|1,4,2,3,5|2,5,3,4,5", "electrode numbers or metres"),
        ("A,B,M,N,rho|0,6,2,4,5|2,8,4,6,5", "not clear what the values"),
        ("A,B,M,N,R|0,6,2,4,5|2,B,4,6,5|4,10,6,8,5", "line 3: expected a position"),
        ("A,B,M,N,V (mV),I|0,6,2,4,5,1|2,8,4,6,5,1", "units of both"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(GeoGravityError, match=message):
        read(text)
