import os

import pytest

from geogravity import GeoGravityError
from geogravity.formats.staging import StagedFiles


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_commit_replaces_a_file_and_its_stale_companions(tmp_path):
    for name in ("a.tif", "a.tif.ovr", "a.qml", "b.qml"):
        (tmp_path / name).write_text("old")
    with StagedFiles() as files:
        for name in ("a.tif", "b.tif"):
            files.path(tmp_path / name).write_text("new")
            files.path(tmp_path / name).with_suffix(".qml").write_text("new")
        files.commit()
    assert contents(tmp_path) == {"a.tif": "new", "a.qml": "new", "b.tif": "new", "b.qml": "old"}


def test_a_locked_file_undoes_the_whole_commit(tmp_path, monkeypatch):
    for name in ("a.tif", "b.tif"):
        (tmp_path / name).write_text("old")
    replace = os.replace

    def as_on_windows(source, destination):
        if source == tmp_path / "b.tif":
            raise PermissionError(13, "The file is in use")
        replace(source, destination)

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(GeoGravityError, match="in use"), StagedFiles() as files:
        for name in ("a.tif", "b.tif"):
            files.path(tmp_path / name).write_text("new")
        files.commit()
    assert contents(tmp_path) == {"a.tif": "old", "b.tif": "old"}
