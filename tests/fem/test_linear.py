"""The solver against scikit-fem's own assembly and a dense solve."""

import math
import sys
import threading
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
import skfem
from scipy import sparse
from scipy.spatial.transform import Rotation
from skfem.models.elasticity import linear_elasticity

from notchwise.core.errors import SolveError
from notchwise.fem import dense, frontal
from notchwise.fem.dissection import Dissection
from notchwise.fem.element import conical_rule, hierarchical
from notchwise.fem.linear import solve_cells
from notchwise.fem.memory import TooLarge
from notchwise.fem.space import Space, Topology
from notchwise.fem.stiffness import Form, SimplexStiffness
from notchwise.fem.supports import Constraints
from notchwise.model.elastic import Elastic

MODULI = Elastic(2.6, 0.3, "3d").moduli()
LAME = 1.5, 1.0


def block(order, divisions=(3, 3, 4), orders=None):
    mesh = skfem.MeshTet.init_tensor(*(np.linspace(0, 1, count) ** 2 for count in divisions))
    topology = Topology(mesh.p.T, np.sort(mesh.t.T, axis=1))
    numbering = topology.numbering(order)
    shape = np.zeros((numbering.total, 3))
    shape[: mesh.nvertices] = topology.points
    return Space(topology, hierarchical(3, order), numbering.of_cells, shape, orders)


def dense_stiffness(space):
    element = skfem.ElementVector(space.element)
    basis = skfem.Basis(space.topology.mesh, element, quadrature=[part.T for part in conical_rule(3, 4)])
    by_function = np.column_stack(basis.split_indices()).ravel()
    return linear_elasticity(*LAME).assemble(basis).toarray()[np.ix_(by_function, by_function)]


@pytest.fixture(scope="module")
def cubic():
    space = block(3)
    return space, dense_stiffness(space)


@pytest.mark.parametrize("has_metis", [True, False])
def test_mixed_orders_slanted_supports_and_several_load_cases_match_a_dense_solve(cubic, has_metis, monkeypatch):
    if not has_metis:
        monkeypatch.setitem(sys.modules, "pymetis", None)
    random = np.random.default_rng(0)
    space, matrix = cubic
    space = replace(space, orders=random.choice([1, 2, 3, 3, 3, 3], len(space.dofs)))
    count = len(space.shape)
    used = space.in_use.repeat(3)
    frames = np.tile(np.eye(3), (count, 1, 1))
    frames[:9] = Rotation.from_quat(random.normal(size=(9, 4))).as_matrix()
    frame = sparse.csr_array(sparse.block_diag(frames))
    fixed = (np.arange(3 * count) < 27) & (random.random(3 * count) < 0.7)
    values = random.normal(size=(3 * count, 2)) * fixed[:, None]
    forces = random.normal(size=(3 * count, 2)) * used[:, None]

    stiffness = SimplexStiffness(space, Form(MODULI))
    displacements, residual = solve_cells(stiffness, forces, Constraints(fixed, values, frame))

    turned = frame.T @ matrix @ frame
    free = used & ~fixed
    expected = values.copy()
    expected[free] = np.linalg.solve(turned[np.ix_(free, free)], (frame.T @ forces - turned @ values)[free])
    assert stiffness.leaves().max() > 2
    assert displacements == pytest.approx(frame @ expected, rel=1e-7, abs=1e-7)
    assert residual[used] == pytest.approx((matrix @ displacements - forces)[used], abs=1e-7)


@pytest.mark.parametrize("count", [2, 5])
def test_the_conical_rule_is_exact_to_its_degree(count):
    points, weights = conical_rule(3, count)
    for powers in np.ndindex(*[2 * count] * 3):
        if sum(powers) < 2 * count:
            exact = math.prod(map(math.factorial, powers)) / math.factorial(sum(powers) + 3)
            assert weights @ (points**powers).prod(axis=1) == pytest.approx(exact, rel=1e-11)


def test_the_memory_is_known_before_factorising(monkeypatch):
    stiffness = SimplexStiffness(block(4, (5, 5, 5)), Form(MODULI))
    unknowns = 3 * len(stiffness.in_use)
    problem = np.ones((unknowns, 1)), Constraints(np.arange(unknowns) < 75, np.zeros((unknowns, 1)), None)
    estimate = Dissection(stiffness.functions, stiffness.in_use, 3, stiffness.leaves()).peak_bytes
    tracemalloc.start()
    solve_cells(stiffness, *problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak == pytest.approx(estimate, rel=0.2)
    monkeypatch.setenv("NOTCHWISE_MEMORY_GB", str(0.7 * estimate / 1e9))
    with pytest.raises(TooLarge, match=f"{unknowns:,} unknowns"):
        solve_cells(stiffness, *problem)


def held_block(order, cells):
    stiffness = SimplexStiffness(block(order, cells), Form(MODULI))
    unknowns = 3 * len(stiffness.in_use)
    forces = np.random.default_rng(0).normal(size=(unknowns, 2))
    return stiffness, forces, Constraints(np.arange(unknowns) < 75, np.zeros((unknowns, 2)), None)


def test_threads_and_the_way_to_lapack_change_nothing(monkeypatch):
    problem = held_block(3, (5, 5, 5))
    monkeypatch.setattr(frontal, "WORTH_THREADS", 0)
    monkeypatch.setattr(frontal, "spare_cores", lambda: 3)
    assert dense._routines()
    threaded = solve_cells(*problem)[0]
    monkeypatch.setattr(frontal, "spare_cores", lambda: 1)
    monkeypatch.setattr(dense, "_routines", dict)
    assert np.abs(solve_cells(*problem)[0] - threaded).max() <= 1e-10 * np.abs(threaded).max()


def test_a_singular_branch_stops_all_threads_with_its_message(monkeypatch):
    stiffness, forces, constraints = held_block(3, (5, 5, 5))
    monkeypatch.setattr(frontal, "WORTH_THREADS", 0)
    monkeypatch.setattr(frontal, "spare_cores", lambda: 3)
    with pytest.raises(SolveError, match="singular"):
        solve_cells(replace(stiffness, form=Form(-MODULI)), forces, constraints)
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("notchwise-solver")]
