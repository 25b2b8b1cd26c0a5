"""gmsh fills a divided boundary with straight triangles, and the cracks are then cut open."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from notchwise.core.arrays import Array, place
from notchwise.core.errors import SolveError
from notchwise.geometry.curves import Line
from notchwise.geometry.part import Part
from notchwise.geometry.vectors import spatial
from notchwise.mesh.draft import Draft, Side
from notchwise.mesh.kernel import gmsh_model
from notchwise.mesh.sizes import SizeField

FLAT_CELL = 1e-7  # Twice the area over the longest side squared.
FEW_EDGES = 50  # gmsh indexes all its nodes anew for each line that it is given ready meshed.
SMOOTHING_PASSES = 2
LINE_ELEMENT = 1  # gmsh's numbers for these types.
TRIANGLE = 2

_OPTIONS = {
    "Mesh.Algorithm": 6,
    "Mesh.ElementOrder": 1,
    "Mesh.RecombineAll": 0,
    "Mesh.SubdivisionAlgorithm": 0,
    "Mesh.MeshSizeExtendFromBoundary": 0,
    "Mesh.MeshSizeFromPoints": 0,
    "Mesh.MeshSizeFromCurvature": 0,
    "Mesh.MeshSizeFactor": 1,
    "Mesh.MeshSizeMin": 0,
    "Mesh.MeshSizeMax": 1e22,
    "Mesh.MeshOnlyEmpty": 1,
    "Mesh.Renumber": 0,
    "Mesh.RandomFactor": 1e-11,
    "Geometry.AutoCoherence": 0,
    "Geometry.Tolerance": 1e-13,
}


def triangulate(part: Part, divisions: list[Array], size: SizeField, smoothed: bool) -> Draft:
    """Smoothing takes a third of gmsh's time, and gains accuracy only where the mesh is very coarse for its part."""
    vertices, links = part.graph
    points = [vertices]
    chains = []
    total = len(vertices)
    for k in range(len(part.edges) - len(part.cracks)):
        points.append(part.edges[k].trace.point(divisions[k][1:-1]))
        chains.append([int(links[k, 0]), *range(total, total + len(points[-1])), int(links[k, 1])])
        total += len(points[-1])
    with gmsh_model(_OPTIONS | {"Mesh.Smoothing": SMOOTHING_PASSES * smoothed}) as gmsh:
        try:
            nodes, cells = _fill(gmsh, part, np.concatenate(points), chains, size)
        except Exception as error:  # gmsh raises nothing narrower
            raise SolveError(f"gmsh could not mesh the part ({error}). Look for slivers and tiny edges.") from None
    clockwise = _flip_flat_cells(nodes, cells) < 0
    cells[clockwise] = cells[clockwise, ::-1]
    chains += [chain[::-1] for chain in chains[len(part.loop_edges) :]]
    sides = [
        Side(*pair, edge, *span)
        for edge, chain in enumerate(chains)
        for pair, span in zip(pairwise(chain), pairwise(divisions[edge].tolist()), strict=True)
    ]
    draft = Draft(nodes.tolist(), list(map(tuple, cells.tolist())), sides)
    _open_cracks(draft, len(part.loop_edges))
    return draft


def _fill(gmsh: Any, part: Part, fixed: Array, chains: list[list[int]], size: SizeField) -> tuple[Array, Array]:
    """All nodes as complex numbers, the fixed ones first, and the triangles. gmsh sees the part in a unit box."""
    origin = complex(*part.bounds[0])
    scale = part.extent
    mesh = gmsh.model.mesh
    surface = _lay_out(gmsh, part, spatial((fixed - part.bounds[0]) / scale).tolist(), chains)

    def size_at(dim: int, tag: int, x: float, y: float, z: float, default: float) -> float:
        return size.at(origin.real + scale * x, origin.imag + scale * y) / scale

    mesh.setSizeCallback(size_at)
    mesh.generate(2)
    inner_tags, inner, _ = mesh.getNodes(2, surface, returnParametricCoord=False)
    index = np.arange(-1, mesh.getMaxNodeTag())
    index[len(fixed) + 1 :] = -1
    index[inner_tags] = np.arange(len(fixed), len(fixed) + len(inner_tags))
    cells = index[mesh.getElementsByType(TRIANGLE)[1]].reshape(-1, 3)
    if not len(cells) or cells.min() < 0:
        raise SolveError("the boundary crosses itself once it is divided")
    return np.concatenate([fixed.dot((1, 1j)), origin + scale * inner.reshape(-1, 3).dot((1, 1j, 0))]), cells


def _lay_out(gmsh: Any, part: Part, places: list[list[float]], chains: list[list[int]]) -> int:
    """The surface, with the nodes of its boundary. Node k has the tag k + 1.

    Each side is a line for gmsh to make one element of. In a simple part it is quicker to give it each straight edge
    as one line, ready meshed.
    """
    geo = gmsh.model.geo
    mesh = gmsh.model.mesh
    place_of = dict(enumerate(places, 1))
    straights: list[Sequence[int]] = []
    lines_of_edges = []
    for edge, chain in zip(part.edges, chains, strict=False):
        tags: Sequence[int] = [node + 1 for node in chain]
        before = len(straights)
        straights += [tags] if isinstance(edge.trace, Line) and len(chains) <= FEW_EDGES else pairwise(tags)
        lines_of_edges.append(range(before + 1, len(straights) + 1))
    points = sorted(set(place_of).difference(*(tags[1:-1] for tags in straights)))
    for point in points:
        geo.addPoint(*place_of[point], 0, point)
    for line, tags in enumerate(straights, 1):
        geo.addLine(tags[0], tags[-1], line)
        if len(tags) == 2:
            geo.mesh.setTransfiniteCurve(line, 2)
    remaining = iter(lines_of_edges)
    loops = [geo.addCurveLoop([line for _ in loop for line in next(remaining)]) for loop in part.loops]
    surface: int = geo.addPlaneSurface(loops)
    geo.synchronize()
    if part.cracks:
        mesh.embed(1, [line for lines in remaining for line in lines], 2, surface)
    if loose := set(points).difference(*straights):
        mesh.embed(0, sorted(loose), 2, surface)

    for point in points:
        mesh.addNodes(0, point, [point], place_of[point])
    divided = {line: tags for line, tags in enumerate(straights, 1) if len(tags) > 2}
    for line, (first, *between, last) in divided.items():
        length = math.dist(place_of[first], place_of[last])
        along = [math.dist(place_of[first], place_of[tag]) / length for tag in between]
        mesh.addNodes(1, line, between, [x for tag in between for x in place_of[tag]], along)
    for line, tags in divided.items():
        mesh.addElementsByType(line, LINE_ELEMENT, [], [tag for side in pairwise(tags) for tag in side])
    return surface


def _flip_flat_cells(nodes: Array, cells: Array) -> Array:
    """Beside a tiny feature gmsh can join three nodes of one straight edge. Such a cell's longest side is flipped.

    Gives twice the area of each cell, which is negative if it runs clockwise.
    """
    for _ in range(len(cells)):
        a, b, c = nodes[cells.T]
        opposite_sides = np.array([c - b, a - c, b - a])
        lengths = np.abs(opposite_sides)
        longest = lengths.max(axis=0)
        areas: Array = (opposite_sides[0].conj() * opposite_sides[1]).imag
        flat = np.abs(areas) < FLAT_CELL * longest**2
        if not flat.any():
            return areas
        cell = int((flat * longest).argmax())
        middle, first, last = np.roll(cells[cell], -lengths[:, cell].argmax())
        across = np.nonzero(np.isin(cells, (first, last)).sum(axis=1) == 2)[0]
        across = across[across != cell]
        if len(across) != 1:
            break
        apex = cells[across[0]].sum() - first - last
        cells[cell] = first, middle, apex
        cells[across[0]] = middle, last, apex
    where = place((nodes[middle].real, nodes[middle].imag))
    raise SolveError(f"the mesh has a cell of no area near {where}. Look for a cusp or a sliver there.")


def _open_cracks(draft: Draft, first_face: int) -> None:
    """Give each wedge of cells between two sides its own copy of their node. A tip has one wedge, so it stays shut."""
    on_cracks = {side.start for side in draft.sides if side.edge >= first_face}
    if not on_cracks:
        return
    fans = draft.fans(on_cracks)
    orders = {node: draft.fan_order(node, cells) for node, cells in fans.items()}
    by_pair = {(side.start, side.end): side for side in draft.sides}
    kept = set()
    for (node, neighbour), leaving in by_pair.items():
        if node not in on_cracks:
            continue
        copy = draft.add_point(draft.points[node]) if node in kept else node
        kept.add(node)
        while True:
            neighbour, index = orders[node][neighbour]
            a, b, c = (copy if other == node else other for other in draft.cells[index])
            draft.cells[index] = (a, b, c)
            if (neighbour, node) in by_pair:
                break
        leaving.start = by_pair[neighbour, node].end = copy
