"""The 2.5D response of a section, and its sensitivities."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from itertools import product

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..resources import map_in_threads, map_linear_algebra, require_memory, spans, thread_count
from ..translation import tr
from . import elements, geometry, solver
from .mesh import Mesh
from .pairs import PairProducts
from .solver import Fields
from .wavenumbers import wavenumbers

# Image sources lie beyond the electrodes, and much farther for pole-pole, which senses them all.
_IMAGE_REACH, _POLE_IMAGE_REACH = 2.0, 16.0
_GREATEST_CORRECTION = 0.2
_BATCH_ENTRIES = 250_000
# A wavenumber's field falls as exp(−k depth), so its mesh ends this many times 1/k down.
_DECAY_LENGTHS = 6.0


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

        self._layers = np.searchsorted(mesh.depth[:-1], _DECAY_LENGTHS / self._k)
        self._products = PairProducts(numbers, self._count)

        self._correction = np.ones(len(numbers))
        self._matrices = self._cell_matrices(replace(mesh, ground=0 * mesh.ground), feedback)
        ratio = 1 / (
            geometry.geometric_factor(flat) * self.resistance(np.ones(mesh.shape), feedback)
        )
        self._correction = np.where(np.abs(ratio - 1) < _GREATEST_CORRECTION, ratio, 1)
        if np.ptp(mesh.ground) > 0:
            self._matrices = self._cell_matrices(mesh, feedback)

    def new_fields(self) -> Fields:
        """Room for the potentials at every node, which `sensitivity` needs."""
        columns, layers = self._mesh.shape
        return (
            np.empty((self._k.size, columns + 1, 2 * layers + 1, self._count), np.float32),
            np.empty((self._k.size, columns, layers + 1, self._count), np.float32),
        )

    def resistance(
        self, resistivity: Array, feedback: Feedback, fields: Fields | None = None
    ) -> Array:
        def solve(number: int) -> Array:
            layers = self._layers[number]
            matrices = self._matrices[number] / resistivity[:, :layers, None, None]
            own = fields and (
                fields[0][number, :, : 2 * layers + 1],
                fields[1][number, :, : layers + 1],
            )
            return self._weights[number] * solver.solve(matrices, self._mesh.electrode_lines, own)

        potential = np.pad(
            np.sum(map_linear_algebra(solve, range(self._k.size), feedback), axis=0), (0, 1)
        )
        return self._correction * (potential.ravel()[self._pairs] @ geometry.SIGN)

    def sensitivity(self, resistivity: Array, fields: Fields, feedback: Feedback) -> Array:
        """∂(V/I)/∂ln ρ as (readings, cells).

        By reciprocity the adjoint field of M is M's own, so a cell's sensitivity is uₐᵀ K uₘ with
        its matrix K: one product gives it for all pairs of electrodes.
        """
        columns, layers = self._mesh.shape
        matrices, conductivity = self._matrices_of_differences, (1 / resistivity).astype(np.float32)
        correction = self._correction.astype(np.float32)
        result = np.zeros((columns, layers, len(self._pairs)), dtype=np.float32)

        def fill(task: tuple[int, slice]) -> None:
            layer, span = task
            reaching = int((self._layers > layer).sum())
            lines = fields[0][:reaching, span.start : span.stop + 1, 2 * layer : 2 * layer + 3]
            lines = lines.swapaxes(0, 1)
            middles = fields[1][:reaching, span, layer : layer + 2].swapaxes(0, 1)
            local = np.concatenate([lines[:-1], middles, lines[1:]], axis=2)
            local[:, :, 1:] -= lines[:-1, :, :1]
            scaled = matrices[layer, span, :reaching] * conductivity[span, layer, None, None, None]
            shape = (len(local), -1, self._count)
            readings = self._products(local.reshape(shape), (scaled @ local).reshape(shape))
            np.multiply(readings, correction, out=result[span, layer])

        batches = spans(columns, max(1, _BATCH_ENTRIES // self._products.size))
        map_linear_algebra(fill, list(product(range(self._layers[0]), batches)), feedback)
        return result.reshape(columns * layers, -1).T

    @cached_property
    def _matrices_of_differences(self) -> Array:
        """As (layers, columns, wavenumbers, 8, 8), for the first node's potential and the others'
        differences from it. Stiffness ignores a constant, and single precision must too."""
        result = np.zeros((*self._mesh.shape[::-1], self._k.size, 8, 8), dtype=np.float32)
        basis = np.eye(8)
        basis[:, 0] = 1
        for number, (matrices, weight) in enumerate(zip(self._matrices, self._weights)):
            changed = weight * basis.T @ matrices @ basis
            result[: self._layers[number], :, number] = changed.swapaxes(0, 1)
        return result

    def _cell_matrices(self, mesh: Mesh, feedback: Feedback) -> list[Array]:
        stiffness, mass = elements.element_matrices(mesh)

        def condense(number: int) -> Array:
            reached = np.s_[:, : self._layers[number]]
            return elements.without_centre(
                stiffness[reached] + self._k[number] ** 2 * mass[reached]
            )

        return map_in_threads(condense, range(self._k.size), feedback.part(0, 0))

    def _require_memory(self, readings: int, sensitivities: bool) -> None:
        columns, layers = self._mesh.shape
        size = 2 * layers + 1
        needed = thread_count() * 8 * columns * size * (10 * size + self._count)
        needed += 800 * self._k.size * columns * layers
        if sensitivities:
            needed += 12 * self._k.size * columns * size * self._count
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
