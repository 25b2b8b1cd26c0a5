"""Static condensation: each triangle's interior is eliminated before the triangles are joined.

With i for a cell's interior unknowns and b for those on its sides,

    S = K_bb - K_bi K_ii^-1 K_ib,    g = f_b - K_bi K_ii^-1 f_i,    u_i = K_ii^-1 (f_i - K_ib u_b)

(Wilson, Int. J. Numer. Methods Eng. 8, 1974), with K_ii = L L^T. Many cells are condensed in one call, which spares the
frontal solver most of its smallest pieces. A tetrahedron of our orders has too little interior to gain from it.
"""

from collections.abc import Callable, Iterator

import numpy as np

from notchwise.core.arrays import Array, chunks
from notchwise.core.errors import SolveError
from notchwise.fem.linear import solve_cells, unknowns_of
from notchwise.fem.stiffness import SimplexStiffness
from notchwise.fem.supports import Constraints

CELLS_AT_A_TIME = 500


class CondensedStiffness:
    """The `Stiffness` between the functions that cells share. It notes L^-1 and L^-1 K_ib of each batch."""

    def __init__(self, whole: SimplexStiffness, leaves: Callable[[], Array]) -> None:
        self.whole = whole
        self.components = whole.components
        element = whole.space.element
        self.functions = whole.functions[:, : element.size - element.interior_dofs]
        self._on_sides = np.zeros(len(whole.in_use), bool)
        self._on_sides[self.functions] = True
        self.in_use = self._on_sides & whole.in_use
        self._leaves = leaves
        self._recoveries: list[tuple[Array, Array, Array]] = []

    def leaves(self) -> Array:
        return self._leaves()

    def _split(self, functions: Array) -> tuple[range, range]:
        """Which of these cells' functions are shared, and which interior."""
        shared = int(np.count_nonzero(self._on_sides[functions[0]]))
        return range(shared), range(shared, functions.shape[1])

    def _unknowns(self, functions: Array, which: range) -> Array:
        return unknowns_of(functions[:, which.start : which.stop], self.components)

    def matrices(self, cells: Array) -> Iterator[tuple[Array, Array, Array]]:
        for which, functions, block in self.whole.blocks(cells):
            shared, interior = self._split(functions)
            matrices = block(shared, shared)
            if interior:
                inverse = _inverse_factors(block(interior, interior))
                coupling = inverse @ block(interior, shared)
                self._recoveries.append((functions, inverse, coupling))
                matrices -= coupling.swapaxes(1, 2) @ coupling.copy()  # numpy is slower at a matrix times itself
            yield which, functions[:, : len(shared)], matrices

    def solve(self, forces: Array, constraints: Constraints, steps: Array | None) -> tuple[Array, Array]:
        """As `solve_cells`, for all the functions."""
        clamped, shared_forces = self._with_sides_clamped(forces)
        displacements, residual = solve_cells(self, shared_forces, constraints, steps)
        for functions, inverse, coupling in self._recoveries:
            on_sides, inner = (self._unknowns(functions, which) for which in self._split(functions))
            pull = coupling @ displacements.take(on_sides, axis=0)
            displacements[inner] = clamped.take(inner, axis=0) - inverse.swapaxes(1, 2) @ pull
        return displacements, residual

    def _with_sides_clamped(self, forces: Array) -> tuple[Array, Array]:
        """K_ii^-1 f_i and g. Only body loads act on a cell's interior."""
        clamped = np.zeros(forces.shape)
        shared_forces = forces * self._on_sides.repeat(self.components)[:, None]
        if np.count_nonzero(shared_forces) == np.count_nonzero(forces):
            return clamped, forces
        cells = np.arange(len(self.functions))
        for batch in chunks(len(cells), CELLS_AT_A_TIME):
            for _, functions, block in self.whole.blocks(cells[batch]):
                shared, interior = self._split(functions)
                if interior:
                    inner = self._unknowns(functions, interior)
                    clamped[inner] = np.linalg.solve(block(interior, interior), forces[inner])
                    passed_on = block(shared, interior) @ clamped[inner]
                    np.subtract.at(shared_forces, self._unknowns(functions, shared), passed_on)
        return clamped, shared_forces


def _inverse_factors(matrices: Array) -> Array:
    """L^-1 of each matrix L L^T, a row of all at a time. That is quicker than inverting one after another."""
    try:
        lower = np.linalg.cholesky(matrices).transpose(1, 2, 0).copy()
    except np.linalg.LinAlgError:
        raise SolveError("a cell is too thin to be solved. Look for cusps and slivers.") from None
    reciprocals = 1 / lower.diagonal().T
    inverse = np.zeros(lower.shape)
    np.einsum("iin->in", inverse)[...] = reciprocals
    lower *= -reciprocals[:, None]
    for row in range(1, len(lower)):
        np.einsum("kn,kjn->jn", lower[row, :row], inverse[:row, :row], out=inverse[row, :row])
    return inverse.transpose(2, 0, 1).copy()
