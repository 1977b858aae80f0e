import os

import numpy as np
import pytest

from support.paths import DATA


@pytest.fixture(scope="session")
def data():
    """The folder of public data beside the checkout."""
    if not DATA.is_dir():
        reason = "the public data is not in ../shared/data"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    return DATA


@pytest.fixture(scope="session")
def clear_lake(data):
    return np.genfromtxt(data / "clearlake" / "stations.csv", delimiter=",", names=True)
