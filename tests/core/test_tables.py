import numpy as np
import pytest

from geogravity import Feedback, GeoGravityError
from geogravity.formats.numbers import parse_column
from geogravity.formats.table import read_table

CLEAN = "name,x,gravity\n007,107.25,978012.5\nCité,-7.5,\nB2,3,978100.125\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
VARIANTS = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "decimal commas": SEMICOLONS.encode(),
    "thousands": SEMICOLONS.replace("978", "978.").encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "title and empty rows": ("Survey of 2024,,\n\n" + CLEAN.replace("B2", ",,\nB2")).encode(),
    "units row": CLEAN.replace("gravity\n", "gravity\n,deg,mGal\n").encode(),
    "comment": ("# made 1, 2, 3\n" + CLEAN).encode(),
    "trailing separators": CLEAN.replace("\n", ",\n").encode(),
}


def read(tmp_path, content):
    path = tmp_path / "table.csv"
    path.write_bytes(content)
    return read_table(path)


@pytest.mark.parametrize("variant", VARIANTS)
def test_tables_saved_in_other_ways_read_the_same(tmp_path, variant):
    table = read(tmp_path, VARIANTS[variant])
    assert list(table.columns) == ["name", "x", "gravity"]
    assert table.columns["name"] == ["007", "Cité", "B2"]
    assert table.numbers("x", Feedback()).tolist() == [107.25, -7.5, 3]
    assert table.numbers("gravity", Feedback()) == pytest.approx(
        [978012.5, np.nan, 978100.125], nan_ok=True, abs=0
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04\x00\x00\x08\x00abc", "not a text file"),
        (b"1,2,3\n4,5,6\n", "no header"),
        (b"x,y,g\n1,2,3\n1,2,3,5\n4,5,6\n", "Line 3"),
        (b"x y g\n1 2 3\n1 3\n4 5 6\n", "Line 3"),
    ],
)
def test_refusals(tmp_path, content, message):
    with pytest.raises(GeoGravityError, match=message):
        read(tmp_path, content)


def test_text_among_numbers_is_reported():
    feedback = Feedback()
    assert np.isnan(parse_column("g", ["1.5", "l.7", "2", "NA"], feedback)).tolist() == [
        False,
        True,
        False,
        True,
    ]
    assert "1 of 4 rows" in feedback.warnings[0]


def test_doubtful_comma_is_not_guessed():
    with pytest.raises(GeoGravityError, match="decimals or thousands"):
        parse_column("g", ["1,234", "2,500"], Feedback())


def test_station_names_that_are_one_number_stay_text(tmp_path):
    table = read(tmp_path, b"id,x,g\n1.1,0,5.5\n1.10,1,6.25\n")
    assert [table.is_numeric(name) for name in table.columns] == [False, True, True]
