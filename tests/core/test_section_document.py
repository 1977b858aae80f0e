import numpy as np
import pytest

from geogravity import Feedback, GeoGravityError
from geogravity.profiles import editing, talwani
from geogravity.profiles.bodies import Body, parse_locked
from geogravity.profiles.document import Document
from geogravity.profiles.profile import Profile
from support.ert import box

X = np.linspace(0, 1000, 21)
PROFILE = Profile(X, 0.1 * X, 0 * X)
PAIR = (
    Body([box(100, 400, -300, -50)], 200, locked=frozenset({0, 3})),
    Body([box(400, 800, -300, -50)], -100),
)


def test_undo_redo_and_the_mark_of_unsaved_work():
    document = Document()
    document.change(bodies=PAIR)
    document.mark_saved()
    document.try_out(bodies=())
    assert not document.modified
    document.change(background=5)
    assert (document.modified, document.section.bodies) == (True, PAIR)
    document.undo()
    assert not document.modified
    document.undo()
    document.undo()
    assert (document.section.bodies, document.can_undo, document.modified) == ((), False, True)
    document.redo()
    document.change(extend=False)
    assert (document.can_redo, document.section.background) == (False, 100)


def test_only_the_body_that_moved_is_computed_again(monkeypatch):
    document, computed, original = Document(), [], talwani.unit_gravity
    document.change(profile=PROFILE, bodies=PAIR, regional=(2, 3))
    document.calculated()
    moved = editing.move_body(PAIR, 1, np.array([50, -20]))
    expected = talwani.model_gravity(PROFILE, moved, True, Feedback()) + 2 + 0.003 * X
    monkeypatch.setattr(
        talwani, "unit_gravity", lambda p, body, e: computed.append(body) or original(p, body, e)
    )
    document.try_out(bodies=moved)
    assert document.calculated() == pytest.approx(expected)
    assert computed == [moved[1]]


def test_shared_vertices_and_edges():
    to = np.array([450.0, -320])
    together, alone = (editing.move_vertex(PAIR, 0, 1, to, each) for each in (False, True))
    assert together[1].vertices[0].tolist() == to.tolist()
    assert alone[1] is PAIR[1]
    left, right = editing.insert_vertex(PAIR, 0, 1, np.array([400.0, -200]))
    assert left.vertices[2].tolist() == right.vertices[4].tolist() == [400, -200]
    assert left.locked == {0, 4}
    triangle = editing.delete_vertex(PAIR, 0, 0)
    assert triangle[0].locked == {2}
    with pytest.raises(GeoGravityError, match="three vertices"):
        editing.delete_vertex(triangle, 0, 0)


@pytest.mark.parametrize(
    ("point", "expected"),
    [
        ((395, -52), (400, -50)),
        ((500, 300), (500, 50)),
        ((994, -500), (1000, -500)),
        ((500, -500), (500, -500)),
    ],
    ids=["vertex", "ground", "end", "nothing"],
)
def test_snapping(point, expected):
    surface = np.c_[PROFILE.distance, PROFILE.elevation]
    assert editing.snap(
        np.array(point), np.array([10, 10]), PAIR[0].vertices, surface
    ) == pytest.approx(expected)


def test_locked_vertices_as_text():
    assert parse_locked("1, 3-4", 5) == {0, 2, 3}
    with pytest.raises(GeoGravityError, match="up to 5"):
        parse_locked("6", 5)
