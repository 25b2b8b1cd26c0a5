"""Plane and axisymmetric parts on triangles, which are bent to the true edges at each order."""

import math
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from notchwise.core.arrays import Array, distinct, gauss, left, norm
from notchwise.fem.condensation import CondensedStiffness
from notchwise.fem.cylinder_basis import Facets
from notchwise.fem.dissection import bisect_cells
from notchwise.fem.element import hierarchical
from notchwise.fem.simplices import SimplexFunctions
from notchwise.fem.solution import Equilibrium, Sample, SimplexSolution
from notchwise.fem.solve import Subproblem, SurfaceRule
from notchwise.fem.space import Space, Topology
from notchwise.fem.stiffness import Form, SimplexStiffness
from notchwise.fem.supports import Constraints, RigidMotions, rigid_motions
from notchwise.fem.sweep import front_width, sweeping_order
from notchwise.geometry.curves import Line
from notchwise.geometry.vectors import spatial
from notchwise.mesh.plane import PlaneMesh
from notchwise.model.loads import LoadedSurface
from notchwise.model.model import Model

REFERENCE_CORNERS = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
USUAL_ORDER = 5
LEAF_UNKNOWNS = 75  # A leaf has between this and twice this. Smaller leaves cost calls, and larger ones work.
STEP_UNKNOWNS = 60  # The same holds for the steps of a sweep, which eliminate about so many.
MOST_SWEPT = 2000  # Cells. A larger mesh is dissected,
WIDEST_SWEEP = 11  # and so is one whose front would have more sides than this, where the two take as long.


class Triangles:
    """A plane mesh made ready for solving. For each side on the boundary it knows the cell, and the reference
    coordinates of the side's ends in that cell. Each cell's order is `lowered` by so much.
    """

    def __init__(self, mesh: PlaneMesh, lowered: Array | None = None) -> None:
        self.mesh = mesh
        self.lowered = lowered
        self.part = mesh.part
        self.topology = Topology(mesh.points, mesh.cells)
        facets = self.topology.mesh.facets
        as_one_number = (len(mesh.points), 1)
        self._ascending_sides = np.sort(mesh.sides, axis=1)
        self.side_facets = (facets.T @ as_one_number).searchsorted(self._ascending_sides @ as_one_number)
        facet_cells = np.zeros(facets.shape[1], int)
        facet_cells[self.topology.mesh.t2f] = np.arange(len(mesh.cells))
        self.side_cells = facet_cells[self.side_facets]
        corners = (mesh.cells[self.side_cells, None] == mesh.sides[:, :, None]).argmax(axis=2)
        self.side_reference = REFERENCE_CORNERS[corners]

    @property
    def cell_count(self) -> int:
        return len(self.mesh.cells)

    def cell_orders(self, order: int) -> Array:
        return np.full(self.cell_count, order) - (0 if self.lowered is None else self.lowered)

    def unknowns(self, order: int) -> int:
        """Roughly: a mesh has p^2 / 2 functions for each cell of order p."""
        orders = self.cell_orders(order)
        return int(orders.dot(orders))

    @cached_property
    def _usual_leaves(self) -> Array:
        topology = self.topology
        return bisect_cells(
            topology.centres, topology.neighbours, _side_unknowns(self.cell_orders(USUAL_ORDER)), LEAF_UNKNOWNS
        )

    def leaves(self, order: int) -> Array:
        """Each cell's leaf in a nested dissection. One serves all orders, but a low order joins its smallest pieces."""
        leaves = self._usual_leaves
        unknowns = _side_unknowns(self.cell_orders(order)).sum() / (leaves.max() + 1)
        return leaves >> max(math.ceil(math.log2(LEAF_UNKNOWNS / unknowns)), 0)

    @cached_property
    def _turns(self) -> Array | None:
        if self.cell_count > MOST_SWEPT:
            return None
        turns = sweeping_order(self.topology.neighbours, self.cell_count)
        if turns is None or front_width(self.topology.neighbours, turns) > WIDEST_SWEEP:
            return None
        return turns

    def steps(self, order: int) -> Array | None:
        """Each cell's step in a sweep, or None if a nested dissection is the quicker."""
        if self._turns is None:
            return None
        return self._turns // max(round(STEP_UNKNOWNS / _side_unknowns(order)), 1)

    def on_sides(self, sides: Array, along: Array) -> tuple[Array, Array]:
        """The cells and reference coordinates of points at a share `along` of each of these sides."""
        start = self.side_reference[sides, 0]
        end = self.side_reference[sides, 1]
        return self.side_cells[sides], start + along[:, None] * (end - start)

    def on_edge(self, edge: int, t: Array) -> tuple[Array, Array]:
        """The same at parameter values of an edge."""
        return self.on_sides(*self.mesh.sides_at(edge, t))

    def discretise(self, order: int) -> "TriangleFunctions":
        """Each curved side takes the polynomial whose slope is nearest to its edge's."""
        mesh = self.mesh
        numbering = self.topology.numbering(order)
        side_modes = numbering.of_facets.take(self.side_facets, axis=0)
        shape = np.zeros((numbering.total, 2))
        shape[: len(mesh.points)] = mesh.points
        along, projection = _slope_projection(order)
        for index, edge in enumerate(self.part.edges):
            if not isinstance(edge.trace, Line):
                sides = mesh.sides_of(index)
                spans = self._ascending_spans[sides]
                steps = spans[:, 1:] - spans[:, :1]
                slopes = edge.trace.derivative(spans[:, :1] + steps * along, 1) * steps[:, :, None]
                shape[side_modes[sides]] = projection @ slopes
        orders = None if self.lowered is None else self.cell_orders(order)
        space = Space(self.topology, hierarchical(2, order), numbering.of_cells, shape, orders)
        if orders is not None:
            shape[~space.in_use] = 0
        return TriangleFunctions(space, self, np.concatenate([self._ascending_sides, side_modes], axis=1))

    @cached_property
    def _ascending_spans(self) -> Array:
        """The parameter values at each side's lower and higher node."""
        mesh = self.mesh
        return np.where(mesh.sides[:, :1] < mesh.sides[:, 1:], mesh.side_spans, mesh.side_spans[:, ::-1])

    @cached_property
    def region_sides(self) -> dict[str, Array]:
        sides: dict[str, list[int]] = {}
        for index, edge in enumerate(self.part.edges):
            for region in edge.regions:
                sides.setdefault(region, []).extend(range(len(self.mesh.sides))[self.mesh.sides_of(index)])
        return {region: np.array(own) for region, own in sides.items()}


def _side_unknowns(order: Any) -> Any:
    """A cell's share of those that are left after condensation: half a vertex, and three halves of a side."""
    return 3 * order - 2


@cache
def _slope_projection(order: int) -> tuple[Array, Array]:
    """Points on a side, and the matrix from slopes there to its higher modes, whose slopes are orthogonal."""
    along, weights = gauss(order + 4)
    slopes = hierarchical(1, order).table(along[:, None])[:, 1, 2:]
    return along, (slopes * weights[:, None] / (weights @ slopes**2)).T


@dataclass(frozen=True, eq=False)
class PlaneSolution(SimplexSolution):
    triangles: Triangles

    @property
    def mesh(self) -> PlaneMesh:
        return self.triangles.mesh

    def on_sides(self, sides: Array, along: Array) -> Sample:
        return self.sample(*self.triangles.on_sides(sides, along))

    def on_edge(self, edge: int, t: Array) -> Sample:
        """The field at parameter values of an edge. This tells the two faces of a crack apart."""
        return self.sample(*self.triangles.on_edge(edge, t))


@dataclass(frozen=True, eq=False)
class TriangleFunctions(SimplexFunctions):
    """`side_functions` lists the functions that live on each side on the boundary."""

    triangles: Triangles
    side_functions: Array

    def functions_on(self, region: str) -> Array:
        mesh = self.triangles.mesh
        functions = self.side_functions[self.triangles.region_sides.get(region, [])].ravel()
        for anchor in mesh.part.anchors:
            if region in anchor.regions:
                functions = np.append(functions, norm(mesh.points - anchor.position).argmin())
        return distinct(functions)

    def facets(self, region: str) -> Facets:
        functions = self.side_functions[self.triangles.region_sides[region]]
        return Facets(hierarchical(1, self.space.element.maxdeg), functions, self.space.in_use[functions])

    def surface_rule(self, region: str) -> SurfaceRule | None:
        sides = self.triangles.region_sides.get(region)
        if sides is None:
            return None
        part = self.triangles.part
        functions = self.side_functions[sides]
        nodes = self.triangles.mesh.sides[sides]
        _, weights, table = hierarchical(1, self.space.element.maxdeg + 2).quadrature
        values = table[:, 0, : functions.shape[1]]
        shapes = self.space.shape.take(functions, axis=0)
        points = values @ shapes
        slopes = table[:, 1, : functions.shape[1]] @ shapes
        lengths = norm(slopes)
        backwards = np.where(nodes[:, :1] < nodes[:, 1:], -1, 1)  # the functions run from the lower node
        outward = left(slopes) * (backwards / lengths)[:, :, None]
        areas = lengths * weights * part.depth(points)
        surface = LoadedSurface(
            spatial(points).reshape(-1, 3), spatial(outward).reshape(-1, 3), areas.ravel(), part.state
        )
        return SurfaceRule(surface, functions, values[None].repeat(len(functions), axis=0))

    def solve(self, form: Form, forces: Array, constraints: Constraints) -> tuple[Array, Array]:
        order = self.space.element.maxdeg
        stiffness = CondensedStiffness(SimplexStiffness(self.space, form), partial(self.triangles.leaves, order))
        return stiffness.solve(forces, constraints, self.triangles.steps(order))

    def subproblems(self, model: Model) -> list[Subproblem]:
        """Twisting an axisymmetric part is a problem of its own: div(G r^3 grad twist) = 0."""
        part = model.part
        if not part.axisymmetric:
            solve = partial(self.solve, Form(model.elastic.moduli(), part.thickness))
            return [Subproblem([0, 1], rigid_motions(self.positions, self.constant), solve)]
        along_axis = np.array([[0.0, 1.0, 0.0]])
        slide = RigidMotions(np.outer(self.constant, (0, 1)).reshape(-1, 1), along_axis, 0 * along_axis, np.zeros(2))
        turn = RigidMotions(self.constant[:, None], 0 * along_axis, along_axis, np.zeros(2))
        stretching = Form(model.elastic.moduli(), part.depth)
        shear_moduli = model.elastic.shear * np.eye(2)[None, :, None, :]
        twisting = Form(shear_moduli, lambda points: 2 * math.pi * points[..., 0] ** 3)
        return [
            Subproblem([0, 1], slide, partial(self.solve, stretching)),
            Subproblem([2], turn, partial(self.solve, twisting)),
        ]

    def solution(self, equilibrium: Equilibrium) -> PlaneSolution:
        return PlaneSolution(equilibrium, self.space, self.triangles)
