"""Output files that appear all together or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from ..errors import GeoGravityError
from ..translation import tr

# Left by an older file of the same name, these would show its statistics, overviews or rows.
_STALE_COMPANIONS = ("{name}.aux.xml", "{name}.ovr", "{name}.msk", "{name}-wal", "{name}-shm")
_STALE_INDEXES = ("{stem}.qix", "{stem}.sbn", "{stem}.sbx")
_SHARED_BY_STEM = (".qml", ".qmd")


class StagedFiles:
    """Each file is written in a hidden folder beside its target, and moved there by `commit`."""

    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._inputs = {os.path.realpath(path) for path in inputs}
        self._targets: set[str] = set()
        self._tables: dict[str, set[str]] = {}
        self._folders: dict[Path, Path] = {}

    def __enter__(self) -> StagedFiles:
        return self

    def __exit__(self, *_: object) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def reserve(self, target: Path) -> None:
        """Check, before any work is done, that `target` can be written."""
        real = os.path.realpath(target)
        if real in self._inputs:
            raise unwritable(target, tr("it is one of the inputs"))
        if real in self._targets or real in self._tables:
            raise unwritable(target, tr("it was chosen for two outputs"))
        if os.path.isdir(target):
            raise unwritable(target, tr("it is a folder"))
        if os.path.exists(target) and not (target.is_file() and os.access(target, os.W_OK)):
            raise unwritable(target, tr("it is read-only"))
        _hidden_folder(target).rmdir()
        self._targets.add(real)

    def share(self, target: Path, table: str) -> None:
        """Note that a `table` will be written straight into `target`, which must then stay."""
        real = os.path.realpath(target)
        tables = self._tables.setdefault(real, set())
        if real in self._targets or table.casefold() in tables:
            raise unwritable(target, tr("it was chosen for two outputs"))
        tables.add(table.casefold())

    def path(self, target: Path) -> Path:
        """Where to write `target` for now. Files written beside it are moved with it."""
        if target not in self._folders:
            self._folders[target] = _hidden_folder(target)
        return self._folders[target] / target.name

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            try:
                _move_into_place(target, folder, moves)
            except OSError as error:
                for source, destination in reversed(moves):
                    os.replace(destination, source)
                reason = tr(
                    "{error} (is it open in a program or loaded in QGIS?)", error=error.strerror
                )
                raise unwritable(target, reason) from error


def unwritable(target: object, reason: object) -> GeoGravityError:
    return GeoGravityError(
        tr("Cannot write {path}: {reason}. Choose another output.", path=target, reason=reason)
    )


def _hidden_folder(target: Path) -> Path:
    try:
        return Path(tempfile.mkdtemp(prefix=".geogravity-", dir=target.parent))
    except FileNotFoundError as error:
        raise unwritable(target, tr("its folder does not exist or takes no files")) from error
    except OSError as error:
        raise unwritable(target, error.strerror) from error


def _move_into_place(target: Path, folder: Path, moves: list[tuple[Path, Path]]) -> None:
    def move(source: Path, destination: Path) -> None:
        os.replace(source, destination)
        moves.append((source, destination))

    names = [path.name for path in folder.iterdir()]
    if not target.exists():
        # Such a file then belongs to some other layer with the same stem.
        names = [
            name
            for name in names
            if not (name.endswith(_SHARED_BY_STEM) and (target.parent / name).exists())
        ]
    patterns = _STALE_COMPANIONS + (_STALE_INDEXES if target.suffix.lower() == ".shp" else ())
    stale = [pattern.format(name=target.name, stem=target.stem) for pattern in patterns]
    replaced = Path(tempfile.mkdtemp(dir=folder))
    for name in {*names, *stale}:
        if (target.parent / name).is_file():
            move(target.parent / name, replaced / name)
    for name in names:
        move(folder / name, target.parent / name)
