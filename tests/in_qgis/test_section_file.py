import lzma
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from support.paths import ROOT
from support.qgis_layers import vector


@pytest.fixture
def store():
    from geogravity_qgis.ui.section import store

    return store


@pytest.fixture
def path(tmp_path):
    """A synthetic section as format 1 stored it."""
    path = tmp_path / "section.gpkg"
    path.write_bytes(
        lzma.decompress((ROOT / "tests" / "formats" / "section-1.gpkg.xz").read_bytes())
    )
    return path


def test_format_1_opens_whole(store, path):
    section = store.load(path, store.Feedback())
    assert section.line.length == pytest.approx(17_583, abs=1)
    assert (section.bodies[0].name, round(section.bodies[0].value)) == ("Graben fill", -564)
    assert section.regional[0] == pytest.approx(2.03, abs=0.01)
    assert section.resistivity_bodies[0].value == 10
    assert section.readings.reason[3] == "switched off by hand"
    assert section.rhoa_calc.size == len(section.readings) == 289
    assert section.cells.corners.shape[1:] == (4, 2)
    assert section.profile.observed.all()


def test_saving_keeps_the_users_own_layer_and_drops_what_was_deleted(store, path, run):
    run("sheet", OUTPUT=f"ogr:dbname='{path}' table=\"mine\" (geom)")
    store.save(replace(store.load(path, store.Feedback()), cells=None, bodies=()), path)
    again = store.load(path, store.Feedback())
    assert (again.cells, again.bodies, len(again.readings)) == (None, (), 289)
    assert vector(f"{path}|layername=mine").featureCount() == 41


def test_newer_and_foreign_files_are_refused(store, path, sample):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE geogravity_section SET format = 2")
    for other, message in (
        (path, "newer GeoGravity"),
        (sample["INPUT"], "not a GeoGravity section"),
    ):
        with pytest.raises(store.GeoGravityError, match=message):
            store.load(other, store.Feedback())
