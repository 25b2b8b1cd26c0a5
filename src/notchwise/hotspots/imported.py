"""The surface of an imported field, as the search for hot spots sees it. No error bar can be known."""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from notchwise.core.arrays import Array, norm
from notchwise.core.estimate import Estimate
from notchwise.fields import tensors
from notchwise.fields.curve import POINT_SPAN, Curve, graded_distances, leading_count
from notchwise.fields.field import Measure
from notchwise.fields.nodal import NodalField
from notchwise.fields.paths import Path, depth_along
from notchwise.hotspots.hoop import greatest_hoop_angle
from notchwise.hotspots.node_kinds import FREE, ON_AXIS, Kind, SurfaceNodes
from notchwise.hotspots.peaks import facet_links
from notchwise.hotspots.spots import Spot
from notchwise.hotspots.surface import PlainPoints, Samples

MOST_SPOTS = 50
MOST_SUPPORTS = 200  # Each peak costs a pass over the surface, and a coarse clamp can have one at every node.
LEAST_SHARE = 0.2  # A peak below this share of the highest notch is passed over.
PROMINENCE = 0.08  # Nodal averaging leaves a ripple below this.
NOISE = 1e-2  # A stress below this share of the usual stress, of either sign, is no tension.
RESOLVED = 2  # In a tip's facets. Nearer than this, nodal stresses do not show how they vary round it.
WORTH_TURNING = 1.005  # A path leaves the bisector for a hoop stress so much higher, and not for the mesh's ripple.
CURVE_STEP = 0.03  # In log(distance).


class ImportedSurface:
    def __init__(self, field: NodalField, measure: Measure, distance: float | None) -> None:
        self.field = field
        self.measure = measure
        self.distance = distance
        self.nodes = SurfaceNodes(field, measure.planar)
        self.dimension = self.nodes.dimension
        self._singular: list[int] = []
        self._supports: list[int] = []

    @cached_property
    def noise(self) -> float:
        return NOISE * float(np.median(norm(self.field.six)))

    def nearest_node(self, point: Array) -> int:
        return int(norm(self.nodes.points - point).argmin())

    def reach(self, path: Path) -> float:
        return depth_along(self.field, path, self.nodes.size(self.nearest_node(path.start)) / 20, self.nodes.extent)

    def singular_spots(self) -> list[Spot]:
        """None is known beforehand: cracks, corners and supports show as peaks."""
        return []

    def samples(self) -> Samples:
        def spot_at(node: int, slopes: Array) -> Spot | None:
            if len(self._supports) > MOST_SUPPORTS:
                return None
            peak = Estimate(float(self.nodes.stress[node]))
            kind = self.nodes.classify(node)
            tip = None if kind.kind in ("crack", "corner") else self.nodes.tip_beside(node)
            if tip and (kind.kind != "notch" or tip[1].kind == "crack"):
                node, kind = tip
            if node in self._singular:
                return None
            if kind.kind in ("crack", "corner", "support"):
                self._singular.append(node)
            if kind.kind == "support":
                self._supports.append(node)
            return replace(self._spot(node, kind), peak_stress=peak)

        everywhere = np.ones(len(self.nodes.stress), bool)
        links = facet_links(self.nodes.facets)
        return Samples(
            self.nodes.stress, links, everywhere, everywhere, spot_at, PROMINENCE, self.noise, LEAST_SHARE, MOST_SPOTS
        )

    def _spot(self, node: int, kind: Kind) -> Spot:
        direction = self._hoop_direction(node, kind) if kind.kind in ("crack", "corner") else kind.direction
        path = Path(self.nodes.points[node], direction)
        curve = self._curve(path, principal=kind.kind == "support")
        return Spot(kind.kind, path.start, path.direction, curve, Estimate(float(self.nodes.stress[node])), kind.radius)

    def _hoop_direction(self, node: int, wedge: Kind) -> Array:
        """That of the greatest hoop stress at half the critical distance, or else as near as the mesh can tell."""
        if wedge.sideways is None:  # on a plane of symmetry
            return wedge.direction
        frame = np.array([wedge.direction, wedge.sideways])
        radius = max(POINT_SPAN * (self.distance or 0.0), RESOLVED * self.nodes.size(node))

        def directions(angles: Array) -> Array:
            return np.column_stack([np.cos(angles), np.sin(angles)]) @ frame

        def hoop_stress(angles: Array) -> Array:
            stress = self.field.stress(self.nodes.points[node] + radius * directions(angles))
            across = directions(angles + np.pi / 2)
            return np.einsum("ni,nij,nj->n", across, stress[:, : self.dimension, : self.dimension], across)

        best = greatest_hoop_angle(hoop_stress, -wedge.span / 2, wedge.span)
        if best is None:
            return wedge.direction
        turned, straight = hoop_stress(np.array([best, 0.0]))
        return wedge.direction if turned < WORTH_TURNING * straight else directions(np.array([best]))[0]

    def _curve(self, path: Path, principal: bool) -> Curve | None:
        length = self.reach(path)
        if not length:
            return None
        distances = graded_distances(0, length, self.nodes.size(self.nearest_node(path.start)) / 2, CURVE_STEP)
        measure = replace(self.measure, principal=principal or self.measure.principal)
        stress = measure(self.field.stress(path.points(distances)), path.direction)
        count = leading_count(stress)
        return Curve(distances[:count], stress[:count]) if count > 1 else None

    def _near(self, nodes: list[int], rings: int) -> Array:
        """Whether each node is within so many rings of facets of these."""
        near = np.zeros(len(self.nodes.points), bool)
        near[nodes] = True
        for _ in range(rings):
            near[self.nodes.facets[near[self.nodes.facets].any(axis=1)]] = True
        return near

    def plain_points(self, least: float) -> PlainPoints:
        """The nodes of the facets that are not pulled on, less the singular peaks' own cells.

        A facet that is pulled on is a cut through the part, a load or a support. Each node comes once for each facet.
        """
        nodes = self.nodes
        skin = self.field.skin
        stress = nodes.tensors[nodes.facets].mean(axis=1)[:, : self.dimension, : self.dimension]
        traction = np.einsum("nij,nj->ni", stress, skin.normals)
        pull = (traction * skin.normals).sum(axis=1)
        shear = norm(traction - pull[:, None] * skin.normals)
        free = np.hypot(np.maximum(pull, 0), shear) < FREE * nodes.stress[nodes.facets].mean(axis=1)
        if nodes.axisymmetric:  # the axis is no surface
            free &= nodes.points[nodes.facets, 0].max(axis=1) > ON_AXIS * nodes.extent
        chosen = nodes.facets[free].ravel()
        inward = -skin.normals[free].repeat(self.dimension, axis=0)
        kept = ~self._near(self._singular, 1)[chosen] & (nodes.stress[chosen] > least)
        chosen = chosen[kept]
        inward = inward[kept]

        def spot_at(k: int) -> Spot:
            kind = nodes.classify(int(chosen[k]))
            if kind.kind not in ("notch", "surface"):
                kind = Kind("surface", inward[k])
            return self._spot(int(chosen[k]), kind)

        beside_support = self._near(self._supports, 3)[chosen]
        nothing = np.zeros(len(chosen))
        return PlainPoints(
            nodes.points[chosen], inward, nodes.stress[chosen], nothing, nothing > 0, beside_support, spot_at
        )

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.nodes.points, balanced_tree=False)

    def most_stressed_inside(self, least: float) -> tuple[Array, float] | None:
        """The most stressed node that lies a critical distance below every surface, if it carries over `least`."""
        six = self.field.six
        bound = six[:, :3].max(axis=1) + np.abs(six[:, 3:]).sum(axis=1)  # by Gershgorin's circles
        nodes = np.nonzero(bound > least)[0]
        depth = self.distance or self.nodes.extent / 100
        nodes = nodes[np.isinf(self._tree.query(self.field.points[nodes], distance_upper_bound=depth)[0])]
        stress = self.measure.largest_principal(tensors.from_six(six[nodes]))
        if not (stress > least).any():
            return None
        return self.field.points[nodes[stress.argmax()]], float(stress.max())

    def highest_on_surface_near(self, point: Array, depths: float) -> float:
        """The highest stress on the surface within so many times a point's depth."""
        gaps = norm(self.nodes.points - point)
        return float(self.nodes.stress[gaps <= depths * gaps.min()].max())

    def interior_peak(self, least: float) -> tuple[Array, float] | None:
        inside = self.most_stressed_inside(least)
        if inside is None or inside[1] <= self.highest_on_surface_near(inside[0], 1.5):
            return None
        gaps = norm(self.field.points - inside[0])
        return inside[0], float(gaps[gaps > 0].min())

    def is_buried(self, point: Array, depth: float) -> bool:
        return bool(self._tree.query(point)[0] > depth)

    def spacing(self, spot: Spot) -> float:
        """How deep along the path the cells at a hot spot go, halved if they are quadratic."""
        node = self.nodes.in_field[self.nearest_node(spot.position)]
        depths = []
        for shape, cells in self.field.blocks:
            offsets = self.field.points[cells[(cells == node).any(axis=1)]] - spot.position
            quadratic = shape.middles and not self.field.corners_only
            depths.append((offsets @ spot.direction).max(initial=0) / (2 if quadratic else 1))
        return float(max(depths))

    def spot_on_surface(self, point: Array, direction: Array | None) -> Spot | None:
        node = self.nearest_node(point)
        if norm(self.nodes.points[node] - point) >= self.nodes.size(node):
            return None
        if direction is None:
            return self._spot(node, self.nodes.classify(node)._replace(kind="surface"))
        return self.spot_inside(point, direction) or self._spot(node, Kind("surface", direction))

    def spot_inside(self, point: Array, direction: Array | None, is_peak: bool = False) -> Spot | None:
        stress = float(self.measure.largest_principal(self.field.stress(point[None]))[0])
        if np.isnan(stress):
            return None
        curve = None if direction is None else self._curve(Path(point, direction), is_peak)
        return Spot("focus", point, direction, curve, Estimate(stress))
