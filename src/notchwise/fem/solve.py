"""The one solve: a model on a mesh at one polynomial order, with one solution for each of its load cases."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.errors import InputError, placed
from notchwise.fem.cylinder_basis import CylinderBasis, Facets, cylinder_basis
from notchwise.fem.solution import Equilibrium, Solution
from notchwise.fem.supports import Constraints, Restraint, RigidMotions, constrain, pin_free_motions, reactions, strains
from notchwise.model.loads import Force, LoadCase, LoadedSurface
from notchwise.model.model import Model

S = TypeVar("S", bound=Solution, covariant=True)


class SurfaceRule(NamedTuple):
    """Quadrature on the facets of a region, and the functions that live on each facet.

    `functions` is [facet, function] and `values` [facet, point, function]. The surface's points run over both.
    """

    surface: LoadedSurface
    functions: Array
    values: Array


@dataclass(frozen=True, eq=False)
class Subproblem:
    """The displacement components `axes`, which do not couple to the others, and their rigid motions.

    `solve` takes the forces, [unknown, load case], and the constraints. From one factorisation it gives the
    displacements and the residual K u - f, both shaped as the forces.
    """

    axes: list[int]
    motions: RigidMotions
    solve: Callable[[Array, Constraints], tuple[Array, Array]]


class Discretisation(Protocol[S]):
    """The functions of one order on triangles, prisms or tetrahedra. Each array has a row for each function."""

    @property
    def positions(self) -> Array:
        """The coefficients of the position."""

    @property
    def constant(self) -> Array:
        """The coefficients of the constant 1: ones at the vertices, and zeros for the higher modes."""

    @property
    def vertex_sizes(self) -> Array:
        """The size of the smallest cell at each vertex, and zeros for the higher modes."""

    def functions_on(self, region: str) -> Array:
        """The functions that do not vanish on a region of the boundary."""

    def facets(self, region: str) -> Facets:
        """Asked for only where a support holds a cylinder."""

    def surface_rule(self, region: str) -> SurfaceRule | None:
        """None if the region is only points."""

    def body_forces(self, model: Model, load_case: LoadCase) -> Array:
        """Three components for each function. Asked for only where there are body loads."""

    def subproblems(self, model: Model) -> list[Subproblem]: ...

    def solution(self, equilibrium: Equilibrium) -> S: ...


class Mesh(Protocol[S]):
    @property
    def cell_count(self) -> int: ...

    def discretise(self, order: int) -> Discretisation[S]: ...


def solve(model: Model, mesh: Mesh[S], order: int) -> list[S]:
    """Solves K u = f under the supports, for all load cases at once."""
    functions = mesh.discretise(order)
    forces = np.array([_forces(functions, model, load_case) for load_case in model.load_cases]).transpose(1, 2, 0)
    axes = {support.region: support.axis for support in model.supports if support.axis}
    basis = cylinder_basis([(functions.facets(region), axis) for region, axis in axes.items()], functions.positions)
    restraints = _restraints(functions, model, basis)
    displaced = any(restraint.is_displaced for restraint in restraints)
    stressed = np.asarray(forces.any(axis=(0, 1)))
    if not stressed.any() and not displaced:
        raise InputError(
            "boundary: nothing loads the part. Add a traction, force, pressure, bearing, torque or displacement."
        )
    displacements = np.zeros(forces.shape)
    residuals = np.zeros(forces.shape)
    for problem in functions.subproblems(model):
        load = forces.take(problem.axes, axis=1).reshape(-1, len(model.load_cases))
        constraints = constrain(restraints, problem.axes, basis.positions, len(model.load_cases))
        if not load.any() and not constraints.values.any():
            continue
        sizes = functions.vertex_sizes.repeat(len(problem.axes))
        unknowns = basis.only(problem.axes)
        motions = unknowns.motions(problem.motions)
        if displaced:
            stressed |= strains(constraints, motions)
        constraints = pin_free_motions(constraints, motions, unknowns.forces(load), sizes)
        displacement, residual = problem.solve(load, unknowns.on_coefficients(constraints))
        displacements[:, problem.axes] = displacement.reshape(len(forces), len(problem.axes), -1)
        residuals[:, problem.axes] = residual.reshape(len(forces), len(problem.axes), -1)
    if not displacements.any():
        raise InputError(
            "boundary: the loads act only where the part is held, so it feels nothing. Check each table's `on`."
        )
    scaled = [not load_case.steady for load_case in model.load_cases]
    if displaced and any(scaled) and not stressed[scaled].any():
        raise InputError(
            "boundary: the displacement moves the part as a whole, and strains nothing. Hold it at another place too."
        )
    solutions = []
    for k, load_case in enumerate(model.load_cases):
        support_forces = reactions(restraints, basis.forces(residuals[..., k]), model.state)
        equilibrium = Equilibrium(model, load_case, displacements[..., k], forces[..., k], support_forces)
        solutions.append(functions.solution(equilibrium))
    return solutions


def _restraints(functions: Discretisation[S], model: Model, basis: CylinderBasis) -> list[Restraint]:
    restraints = []
    for support in model.supports:
        held = functions.functions_on(support.region)
        displacements = np.array([load_case.displacements.get(support, 0.0) for load_case in model.load_cases])
        directions = support.direction_at(basis.positions.take(held, axis=0))
        slides = basis.slides(functions.constant, held, directions)
        restraints.append(Restraint(support, held, directions, slides, displacements))
    return restraints


def _forces(functions: Discretisation[S], model: Model, load_case: LoadCase) -> Array:
    """The consistent forces f_i = integral of N_i t dA, three components for each function N_i."""
    forces = np.zeros((len(functions.constant), 3))
    if load_case.body:
        forces += functions.body_forces(model, load_case)
    for load in load_case.loads:
        rule = functions.surface_rule(load.region)
        if rule is None:
            if isinstance(load.action, Force):
                forces[functions.functions_on(load.region)] += load.factor * np.array(load.action.force)
            continue
        surface = rule.surface
        with placed(f"boundary #{load.source}" if load.source else ""):
            traction = sum(piece.traction(surface.points, surface.outward) for piece in load.action.spread(surface))
        point_forces = load.factor * traction * surface.areas[:, None]
        if model.state == "axisymmetric":  # the third unknown is the angle of twist, so its force is a moment
            point_forces[:, 2] *= surface.points[:, 0]
        by_facet = point_forces.reshape(*rule.values.shape[:2], 3)
        np.add.at(forces, rule.functions, rule.values.transpose(0, 2, 1) @ by_facet)
    return forces
