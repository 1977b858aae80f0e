import csv
import struct
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsRasterLayer

from geogravity.grids.grid import Frame
from support.qgis_layers import column, coordinates, points, read_raster, vector, write_raster


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_workbooks_that_gdal_wrote_give_the_clean_file(run, data, clear_lake, tmp_path, suffix):
    lines = (data / "clearlake" / "stations.csv").read_text().splitlines()[:201]
    (tmp_path / "a.csv").write_text("\n".join(lines))
    (tmp_path / "a.csvt").write_text("String" + ",Real" * 9)
    book = str(tmp_path / f"stasiun é{suffix}")
    table = ogr.Open(str(tmp_path / "a.csv"))
    ogr.GetDriverByName(suffix[1:].upper()).CopyDataSource(table, book).Destroy()
    layer = run("importstations", INPUT=book)["OUTPUT"]
    assert layer.crs().authid() == "EPSG:4326"
    assert layer.fields().names() == lines[0].split(",")
    np.testing.assert_array_equal(coordinates(layer)[0], clear_lake["longitude"][:200])
    for name in ("height", "gravity", "CBA"):
        np.testing.assert_array_equal(column(layer, name), clear_lake[name][:200])


def test_fields_and_rows_in_a_geopackage(run, tmp_path):
    path = tmp_path / "titik.csv"
    path.write_text("fid;Nama;X;Y;Elevasi (m)\n5;007;777.000,5;9.200.000;12,5\n5;;;;13\n")
    with pytest.raises(QgsProcessingException, match="does not say what coordinate"):
        run("importstations", INPUT=str(path))
    result = run(
        "importstations", INPUT=str(path), CRS="EPSG:32748", OUTPUT=str(tmp_path / "a.gpkg")
    )
    first, second = vector(result["OUTPUT"]).getFeatures()
    assert first.attributes()[1:] == [5, "007", 777000.5, 9200000, 12.5]
    assert (first.geometry().asPoint().x(), second["Elevasi (m)"]) == (777000.5, 13)
    assert second.geometry().isEmpty()


def test_numbers_in_text_fields_give_the_same_anomalies(run):
    place, fields = ([777e3, 778e3], [9.2e6, 9.2e6]), {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
    numbers = points(*place, g=[978012.5, 977990.25], h=[512.5, 1200.0])
    texts = points(*place, g=["978.012,5", " 977990,25"], h=["512,5", "1.200"])
    first, second = (run("bougueranomaly", INPUT=each, **fields) for each in (numbers, texts))
    assert column(first["OUTPUT"], "cba").tolist() == column(second["OUTPUT"], "cba").tolist()


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ods"])
def test_exported_text_is_never_a_formula(run, tmp_path, suffix):
    names = ["=1+1", "of:=2+2", "@SUM(A1)"]
    path, out = tmp_path / "a.txt", tmp_path / f"out{suffix}"
    path.write_text("name,lon,lat\n" + "".join(f"{name},107.5,-7.5\n" for name in names))
    run("importstations", INPUT=str(path), OUTPUT=str(out))
    if suffix == ".csv":
        assert list(csv.reader(out.read_text().splitlines()))[1] == ["'=1+1", "107.5", "-7.5"]
    else:
        with zipfile.ZipFile(out) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
        assert b"<f>" not in content
        assert b"table:formula" not in content
    back = run("importstations", INPUT=str(out))["OUTPUT"]
    assert [feature["name"] for feature in back.getFeatures()] == names


@pytest.mark.parametrize(
    "name", ["float.grd", "short.grd", "compress.grd", "order.grd", "expected.nc"]
)
def test_geosoft_samples(run, log, data, name):
    source = gdal.OpenEx(str(data / "grids" / "om_expected.nc"), gdal.OF_MULTIDIM_RASTER)
    expected = (
        source.GetRootGroup().OpenMDArray("__xarray_dataarray_variable__").ReadAsArray()[::-1]
    )
    result = run("importgrid", INPUT=str(data / "grids" / f"om_{name}"))["OUTPUT"]
    values = read_raster(result)
    print(f"figure: om_{name} differs by at most {np.nanmax(np.abs(values - expected)):.2g}")
    # Two bytes hold the values to 1/1275.
    np.testing.assert_allclose(values, expected, atol=1 / 1275 if "short" in name else 1e-5)
    assert gdal.Open(result).GetGeoTransform() == (0.5, 1, 0, 24.5, 0, -1)
    assert "has none" in log.warnings[0]


def test_icgem_surfer_and_broken_samples(run, data):
    folder = data / "grids"
    result = run("importgrid", INPUT=str(folder / "icgem-sample.gdf"))["OUTPUT"]
    dataset, layer = gdal.Open(result), QgsRasterLayer(result)
    assert (layer.crs().authid(), dataset.GetRasterBand(1).GetUnitType()) == ("EPSG:4326", "mGal")
    result = run("importgrid", INPUT=str(folder / "Demogrid.grd"), CRS="EPSG:32748")["OUTPUT"]
    assert read_raster(result)[-1, :2] == pytest.approx([90.72, 90.07])
    with pytest.raises(QgsProcessingException, match=r"gravity-yx\.grd is damaged"):
        run("importgrid", INPUT=str(folder / "gravity-yx.grd"))


@pytest.mark.parametrize("driver", ["GSAG", "GSBG", "GS7BG", "netCDF", "GXF"])
def test_formats_that_come_through_gdal(run, tmp_path, driver):
    values, frame = np.array([[1.5, 2, np.nan], [4, 5, -6]]), Frame(1000, 2020, 10, -20, (2, 3))
    path = tmp_path / ("grid.gxf" if driver == "GXF" else "grid.grd")
    if driver == "GXF":
        text = "#POINTS\n3\n#ROWS\n2\n#PTSEPARATION\n10\n#RWSEPARATION\n20\n"
        text += "#XORIGIN\n1000\n#YORIGIN\n2000\n"
        path.write_text(text + "#DUMMY\n-1e32\n#GRID\n4 5 -6\n1.5 2 -1e32\n")
    elif driver == "GS7BG":
        # The newest GDAL fails to write this format.
        blank = 1.70141e38
        header = struct.pack(
            "<4sii4s3i8d", b"DSRB", 4, 1, b"GRID", 72, 2, 3, 1000, 2000, 10, 20, -6, 5, 0, blank
        )
        cells = np.nan_to_num(values[::-1], nan=blank).astype("<f8").tobytes()
        path.write_bytes(header + struct.pack("<4si", b"DATA", len(cells)) + cells)
    else:
        gdal.Translate(str(path), write_raster(tmp_path / "a.tif", values, frame), format=driver)
    result = run("importgrid", INPUT=str(path), CRS="EPSG:32748")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(result), values)
    assert gdal.Open(result).GetGeoTransform() == frame.geotransform
