"""Orders of convergence, the fast assembly, and the honesty of the error bars."""

import campaign
import numpy as np
import pytest
import skfem
from skfem.models.elasticity import linear_elasticity
from support import agrees, assessed, brittle, codes, first, specimen

import notchwise
from notchwise.adapt import triangles
from notchwise.fem.element import hierarchical
from notchwise.fem.linear import solve_cells
from notchwise.fem.space import Space, Topology
from notchwise.fem.stiffness import Form, SimplexStiffness
from notchwise.fem.supports import Constraints
from notchwise.model.elastic import Elastic

ELASTIC = Elastic(1.0, 0.3, "plane-strain")


def straight_space(mesh, order):
    topology = Topology(mesh.p.T, np.sort(mesh.t.T, axis=1))
    numbering = topology.numbering(order)
    shape = np.zeros((numbering.total, mesh.dim()))
    shape[: mesh.nvertices] = mesh.p.T
    return Space(topology, hierarchical(mesh.dim(), order), numbering.of_cells, shape)


@pytest.mark.parametrize(("mesh", "order"), [(skfem.MeshTri.init_circle(1), 5), (skfem.MeshTet(), 3)])
def test_batched_matrices_are_those_of_scikit_fem(mesh, order):
    space = straight_space(mesh, order)
    elastic = Elastic(1.0, 0.3, "plane-strain" if mesh.dim() == 2 else "3d")
    basis = skfem.Basis(space.topology.mesh, skfem.ElementVector(space.element))
    theirs = linear_elasticity(elastic.lame, elastic.shear).elemental(basis).tolocal()
    ((_, _, ours),) = SimplexStiffness(space, Form(elastic.moduli())).matrices(np.arange(len(space.dofs)))
    by_component = ours.reshape(len(ours), *[mesh.dim(), space.element.size] * 2)
    assert by_component.transpose(0, 2, 1, 4, 3).reshape(theirs.shape) == pytest.approx(theirs, abs=1e-10)


@pytest.mark.parametrize("mesh", [skfem.MeshTri.init_circle(2), skfem.MeshTet.init_ball(1)])
@pytest.mark.parametrize("order", [1, 2, 5])
def test_the_numbering_and_the_neighbours_are_those_of_scikit_fem(mesh, order):
    cells = np.sort(mesh.t.T, axis=1)
    theirs = type(mesh)(mesh.p, cells.T.copy())
    dofs = skfem.assembly.Dofs(theirs, hierarchical(mesh.dim(), order))
    topology = Topology(mesh.p.T, cells)
    assert topology.numbering(order).total == dofs.N
    assert np.array_equal(topology.numbering(order).of_cells, dofs.element_dofs.T)
    assert np.array_equal(topology.neighbours, np.sort(theirs.f2t.T[theirs.f2t[1] >= 0], axis=1))


def energy_error(refinements, order):
    """For u = grad(e^x sin y), which needs no body force. Its energy on the unit square is G (e^2 - 1)."""
    space = straight_space(skfem.MeshTri().refined(refinements), order)
    basis = skfem.FacetBasis(space.topology.mesh, skfem.ElementVector(space.element), intorder=16)

    @skfem.LinearForm
    def traction(v, w):
        s, c = 2 * ELASTIC.shear * np.exp(w.x[0]) * np.array([np.sin(w.x[1]), np.cos(w.x[1])])
        return (s * w.n[0] + c * w.n[1]) * v[0] + (c * w.n[0] - s * w.n[1]) * v[1]

    load = traction.assemble(basis)
    pins = Constraints(np.isin(np.arange(len(load)), (0, 1, 3)), np.zeros(len(load)), None)
    displacements = solve_cells(SimplexStiffness(space, Form(ELASTIC.moduli())), load[:, None], pins)[0]
    return np.sqrt(1 - load @ displacements[:, 0] / (2 * ELASTIC.shear * (np.e**2 - 1)))


@pytest.mark.parametrize("order", [2, 3, 4])
def test_the_energy_norm_converges_at_the_order_of_the_elements(order):
    assert np.log2(energy_error(1, order) / energy_error(2, order)) == pytest.approx(order, abs=0.25)


def test_an_unmet_tolerance_is_said(monkeypatch):
    monkeypatch.setattr(triangles, "MAX_UNKNOWNS", 12_000)
    result = notchwise.assess(specimen("double-edge-tension", 5, 2, width=20, material=brittle(0.5)), 1e-8)
    assert result.converged is False
    assert "not-converged" in codes(result)
    assert "NOT converged" in notchwise.summary(result).splitlines()[0]


def test_too_many_unknowns_are_refused(monkeypatch):
    monkeypatch.setattr(triangles, "MAX_UNKNOWNS", 100)
    with pytest.raises(notchwise.InputError, match="past the limit"):
        assessed(specimen("compact-tension", 25))


@pytest.mark.parametrize("seed", [24, 494, 2133, 3004, 5128, 5403, 5469, 20073, *range(1000, 1020)])
def test_a_slice_of_the_campaign(seed):
    converged, _, ratios = campaign.trial(("seed", seed))
    assert converged
    assert 0 < max(ratios.values()) < 1


def test_a_peak_on_the_axis_of_a_spinning_shaft_governs_under_steady_loads():
    """Its load factors are those of a solve to 1e-5, towards the support. The other way they are up to 3.5 % higher."""
    result = assessed(campaign.service_case(40010))
    assert result["hot_spots"][0]["kind"] == "interior"
    agrees(result["failure"]["load_factor"], 428.723)
    agrees(result["hot_spots"][0]["line_method"]["load_factor"], 435.936)


def test_a_peak_among_the_rings_at_a_support_governs():
    """It lies a fifth of the width from the clamp. The value is that of a mesh whose rings are smaller."""
    agrees(assessed(campaign.service_case(61018))["failure"]["load_factor"], 32.8939)


def test_a_curve_follows_the_kink_where_another_principal_stress_takes_over():
    """On this held face that happens within L/2, which is a small share of an element."""
    case = campaign.service_case(60022)
    result = notchwise.assess(case)
    spot = result.hot_spots[0].spot
    distances = case.constants.critical_distance * np.linspace(0.25, 2, 36)
    tensors = result.stress_at(spot.position + distances[:, None] * spot.direction).value
    assert spot.kind == "held"
    assert spot.curve(distances) == pytest.approx(np.linalg.eigvalsh(tensors)[:, -1], rel=2e-4)


@pytest.mark.parametrize("depth", [2, 15])
def test_the_bars_hold_all_along_the_curve_of_a_crack_without_a_critical_distance(depth):
    case = specimen("single-edge-tension", depth)
    finer = case.replace({"material.critical_distance": depth / 500, "material.inherent_strength": 2000})
    distances = depth * np.geomspace(1e-4, 1, 120)
    stress, error = notchwise.assess(case).stress_along(distances)
    truth = notchwise.assess(finer, 1e-6).stress_along(distances).value
    assert (np.abs(stress - truth) < error).all()
    assert stress == pytest.approx(truth, rel=0.02)


def test_the_way_from_a_peak_inside_does_not_turn_round_with_the_mesh():
    """L is so small that both ways have the same stress."""
    one, other = (first(campaign.service_case(62052), tolerance)["direction"] for tolerance in (1e-3, 1e-5))
    assert one == pytest.approx(other, abs=1e-3)


@pytest.mark.parametrize("seed", [30000, 30026])
def test_the_bars_hold_at_a_pressed_support_and_for_a_reaction_that_is_only_round_off(seed):
    converged, _, ratios = campaign.trial(("service seed", seed))
    assert converged
    assert 0 < max(ratios.values()) < 1
