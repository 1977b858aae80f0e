"""Every algorithm gives the same from tidy layers into temporary outputs as it does from selected
features with numbers held as text into files whose paths have spaces and accents."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from support.qgis_layers import column, coordinates, points, read_raster, shapes, vector

# A value that starts with @ is the output of that name from the sample survey or from `made`.
SURVEY = {"INPUT": "@few", "HEIGHT_FIELD": "height"}
GRAVITY = {**SURVEY, "GRAVITY_FIELD": "gravity"}
ANOMALY = {**SURVEY, "FIELD": "true_cba"}
TERRAIN = {"DEM": "@DEM", "RADIUS": 3000}
VOLUME = {**ANOMALY, "CELL_SIZE": 2000, "ERROR": 0.5}
MAP, MODEL = {"INPUT": "@map"}, {"INPUT": "@model"}
SECTION = {"INPUT": "@profile", "BODIES": "@bodies", "LINE": "@PROFILE_LINE"}
CASES = {
    "anomalymaps": {**GRAVITY, **TERRAIN},
    "samplesurvey": {},
    "importstations": {"INPUT": "@GPS_TABLE"},
    "importgrid": MAP,
    "importreadings": {"INPUT": "@METER_FILE", "GPS": "@GPS_TABLE"},
    "reducereadings": {"INPUT": "@readings", "BASES": "@BASES"},
    "terraincorrection": {**SURVEY, **TERRAIN},
    "hammer": {**SURVEY, "DEM": "@DEM", "METHOD": 1, "LAST_ZONE": 5},
    "bougueranomaly": GRAVITY,
    "estimatedensity": {**GRAVITY, **TERRAIN},
    "sampledensity": {"INPUT": "@rocks"},
    "gridstations": ANOMALY,
    "spectrum": {**MAP, "LINES": "@PROFILE_LINE"},
    "separate": MAP,
    "bandpass": {**MAP, "SHORTEST_WAVELENGTH": 2000},
    "isostaticresidual": {**ANOMALY, "DEM": "@DEM"},
    "derivative": MAP,
    "euler": MAP,
    "faults": {**MAP, "LINES": "@PROFILE_LINE"},
    "edges": MAP,
    "sampleprofile": {**ANOMALY, "LINE": "@PROFILE_LINE", "SWATH": 3000},
    "talwani": SECTION,
    "fitbodies": {**SECTION, "FIT_VERTICES": 1},
    "sheet": {},
    "fitsheet": {"INPUT": "@sheet"},
    "invert3d": VOLUME,
    "basementdepth": {**VOLUME, "ERROR": 2},
    "forward3d": {**SURVEY, "MODEL": "@model"},
    "modelslice": {**MODEL, "LEVEL": 1500},
    "modelsection": {**MODEL, "LINE": "@PROFILE_LINE"},
    "modelbodies": MODEL,
    "importubcmodel": {"UBC_MESH": "@UBC_MESH", "UBC_MODEL": "@UBC_MODEL", "CRS": "EPSG:32748"},
    "importubcdata": {"INPUT": "@observations", "CRS": "EPSG:32748"},
    "exportmodel": MODEL,
    "exportubcdata": ANOMALY,
    "dcrimport": {"INPUT": "@RESISTIVITY_FILE", "LINE": "@RESISTIVITY_LINE"},
    "dcrdesign": {"LINE": "@RESISTIVITY_LINE", "SPACING": 30, "DEM": "@DEM"},
    "dcrforward": {"INPUT": "@electric", "BODIES": "@clay"},
    "dcrinvert": {"INPUT": "@electric", "LINE": "@RESISTIVITY_LINE", "ERROR": 5},
    "dcrexport": {"INPUT": "@electric"},
    "contours": MAP,
    "shadedanomaly": MAP,
    "unitstatistics": {"INPUT": "@few", "FIELD": "true_cba", "GEOLOGY": "@GEOLOGY"},
    "maplayout": {**MAP, "GEOLOGY": "@GEOLOGY"},
}


@pytest.fixture(scope="module")
def made(sample_files):
    import processing

    files, folder = dict(sample_files), Path(sample_files["DEM"]).parent

    def make(name, algorithm, output="OUTPUT", **given):
        given = {output: str(folder / name), "REPORT": None, **resolved(given, files)}
        files[Path(name).stem] = processing.run(algorithm, given)[output]

    make("few.gpkg", "native:extractbyexpression", INPUT="@STATIONS", EXPRESSION="$id % 4 = 0")
    make("map.tif", "geogravity:gridstations", INPUT="@STATIONS", FIELD="true_cba", CELL_SIZE=300)
    make("all.gpkg", "geogravity:importreadings", **CASES["importreadings"])
    make("readings.gpkg", "native:extractbyexpression", INPUT="@all", EXPRESSION="$id <= 108")
    make("profile.gpkg", "geogravity:sampleprofile", **MAP, LINE="@PROFILE_LINE", DEM="@DEM")
    make("sheet.gpkg", "geogravity:sheet")
    make("model.tif", "geogravity:invert3d", "MODEL", **VOLUME)
    make("observations.grv", "geogravity:exportubcdata", **ANOMALY)
    make("electric.gpkg", "geogravity:dcrimport", **CASES["dcrimport"])
    names = {"UBC_MESH": str(folder / "a.msh"), "UBC_MODEL": str(folder / "a.den")}
    files.update(processing.run("geogravity:exportmodel", {"INPUT": files["model"], **names}))
    fill = "POLYGON((5500 850, 12500 850, 12500 0, 5500 0, 5500 850))"
    files["bodies"] = shapes("Polygon", [fill], density=[-0.4])
    clay = "POLYGON((200 3000, 900 3000, 900 0, 200 0, 200 3000))"
    files["clay"] = shapes("Polygon", [clay], resistivity=[15.0])
    weights = {"dry": [250.0, 260.5], "saturated": [255.0, 263.5], "submerged": [155.0, 162.5]}
    files["rocks"] = points([0, 1], [0, 1], rock=["lava", "lava"], **weights)
    return files


def resolved(parameters, files):
    return {k: files[v[1:]] if str(v).startswith("@") else v for k, v in parameters.items()}


def untidy(source):
    """A copy with its numbers as text, and an unselected decoy after the selected features."""
    source = vector(source)
    names = [field.name() for field in source.fields() if field.name() != "fid"]
    kind = QgsWkbTypes.displayString(source.wkbType())
    fields = "&".join(f"field={name}:string(0)" for name in names)
    layer = QgsVectorLayer(f"{kind}?{fields}", source.sourceName(), "memory")
    layer.setCrs(source.crs())
    copies = []
    for feature in source.getFeatures():
        copies.append(QgsFeature(layer.fields()))
        copies[-1].setGeometry(feature.geometry())
        copies[-1].setAttributes([as_text(feature[name]) for name in names])
    decoy = QgsFeature(copies[0])
    decoy.setAttributes([text and text.replace("1", "2") for text in decoy.attributes()])
    added = layer.dataProvider().addFeatures([*copies, decoy])[1]
    layer.selectByIds([feature.id() for feature in added[:-1]])
    return QgsProject.instance().addMapLayer(layer)


def as_text(value):
    if hasattr(value, "toUTC"):
        return value.toUTC().toString("yyyy-MM-ddThh:mm:ss")
    return str(value) if isinstance(value, (int, float, str)) else None


def assert_same(kind, first, second):
    if kind == "rasterDestination":
        assert read_raster(second) == pytest.approx(read_raster(first), nan_ok=True)
    elif kind == "fileDestination":
        assert Path(second).stat().st_size == pytest.approx(Path(first).stat().st_size, rel=0.05)
    else:
        first, second = vector(first), vector(second)
        assert second.featureCount() == first.featureCount()
        assert np.allclose(coordinates(second), coordinates(first), equal_nan=True)
        for field in second.fields():
            if field.isNumeric() and field.name() != "fid":
                expected = pytest.approx(column(first, field.name()), abs=1e-6, nan_ok=True)
                assert column(second, field.name()) == expected, field.name()


def test_no_algorithm_is_left_out():
    provider = QgsApplication.processingRegistry().providerById("geogravity")
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(CASES)


@pytest.mark.parametrize("name", CASES)
def test_temporary_or_selected_text_and_accents(name, made, run, tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"geogravity:{name}")
    outputs = {each.name(): each for each in algorithm.destinationParameterDefinitions()}
    given = resolved(CASES[name], made)
    temporary = run(name, **given, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    QgsProject.instance().clear()

    for key, value in dict(given).items():
        kind = algorithm.parameterDefinition(key)
        if kind and kind.type() == "source":
            given[key] = QgsProcessingFeatureSourceDefinition(untidy(value).id(), True)
        elif kind and kind.type() == "layer" and not value.endswith(".tif"):
            given.update({key: untidy(value), "SELECTED": True})
    folder = tmp_path / "hasil uji é ü 重力"
    folder.mkdir()
    for key, output in outputs.items():
        given[key] = str(folder / f"{key} ñ.{output.defaultFileExtension()}")
    saved = run(name, **given)
    QgsProject.instance().clear()

    assert set(saved) == set(temporary)
    assert set(saved) & set(outputs)
    for key, value in saved.items():
        if key in outputs:
            assert Path(value).parent == folder
            assert_same(outputs[key].type(), temporary[key], value)
        else:
            assert value == pytest.approx(temporary[key], nan_ok=True), key
