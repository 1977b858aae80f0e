"""Minimum-curvature surfaces with tension: through scattered points, and across gaps.

The surface minimises (1 − T) ∫ (u_xx² + 2 u_xy² + u_yy²) + T ∫ (u_x² + u_y²), with lengths in
cells, which inside the grid is the equation of Smith and Wessel (1990). Its edges are free.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..feedback import Feedback
from . import multigrid

BYTES_PER_NODE = 900
# How much stiffer the data are than the surface. It leaves about 1 % of what a station's
# neighbours cannot predict, and keeps two close stations that disagree from raising a spike.
_DATA_WEIGHT = 300.0
# Enough that a wide gap levels off instead of overshooting.
_GAP_TENSION = 0.03
_STENCIL = [(a, b) for a in range(-2, 3) for b in range(-2, 3) if abs(a) + abs(b) <= 2]


def fit_surface(
    column: Array,
    row: Array,
    values: Array,
    shape: tuple[int, int],
    tension: float,
    feedback: Feedback,
) -> Array:
    """The surface through `values` at fractional cell numbers. Points in one cell are averaged."""
    cell = np.rint(row).astype(np.intp) * shape[1] + np.rint(column).astype(np.intp)
    _, member, count = np.unique(cell, return_inverse=True, return_counts=True)
    column, row, values = (np.bincount(member, each) / count for each in (column, row, values))
    # Tension would flatten a regional gradient, so the plane is set aside.
    centre = column.mean(), row.mean(), values.mean()
    offsets = np.stack([column - centre[0], row - centre[1]], axis=1)
    slope = np.linalg.lstsq(offsets, values - centre[2], rcond=1e-6)[0]
    sample = sampling_matrix(column, row, shape)
    pull = _DATA_WEIGHT * sample.T.tocsr()
    nodes = np.arange(shape[0] * shape[1])
    matrix = _roughness(nodes, shape, 1.0, tension) + pull @ sample
    right_side = pull @ (values - centre[2] - offsets @ slope)
    surface = multigrid.solve(matrix, right_side, nodes, shape, feedback).reshape(shape)
    surface += centre[2] + slope[0] * (np.arange(shape[1]) - centre[0])
    return surface + slope[1] * (np.arange(shape[0]) - centre[1])[:, None]


def fill_gaps(values: Array, aspect: float, feedback: Feedback) -> Array:
    """`values` with a smooth surface in place of NaN. `aspect` is cell height over width."""
    gap = np.isnan(values)
    nodes = np.flatnonzero(gap)
    if nodes.size == 0:
        return values
    filled = np.where(gap, 0.0, values)
    shape = (values.shape[0], values.shape[1])
    equations = _roughness(nodes, shape, aspect, _GAP_TENSION)
    right_side = -(equations @ filled.ravel())
    filled[gap] = multigrid.solve(
        equations[:, nodes], right_side, nodes, shape, feedback, tolerance=1e-4
    )
    return filled


def sampling_matrix(column: Array, row: Array, shape: tuple[int, int]) -> sparse.csr_matrix:
    """Biquadratic interpolation from the flattened grid to the points."""
    indices, weights = [], []
    for position, size in zip((row, column), shape):
        middle = np.clip(np.rint(position), 1, size - 2).astype(np.intp)
        t = position - middle
        indices.append(middle[:, None] + [-1, 0, 1])
        weights.append(np.stack([t * (t - 1) / 2, 1 - t * t, t * (t + 1) / 2], axis=1))
    return sparse.csr_matrix(
        (
            (weights[0][:, :, None] * weights[1][:, None, :]).ravel(),
            (indices[0][:, :, None] * shape[1] + indices[1][:, None, :]).ravel(),
            9 * np.arange(column.size + 1),
        ),
        shape=(column.size, shape[0] * shape[1]),
    )


def _roughness(
    nodes: Array, shape: tuple[int, int], aspect: float, tension: float
) -> sparse.csr_matrix:
    """The rows for `nodes` of the matrix whose quadratic form is the surface's roughness."""
    down, across = (
        _difference_bands(shape[0], aspect**0.5),
        _difference_bands(shape[1], aspect**-0.5),
    )
    # Entry [i, j] weighs the product of the i-th difference down and the j-th across.
    terms = np.array(
        [[0, tension, 1 - tension], [tension, 2 * (1 - tension), 0], [1 - tension, 0, 0]]
    )
    row, column = np.divmod(nodes, shape[1])
    entries = np.empty((nodes.size, len(_STENCIL)))
    for number, (a, b) in enumerate(_STENCIL):
        mixed = terms.T @ down[:, a + 2]
        entries[:, number] = sum(
            mixed[order].take(row) * across[order, b + 2].take(column) for order in range(abs(b), 3)
        )
    size = shape[0] * shape[1]
    # Neighbours beyond the edge have zero entries, so any index will do for them.
    neighbours = (nodes[:, None] + [a * shape[1] + b for a, b in _STENCIL]).clip(0, size - 1)
    matrix = sparse.csr_matrix(
        (entries.ravel(), neighbours.ravel(), len(_STENCIL) * np.arange(nodes.size + 1)),
        shape=(nodes.size, size),
    )
    matrix.eliminate_zeros()
    return matrix


def _difference_bands(size: int, step: float) -> Array:
    """``[n, 2 + k, i]`` is entry (i, i + k) of DᵀD, where D takes n-th differences."""
    bands = np.zeros((3, 5, size))
    for order, stencil in enumerate(([1], [-1, 1], [1, -2, 1])):
        for i, first in enumerate(stencil):
            for j, second in enumerate(stencil):
                bands[order, 2 + j - i, i : size - order + i] += (
                    first * second / step ** (2 * order)
                )
    return bands
