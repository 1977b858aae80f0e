import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.qgis_layers import column, coordinates, points, read_raster, shapes, vector


def by_station(layer, name="g_obs"):
    return {feature["station"]: feature[name] for feature in vector(layer).getFeatures()}


@pytest.mark.parametrize("suffix", ["memory", "gpkg", "shp", "csv"])
def test_riga_through_any_kind_of_layer(run, data, tmp_path, suffix):
    stored = "TEMPORARY_OUTPUT" if suffix == "memory" else str(tmp_path / f"readings.{suffix}")
    source = data / "meters/riga/2010-03-17_S36.txt"
    readings = run("importreadings", INPUT=str(source), OUTPUT=stored)["OUTPUT"]
    result = run("reducereadings", INPUT=readings, BASE_STATION="80006", BASE_GRAVITY=981772.192)
    assert by_station(result["OUTPUT"])["10031701"] == pytest.approx(981741.9652, abs=0.012)
    tide, own = column(result["READINGS"], "tide"), np.loadtxt(source, skiprows=34, usecols=8)
    assert 0 < np.abs(tide - own).max() < 0.0025


def test_field_books_with_a_table_of_bases_go_on_to_maps(run, data, log):
    folder = data / "meters/fieldbook"
    readings = run(
        "importreadings",
        INPUT=str(folder / "bushveld-gravity-day-1.csv"),
        MORE_FILES=[str(folder / "bushveld-gravity-day-2.csv")],
        CALIBRATION=str(folder / "gravimeter-scaling.csv"),
    )["OUTPUT"]
    bases = str(folder / "bushveld-gravity-base-stations.csv")
    result = run("reducereadings", INPUT=readings, BASES=bases, DRIFT=1)
    assert by_station(result["OUTPUT"])["0"] == pytest.approx(978635.98, abs=0.03)
    assert by_station(result["OUTPUT"], "height")["0"] == 1088
    assert any("no tide correction was applied" in warning for warning in log.warnings)
    maps = run("anomalymaps", INPUT=result["OUTPUT"], GRAVITY_FIELD="g_obs", HEIGHT_FIELD="height")
    assert -160 < np.nanmedian(read_raster(maps["CBA"])) < -90


def test_projected_gps_switching_off_and_escaping(run, tmp_path, log):
    book, gps, report = (tmp_path / name for name in ("book.csv", "gps.csv", "report.html"))
    book.write_text(
        "station,date,time,reading\n<b>$,2024-07-13,08:00,10.0\n01,2024-07-13,08:30,12.5\n"
        "02,2024-07-13,08:40,99.0\n<b>$,2024-07-13,09:00,10.1\n"
    )
    gps.write_text("station,easting,northing,height\n01,500000,9200000,5\n")
    with pytest.raises(QgsProcessingException, match="Choose their CRS"):
        run("importreadings", INPUT=str(book), GPS=str(gps))
    readings = run(
        "importreadings", INPUT=str(book), GPS=str(gps), GPS_CRS="EPSG:32748", UTC_OFFSET=7
    )["OUTPUT"]
    assert readings.getFeature(1)["time"].toUTC().toString("hh:mm") == "01:00"
    readings.dataProvider().changeAttributeValues({3: {readings.fields().lookupField("used"): 0}})
    result = run("reducereadings", INPUT=readings, TIDE=2, REPORT=str(report))
    assert by_station(result["OUTPUT"]) == pytest.approx({"<b>$": 0, "01": 2.45})
    assert coordinates(result["OUTPUT"])[0, 0] == pytest.approx(105)
    assert by_station(result["READINGS"], "flag")["02"] == "not used"
    assert "<b>$" not in report.read_text()
    assert "&lt;b&gt;$" in report.read_text()
    with pytest.raises(QgsProcessingException, match="No reading is of station '1'"):
        run("reducereadings", INPUT=readings, BASE_STATION="1")


def test_density_of_the_sample_and_of_rock_samples(run, sample, tmp_path):
    samples = tmp_path / "samples.csv"
    samples.write_text(
        "Batuan,Berat kering (g),Berat jenuh (g),Berat terendam (g)\n"
        "Tuf,243,253,153\nTuf,216,236,136\n"
    )
    line = shapes("LineString", ["LINESTRING(784500 9190500, 791500 9206000)"], "EPSG:32748")
    found = run("estimatedensity", **sample, LINE=line, SWATH=1000, TREND=2, SAMPLES=str(samples))
    assert (found["NETTLETON"], found["PARASNIS"]) == pytest.approx((2.67, 2.67), abs=0.05)
    rocks = run("sampledensity", INPUT=str(samples))["ROCKS"]
    assert column(rocks, "rho_sat") == pytest.approx([2.445])


def test_hammer_estimates_joined_by_name_feed_the_bouguer_anomaly(run, sample, tmp_path):
    table = tmp_path / "estimates.csv"
    table.write_text("station,b1,b2,b3,b4\nSYN0002,5,-5,5,5\n")
    dem = {"INPUT": sample["INPUT"], "DEM": sample["DEM"], "HEIGHT_FIELD": "height", "RADIUS": 2000}
    plain = column(run("terraincorrection", **dem)["OUTPUT"], "terr_corr")
    result = run("hammer", **dem, ESTIMATES=str(table))["OUTPUT"]
    assert np.nonzero(column(result, "terr_corr") - plain)[0].tolist() == [1]
    # 0.11197 mGal/m times (14.643 + 5.385 − 17.377) m
    assert column(result, "tc_field")[1] == pytest.approx(0.2968, abs=1e-3)
    fields = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height", "TERRAIN_FIELD": "terr_corr"}
    anomalies = run("bougueranomaly", INPUT=result, **fields, CURVATURE=False)["OUTPUT"]
    assert column(anomalies, "cba") - column(anomalies, "sba") == pytest.approx(
        column(result, "terr_corr")
    )


def test_ellipsoidal_heights_give_the_same_anomaly(run):
    def faa(height, **geoid):
        stations = points([5e5], [92e5], g=[977_900.0], h=[height])
        result = run("bougueranomaly", INPUT=stations, GRAVITY_FIELD="g", HEIGHT_FIELD="h", **geoid)
        return column(result["OUTPUT"], "faa")

    assert faa(821.5, GEOID_HEIGHT=21.5) == faa(800.0) != faa(821.5)
