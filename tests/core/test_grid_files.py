import struct

import numpy as np
import pytest

from geogravity import Feedback, GeoGravityError
from geogravity.formats.grids.imported import on_map
from geogravity.formats.grids.reading import read_grid_file
from support.crs import crs
from support.file_makers import geosoft_bytes


def imported(path, system=None, column=None):
    return on_map(read_grid_file(path, column), system and crs(system), path.name, Feedback())


def gdf(longitudes, latitudes, value, step):
    head = f"latitude_parallels {len(latitudes)}\nlongitude_parallels {len(longitudes)}\n"
    rows = [f"{x:.4f} {y:.4f} {value(x, y)}" for y in latitudes for x in longitudes]
    return f"{head}gridstep {step}\ngapvalue 9999999.0\nunit mgal\nend_of_head\n" + "\n".join(rows)


@pytest.mark.parametrize("rotation", [-30, 90, 200])
def test_a_rotated_plane_keeps_its_place(tmp_path, rotation):
    along, across = np.meshgrid(10.0 * np.arange(30), 20.0 * np.arange(12))
    place = 500 + 900j + (along + 1j * across) * np.exp(1j * np.radians(rotation))
    path = tmp_path / "turned.grd"
    path.write_bytes(geosoft_bytes(0.02 * place.real - 0.01 * place.imag, rotation=rotation))
    grid = imported(path)
    x, y = grid.frame.position(*np.indices(grid.frame.shape)[::-1])
    error = np.abs(grid.values - (0.02 * x - 0.01 * y))
    assert np.isfinite(error).sum() * 100 == pytest.approx(300 * 240, rel=0.05)
    # The outer half cell is held level.
    assert np.nanquantile(error, 0.75) < 1e-5
    assert np.nanmax(error) < 0.25


def test_geosoft_crs_comes_from_the_file_beside(tmp_path):
    (tmp_path / "a.grd").write_bytes(geosoft_bytes(np.ones((2, 2))))
    source = '<lineage><projection name="old" wellknown_epsg="4326"/></lineage>'
    own = '<georeference><projection name="UTM" wellknown_epsg="32748"/></georeference>'
    (tmp_path / "a.grd.xml").write_text(source + own)
    assert read_grid_file(tmp_path / "a.grd").crs == "EPSG:32748"


def test_damaged_and_oversized_geosoft_grids(tmp_path):
    whole = geosoft_bytes(np.ones((8, 8)))
    packed = geosoft_bytes(np.ones((8, 8)), vectors_per_block=8)
    for content, message in (
        (whole[:-4], "more or fewer values"),
        (packed[:8] + struct.pack("<2i", 2, 2) + packed[16:], "more or fewer values"),
        (whole[:8] + struct.pack("<2i", 10**6, 10**6) + whole[16:], "400,000,000 cells"),
        (whole[:20] + struct.pack("<d", np.nan) + whole[28:], "impossible"),
    ):
        (tmp_path / "bad.grd").write_bytes(content)
        with pytest.raises(GeoGravityError, match=message):
            read_grid_file(tmp_path / "bad.grd")


def test_icgem_samples(data):
    path = data / "grids" / "icgem-sample-with-height.gdf"
    for grid in (imported(path), imported(data / "grids" / "icgem-sample.gdf")):
        assert grid.frame.geotransform == (149, 2, 0, 29, 0, -2)
        assert grid.values.tolist() == [list(range(8))] * 7
    x, y = grid.frame.position(*np.indices((7, 8))[::-1])
    assert (imported(path, column="h_over_geoid").values == x + y).all()


def test_icgem_round_the_earth_with_a_gap(tmp_path):
    path = tmp_path / "world.gdf"
    path.write_text(gdf(range(0, 361, 90), [45, -45], lambda x, y: x % 360 or 9999999.0, 90))
    grid = imported(path, "EPSG:4326")
    assert grid.frame.x == -180
    np.testing.assert_array_equal(grid.values[0], [180, 270, np.nan, 90])


def test_icgem_step_is_not_taken_from_rounded_coordinates(tmp_path):
    path, step = tmp_path / "fine.gdf", 1 / 120
    text = gdf(240 + step * np.arange(5), -step * np.arange(3), lambda x, y: 1.5, step)
    path.write_text(text)
    frame = imported(path, "EPSG:4326").frame
    assert (frame.x, frame.x_step) == (-120, step)
    path.write_text(text.rpartition("\n")[0])
    with pytest.raises(GeoGravityError, match="more or fewer"):
        imported(path)
