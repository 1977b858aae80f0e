from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from geogravity import Frame
from support.fields import cell_centres, point_mass
from support.qgis_layers import column, coordinates, points, read_raster, write_raster

FRAME = Frame(500_000, 9_214_900, 100, -100, (150, 230))
X, Y = cell_centres(FRAME)
SOURCE = (514_030, 9_206_070)
HOLE = np.hypot(X - 511_000, Y - 9_208_500) < 800


@pytest.mark.parametrize("south_up", [False, True])
def test_euler_finds_a_point_mass(run, tmp_path, south_up):
    values, frame = np.where(HOLE, np.nan, point_mass(X, Y, *SOURCE, 900) + 75), FRAME
    if south_up:
        values, frame = values[::-1], replace(FRAME, y=Y.min(), y_step=100)
    raster = write_raster(tmp_path / "g.tif", values, frame)
    found = run(
        "euler", INPUT=raster, STRUCTURAL_INDEX=2, WINDOW=10, ELEVATION=1000, OUTPUT="memory:"
    )["OUTPUT"]
    x, y, z = coordinates(found)
    depth = np.median(column(found, "depth"))
    miss = np.hypot(np.median(x) - SOURCE[0], np.median(y) - SOURCE[1])
    print(f"figure: depth {depth:.2f}, position off by {miss:.2f}")
    assert depth == pytest.approx(900, rel=0.03)
    assert miss < 50
    assert z == pytest.approx(1000 - column(found, "depth"))
    assert found.fields().names() == ["depth", "depth_sd", "base_level", "si"]
    assert found.crs().authid() == "EPSG:32748"


def test_spectrum_depths_table_and_report(run, tmp_path):
    values = point_mass(X, Y, 510_000, 9_208_000, 2000) + point_mass(X, Y, *SOURCE, 250, 4)
    result = run(
        "spectrum",
        INPUT=write_raster(tmp_path / "g.tif", values, FRAME),
        OUTPUT=str(tmp_path / "s.csv"),
    )
    assert result["REGIONAL_DEPTH"] == pytest.approx(2000, rel=0.2)
    assert result["RESIDUAL_DEPTH"] == pytest.approx(250, rel=0.2)
    assert abs(result["WINDOW"] - result["CUTOFF_WAVELENGTH"] / 100) <= 1
    assert "regional" in (tmp_path / "s.csv").read_text()
    assert "data:image/png" in Path(result["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("method", range(4))
def test_separation_keeps_the_cells_and_the_gaps(run, tmp_path, method):
    values = np.where(HOLE, np.nan, point_mass(X, Y, *SOURCE, 300) + 1e-3 * (X - 5e5))
    result = run(
        "separate",
        INPUT=write_raster(tmp_path / "g.tif", values, FRAME, scale=0.01),
        METHOD=method,
        WAVELENGTH=6000,
    )
    regional, residual = read_raster(result["REGIONAL"]), read_raster(result["RESIDUAL"])
    assert regional + residual == pytest.approx(values, abs=1e-4, nan_ok=True)
    assert np.nanmax(residual) > 7
    assert gdal.Open(result["RESIDUAL"]).GetGeoTransform() == FRAME.geotransform


def test_crs_and_no_data_set_in_qgis_are_honoured(run, tmp_path):
    values = np.where(HOLE, -9999, point_mass(X, Y, *SOURCE, 300))
    layer = QgsRasterLayer(write_raster(tmp_path / "g.tif", values, FRAME, crs=None))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32749"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-9999, -9999)])
    regional = run("separate", INPUT=layer, WAVELENGTH=3000)["REGIONAL"]
    assert (np.isnan(read_raster(regional)) == HOLE).all()
    assert QgsRasterLayer(regional).crs().authid() == "EPSG:32749"


@pytest.mark.parametrize("suffix", ["tif", "asc", "nc"])
def test_gridding_numbers_held_as_text(run, log, tmp_path, suffix):
    x, y = X[3::7, 3::7].ravel(), Y[3::7, 3::7].ravel()
    text = [f"{value:.4f}".replace(".", ",") for value in point_mass(x, y, *SOURCE, 3000)]
    output = run(
        "gridstations",
        INPUT=points(x, y, g=text),
        FIELD="g",
        CELL_SIZE=100,
        OUTPUT=str(tmp_path / f"g.{suffix}"),
    )["OUTPUT"]
    assert read_raster(output) == pytest.approx(
        point_mass(X, Y, *SOURCE, 3000)[3:144, 3:228], abs=0.05
    )
    assert any("Cross-validation error" in text for text in log.notes)


def test_dem_in_feet_and_in_another_crs_than_the_stations(run, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", np.full(X.shape, 1000.0), FRAME, unit="ft")
    stations = points([105.1], [-7.17], "EPSG:4326", h=[304.8])
    output = run("terraincorrection", INPUT=stations, HEIGHT_FIELD="h", DEM=dem, OUTPUT="memory:")[
        "OUTPUT"
    ]
    assert column(output, "dem_diff") == pytest.approx([0], abs=1e-3)
