"""The 2.5D response of a section, and its sensitivities."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..resources import map_linear_algebra, require_memory, spans, thread_count
from ..translation import tr
from . import elements, geometry
from .mesh import Mesh
from .wavenumbers import wavenumbers

# Image sources lie beyond the electrodes, and much farther for pole-pole, which senses them all.
_IMAGE_REACH, _POLE_IMAGE_REACH = 2.0, 16.0
_GREATEST_CORRECTION = 0.2
_BATCH_ENTRIES = 400_000


class ForwardModel:
    """V/I of the readings whose electrodes have the given `numbers` (−1 for remote).

    No mesh can follow the potential's singularity at a source. The error that this leaves is
    nearly the same share of a reading whatever the ground, so it is measured once against the
    exact half-space on the same mesh laid flat, and divided out.
    """

    def __init__(self, mesh: Mesh, numbers: Array, sensitivities: bool, feedback: Feedback) -> None:
        self._mesh = mesh
        self._count = mesh.electrode_lines.size
        # A remote electrode is one more, whose potentials are all zero.
        padded = numbers % (self._count + 1)
        self._pairs = (
            padded[:, geometry.CURRENT] * (self._count + 1) + padded[:, geometry.POTENTIAL]
        )
        flat = geometry.positions_of(
            geometry.on_level_ground(mesh.x[mesh.electrode_lines]), numbers
        )
        distance = geometry.pair_distances(flat)
        pole_pole = (np.isfinite(distance).sum(axis=1) == 1).any()
        distance = distance[np.isfinite(distance)]
        reach = distance.max() * (_POLE_IMAGE_REACH if pole_pole else _IMAGE_REACH)
        self._k, self._weights = wavenumbers(distance.min(), reach)
        self._require_memory(len(numbers), sensitivities)

        self._matrices = elements.element_matrices(replace(mesh, ground=0 * mesh.ground))
        self._correction = np.ones(len(numbers))
        ratio = 1 / (
            geometry.geometric_factor(flat) * self.resistance(np.ones(mesh.shape), feedback)
        )
        self._correction = np.where(np.abs(ratio - 1) < _GREATEST_CORRECTION, ratio, 1)
        self._matrices = elements.element_matrices(mesh)

    def new_fields(self) -> Array:
        """Room for the potentials at every node, which `sensitivity` needs."""
        columns, layers = self._mesh.shape
        return np.empty((self._k.size, 2 * columns + 1, 2 * layers + 1, self._count), np.float32)

    def resistance(
        self, resistivity: Array, feedback: Feedback, fields: Array | None = None
    ) -> Array:
        stiffness, mass = (each / resistivity[..., None, None] for each in self._matrices)

        def solve(number: int) -> Array:
            matrices = stiffness + self._k[number] ** 2 * mass
            field = None if fields is None else fields[number]
            return self._weights[number] * elements.solve(
                matrices, self._mesh.electrode_lines, field
            )

        potential = np.pad(
            np.sum(map_linear_algebra(solve, range(self._k.size), feedback), axis=0), (0, 1)
        )
        return self._correction * (potential.ravel()[self._pairs] @ geometry.SIGN)

    def sensitivity(self, resistivity: Array, fields: Array, feedback: Feedback) -> Array:
        """∂(V/I)/∂ln ρ as (readings, cells).

        By reciprocity the adjoint field of M is M's own, so a cell's sensitivity is uₐᵀ K uₘ with
        its matrix K: one product gives it for all pairs of electrodes.
        """
        columns, layers = self._mesh.shape
        count = self._count + 1
        stiffness, mass = (
            (each / resistivity[..., None, None]).reshape(-1, 1, 9, 9) for each in self._matrices
        )
        column, layer = np.divmod(np.arange(columns * layers), layers)
        across, down = np.divmod(np.arange(9), 3)
        nodes = (2 * column[:, None] + across) * (2 * layers + 1) + 2 * layer[:, None] + down
        by_node = fields.reshape(self._k.size, -1, self._count)
        weights, k2 = self._weights[:, None, None], self._k[:, None, None] ** 2
        result = np.empty((columns * layers, len(self._pairs)), dtype=np.float32)
        pairs = np.ascontiguousarray(self._pairs.T)

        def fill(cells: slice) -> None:
            local = np.zeros((cells.stop - cells.start, self._k.size, 9, count), dtype=np.float32)
            local[..., :-1] = by_node[:, nodes[cells]].transpose(1, 0, 2, 3)
            # Stiffness ignores a constant, and single precision is better off without it.
            varying = local - local[:, :, 4:5]
            flux = (weights * stiffness[cells]).astype(np.float32) @ varying
            flux += (weights * k2 * mass[cells]).astype(np.float32) @ local
            shape = (len(local), -1, count)
            products = local.reshape(shape).transpose(0, 2, 1) @ flux.reshape(shape)
            am, bm, an, bn = (products.reshape(len(local), -1).take(each, axis=1) for each in pairs)
            result[cells] = (am - bm) - (an - bn)

        map_linear_algebra(fill, spans(len(result), max(1, _BATCH_ENTRIES // count**2)), feedback)
        result *= self._correction.astype(np.float32)
        return result.T

    def _require_memory(self, readings: int, sensitivities: bool) -> None:
        columns, layers = self._mesh.shape
        size = 2 * layers + 1
        needed = thread_count() * 8 * columns * size * (22 * size + 3 * self._count)
        if sensitivities:
            needed += 16 * self._k.size * columns * size * self._count
            needed += 12 * readings * columns * layers
        require_memory(
            needed,
            tr(
                "A line of {count:,} electrodes and {readings:,} readings",
                count=self._count,
                readings=readings,
            ),
            tr("Split it into shorter, overlapping lines."),
        )
