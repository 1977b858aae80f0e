"""Ground far from the station: each coarse cell to second order about its centroid.

A column of rock between the station's level and the ground pulls by Gρ dA (1/l₀ − 1/l₁), where
l₀ and l₁ are the distances to its two ends. The mean of 1/l over a cell whose centroid is at c,
with covariance C, is 1/|c| + (3 cᵀCc − |c|² trace C) / (2 |c|⁵).
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...constants import EARTH_RADIUS
from ...feedback import Feedback
from ...resources import map_in_threads, spans
from . import pyramid
from .metric import LocalMetric
from .surface import Surface
from .zones import Zones

# Cells per NumPy call: few enough to stay in cache, many enough to release the interpreter lock.
_BATCH_CELLS = 60_000
_NEGLIGIBLE_STRETCH = 2e-3
_PYRAMID_SHARE = 0.1


def far_zone(
    surface: Surface, metric: LocalMetric, height: Array, zones: Zones, feedback: Feedback
) -> Array:
    """Rows of the attraction (in metres: times Gρ) and the area with data, for each station."""
    total = np.zeros((2, height.size))
    cells = None
    for level in range(1, zones.levels + 1):
        part = feedback.part((level - 1) / zones.levels, level / zones.levels)
        cells = pyramid.next_level(surface, cells, part.part(0, _PYRAMID_SHARE))
        total += _level(cells, level, metric, height, zones, part.part(_PYRAMID_SHARE, 1))
    return total


def _level(
    cells: Array, level: int, metric: LocalMetric, height: Array, zones: Zones, feedback: Feedback
) -> Array:
    size = 2**level
    ring_column, ring_row = zones.ring(level)
    reach_column, reach_row = int(np.abs(ring_column).max()), int(np.abs(ring_row).max())
    column, row = (np.floor(index / size).astype(np.intp) for index in (metric.column, metric.row))
    (touching,) = np.nonzero(
        (column >= -reach_column)
        & (column < cells.shape[2] + reach_column)
        & (row >= -reach_row)
        & (row < cells.shape[1] + reach_row)
    )
    # An empty border lets every ring be read without a test for the edge.
    padded = np.pad(cells, ((0, 0), (2 * reach_row,) * 2, (2 * reach_column,) * 2))
    width = padded.shape[2]
    flat = padded.reshape(pyramid.CHANNELS, -1)
    own_cell = (row + 2 * reach_row) * width + column + 2 * reach_column
    place = 2 * (row % 2) + column % 2
    ring = ring_row * width + ring_column
    stretch = size * np.abs(metric.area_slope).T @ (reach_column, reach_row)
    curved = bool(stretch.max() > _NEGLIGIBLE_STRETCH)
    rim = (zones.radius, size) if level == zones.levels else None
    total = np.zeros((2, height.size))

    def add(span: slice) -> None:
        batch = touching[span]
        gathered = flat.take(own_cell[batch, None] + ring[place[batch]], axis=1)
        total[:, batch] = _attraction(gathered, metric[batch], height[batch], curved, rim)

    map_in_threads(add, spans(touching.size, max(1, _BATCH_CELLS // ring.shape[1])), feedback)
    return total


def _attraction(
    cells: Array, metric: LocalMetric, height: Array, curved: bool, rim: tuple[float, int] | None
) -> tuple[Array, Array]:
    def per_station(values: Array) -> Array:
        return values.astype(np.float32)[..., None]

    area, u, v, z, cov_uu, cov_uv, cov_vv, cov_uz, cov_vz, cov_zz = cells
    uu, uv, vv = per_station(metric.uu), per_station(metric.uv), per_station(metric.vv)
    u -= per_station(metric.column)
    v -= per_station(metric.row)
    z -= per_station(height)
    # Half the gradient of distance², per column and per row.
    pull_u, pull_v = uu * u + uv * v, uv * u + vv * v
    distance2 = pull_u * u + pull_v * v
    if curved:
        cubic, slope = per_station(metric.cubic), per_station(metric.area_slope)
        distance2 += u * u * (cubic[0] * u + cubic[1] * v) + v * v * (cubic[2] * u + cubic[3] * v)
        area *= 1 + slope[0] * u + slope[1] * v
    # Empty cells have no centroid and may fall anywhere, even on the station.
    np.maximum(distance2, uu, out=distance2)
    if rim:
        radius, size = rim
        distance = np.sqrt(distance2)
        radial_width = size * np.sqrt(pull_u * pull_u + pull_v * pull_v + uu * uu) / distance
        area *= np.clip((radius - distance) / radial_width + 0.5, 0, 1)

    spread = pull_u * (cov_uu * pull_u + 2 * cov_uv * pull_v) + cov_vv * pull_v * pull_v
    trace = uu * cov_uu + 2 * uv * cov_uv + vv * cov_vv
    drop = distance2 * np.float32(0.5 / EARTH_RADIUS)
    level = _mean_inverse_distance(distance2 + drop * drop, spread, trace)
    # (z − r²/2R)² has the term −r² z/R, which acts as a change of horizontal scale.
    scale = 1 - z * np.float32(1 / EARTH_RADIUS)
    spread = scale * scale * spread + z * (2 * (cov_uz * pull_u + cov_vz * pull_v) + z * cov_zz)
    z -= drop
    ground = _mean_inverse_distance(distance2 + z * z, spread, scale * trace + cov_zz)
    return (area * (level - ground)).sum(axis=1) * metric.area, area.sum(axis=1) * metric.area


def _mean_inverse_distance(distance2: Array, spread: Array, trace: Array) -> Array:
    inverse2 = 1 / distance2
    return np.sqrt(inverse2) * (1 + inverse2 * (1.5 * spread * inverse2 - 0.5 * trace))
