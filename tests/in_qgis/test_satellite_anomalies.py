import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geogravity import Frame
from support.qgis_layers import column, read_raster, write_raster

SLAB = 0.04193586  # mGal per metre and g/cm³


@pytest.fixture
def coast(tmp_path):
    """A synthetic extract in TOPEX's layout, and a DEM that falls gently from land to deep sea."""
    frame = Frame(248.0, 22.0, 1 / 60, -1 / 60, (240, 240))
    longitude, latitude = frame.position(*np.indices(frame.shape)[::-1])
    height = 600 * (longitude - 250.4)
    faa = SLAB * np.where(height < 0, 2.67 - 1.03, 2.67) * height + 30
    rows = np.stack([longitude, latitude, faa], axis=-1)[60:180:4, 60:180:4].reshape(-1, 3)
    np.savetxt(tmp_path / "topex.txt", rows, "%10.5f")
    on_map = Frame(-112.0, 22.0, 1 / 60, -1 / 60, frame.shape)
    return str(tmp_path / "topex.txt"), write_raster(
        tmp_path / "dem.tif", height, on_map, "EPSG:4326"
    )


def test_an_extract_and_a_dem_give_the_bouguer_anomaly_across_a_coast(run, coast):
    stations = run("importstations", INPUT=coast[0])["OUTPUT"]
    given = {"INPUT": stations, "GRAVITY_FIELD": stations.fields().names()[-1], "DEM": coast[1]}
    given |= {"GIVEN": 1, "AFLOAT": True, "CURVATURE": False}
    assert column(run("bougueranomaly", **given)["OUTPUT"], "sba") == pytest.approx(30, abs=0.05)
    assert read_raster(run("anomalymaps", **given)["CBA"]) == pytest.approx(30, abs=0.3)
    with pytest.raises(QgsProcessingException, match="Choose the height field"):
        run("bougueranomaly", **{**given, "GIVEN": 0})
