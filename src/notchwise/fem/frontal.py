"""Cholesky factorisation by substructuring: the multifrontal method, on a nested dissection or a sweep of the cells.

Each piece's stiffness is condensed onto the unknowns that it shares with the rest. Two condensed halves add up to the
stiffness of the piece above, or in a sweep a condensed piece is added to the next cells.

With i for the unknowns that a piece eliminates and b for those on its border,

    K_ii = L L^T,    B = K_bi L^-T,    S = K_bb - B B^T,

and S is handed up (Duff and Reid, ACM TOMS 9, 1983). No sparse matrix is ever built, which is why this is not left
to a library: benchmarks/solvers.py sets it beside assembling one for CHOLMOD.
"""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from scipy.linalg import blas

from notchwise.core.arrays import Array
from notchwise.core.threads import spare_cores
from notchwise.fem.dense import eliminate
from notchwise.fem.dissection import ROOT, Dissection
from notchwise.fem.fronts import Piece
from notchwise.fem.sweep import Sweep

WORTH_THREADS = 1e7  # Operations for each leaf. With fewer, Python takes most of the time, and on one core only.
BRANCHES_EACH = 8  # For each thread, so that all end at about the same time.

LeafFronts = Callable[[range], Iterator[Array]]
"""Gives the matrices of these leaves, one after another. Each is in Fortran's order, and may have spare rows and
columns at its end."""
Half = tuple[Piece, Array]
"""A condensed piece and its S."""


def solve_fronts(order: Dissection | Sweep, leaf_fronts: LeafFronts, loads: Array) -> Array:
    """The displacements [unknown, load case] of a positive definite matrix."""
    factor = _swept(order, leaf_fronts) if isinstance(order, Sweep) else _nested(order, leaf_fronts)
    displacements = np.zeros(loads.shape)
    for load, displacement in zip(loads.T, displacements.T, strict=True):
        displacement[order.unknowns] = factor.substitute(load[order.unknowns].astype(float, copy=False))
    return displacements


class _Factor:
    """L and B of each piece, in the order of elimination."""

    def __init__(self) -> None:
        self.panels: list[tuple[Piece, Array, Array]] = []

    def eliminate(self, piece: Piece, inner: Array, coupling: Array, rest: Array) -> Array:
        """Gives S."""
        lower, coupling, complement = eliminate(inner, coupling, rest)
        if len(lower):
            self.panels.append((piece, lower, coupling))
        return complement

    def eliminate_from(self, piece: Piece, front: Array) -> Array:
        inner = piece.stop - piece.start
        border = slice(inner, inner + len(piece.border))
        return self.eliminate(piece, front[:inner, :inner], front[border, :inner], front[border, border])

    def substitute(self, values: Array) -> Array:
        """From loads to displacements, in place.

        Upwards, y = L^-1 f_i and f_b loses B y. Then downwards, u_i = L^-T (y - B^T u_b).
        """
        panels = [(values[piece.start : piece.stop], piece.border, *blocks) for piece, *blocks in self.panels]
        first_loaded = int((values != 0).argmax())
        unloaded = sum(piece.stop <= first_loaded for piece, _, _ in self.panels)
        for inner, border, lower, coupling in panels[unloaded:]:
            blas.dtrsv(lower, inner, lower=True, overwrite_x=True)
            values[border] -= coupling.dot(inner)
        for inner, border, lower, coupling in reversed(panels):
            inner -= values[border].dot(coupling)
            blas.dtrsv(lower, inner, lower=True, trans=True, overwrite_x=True)
        return values


def _swept(sweep: Sweep, leaf_fronts: LeafFronts) -> _Factor:
    factor = _Factor()
    complement = np.zeros(0)
    landings = [np.zeros(0, int), *sweep.landings]
    for piece, landing, front in zip(sweep.pieces, landings, leaf_fronts(range(len(sweep.pieces))), strict=False):
        np.add.at(front.T.ravel(), (len(front) * landing[:, None] + landing).ravel(), complement.T.ravel())
        complement = factor.eliminate_from(piece, front)
    return factor


def _nested(dissection: Dissection, leaf_fronts: LeafFronts) -> _Factor:
    factor = _NestedFactor(dissection, leaf_fronts)
    if dissection.operations > WORTH_THREADS * dissection.leaf_count and spare_cores() > 1:
        factor.condense_in_threads(spare_cores())
        factor.panels.sort(key=lambda panel: panel[0].start)
    else:
        factor.condense(ROOT)
    return factor


class _NestedFactor(_Factor):
    def __init__(self, dissection: Dissection, leaf_fronts: LeafFronts) -> None:
        super().__init__()
        self.dissection = dissection
        self.leaf_fronts = leaf_fronts
        self.abandoned = False

    def condense(self, number: int, fronts: Iterator[Array] | None = None) -> Half:
        """One piece, after all those that it is made of."""
        if self.abandoned:
            raise InterruptedError
        fronts = fronts or self.leaf_fronts(self.dissection.leaves_of(number))
        piece = self.dissection.pieces[number]
        if number >= self.dissection.leaf_count:
            return piece, self.eliminate_from(piece, next(fronts))
        return self._join(piece, [self.condense(2 * number, fronts), self.condense(2 * number + 1, fronts)])

    def condense_in_threads(self, threads: int) -> None:
        """Each thread takes the next branch. Of two halves, whoever finishes the later joins them.

        Adding two numbers does not depend on their order, so the result is the same to the last digit every time.
        """
        branches = min(2 ** (BRANCHES_EACH * threads - 1).bit_length(), self.dissection.leaf_count)
        unjoined: dict[int, list[Half]] = {}
        lock = threading.Lock()

        def climb(number: int) -> None:
            halves = [self.condense(number)]
            while number > ROOT and not self.abandoned:
                number //= 2
                with lock:
                    if number not in unjoined:
                        unjoined[number] = halves
                        return
                    halves += unjoined.pop(number)
                halves = [self._join(self.dissection.pieces[number], halves)]

        with ThreadPoolExecutor(threads, "notchwise-solver") as pool:
            try:
                list(pool.map(climb, range(branches, 2 * branches)))
            finally:  # on Ctrl-C, or a failure in one branch, the others stop at their next piece
                self.abandoned = True

    def _join(self, piece: Piece, halves: list[Half]) -> Half:
        """It empties `halves`, to let go of each once it is added."""
        inner = piece.stop - piece.start
        border = len(piece.border)
        blocks = [np.zeros(shape, order="F") for shape in ((inner, inner), (border, inner), (border, border))]
        while halves:
            _add_lower(blocks, *halves.pop())
        return piece, self.eliminate(piece, *blocks)


def _add_lower(blocks: list[Array], half: Piece, matrix: Array) -> None:
    """Add the lower triangle of a half's S to K_ii, K_bi and K_bb, one pair of its runs at a time."""
    for count, (rows, target_rows, row_on_border) in enumerate(half.runs, 1):
        for columns, target_columns, column_on_border in half.runs[:count]:
            target = blocks[row_on_border + column_on_border][target_rows, target_columns]
            target += matrix[rows, columns]
