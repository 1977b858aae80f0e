"""Conjugate gradients with a multigrid preconditioner, for smooth surfaces on a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import splu

from ..arrays import Array
from ..errors import GeoGravityError
from ..feedback import Feedback
from ..translation import tr

_COARSEST_NODES = 3000
_MOST_ITERATIONS = 500
_SMOOTHING_STEPS = 3
_SMOOTHED_SHARE = 1 / 20  # of the spectrum's top; the coarser levels answer for the rest


@dataclass(frozen=True, eq=False)
class _Level:
    matrix: sparse.csr_matrix
    inverse_row_sum: Array
    prolong: sparse.csr_matrix


def solve(
    matrix: sparse.csr_matrix,
    right_side: Array,
    nodes: Array,
    shape: tuple[int, int],
    feedback: Feedback,
    tolerance: float = 1e-5,
) -> Array:
    """Solve a symmetric positive definite system whose unknowns are `nodes`, flat indices into a
    grid of `shape`. It stops when no step moves a node by `tolerance` of the solution's size."""
    cycle = _Cycle(matrix, nodes, shape, feedback.part(0, 0.2))
    solution = np.zeros(nodes.size)
    residual = right_side.copy()
    direction, previous, done = np.zeros(nodes.size), 1.0, 0.0
    for _ in range(_MOST_ITERATIONS):
        correction = cycle(residual)
        product = _dot(residual, correction)
        if product <= 0:
            return solution
        direction = correction + direction * (product / previous)
        image = matrix @ direction
        length = product / _dot(direction, image)
        solution += length * direction
        residual -= length * image
        previous = product
        change = length * np.abs(direction).max() / np.abs(solution).max()
        if change < tolerance:
            return solution
        done = max(done, np.log(change) / np.log(tolerance))
        feedback.progress(0.2 + 0.8 * done)
    raise GeoGravityError(
        tr("The surface did not converge. Use a larger cell size or a higher tension.")
    )


class _Cycle:
    """One V-cycle over Galerkin coarse grids, which see the data as well as the curvature."""

    def __init__(
        self, matrix: sparse.csr_matrix, nodes: Array, shape: tuple[int, int], feedback: Feedback
    ) -> None:
        self._levels: list[_Level] = []
        while nodes.size > _COARSEST_NODES:
            prolong, coarse_nodes, shape = _prolongation(nodes, shape)
            row_sum = np.asarray(abs(matrix).sum(axis=1)).ravel()
            self._levels.append(_Level(matrix, 1 / row_sum, prolong))
            feedback.progress(1 - 0.5 ** len(self._levels))
            matrix, nodes = prolong.T.tocsr() @ (matrix @ prolong), coarse_nodes
        # Around small gaps coarse nodes can outnumber fine ones, which leaves this singular.
        shift = sparse.diags(matrix.diagonal() * (1e-11 if self._levels else 0))
        self._coarsest = splu(
            (matrix + shift).tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )

    def __call__(self, residual: Array, depth: int = 0) -> Array:
        if depth == len(self._levels):
            return self._coarsest.solve(residual)
        level = self._levels[depth]
        correction = _smooth(level, residual)
        coarse = level.prolong.T @ (residual - level.matrix @ correction)
        correction += level.prolong @ self(coarse, depth + 1)
        correction += _smooth(level, residual - level.matrix @ correction)
        return correction


def _smooth(level: _Level, residual: Array) -> Array:
    """Chebyshev iteration from zero. Scaling by absolute row sums bounds the spectrum by 1."""
    centre, half_width = (1 + _SMOOTHED_SHARE) / 2, (1 - _SMOOTHED_SHARE) / 2
    scaled = level.inverse_row_sum * residual
    step = scaled / centre
    correction, ratio = step.copy(), half_width / centre
    for _ in range(_SMOOTHING_STEPS - 1):
        scaled -= level.inverse_row_sum * (level.matrix @ step)
        next_ratio = 1 / (2 * centre / half_width - ratio)
        step *= next_ratio * ratio
        step += (2 * next_ratio / half_width) * scaled
        correction += step
        ratio = next_ratio
    return correction


def _prolongation(
    nodes: Array, shape: tuple[int, int]
) -> tuple[sparse.csr_matrix, Array, tuple[int, int]]:
    """Subdivision of a quadratic spline, which is smooth enough for a fourth-order equation."""
    coarse_shape = ((shape[0] + 3) // 2, (shape[1] + 3) // 2)
    wide = _in_wide_areas(nodes, shape)
    row, column = np.divmod(nodes[wide], shape[1])
    down, across = 0.25 + 0.5 * (row % 2), 0.25 + 0.5 * (column % 2)
    weights = np.stack([a * b for a in (1 - down, down) for b in (1 - across, across)], axis=1)
    corner = row // 2 * coarse_shape[1] + column // 2
    parents = corner[:, None] + [0, 1, coarse_shape[1], coarse_shape[1] + 1]
    used = np.zeros(coarse_shape[0] * coarse_shape[1], dtype=bool)
    used[parents] = True
    coarse_nodes = np.flatnonzero(used)
    matrix = sparse.csr_matrix(
        (weights.ravel(), (np.cumsum(used) - 1)[parents.ravel()], np.r_[0, 4 * np.cumsum(wide)]),
        shape=(nodes.size, coarse_nodes.size),
    )
    return matrix, coarse_nodes, coarse_shape


def _in_wide_areas(nodes: Array, shape: tuple[int, int]) -> Array:
    """Smoothing alone settles scattered nodes, and they would only stiffen the coarse grids."""
    if nodes.size == shape[0] * shape[1]:
        return np.ones(nodes.size, dtype=bool)
    unknown = np.zeros(shape, dtype=bool)
    unknown.flat[nodes] = True
    wide = ndimage.maximum_filter(ndimage.minimum_filter(unknown, 3), 3).ravel()[nodes]
    wide[0] = True  # a level cannot be empty
    return wide


def _dot(first: Array, second: Array) -> float:
    # Not BLAS: waking its threads for each product costs more than the product.
    return float(np.einsum("i,i", first, second))
