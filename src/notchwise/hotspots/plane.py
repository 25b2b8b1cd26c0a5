"""The surface of a plane or axisymmetric part, as the search for hot spots sees it."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.core.neighbours import Neighbours
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields.curve import LINE_SPAN, POINT_SPAN
from notchwise.fields.pair import SolutionPair
from notchwise.fields.paths import Path
from notchwise.geometry.curves import Line
from notchwise.geometry.part import offsets_from
from notchwise.hotspots.focus import SNAP
from notchwise.hotspots.peaks import climb_inside
from notchwise.hotspots.sides import FLAT, ON_AXIS, SideStress, Stretch, free_stretches
from notchwise.hotspots.solved import inner_spot, support_spot, vertex_peaks, with_doubted_place
from notchwise.hotspots.spots import Spot
from notchwise.hotspots.surface import PlainPoints, Samples
from notchwise.hotspots.tips import hoop_direction, reach, tip_curve, tip_spot
from notchwise.model.clearance import clear_radii
from notchwise.model.corners import Corner, nearest_corner

PROMINENCE = 0.01
NOISE = 1e-3  # A stress below this share of the usual stress on the surface, of either sign, is no tension.
ROUND_SUPPORT = 1 / 4  # The zone that is kept clear round a support's corner, over its clear radius.
ROUND_POINT = 1 / 2  # The same round a point load or a tip.
INSIDE_RIM = 0.98  # Of a zone's radius, so that a point on the rim itself is outside.
ON_FREE_EDGE = np.linspace(0, 1, 41)[1:-1]  # The parameter values at which plain places are tried.
FLANK_POINTS = 41  # The same on each flank of a sharp corner, in geometric steps
NEAREST_ON_FLANK = 0.01  # from this share of its zone. Nearer in, the error of a compression could pass for tension.
ON_HELD_EDGE = np.linspace(0, 1, 721)  # Closer, since a held edge's peak is not climbed to.
SHARP_CONVEX = np.radians(150)  # At a blunter corner the stress falls to zero only very close to it.
LOCAL_SNAP = 1 / 20  # A focus is on an edge or at a tip only within this share of that feature's size.
BESIDE_AXIS = 0.1  # In cell sizes: so near, a point converges as one on the axis does.
PLACE_SAFETY = 2  # A peak inside the part could be off by this many times the gap between the two orders' places.
LEAST_BURIAL = 1e-3  # As a share of the part's size. Round-off makes peaks of its own on the tiny cells at a corner.


class PlaneSurface:
    dimension = 2

    def __init__(self, pair: SolutionPair[PlaneSolution], distance: float | None) -> None:
        self.pair = pair
        self.field = pair.fine
        self.measure = pair.measure
        self.distance = distance
        self.model = pair.fine.model
        self.mesh = pair.fine.mesh
        self.part = self.mesh.part
        self.sides = SideStress(pair)

    def reach(self, path: Path) -> float:
        return reach(self.mesh, path)

    def spot_at_root(self, root: Array) -> Spot:
        """At a place that is known to be the hot spot: a tip, or a root on a plane of symmetry."""
        corner = nearest_corner(self.mesh.corners, root)
        if corner.is_tip:
            return tip_spot(self.pair, corner, self.distance)
        return self.sides.spot_at_root(corner)

    def tip_spots(self) -> list[Spot]:
        return [tip_spot(self.pair, corner, self.distance) for corner in self.mesh.corners if corner.is_tip]

    def singular_spots(self) -> list[Spot]:
        supports = [self._support_spot(corner) for corner in self.mesh.corners if corner.kind == "support"]
        for anchor in self.part.anchors:
            if all(norm(anchor.position - spot.position) > 0 for spot in supports):
                supports.append(Spot("support", anchor.position, None, None))
        return self.tip_spots() + supports

    def _support_spot(self, corner: Corner) -> Spot:
        rings = self.mesh.rings.get(corner.outgoing)
        if not (self.distance and rings):
            return Spot("support", corner.position, None, None)
        radius = POINT_SPAN * self.distance
        path, coarse_path = (
            Path(corner.position, hoop_direction(field, corner, radius, self.measure.planar))
            for field in (self.pair.fine, self.pair.coarse)
        )
        return support_spot(self.pair, path, coarse_path, rings.resolved, self.reach(path))

    @cached_property
    def _stretches(self) -> list[Stretch]:
        return free_stretches(self.model, self.mesh)

    @cached_property
    def _free_sides(self) -> Array:
        return np.concatenate([np.zeros(0, int), *(stretch.sides for stretch in self._stretches)])

    def sample_places(self, samples: Array) -> tuple[Array, Array]:
        """The side of each of these samples, and its place on that side."""
        ranks, points = np.divmod(samples, len(self.sides.x))
        return self._free_sides[ranks], self.sides.x[points]

    def samples(self) -> Samples:
        """A stretch that ends at a singularity is linked to a last sample of infinite stress."""
        stretches = self._stretches
        x = self.sides.x
        sides = self._free_sides
        stress = self.sides.stress(self.field, sides, x).ravel()
        singularity = len(stress)
        firsts = len(x) * np.cumsum([0, *(len(stretch.sides) for stretch in stretches)])
        links = [np.zeros((0, 2), int)]
        sound = np.arange(singularity + 1) != singularity
        for stretch, first, stop in zip(stretches, firsts, firsts[1:], strict=False):
            chain = list(range(first, stop))
            if stretch.ends is None:
                chain.append(first)
            else:
                chain = (
                    [singularity] * stretch.ends[0].is_singular + chain + [singularity] * stretch.ends[1].is_singular
                )
                sound[[first, stop - 1]] = [not self._is_unstressed(corner) for corner in stretch.ends]
            links.append(np.column_stack([chain[:-1], chain[1:]]))

        def spot_at(sample: int, slopes: Array) -> Spot:
            which = int(np.searchsorted(firsts, sample, side="right")) - 1
            rank, point = divmod(sample - int(firsts[which]), len(x))
            return self.sides.spot_at_peak(stretches[which], rank, x[point])

        cells = self.field.triangles.side_cells
        usual = np.median(norm(self.field.sample(cells, np.full((len(cells), 2), 1 / 3)).stress.reshape(-1, 9)))
        high = np.quantile(stress, 0.99) if len(stress) else 0.0
        return Samples(
            stress=np.append(stress, np.inf),
            links=np.concatenate(links),
            sound=sound,
            hollow=np.append(self._hollow_sides[sides].repeat(len(x)), False),
            spot_at=spot_at,
            prominence=PROMINENCE,
            noise=NOISE * float(max(usual, high)),
        )

    def _is_unstressed(self, corner: Corner) -> bool:
        """Two free edges leave no stress in the plane at their convex corner, so a peak there is the mesh's own."""
        regions = self.part.edges[corner.incoming].regions + self.part.edges[corner.outgoing].regions
        acted_on = self.model.supports_on(regions) or self.model.loads_on(regions)
        return corner.kind == "convex" and corner.angle < SHARP_CONVEX and self.measure.planar and not acted_on

    @cached_property
    def _hollow_sides(self) -> Array:
        """Whether each side is hollow at its middle or at an end."""
        hollow = np.zeros(len(self.mesh.sides), bool)
        for index, edge in enumerate(self.part.edges):
            if isinstance(edge.trace, Line):
                continue
            spans = self.mesh.side_spans[self.mesh.sides_of(index)]
            curvature = edge.trace.curvature(np.column_stack([spans, spans.mean(axis=1)]))
            hollow[self.mesh.sides_of(index)] = curvature.min(axis=1) * self.part.extent < -FLAT
        return hollow

    @cached_property
    def _support_zones(self) -> dict[Corner, float]:
        """The radius that is kept clear round each corner where a support or a load is idealised."""
        zones = {}
        for corner in self.mesh.corners:
            if corner.kind in ("support", "load-step"):
                at_anchor = any(norm(corner.position - anchor.position) == 0 for anchor in self.part.anchors)
                zones[corner] = clear_radii(self.part, [corner])[0] * (ROUND_POINT if at_anchor else ROUND_SUPPORT)
        return zones

    @cached_property
    def _zones(self) -> tuple[Array, Array]:
        """The centres and radii of the zones round all singularities."""
        zones = [(corner.position, radius) for corner, radius in self._support_zones.items()]
        zones += [(a.position, ROUND_POINT * self.part.nearest_edge(a.position).gap) for a in self.part.anchors]
        zones += [(c.position, ROUND_POINT * self.mesh.rooms[c.outgoing]) for c in self.mesh.corners if c.is_tip]
        return np.array([centre for centre, _ in zones]).reshape(-1, 2), np.array([radius for _, radius in zones])

    def _clear(self, points: Array) -> Array:
        centres, radii = self._zones
        clear = np.ones(len(points), bool)
        if len(points):
            clear[Neighbours(points).within(centres, INSIDE_RIM * radii)[1]] = False
        return clear

    def plain_points(self, least: float) -> PlainPoints:
        """The places are fixed by the geometry, so that the result does not depend on the mesh."""
        all_sides = np.arange(len(self.mesh.sides))
        stressed = self.sides.stress(self.field, all_sides, np.linspace(-1, 1, 3)).max(axis=1) > least
        places = []
        for corner, radius in self._support_zones.items():
            for index, end in corner.flanks:
                if not self._is_held(index):
                    places.append((index, np.array([abs(end - radius / self.part.edges[index].trace.length)])))
        rim_count = len(places)
        places += self._on_flanks(stressed)
        flank_count = len(places)
        stressed &= self._clear(self.mesh.points[self.mesh.sides].reshape(-1, 2)).reshape(-1, 2).any(axis=1)
        for index in np.unique(self.mesh.side_edges[stressed]).tolist():
            edge = self.part.edges[index]
            if not self._is_held(index):
                places.append((index, ON_FREE_EDGE[edge.trace.curvature(ON_FREE_EDGE) * self.part.extent > -FLAT]))
            elif not edge.mirror:
                places.append((index, ON_HELD_EDGE))
        return self._plain_points_at(places or [(0, np.zeros(0))], rim_count, flank_count)

    def _on_flanks(self, stressed: Array) -> list[tuple[int, Array]]:
        """Within the zone of a sharp corner, from 2L on. One that is pressed or sheared can leave a flank the worse."""
        places = []
        for corner in self.mesh.corners:
            if corner.kind != "corner" or not self.distance:
                continue
            radius = ROUND_POINT * self.mesh.rooms[corner.outgoing]
            nearest = max(LINE_SPAN * self.distance, NEAREST_ON_FLANK * radius)
            for index, end in corner.flanks:
                if nearest < radius and stressed[self.mesh.sides_of(index)].any() and not self._is_held(index):
                    shares = np.geomspace(nearest, radius, FLANK_POINTS) / self.part.edges[index].trace.length
                    t = np.abs(end - np.minimum(shares, ROUND_POINT))
                    places.append((index, t[stressed[self.mesh.sides_at(index, t)[0]]]))
        return places

    def _plain_points_at(self, places: list[tuple[int, Array]], rim_count: int, unzoned: int) -> PlainPoints:
        """`places` are edges with their parameter values. The first `rim_count` are single points beside supports, and
        the first `unzoned` count even within a singularity's zone.
        """
        counts = [len(t) for _, t in places]
        edges = np.repeat([index for index, _ in places], counts)
        held = np.repeat([self._is_held(index) for index, _ in places], counts)
        parameters = np.concatenate([t for _, t in places])
        points = np.concatenate([self.part.edges[index].trace.point(t) for index, t in places])
        inward = np.concatenate([self.part.edges[index].trace.inward(t) for index, t in places])
        located = [self.mesh.sides_at(index, t) for index, t in places]
        sides, along = (np.concatenate(column) for column in zip(*located, strict=True))
        beside_support = np.arange(len(points)) < rim_count
        stress = self.measure.largest_principal(self.field.on_sides(sides, along).stress)
        stress *= (np.arange(len(points)) < sum(counts[:unzoned])) | self._clear(points)

        def spot_at(k: int) -> Spot:
            if not held[k]:
                return self.sides.spot_on_edge(int(edges[k]), float(parameters[k]))
            # Any place nearby that comes within the gap between the solutions could be the true peak.
            near = (edges == edges[k]) & (np.abs(parameters - parameters[k]) < 0.05) & (stress > 0)
            coarse = self.measure.largest_principal(self.pair.coarse.on_sides(sides[near], along[near]).stress)
            rivals = parameters[near & (stress >= stress[k] - np.abs(stress[near] - coarse).max())]
            farthest = float(rivals[np.abs(rivals - parameters[k]).argmax()])
            pulled_off = SideStress(self.pair.following_principal())
            return pulled_off.spot_on_edge(int(edges[k]), float(parameters[k]), coarse_t=farthest)

        return PlainPoints(points, inward, stress, np.zeros(len(points)), held, beside_support, spot_at)

    def _is_held(self, edge: int) -> bool:
        return bool(self.model.supports_on(self.part.edges[edge].regions))

    def interior_peak(self, least: float) -> tuple[Array, float] | None:
        peaks = vertex_peaks(self.field, self.measure, least)
        real_sides = self.mesh.sides[~self._mirrors[self.mesh.side_edges]]
        peaks = peaks[~np.isin(peaks, real_sides) & self._clear(self.mesh.points[peaks])]
        for vertex in peaks[:50]:
            if self.is_buried(self.mesh.points[vertex], LEAST_BURIAL * self.part.extent):
                return self.mesh.points[vertex], float(self.field.space.topology.vertex_sizes[vertex])
        return None

    @cached_property
    def _mirrors(self) -> Array:
        return np.array([edge.mirror for edge in self.part.edges])

    def is_buried(self, point: Array, depth: float) -> bool:
        starts, ends, edges = self.part.chords
        real = ~self._mirrors[edges]
        gaps = norm(offsets_from(point, starts[real], ends[real]))
        return bool(gaps.min(initial=np.inf) > depth and self._clear(point[None])[0])

    def spot_on_surface(self, point: Array, direction: Array | None) -> Spot | None:
        snap = SNAP * self.part.extent
        for corner in self.mesh.corners:
            if corner.is_tip and norm(corner.position - point) < min(
                snap, LOCAL_SNAP * self.mesh.rooms[corner.outgoing]
            ):
                spot = tip_spot(self.pair, corner, self.distance)
                if direction is None:
                    return spot
                return replace(spot, direction=direction, curve=tip_curve(self.pair, corner, direction))
        index, t, gap = self.part.nearest_edge(point)
        edge = self.part.edges[index]
        if edge.mirror or gap >= min(snap, LOCAL_SNAP * edge.trace.length):
            return None
        return self.sides.spot_on_edge(index, t, None if direction is None else Path(edge.trace.point(t), direction))

    def cell_size_at(self, point: Array) -> float:
        return float(self.field.space.topology.vertex_sizes[norm(self.mesh.points - point).argmin()])

    def spot_inside(self, point: Array, direction: Array | None, is_peak: bool = False) -> Spot | None:
        size = self.cell_size_at(point)
        length = 0.0 if direction is None else self.reach(Path(point, direction))
        pair = (self.pair.following_principal() if is_peak else self.pair).following_kinks()
        if self.part.axisymmetric and point[0] < BESIDE_AXIS * size:
            pair = pair.converging_slowly(ON_AXIS)
        spot = inner_spot(pair, point, direction, length, size)
        if not (spot and is_peak):
            return spot
        coarse_peak = climb_inside(pair.coarse, pair.measure, point, size)
        return with_doubted_place(pair, spot, PLACE_SAFETY * (coarse_peak - point))
