"""Our solver beside sparse ones on our own matrices, and how a plane solve grows: python benchmarks/solvers.py"""

import time
import tracemalloc
from functools import partial
from unittest import mock

import cvxopt
import numpy as np
from cvxopt import cholmod
from problems import PROBLEMS
from scipy import sparse
from scipy.sparse.linalg import splu

import notchwise
from notchwise.adapt.prisms import layer_marks
from notchwise.case.model import model_of
from notchwise.core.threads import one_thread
from notchwise.fem.linear import solve_cells, unknowns_of
from notchwise.fem.prisms import Prisms
from notchwise.fem.solve import solve
from notchwise.fem.triangles import Triangles
from notchwise.mesh.grading import Grading
from notchwise.mesh.plane import mesh_part


def meshed(name, fineness, singular_error):
    model, specimen = model_of(notchwise.Case.from_dict(PROBLEMS[name]["case"]))
    return model, Triangles(mesh_part(model, Grading(fineness, singular_error, root=specimen.root)))


def timed(work):
    start = time.process_time()
    return work(), time.process_time() - start


def assembled(stiffness):
    rows, columns, entries = [], [], []
    for _, functions, matrices in stiffness.matrices(np.arange(len(stiffness.functions))):
        unknowns = unknowns_of(functions, 3).astype(np.int32)
        rows.append(np.broadcast_to(unknowns[:, :, None], matrices.shape).ravel())
        columns.append(np.broadcast_to(unknowns[:, None], matrices.shape).ravel())
        entries.append(matrices.ravel())
    shape = (3 * len(stiffness.in_use),) * 2
    return sparse.csr_array((np.concatenate(entries), (np.concatenate(rows), np.concatenate(columns))), shape)


def by_cholmod(matrix, forces):
    half = sparse.tril(matrix, format="coo")
    upper = cvxopt.spmatrix(*map(cvxopt.matrix, (half.data, half.col.astype(np.int64), half.row.astype(np.int64))))
    solution = cvxopt.matrix(forces)
    cholmod.linsolve(upper, solution, uplo="U")
    return np.array(solution)


def by_superlu(matrix, forces):
    return splu(matrix.T, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}).solve(
        forces
    )


def race(stiffness, forces, constraints):
    """Every time runs from the cells to the displacements."""
    free = np.nonzero(~constraints.fixed & stiffness.in_use.repeat(3))[0]
    print(f"The torsion bar at order 4: {len(free):,} unknowns\n  {'':10} {'seconds':>8} {'ratio':>6} {'differs':>9}")
    (ours, residual), base = timed(partial(solve_cells, stiffness, forces, constraints))
    print(f"  {'notchwise':10} {base:8.2f} {1:6.1f}")
    matrix, assembly = timed(lambda: assembled(stiffness)[free][:, free])
    for name, solver in {"CHOLMOD": by_cholmod, "SuperLU": by_superlu}.items():
        theirs, seconds = timed(partial(solver, matrix, forces[free]))
        difference = np.abs(theirs - ours[free]).max() / np.abs(ours).max()
        print(f"  {name:10} {assembly + seconds:8.2f} {(assembly + seconds) / base:6.1f} {difference:9.0e}", flush=True)
    return ours, residual


def growth():
    print("The compact specimen at order 5")
    print(f"  {'unknowns':>9} {'ratio':>6} {'seconds':>8} {'ratio':>6} {'MB':>6} {'ratio':>6}")
    rows = []
    for fineness in (1, 3.7):

        def work(fineness=fineness):
            return solve(*meshed("compact, 0.15 mm", fineness, 3e-5), 5)[0]

        seconds = min(timed(work)[1] for _ in range(3))
        tracemalloc.start()
        rows.append(np.array([work().unknowns, seconds, tracemalloc.get_traced_memory()[1] / 1e6]))
        tracemalloc.stop()
        columns = np.column_stack([rows[-1], rows[-1] / rows[0]]).ravel()
        print("  {:9,.0f} {:6.1f} {:8.3f} {:6.1f} {:6.0f} {:6.1f}".format(*columns))


if __name__ == "__main__":
    with one_thread(), mock.patch("notchwise.fem.prisms.solve_cells", race):
        growth()
        bar, triangles = meshed("torsion bar", 0.85, 3e-4)
        solve(bar, Prisms(triangles, layer_marks(3.65, 3)), 4)
