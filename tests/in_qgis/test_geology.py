"""The anomaly is a plane that rises 1 mGal per kilometre eastward; the geology is synthetic."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from geogravity.grids.grid import Frame
from support.qgis_layers import column, points, read_raster, shapes, vector, write_raster

FRAME = Frame(700_250, 9_219_750, 500, -500, (40, 60))
AWKWARD = "<b>Shale</b> [% 1+1 %] $x^$"


def box(west, east):
    corners = [(west, 0), (east, 0), (east, 20), (west, 20), (west, 0)]
    ring = ", ".join(f"{700_000 + 1000 * x} {9_200_000 + 1000 * y}" for x, y in corners)
    return f"POLYGON(({ring}))"


@pytest.fixture
def anomaly(tmp_path):
    values = np.tile(0.25 + 0.5 * np.arange(60), (40, 1))
    return write_raster(tmp_path / "anomaly.tif", values, FRAME, unit="mGal")


@pytest.fixture
def geology():
    import processing

    layer = shapes(
        "Polygon",
        [box(0, 10), box(10, 20), box(20, 30), box(5, 9), box(50, 60)],
        "EPSG:32748",
        code=[0, 1, 0, 0, 2],
    )
    names = f"array('Andesite', '{AWKWARD}', 'Offshore')[code]"
    named = {"INPUT": layer, "FIELD_NAME": 'the "unit"', "FIELD_TYPE": 2, "FORMULA": names}
    return processing.run("native:fieldcalculator", {**named, "OUTPUT": "memory:"})["OUTPUT"]


def test_contours_lie_at_their_values(run, anomaly, tmp_path):
    layer = vector(run("contours", INPUT=anomaly, OUTPUT=str(tmp_path / "c.gpkg"))["OUTPUT"])
    assert sorted(column(layer, "level")) == list(range(2, 30, 2))
    for feature in layer.getFeatures():
        x = [vertex.x() for vertex in feature.geometry().vertices()]
        assert x == pytest.approx([700_000 + 1000 * feature["level"]] * len(x), abs=0.01)
    assert layer.labelsEnabled()


def test_shading_is_blended_and_follows_the_sun(run, anomaly):
    result = run("shadedanomaly", INPUT=anomaly, AZIMUTH=270)
    # The slope is drawn at 35° and faces a sun that is 45° high.
    assert read_raster(result["SHADE"]) == pytest.approx(np.cos(np.radians(10)), abs=1e-6)
    np.testing.assert_array_equal(read_raster(result["OUTPUT"]), read_raster(anomaly))
    modes = {QgsRasterLayer(path).blendMode() for path in result.values()}
    assert modes == {QPainter.CompositionMode.CompositionMode_Multiply}


def test_statistics_of_units_in_another_crs(run, log, anomaly, geology):
    import processing

    moved = {"INPUT": geology, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    geology = processing.run("native:reprojectlayer", moved)["OUTPUT"]
    result = run("unitstatistics", INPUT=anomaly, GEOLOGY=geology, UNIT_FIELD='the "unit"')
    units = result["OUTPUT"]
    assert column(units, "count").tolist() == [1600, 800, 0]
    assert column(units, "mean") == pytest.approx([15, 15, np.nan], nan_ok=True)
    assert column(units, "sd")[1] == pytest.approx(0.5 * np.sqrt((20**2 - 1) / 12 * 800 / 799))
    assert column(units, "maximum")[:2].tolist() == [29.75, 19.75]
    assert column(units, "area_km2") == pytest.approx([400, 200, 0], rel=1e-3)
    assert "Offshore" in log.warnings[0]
    assert "<b>" not in Path(result["REPORT"]).read_text()


def test_statistics_of_each_polygon_agree_with_qgis(run, geology, tmp_path):
    import processing

    values = np.random.default_rng(3).normal(size=FRAME.shape)
    values[5:9, 3:30] = np.nan
    raster = write_raster(tmp_path / "noise.tif", values, FRAME)
    ours = run("unitstatistics", INPUT=raster, GEOLOGY=geology, REPORT=None)["OUTPUT"]
    zonal = {"INPUT": geology, "INPUT_RASTER": raster, "RASTER_BAND": 1, "STATISTICS": [0, 2, 3]}
    theirs = processing.run("native:zonalstatisticsfb", {**zonal, "OUTPUT": "memory:"})["OUTPUT"]
    for name in ("count", "mean", "median"):
        assert column(ours, name)[:4] == pytest.approx(column(theirs, f"_{name}")[:4], rel=1e-9)


def test_statistics_of_stations_with_numbers_as_text(run, log, geology):
    stations = points([701e3, 702e3, 715e3, 740e3], [9.21e6] * 4, cba=["1,5", "2,5", "7", "9"])
    result = run("unitstatistics", INPUT=stations, GEOLOGY=geology, REPORT=None)
    assert column(result["OUTPUT"], "mean")[:2].tolist() == [2, 7]
    assert any("in no unit" in warning for warning in log.warnings)


def lay_out(project, **parameters):
    import processing

    context = QgsProcessingContext()
    context.setProject(project)
    return processing.run("geogravity:maplayout", parameters, context=context)


def test_layout_survives_saving_and_its_colour_bar_is_true(anomaly, geology, tmp_path):
    project, title = QgsProject(), "Garut [% 1+1 %] $CURRENT_DATE"
    given = {"GEOLOGY": geology, "UNIT_FIELD": 'the "unit"', "OUTPUT": str(tmp_path / "peta é.pdf")}
    result = lay_out(project, INPUT=anomaly, TITLE=title, CONTOURS=False, **given)
    assert Path(result["OUTPUT"]).read_bytes().startswith(b"%PDF")
    assert geology.renderer().type() == "singleSymbol"
    project.write(str(tmp_path / "project.qgs"))
    project = QgsProject()
    project.read(str(tmp_path / "project.qgs"))
    layout = project.layoutManager().layoutByName(result["LAYOUT"])
    texts = {i.currentText() for i in layout.items() if isinstance(i, QgsLayoutItemLabel)}
    view = layout.itemById("map")
    scale = round(view.scale(), -3)
    assert {title, "Anomaly (mGal)", f"Scale 1 : {scale:,.0f}"} <= texts
    assert view.rect().width() == pytest.approx(30_000_000 / scale, abs=0.001)
    assert layout.itemById("scale bar").linkedMap() == view
    assert len(layout.itemById("legend").model().rootGroup().children()) == 2
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4 * 4)

    def colour(x, y):
        return QColor(image.pixel(round(4 * x), round(4 * y))).getRgb()

    bar, place = layout.itemById("colour bar").sceneBoundingRect(), view.pos()
    for value in (5, 15, 25):
        tick = layout.itemById(f"tick {value}").sceneBoundingRect().center().x()
        on_map = colour(place.x() + view.rect().width() * value / 30, place.y() + 20)
        assert colour(tick, bar.center().y()) == pytest.approx(on_map, abs=4)


def test_a_failed_layout_leaves_the_project_alone(anomaly, tmp_path):
    project = QgsProject()
    with pytest.raises(QgsProcessingException, match=r"saved as \.pdf"):
        lay_out(project, INPUT=anomaly, OUTPUT=str(tmp_path / "map.docx"))
    world = Frame(-175, 85, 10, -10, (18, 36))
    world = write_raster(tmp_path / "world.tif", np.eye(18, 36), world, "EPSG:4326")
    with pytest.raises(QgsProcessingException, match="too much of the Earth"):
        lay_out(project, INPUT=world)
    assert not project.mapLayers()
    assert not project.layoutManager().layouts()
