"""A sweep changes nothing but the cost."""

import numpy as np
import pytest
import skfem
from scipy import sparse
from support import SHOULDER, SHOULDER_LOADS, outline, specimen

from notchwise.case.model import model_of
from notchwise.fem.linear import solve_cells
from notchwise.fem.space import Topology
from notchwise.fem.stiffness import Form, SimplexStiffness
from notchwise.fem.supports import Constraints
from notchwise.fem.sweep import front_width, sweeping_order
from notchwise.fem.triangles import Triangles
from notchwise.mesh.grading import Grading
from notchwise.mesh.plane import mesh_part


def grid(columns, rows):
    mesh = skfem.MeshTri.init_tensor(np.arange(columns + 1.0), np.arange(rows + 1.0))
    cells = np.random.default_rng(0).permutation(np.sort(mesh.t.T, axis=1))
    return Topology(mesh.p.T, cells)


@pytest.mark.parametrize("cells_a_step", [1, 7, 10_000])
@pytest.mark.parametrize("shuffled", [False, True])
def test_any_sweep_of_mixed_orders_and_slanted_supports_solves_as_a_dissection_does(cells_a_step, shuffled):
    random = np.random.default_rng(cells_a_step)
    model = model_of(outline(SHOULDER, SHOULDER_LOADS))[0]
    mesh = mesh_part(model, Grading(1, 1e-2))
    triangles = Triangles(mesh, random.integers(0, 3, len(mesh.cells)))
    functions = triangles.discretise(3)
    in_use = functions.space.in_use.repeat(2)
    forces = random.normal(size=(len(in_use), 2)) * in_use[:, None]
    held = np.isin(np.arange(len(in_use)) // 2, functions.side_functions[:3]) & in_use
    frames = np.tile(np.eye(2), (len(in_use) // 2, 1, 1))
    frames[mesh.sides[:5, 0]] = [[0.6, -0.8], [0.8, 0.6]]
    values = 1e-3 * random.normal(size=forces.shape) * held[:, None]
    constraints = Constraints(held, values, sparse.csr_array(sparse.block_diag(frames)))
    stiffness = SimplexStiffness(functions.space, Form(model.elastic.moduli()))
    turns = sweeping_order(triangles.topology.neighbours, len(mesh.cells))
    steps = (random.permutation(turns) if shuffled else turns) // cells_a_step

    expected = solve_cells(stiffness, forces, constraints)
    for swept, dissected in zip(solve_cells(stiffness, forces, constraints, steps), expected, strict=True):
        assert swept == pytest.approx(dissected, abs=1e-7 * np.abs(dissected).max())


@pytest.mark.parametrize(("columns", "rows"), [(60, 4), (4, 60)])
def test_the_front_runs_across_a_strip(columns, rows):
    topology = grid(columns, rows)
    turns = sweeping_order(topology.neighbours, len(topology.cells))
    assert sorted(turns) == list(range(len(topology.cells)))
    assert 3 < front_width(topology.neighbours, turns) < 6


def test_cells_that_share_no_side_have_no_sweep():
    assert sweeping_order(np.array([[0, 1], [2, 3]]), 4) is None


@pytest.mark.parametrize(("fineness", "is_swept"), [(1, True), (4, False)])
def test_only_a_narrow_mesh_is_swept(fineness, is_swept):
    model, bar = model_of(specimen("single-edge-tension", 10))
    mesh = mesh_part(model, Grading(fineness, 1e-2, root=bar.root))
    assert (Triangles(mesh).steps(5) is not None) == is_swept
