import pytest

from geogravity import Feedback, GeoGravityError
from geogravity.formats.resistivity.reading import read_resistivity
from geogravity.formats.table import read_table
from support.file_makers import write_ods, write_xlsx, write_zip

HEADER = ["station", "date", "time", "both", "reading"]
EXPECTED = {
    "station": ["007"],
    "date": ["2024-03-01"],
    "time": ["08:30:00"],
    "both": ["2024-03-01T18:00:00"],
    "reading": ["1234.567"],
}


@pytest.mark.parametrize(("day", "settings"), [(45352, ""), (43890, '<workbookPr date1904="1"/>')])
def test_xlsx_dates_and_times_are_iso_text(tmp_path, day, settings):
    row = [(7, 4), (day, 1), (0.354166666666, 2), (day + 0.749999999, 3), (1234.567, 5)]
    path = write_xlsx(tmp_path / "book.xlsx", {"A": [["Field book"], [], HEADER, row]}, settings)
    table = read_table(path)
    assert (table.columns, table.labels) == (EXPECTED, ["line 4"])


def test_ods_dates_repeats_and_comments(tmp_path):
    typed = '<table:table-cell office:value-type="{0}" office:{0}-value="{1}"/>'.format
    comment = "<office:annotation><text:p>checked</text:p></office:annotation>"
    row = [
        f"<table:table-cell>{comment}<text:p>007</text:p></table:table-cell>",
        typed("date", "2024-03-01"),
        typed("time", "PT08H30M00S"),
        typed("date", "2024-03-01T18:00:00"),
        1234.567,
        '<table:table-cell table:number-columns-repeated="16379"/>',
    ]
    assert read_table(write_ods(tmp_path / "book.ods", [HEADER, row])).columns == EXPECTED


def test_a_stored_number_is_not_read_with_the_commas_of_text_cells(tmp_path):
    rows = [["x", "h"], ["1,5", 1.234], ["2,25", "7,5"]]
    table = read_table(write_xlsx(tmp_path / "book.xlsx", {"A": rows}))
    assert table.numbers("h", Feedback()).tolist() == [1.234, 7.5]


def test_sheets_are_chosen_aloud(tmp_path):
    sheets = {"Notes": [["Read me"]], "Day 1": [["x", "g"], [1, 2]], "Day 2": [["x", "g"], [3, 4]]}
    path = write_xlsx(tmp_path / "book.xlsx", sheets)
    assert "'Day 1'" in read_table(path).warnings[0]
    assert read_table(path, sheet="day 2").columns["g"] == ["4"]
    with pytest.raises(GeoGravityError, match="Notes, Day 1, Day 2"):
        read_table(path, sheet="Day 3")


def test_resistivity_with_a_row_of_units(tmp_path):
    rows = [list("ABMNVI"), ["m"] * 4 + ["mV", "A"], [0, 30, 10, 20, 500, 0.25]]
    readings = read_resistivity(write_xlsx(tmp_path / "line.xlsx", {"A": rows}))
    assert readings.rhoa == pytest.approx([2 * 3.14159265 * 10 * 2])


def test_entities_are_refused(tmp_path):
    sheet = '<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><worksheet>&c;</worksheet>'
    with pytest.raises(GeoGravityError, match="XML entities"):
        read_table(write_xlsx(tmp_path / "book.xlsx", {"A": sheet}))


def test_files_that_unpack_out_of_all_proportion_are_refused(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="900"><text:p>1</text:p>'
    rows = f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-cell>'
    for path in (
        write_zip(tmp_path / "packed.ods", {"content.xml": b" " * 20_000_000}),
        write_ods(tmp_path / "repeated.ods", rows + "</table:table-row>"),
    ):
        with pytest.raises(GeoGravityError, match="unpacks to far more"):
            read_table(path)


def test_old_excel_is_named(tmp_path):
    (tmp_path / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    with pytest.raises(GeoGravityError, match="old Excel file"):
        read_table(tmp_path / "old.xls")


def test_supersting_saved_again_with_semicolons(data, tmp_path):
    path = data / "resistivity" / "instruments" / "sting_2D_noIP.stg"
    (tmp_path / "a.csv").write_text(path.read_text().replace(",", ";").replace(".", ","))
    assert (read_resistivity(tmp_path / "a.csv").rhoa == read_resistivity(path).rhoa).all()
