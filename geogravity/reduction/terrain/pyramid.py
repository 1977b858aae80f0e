"""Ever coarser cells that carry the centroid and covariance of the ground inside them."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...resources import map_in_threads, spans
from .surface import Surface

# A level's first axis: the area with data (in DEM cells); its centroid's column u, row v and
# height z; and the covariances of those three.
AREA, U, V, Z, UU, UV, VV, UZ, VZ, ZZ = range(10)
CHANNELS = 10
_PAIRS = ((0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2))
_STRIP_CELLS = 16_000


def next_level(surface: Surface, finer: Array | None, feedback: Feedback) -> Array:
    """Level 1, or the one above `finer`. A cell of level n spans 2ⁿ patches each way."""
    below = np.subtract(surface.height.shape, 1) if finer is None else finer.shape[1:]
    shape = [(size + 1) // 2 for size in below]
    coarser = np.empty((CHANNELS, *shape), dtype=np.float32)

    def fill(strip: slice) -> None:
        rows = slice(2 * strip.start, 2 * strip.stop)
        coarser[:, strip] = _merge(_patches(surface, rows) if finer is None else finer[:, rows])

    map_in_threads(fill, spans(shape[0], max(1, _STRIP_CELLS // shape[1])), feedback)
    return coarser


def _patches(surface: Surface, rows: slice) -> Array:
    """The exact moments of each bilinear patch."""
    nodes = slice(rows.start, rows.stop + 1)
    height, weight = surface.height[nodes], surface.weight[nodes].astype(np.float32)
    total, rise = height[:, 1:] + height[:, :-1], height[:, 1:] - height[:, :-1]
    across, down = (rise[1:] + rise[:-1]) / 2, (total[1:] - total[:-1]) / 2
    twist = rise[1:] - rise[:-1]
    weight = weight[:, 1:] + weight[:, :-1]
    patches = np.empty((CHANNELS, *twist.shape), dtype=np.float32)
    patches[AREA] = (weight[1:] + weight[:-1]) / 4
    patches[U] = np.arange(twist.shape[1]) + 0.5
    patches[V] = np.arange(twist.shape[0])[:, None] + rows.start + 0.5
    patches[Z] = (total[1:] + total[:-1]) / 4
    patches[UU], patches[UV], patches[VV] = 1 / 12, 0, 1 / 12
    patches[UZ], patches[VZ] = across / 12, down / 12
    patches[ZZ] = (across**2 + down**2) / 12 + twist**2 / 144
    return patches


def _merge(cells: Array) -> Array:
    """Join cells two by two, by the parallel-axis theorem."""
    rows, columns = ((size + 1) // 2 for size in cells.shape[1:])
    children = np.zeros((CHANNELS, 4, rows, columns), dtype=np.float32)
    for child in range(4):
        part = cells[:, child // 2 :: 2, child % 2 :: 2]
        children[:, child, : part.shape[1], : part.shape[2]] = part
    merged = np.empty((CHANNELS, rows, columns), dtype=np.float32)
    merged[AREA] = children[AREA].sum(axis=0)
    share = children[AREA] / np.maximum(merged[AREA], 1e-20)
    merged[U:UU] = (children[U:UU] * share).sum(axis=1)
    offset = children[U:UU] - merged[U:UU, None]
    for channel, (first, second) in enumerate(_PAIRS, start=UU):
        merged[channel] = ((children[channel] + offset[first] * offset[second]) * share).sum(axis=0)
    return merged
