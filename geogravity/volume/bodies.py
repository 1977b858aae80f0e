"""The connected parts of a model that are past a threshold, with their excess mass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..translation import tr
from .mesh import Model
from .views import smooth_ground


@dataclass(frozen=True, eq=False)
class DensityBody:
    """In metres, kg and kg/m³. `mass` is negative for a light body, and (`x`, `y`, `elevation`) is
    its centre. `footprint` is the rows and columns that it lies under."""

    mass: float
    volume: float
    peak: float
    x: float
    y: float
    elevation: float
    depth: float
    top: float
    bottom: float
    at_edge: bool
    footprint: tuple[Array, Array]


def find_bodies(
    model: Model, threshold: float | None = None, *, feedback: Feedback | None = None
) -> list[DensityBody]:
    """Dense bodies for a positive `threshold` and light ones for a negative one, the largest mass
    first. None gives both, past half the greatest contrast."""
    feedback, values = feedback or Feedback(), np.nan_to_num(model.values)
    if threshold == 0:
        raise GeoGravityError(
            tr("Give a threshold above zero for dense bodies, or below zero for light ones.")
        )
    half = float(np.abs(values).max()) / 2
    if threshold is None:
        feedback.note(tr("Bodies are outlined at ±{value:.3g} g/cm³.", value=half / 1000))
    ground, bodies = smooth_ground(model), []
    for limit in filter(None, [half, -half] if threshold is None else [threshold]):
        # A little slack, for a threshold equal to a value that was stored in single precision.
        labels, _ = ndimage.label(values / limit >= 1 - 1e-6)
        for number, box in enumerate(ndimage.find_objects(labels), start=1):
            feedback.progress(0)
            cells = np.nonzero(labels[box] == number)
            bodies.append(_body(model, ground, *(c + b.start for c, b in zip(cells, box))))
    return sorted(bodies, key=lambda body: -abs(body.mass))


def _body(model: Model, ground: Array, level: Array, row: Array, column: Array) -> DensityBody:
    mesh, density = model.mesh, model.values[level, row, column]
    (thickness, length, width), (levels, rows, columns) = mesh.widths, mesh.shape
    volume = thickness[level] * length[row] * width[column]
    mass = density * volume
    z, y, x = (
        float(mass @ at[i] / mass.sum()) for at, i in zip(mesh.centres, (level, row, column))
    )
    outermost = (
        (level == levels - 1) | np.isin(row, [0, rows - 1]) | np.isin(column, [0, columns - 1])
    )
    return DensityBody(
        float(mass.sum()),
        float(volume.sum()),
        float(density[np.abs(density).argmax()]),
        x,
        y,
        z,
        float(mass @ ground[row, column] / mass.sum()) - z,
        float(mesh.z[level.min()]),
        float(mesh.z[level.max() + 1]),
        bool(outermost.any()),
        np.divmod(np.unique(row * columns + column), columns),
    )
