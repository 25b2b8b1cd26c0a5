"""Solving the constrained linear system."""

from collections.abc import Iterator
from functools import partial
from typing import Protocol

import numpy as np
from scipy import sparse

from notchwise.core.arrays import Array, chunks
from notchwise.core.errors import SolveError
from notchwise.fem.dissection import Dissection
from notchwise.fem.frontal import solve_fronts
from notchwise.fem.fronts import Fronts
from notchwise.fem.memory import check_fits, keep_freed_memory
from notchwise.fem.supports import Constraints
from notchwise.fem.sweep import Sweep

RIGID = 1e100  # A spring this stiff holds an unknown at zero, to far below round-off.
BATCH_ENTRIES = 250_000  # Of cell matrices made at a time: enough to spare calls, and few enough to stay in the cache.


class Stiffness(Protocol):
    """A stiffness matrix, as the sum of its cells'. Unknown number `components` * function + component."""

    @property
    def components(self) -> int: ...

    @property
    def functions(self) -> Array:
        """Those of each cell."""

    @property
    def in_use(self) -> Array:
        """For each function. The others stay zero."""

    def leaves(self) -> Array:
        """Each cell's leaf in a nested dissection."""

    def matrices(self, cells: Array) -> Iterator[tuple[Array, Array, Array]]:
        """In batches: which of `cells`, ascending; their functions [cell, i]; and their matrices, whose rows
        and columns run as the `unknowns_of` those functions.
        """


def unknowns_of(functions: Array, components: int) -> Array:
    """From [cell, function] to [cell, (component, function)]."""
    unknowns = components * functions[:, None] + np.arange(components)[:, None]
    return unknowns.reshape(len(functions), components * functions.shape[1])


def solve_cells(
    stiffness: Stiffness, forces: Array, constraints: Constraints, steps: Array | None = None
) -> tuple[Array, Array]:
    """The displacements u and the residual K u - f, shaped as the `forces`: [unknown, load case].

    All load cases share one factorisation. The residual is the force of the supports, and zero away from them.
    A small mesh may give each cell's step in a sweep, which then takes the place of the nested dissection.
    """
    keep_freed_memory()
    order: Dissection | Sweep
    if steps is None:
        order = Dissection(stiffness.functions, stiffness.in_use, stiffness.components, stiffness.leaves())
    else:
        order = Sweep(stiffness.functions, stiffness.in_use, stiffness.components, steps)
    check_fits(len(order.unknowns), order.peak_bytes)
    prescribed = _unturn(constraints, constraints.values.reshape(len(forces), -1))
    unbalanced = forces
    if np.count_nonzero(prescribed):
        unbalanced = forces - _forces_of_held_cells(stiffness, constraints, prescribed)
    fronts = partial(_leaf_fronts, stiffness, order, constraints)
    is_free = ~constraints.fixed[:, None]
    free = is_free * solve_fronts(order, fronts, is_free * constraints.turn(unbalanced))
    displacements = prescribed + _unturn(constraints, free)
    if not np.isfinite(displacements).all():
        raise SolveError("the solution is not finite. Check the sizes, loads and elastic constants.")
    if not constraints.needs_reactions:
        return displacements, np.zeros(forces.shape)
    residual = _forces_of_held_cells(stiffness, constraints, displacements) - forces
    held = _held_functions(constraints, stiffness.components) & stiffness.in_use
    return displacements, residual * held.repeat(stiffness.components)[:, None]


def _held_functions(constraints: Constraints, components: int) -> Array:
    return np.asarray(constraints.fixed.reshape(-1, components).any(axis=1))


def _unturn(constraints: Constraints, vectors: Array) -> Array:
    if constraints.frame is None:
        return vectors
    return constraints.frame @ vectors


def _turned_functions(constraints: Constraints, components: int) -> Array:
    """Whether each function's unknowns are other than its own x, y and z."""
    turned = np.zeros(len(constraints.fixed), bool)
    rows, _ = (constraints.frame - sparse.identity(len(turned))).nonzero()
    turned[rows] = True
    return np.asarray(turned.reshape(-1, components).any(axis=1))


def _batch_size(stiffness: Stiffness) -> int:
    return BATCH_ENTRIES // (stiffness.components * stiffness.functions.shape[1]) ** 2 + 1


def _leaf_fronts(stiffness: Stiffness, order: Fronts, constraints: Constraints, wanted: range) -> Iterator[Array]:
    """The matrix of each `wanted` leaf. Their cells' matrices are made for several at once, and never all kept.

    Functions that are not in use go to spare rows and columns. Fixed unknowns get springs.
    """
    turned = None if constraints.frame is None else _turned_functions(constraints, stiffness.components)
    by_leaf = order.leaves.argsort(kind="stable")
    widths = order.leaf_sizes + stiffness.components
    for share in chunks(len(wanted), _batch_size(stiffness) * len(widths) // len(by_leaf)):
        group = wanted[share]
        cells = by_leaf[slice(*order.leaves.searchsorted((group.start, group.stop), sorter=by_leaf))]
        batches = []
        for which, functions, matrices in stiffness.matrices(cells):
            unknowns = unknowns_of(functions, stiffness.components)
            if turned is not None:
                for cell in np.flatnonzero(turned[functions].any(axis=1)):
                    matrices[cell] = _turned_matrix(matrices[cell], unknowns[cell], constraints.frame)
            holder, row = constraints.fixed[unknowns].nonzero()
            matrices[holder, row, row] = RIGID
            leaves = order.leaves[cells[which]]
            places = unknowns_of(order.places_in_leaves(leaves, functions), stiffness.components)
            targets = (widths[leaves, None] * places)[:, :, None] + places[:, None, :]
            bounds = matrices[0].size * leaves.searchsorted(np.arange(group.start, group.stop + 1))
            batches.append((targets.ravel(), matrices.ravel(), bounds.tolist()))
        for k, side in enumerate(widths[group.start : group.stop].tolist()):
            front = np.zeros(side * side)
            for targets, entries, bounds in batches:
                own = slice(bounds[k], bounds[k + 1])
                np.add.at(front, targets[own], entries[own])
            yield front.reshape(side, side).T


def _turned_matrix(matrix: Array, unknowns: Array, frame: sparse.csr_array) -> Array:
    """A cell's K as Q^T K Q, where Q is the frame on its unknowns. No frame reaches beyond a cell."""
    cell_frame = frame[unknowns][:, unknowns].toarray()
    return cell_frame.T @ matrix @ cell_frame


def _forces_of_held_cells(stiffness: Stiffness, constraints: Constraints, displacements: Array) -> Array:
    """The share in K u of the cells that touch a support."""
    cells = np.flatnonzero(_held_functions(constraints, stiffness.components)[stiffness.functions].any(axis=1))
    forces = np.zeros(displacements.shape)
    for batch in chunks(len(cells), _batch_size(stiffness)):
        for _, functions, matrices in stiffness.matrices(cells[batch]):
            unknowns = unknowns_of(functions, stiffness.components)
            np.add.at(forces, unknowns, matrices @ displacements[unknowns])
    return forces
