"""The Python packages that the algorithms need, and how to get them."""

from __future__ import annotations

import importlib
import re

from ..geogravity.errors import GeoGravityError
from ..geogravity.translation import tr

_OLDEST = {"numpy": (1, 24), "scipy": (1, 10), "matplotlib": (3, 5)}


def require_packages() -> None:
    for package, oldest in _OLDEST.items():
        try:
            version = importlib.import_module(package).__version__
        except ImportError as error:
            found = tr("it cannot be loaded ({error})", error=error)
        else:
            if tuple(int(number) for number in re.findall(r"\d+", version)[:2]) >= oldest:
                continue
            found = tr("this QGIS has {version}", version=version)
        raise GeoGravityError(
            tr(
                "GeoGravity needs the Python package {package} {oldest} or later, but {found}. On "
                "Windows run 'python -m pip install --upgrade {package}' in the OSGeo4W Shell; on "
                "Debian or Ubuntu run 'sudo apt install python3-{package}'; elsewhere, or if that "
                "is still too old, install a current QGIS. Then restart QGIS.",
                package=package,
                oldest=".".join(map(str, oldest)),
                found=found,
            )
        )
