"""The finite-element equations of one wavenumber, solved for all electrodes at once.

The nodes of a structured mesh form vertical lines, and each line couples only to its neighbours.
Cyclic reduction eliminates every other line, again and again, so each round is one stack of small
dense products. With K = LLᵀ the potentials between sources are (L⁻¹f)ᵀ(L⁻¹f), which the
elimination gives by itself; the way back is taken only for the fields.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..arrays import Array
from .elements import LEFT, MIDDLE, RIGHT

# Per source, on the lines (columns + 1, 2 layers + 1, sources) and between them at the top and
# bottom of each cell (columns, layers + 1, sources).
Fields = tuple[Array, Array]

_SMALLEST_BLOCK = 12
# Weights that decay to subnormal numbers would slow the products that follow.
_FLOOR = 1e-14


@dataclass(frozen=True, eq=False)
class _Round:
    """The potential on `lines` is `weights` times that on their two `sides`, plus, for each of
    `sources`, its `own` part on the line numbered `nearest`."""

    lines: Array
    sides: Array
    weights: Array
    sources: Array
    nearest: Array
    own: Array


def solve(matrices: Array, source_lines: Array, fields: Fields | None = None) -> Array:
    """The potential at each source due to each, for cell `matrices` of (columns, layers, 8, 8).

    Sources are at the top of the mesh lines `source_lines`, none of which is the last.
    `fields`, if given, receive the potential at every node.
    """
    diagonal, coupling, middle_weights = _eliminate_middles(matrices, fields is not None)
    lines, size = np.arange(len(diagonal)), diagonal.shape[1]
    # A source loads only the two lines either side of it: (intervals, side, node, first line).
    loads = np.zeros((len(coupling), 2, size, 1))
    loads[source_lines, 0, 0] = 1
    potential = np.zeros((source_lines.size, source_lines.size))
    rounds = []
    while len(coupling) > 1:
        pairs, odd = divmod(len(coupling), 2)
        first, second, width = slice(0, 2 * pairs, 2), slice(1, 2 * pairs, 2), loads.shape[3]
        inverse = _inverse_factor(diagonal[second])
        to_sides = inverse @ np.concatenate([_t(coupling[first]), coupling[second]], axis=2)
        left, right = to_sides[..., :size], to_sides[..., size:]
        reduced = inverse @ np.concatenate([loads[first, 1], loads[second, 0]], axis=2)

        (sources,) = np.nonzero(source_lines < 2 * width * pairs)
        nearest, place = np.divmod(source_lines[sources], 2 * width)
        each = reduced[nearest, :, place]
        potential[: sources.size, : sources.size] += (each @ each.T) * (nearest[:, None] == nearest)
        if fields:
            sides = np.stack([lines[first], lines[2::2]], axis=1)
            own = (_t(inverse) @ reduced)[nearest, :, place]
            weights = _weights(inverse, to_sides)
            rounds.append(_Round(lines[second], sides, weights, sources, nearest, own))

        merged = np.zeros((pairs + odd, 2, size, 2 * width))
        merged[:, 0, :, :width] = loads[::2, 0]
        merged[:pairs, 1, :, width:] = loads[second, 1]
        merged[pairs:, 1, :, :width] = loads[2 * pairs :, 1]
        merged[:pairs] -= (_t(to_sides) @ reduced).reshape(pairs, 2, size, -1)
        kept = np.r_[0 : len(lines) - 1 : 2, len(lines) - 1]
        lines, diagonal, loads = lines[kept], diagonal[kept], merged
        negative = -_t(left)
        diagonal[:pairs] += negative @ left
        diagonal[1 : pairs + 1] -= _t(right.copy()) @ right
        coupling = np.concatenate([negative @ right, coupling[2 * pairs :]])

    ends = np.block([[diagonal[0], coupling[0]], [coupling[0].T, diagonal[1]]])
    inverse = _inverse_factor(ends[None])[0]
    reduced = inverse @ loads.reshape(2 * size, -1)[:, source_lines]
    if fields:
        fields[0][lines] = (inverse.T @ reduced).reshape(2, size, -1)
        _fill_fields(fields, rounds, middle_weights)
    return potential + reduced.T @ reduced


def _eliminate_middles(matrices: Array, with_weights: bool) -> tuple[Array, Array, Array]:
    """Each line's own block, its coupling to the next, and the weights that give the nodes
    between two lines from those on them."""
    columns, layers = matrices.shape[:2]
    size = 2 * layers + 1
    middle = np.zeros((columns, layers + 1, layers + 1))
    _assemble(middle, matrices[..., MIDDLE, MIDDLE])
    to_sides = np.zeros((columns, layers + 1, 2 * size))
    _assemble(to_sides[..., :size], matrices[..., MIDDLE, LEFT])
    _assemble(to_sides[..., size:], matrices[..., MIDDLE, RIGHT])
    inverse = _inverse_factor(middle)
    to_sides = inverse @ to_sides
    left, right, negative = to_sides[..., :size], to_sides[..., size:], _t(-to_sides)
    diagonal = np.empty((columns + 1, size, size))
    np.matmul(negative[:, :size], left, out=diagonal[:-1])
    diagonal[-1] = 0
    coupling = negative[:, size:] @ right
    diagonal[1:] += coupling
    np.matmul(negative[:, :size], right, out=coupling)
    _assemble(diagonal[:-1], matrices[..., LEFT, LEFT])
    _assemble(diagonal[1:], matrices[..., RIGHT, RIGHT])
    _assemble(coupling, matrices[..., LEFT, RIGHT])
    return diagonal, coupling, _weights(inverse, to_sides) if with_weights else np.empty(0)


def _fill_fields(fields: Fields, rounds: list[_Round], middle_weights: Array) -> None:
    on_lines, between = fields
    size, count = on_lines.shape[1:]
    for step in reversed(rounds):
        potential = step.weights @ on_lines[step.sides].reshape(-1, 2 * size, count)
        potential[step.nearest, :, step.sources] += step.own
        on_lines[step.lines] = potential
    np.matmul(middle_weights[..., :size], on_lines[:-1], out=between)
    between += middle_weights[..., size:] @ on_lines[1:]


def _assemble(blocks: Array, cells: Array) -> None:
    """Add each layer's matrix down the diagonal, where its last node is the next one's first."""
    down, across = cells.shape[2] - 1, cells.shape[3] - 1
    column_stride, row_stride, node_stride = blocks.strides
    layer_stride = down * row_stride + across * node_stride
    strides = (column_stride, 2 * layer_stride, row_stride, node_stride)
    # Even and odd layers in turn, so that no entry appears twice in a view.
    for first in (0, 1):
        part = cells[:, first::2]
        view = as_strided(blocks[:, first * down :, first * across :], part.shape, strides)
        view += part


def _weights(inverse: Array, to_sides: Array) -> Array:
    weights = (_t(inverse) @ to_sides).astype(np.float32)
    return np.subtract(np.float32(_FLOOR), weights, out=weights)


def _inverse_factor(matrices: Array) -> Array:
    """L⁻¹ of each matrix LLᵀ."""
    factors = np.linalg.cholesky(matrices)
    _invert_lower(factors)
    return factors


def _invert_lower(factors: Array) -> None:
    """In place and by halves: products are far faster than LAPACK's inverse of a small matrix."""
    half = factors.shape[1] // 2
    if factors.shape[1] <= _SMALLEST_BLOCK:
        factors[:] = np.linalg.inv(factors)
        return
    upper, lower = factors[:, :half, :half], factors[:, half:, half:]
    _invert_lower(upper)
    _invert_lower(lower)
    factors[:, half:, :half] = -(lower @ factors[:, half:, :half] @ upper)


def _t(matrices: Array) -> Array:
    return matrices.swapaxes(-1, -2)
