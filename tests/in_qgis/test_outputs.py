import gc
import json

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

import geogravity
from support.qgis_layers import column, read_raster


def assert_styled(layer):
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        assert renderer.type() == "singlebandpseudocolor"
        assert (
            renderer.shader().rasterShaderFunction().colorRampItemList()[0].label.endswith("mGal")
        )
        return
    assert renderer.type() == "RuleRenderer"
    context = QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    colours = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        colours.append(symbol.color().name())
    renderer.stopRender(context)
    assert len(set(colours)) > 2


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_files_open_styled_and_carry_their_record(run, sample, tmp_path):
    files = {"STATIONS": "s.gpkg", "EULER": "e.shp", "RESIDUAL": "r.tif"}
    maps = run(
        "anomalymaps",
        **sample,
        DENSITY=2.5,
        CBA=None,
        **{k: str(tmp_path / v) for k, v in files.items()},
    )
    assert "CBA" not in maps
    residual, euler = QgsRasterLayer(maps["RESIDUAL"]), QgsVectorLayer(maps["EULER"])
    for layer in (residual, euler, QgsVectorLayer(maps["STATIONS"])):
        assert_styled(layer)
    assert residual.renderer().classificationMin() == -residual.renderer().classificationMax()
    package = ogr.Open(maps["STATIONS"])
    euler.loadDefaultMetadata()
    for record in (
        gdal.Open(maps["RESIDUAL"]).GetMetadata(),
        package.GetLayer(0).GetMetadata(),
        dict(line.split("=", 1) for line in euler.metadata().history()),
    ):
        assert record["GEOGRAVITY_VERSION"] == geogravity.__version__
        assert json.loads(record["GEOGRAVITY_PARAMETERS"])["DENSITY"] == 2.5
        assert "mGal" in record["GEOGRAVITY_UNITS"]
        assert "Cell size: 250 m" in record["GEOGRAVITY_LOG"]
    assert not [path for path in tmp_path.iterdir() if path.name.startswith(".")]


def test_in_a_worker_thread_as_from_the_toolbox_every_layer_loads_styled(
    sample, project, log, tmp_path
):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geogravity:anomalymaps")
    destinations = dict.fromkeys(("STATIONS", "CBA", "REGIONAL"), "TEMPORARY_OUTPUT")
    destinations.update(RESIDUAL=str(tmp_path / "r.tif"), EULER=str(tmp_path / "e.gpkg"))
    outputs = {k: QgsProcessingOutputLayerDefinition(v, project) for k, v in destinations.items()}
    context, loop, finished = QgsProcessingContext(), QEventLoop(), []
    context.setProject(project)
    task = QgsProcessingAlgRunnerTask(algorithm, {**sample, **outputs}, context, log)
    task.executed.connect(lambda succeeded, _: (finished.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert finished == [True]
    gc.collect()
    from qgis.core import QgsProcessingUtils

    loads = context.layersToLoadOnCompletion()
    assert len(loads) == 5
    for destination, details in loads.items():
        layer = QgsProcessingUtils.mapLayerFromString(
            destination, context, True, details.layerTypeHint
        )
        details.postProcessor().postProcessLayer(layer, context, log)
        assert_styled(layer)
        assert any("GEOGRAVITY_VERSION" in line for line in layer.metadata().history())


def test_selected_features_into_a_table_of_an_existing_geopackage(run, sample, project, tmp_path):
    layer = project.addMapLayer(QgsVectorLayer(sample["INPUT"]))
    layer.selectByIds([3, 4, 5])
    fields = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}
    package = tmp_path / "all.gpkg"
    run("bougueranomaly", INPUT=layer, OUTPUT=str(package), **fields)
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    run(
        "bougueranomaly",
        INPUT=selected,
        OUTPUT=f"ogr:dbname='{package}' table=\"few\" (geom)",
        **fields,
    )
    everything = column(f"{package}|layername=all", "cba")
    assert column(f"{package}|layername=few", "cba") == pytest.approx(everything[2:5])


def test_the_steps_chained_in_a_saved_model_equal_the_whole_chain(run, sample, log, tmp_path):
    import processing

    source = QgsProcessingModelChildParameterSource
    fixed = {name: source.fromStaticValue(value) for name, value in sample.items()}

    def earlier(step, output="OUTPUT"):
        return source.fromChildOutput(step, output)

    steps = {
        "terraincorrection": {k: fixed[k] for k in ("INPUT", "HEIGHT_FIELD", "DEM")},
        "bougueranomaly": {
            **fixed,
            "INPUT": earlier("terraincorrection"),
            "TERRAIN_FIELD": source.fromStaticValue("terr_corr"),
        },
        "gridstations": {
            "INPUT": earlier("bougueranomaly"),
            "FIELD": source.fromStaticValue("cba"),
        },
        "spectrum": {"INPUT": earlier("gridstations")},
        "separate": {
            "INPUT": earlier("gridstations"),
            "WAVELENGTH": earlier("spectrum", "CUTOFF_WAVELENGTH"),
        },
        "euler": {"INPUT": earlier("separate", "RESIDUAL")},
    }
    model = QgsProcessingModelAlgorithm("chain")
    for name, parameters in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"geogravity:{name}")
        child.setChildId(name)
        for parameter, value in parameters.items():
            child.addParameterSources(parameter, [value])
        if name in ("separate", "euler"):
            output = QgsProcessingModelOutput(name, name)
            output.setChildId(name)
            output.setChildOutputName("RESIDUAL" if name == "separate" else "OUTPUT")
            child.setModelOutputs({name: output})
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "chain.model3"))
    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "chain.model3"))
    targets = {"separate": str(tmp_path / "r.tif"), "euler": str(tmp_path / "e.gpkg")}
    processing.run(
        saved,
        {
            each.name(): targets[each.description()]
            for each in saved.destinationParameterDefinitions()
        },
        feedback=log,
    )

    cutoff = run("spectrum", INPUT=run("anomalymaps", **sample)["CBA"])["CUTOFF_WAVELENGTH"]
    whole = read_raster(run("anomalymaps", **sample, WAVELENGTH=cutoff)["RESIDUAL"])
    assert read_raster(targets["separate"]) == pytest.approx(whole, abs=1e-3, nan_ok=True)
    assert np.isfinite(column(targets["euler"], "depth")).sum() > 50


def test_terrain_correction_for_another_density_is_rescaled(run, log, sample):
    def cba(terrain_density):
        terrain = run("terraincorrection", **sample, DENSITY=terrain_density, OUTPUT="memory:")[
            "OUTPUT"
        ]
        inputs = {**sample, "INPUT": terrain, "TERRAIN_FIELD": "terr_corr"}
        return column(
            run("bougueranomaly", **inputs, DENSITY=2.0, OUTPUT="memory:")["OUTPUT"], "cba"
        )

    assert cba(2.67) == pytest.approx(cba(2.0), abs=1e-6)
    assert len([text for text in log.warnings if "rescaled" in text]) == 1
