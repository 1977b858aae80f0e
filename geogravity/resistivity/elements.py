"""Biquadratic finite elements for −∇·σ∇u + k²σu = δ, solved for all electrodes at once.

The nodes of a structured mesh form vertical lines, and each line couples only to its neighbours.
The matrix is therefore block tridiagonal once the lines inside the cells are eliminated, and one
sweep of small dense products per wavenumber serves every source.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .mesh import Mesh

# Integrals over 0..1 of the quadratic shape functions: NᵢNⱼ, Nᵢ′Nⱼ′ and Nᵢ′Nⱼ.
_MASS = np.array([[4, 2, -1], [2, 16, 2], [-1, 2, 4]]) / 30
_STIFFNESS = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
_MIXED = np.array([[-3, -4, 1], [4, 0, -4], [-1, 4, 3]]) / 6


def element_matrices(mesh: Mesh) -> tuple[Array, Array]:
    """Stiffness and mass of each cell at unit conductivity. Node 3a + b is a across and b down."""
    width, thickness = np.diff(mesh.x)[:, None, None, None], np.diff(mesh.depth)[:, None, None]
    slope = np.diff(mesh.ground)[:, None, None, None] / width
    shear = np.kron(_MIXED, _MIXED.T)
    stiffness = (
        thickness / width * np.kron(_STIFFNESS, _MASS)
        + (1 + slope**2) * width / thickness * np.kron(_MASS, _STIFFNESS)
        + slope * (shear + shear.T)
    )
    return stiffness, width * thickness * np.kron(_MASS, _MASS)


def solve(matrices: Array, source_lines: Array, field: Array | None = None) -> Array:
    """The potential at each source due to each, for cell `matrices` of (columns, layers, 9, 9).

    Sources are at the top of the mesh lines `source_lines`, in rising order. `field`, if given,
    receives the potential at every node, as (2 columns + 1, 2 layers + 1, sources).
    """
    blocks = _assemble(matrices)
    columns, size = blocks.shape[0], blocks.shape[2]
    to_sides = np.concatenate([blocks[:, 1, :, 0], blocks[:, 1, :, 2]], axis=2)
    inner = np.linalg.inv(blocks[:, 1, :, 1]) @ to_sides
    condensed = to_sides.transpose(0, 2, 1) @ inner
    diagonal = np.zeros((columns + 1, size, size))
    diagonal[:-1] = blocks[:, 0, :, 0] - condensed[:, :size, :size]
    diagonal[1:] += blocks[:, 2, :, 2] - condensed[:, size:, size:]
    coupling = blocks[:, 0, :, 2] - condensed[:, :size, size:]

    potential = np.zeros((columns + 1, size, source_lines.size))
    potential[source_lines, 0, np.arange(source_lines.size)] = 1
    reached = np.searchsorted(source_lines, np.arange(columns + 1), side="right")
    onward = np.empty_like(coupling)
    for line in range(columns + 1):
        inverse = np.linalg.inv(diagonal[line])
        load = potential[line, :, : reached[line]]
        load[:] = inverse @ load
        if line < columns:
            onward[line] = inverse @ coupling[line]
            diagonal[line + 1] -= coupling[line].T @ onward[line]
            potential[line + 1, :, : reached[line]] -= coupling[line].T @ load
    for line in range(columns - 1, -1, -1):
        potential[line] -= onward[line] @ potential[line + 1]
    if field is not None:
        field[0::2] = potential
        field[1::2] = -(inner[..., :size] @ potential[:-1] + inner[..., size:] @ potential[1:])
    return potential[source_lines, 0]


def _assemble(matrices: Array) -> Array:
    """Per column of cells, the coupling (line, node, line, node) of its three lines of nodes."""
    columns, layers = matrices.shape[:2]
    local = matrices.reshape(columns, layers, 3, 3, 3, 3)
    size = 2 * layers + 1
    blocks = np.zeros((columns, 3, size, 3, size))
    for layer in range(layers):
        nodes = slice(2 * layer, 2 * layer + 3)
        blocks[:, :, nodes, :, nodes] += local[:, layer]
    return blocks
