"""The surface of a solid, as the search for hot spots sees it."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.core.neighbours import Neighbours
from notchwise.fem.tetrahedra import SolidSolution
from notchwise.fields.curve import LINE_SPAN, POINT_SPAN
from notchwise.fields.pair import SolutionPair
from notchwise.fields.paths import Path
from notchwise.hotspots.creases import Creases, twin_sides
from notchwise.hotspots.focus import SNAP
from notchwise.hotspots.fronts import front_gaps, front_spot
from notchwise.hotspots.peaks import prominent_peaks
from notchwise.hotspots.ridges import highest_point, trace_ridge
from notchwise.hotspots.sharp_edges import corners_of, rims_of
from notchwise.hotspots.solid_plain import CLEAR_OF_SUPPORT, PlainSurface
from notchwise.hotspots.solid_sites import LARGEST_RADIUS, SiteReader
from notchwise.hotspots.solid_stress import SCAN, SurfaceStress
from notchwise.hotspots.solved import INTERIOR_PROMINENCE, inner_spot
from notchwise.hotspots.spots import Neighbourhood, Spot
from notchwise.hotspots.surface import PlainPoints, Samples

CONTENDER = 0.85  # The search sees a peak to about 6 %. One below this share of the highest cannot govern.
SHARP_CONTENDER = 0.7  # It sees the stress below a sharp edge only to about 20 %.
PROMINENCE = 0.1  # Lesser dips along a ridge may be the noise of a coarse mesh.
RIDGE_PROMINENCE = 0.25  # Along one hollow, at a low order, that noise is greater still.
NEGLIGIBLE = 0.5  # A notch below this share of a plain face's stress is of no interest.
ROUND_OFF = 1e-6  # Of the highest stress.
RIDGE = 0.88  # Triangles above this share of a peak are looked at closely.
MOST_SPOTS = 12
RIM_FLOORS = 5  # In floors of the pair: what both orders miss besides at a support's rim, where they are one lower.
ZONE = 0.8  # In notch radii: how far along its ridge the mesh is refined, each way from the peak.


class SolidSurface:
    dimension = 3

    def __init__(
        self,
        pair: SolutionPair[SolidSolution],
        creases: Creases,
        distance: float | None,
        refined: Array,
        anchors: Array,
    ) -> None:
        """The mesh was made fine for the points `refined`. The `anchors` among them are hot spots on singular edges."""
        self.pair = pair
        self.field = pair.fine
        self.measure = pair.measure
        self.creases = creases
        self.distance = distance
        self.body = creases.body
        self.mesh = creases.body.mesh
        self.extent = creases.model.solid.extent
        self.stress = SurfaceStress(pair, creases.unloaded, refined)
        self.corners = corners_of(pair, creases, distance, anchors)
        self.rims = rims_of(pair, creases, distance, anchors)
        self.real = ~creases.mirror & (self.mesh.tags > 0)
        self.spoilt = creases.singular | creases.cracked
        if distance and len(creases.sharp):  # That near to a sharp edge, the two methods read the edge's own field.
            self.spoilt |= Neighbours(creases.sharp.points).gap(self.mesh.points) < LINE_SPAN * distance
        self.touches_singularity = self.spoilt[self.mesh.triangles].any(axis=1)
        self.clear = self.real & ~self.touches_singularity & ~self.stress.distorted
        self.sites = SiteReader(self.stress, self.real, self.clear, self.extent)
        near_support = creases.gaps_to_idealised(self.mesh.points) < CLEAR_OF_SUPPORT * self.extent
        self.free = self.clear & ~creases.held & (self._hollow | ~near_support[self.mesh.triangles].any(axis=1))
        self._spoken_for = np.zeros(len(self.real), bool)  # The hollows whose peak has been found.

    @cached_property
    def _scan(self) -> Array:
        """The stress at a few points of every triangle. A distorted one gets no more than its neighbours have."""
        stress = self.stress.fine(np.arange(len(self.real)), SCAN) * self.real[:, None]
        distorted = self.stress.distorted & ~self.touches_singularity
        at_vertices = np.zeros(len(self.mesh.points))
        np.maximum.at(at_vertices, self.mesh.triangles[~distorted], stress[~distorted].max(axis=1, keepdims=True))
        stress[distorted] = (1 - ROUND_OFF) * at_vertices[self.mesh.triangles[distorted]].min(axis=1, keepdims=True)
        return stress

    @cached_property
    def _readings(self) -> Array:
        """Each free triangle's highest stress; and the stress below that point, at L / 2 and at L.

        The last stands in for the line method. Where a wall is thinner, the reading above is kept.
        """
        highest = np.where(self.free, self._scan.max(axis=1), 0) * (1 - np.minimum(self.stress.flattening, PROMINENCE))
        readings = np.tile(highest, (3, 1))
        tried = np.nonzero(highest > 0)[0]
        if not self.distance or not len(tried):
            return readings
        readings[1:] = 0
        for batch in np.array_split(tried[np.argsort(-highest[tried])], 4):
            batch = batch[highest[batch] > CONTENDER * readings[2].max()]
            points, outward = self.body.true_surface(batch, SCAN)
            top = np.arange(len(batch)), self._scan[batch].argmax(axis=1)
            for row, span in enumerate((POINT_SPAN, LINE_SPAN / 2) if len(batch) else (), 1):
                below = self.field.stress(points[top] - span * self.distance * outward[top])
                below = np.minimum(self.measure(below, outward[top]), highest[batch])
                readings[row, batch] = np.where(np.isnan(below), readings[row - 1, batch], below)
        return readings

    @cached_property
    def ratings(self) -> Array:
        """How near each triangle comes to governing, by the peak or by either method: 1 for the worst."""
        worst = self._readings.max(axis=1, keepdims=True)
        return (self._readings / np.maximum(worst, 1e-300)).max(axis=0)

    def vertex_ratings(self) -> Array:
        """The same at each vertex, with the sharp edges rated beside the rest."""
        ratings = np.zeros(len(self.mesh.points))
        np.maximum.at(ratings, self.mesh.triangles, self.ratings[:, None])
        below_edges = self.corners.stress / (SHARP_CONTENDER * max(self._worst_below, 1e-300))
        np.maximum.at(ratings, self.creases.sharp.ends, below_edges[:, None])
        return ratings

    @cached_property
    def _worst_below(self) -> float:
        """What a sharp edge has to come near. Without a critical distance it can be compared only with others."""
        below_edges = self.corners.stress.max(initial=0)
        if not self.distance:
            return float(below_edges)
        return float(max(below_edges, self._readings[2].max()))

    def singular_spots(self) -> list[Spot]:
        corners = self.corners.spots(SHARP_CONTENDER * self._worst_below)
        rims = [rim.worst_of(np.arange(len(rim.edges)))[0] for rim in self.rims]
        corners, rims = ([self.sites.at_least_doubtful(spot) for spot in spots] for spots in (corners, rims))
        return self.cracks() + corners + [rim.widened(RIM_FLOORS * self.pair.floor) for rim in rims]

    def cracks(self) -> list[Spot]:
        """K converges slowly, so its error is the whole gap between the solutions."""
        return [front_spot(replace(self.pair, safety=1.0), front) for front in self.mesh.fronts]

    def _clear_of_fronts(self, points: Array) -> Array:
        return front_gaps(self.mesh.fronts, points, LINE_SPAN * (self.distance or 0.0)) >= 1

    def samples(self) -> Samples:
        stress = np.where(self.real & ~self.creases.held, self._scan.max(axis=1), 0)
        links = twin_sides(self.mesh.triangles) // 3
        along_hollows = links[(self._hollow & self.free)[links].all(axis=1)]
        ridges = prominent_peaks(stress, along_hollows, RIDGE_PROMINENCE)[1]
        seen = set()

        def spot_at(peak: int, slopes: Array) -> Spot | None:
            if ridges[peak] in seen:
                return None
            seen.add(ridges[peak])
            return self._spot_on_ridge(peak, slopes | (ridges == ridges[peak]))

        noise = ROUND_OFF * float(stress.max())
        return Samples(stress, links, self.free, self._hollow, spot_at, PROMINENCE, noise, most=MOST_SPOTS)

    @cached_property
    def _hollow(self) -> Array:
        return self.stress.hollow_angles * LARGEST_RADIUS * self.extent > self.stress.sizes

    def _spot_on_ridge(self, peak: int, slopes: Array) -> Spot | None:
        highest = self._scan.max(axis=1)
        assured = (highest * np.maximum(1 - self.stress.noise - self.stress.flattening, 0))[slopes & self.free].max()
        triangles = np.nonzero(slopes & self.free & (highest >= RIDGE * assured))[0]
        if self.ratings[triangles].max() < self._least_rating(peak):
            return None
        scale = self.sites.scale(self.sites.radius(peak, SCAN[self._scan[peak].argmax()]))
        ridge = trace_ridge(self.stress, triangles, self.free, scale)
        top = highest_point(self.stress, triangles, self.free, scale)
        spot = self.sites.spot_at(top.triangle, top.barycentric, peak=top)
        shortfall = ridge.shortfall(spot.position, scale)
        self._spoken_for |= slopes & self._hollow

        centres = ridge.likeliest()
        if top.refined:
            centres = np.vstack([spot.position, centres[: len(centres) * (shortfall > self.pair.floor)]])
        elif norm(centres - spot.position).min() < 2 * ZONE * scale:  # Smoothing shifts a lopsided peak.
            centres = np.vstack([centres, (centres[norm(centres - spot.position).argmin()] + spot.position) / 2])
        zone = ridge.near(centres, ZONE * scale)
        size = float(self.stress.sizes[top.triangle])
        neighbourhood = Neighbourhood(ridge.places[zone], size, scale, ridge.places, ridge.inward[zone])
        return replace(self.sites.at_least_doubtful(spot.widened(shortfall)), neighbourhood=neighbourhood)

    def _least_rating(self, peak: int) -> float:
        """The worst notch is given even if a plain shank is stressed more, unless it is negligible."""
        if not self._hollow[peak]:
            return CONTENDER
        return CONTENDER * max(float(self.ratings[self._hollow].max()), NEGLIGIBLE)

    def plain_points(self, least: float) -> PlainPoints:
        others = self.spoilt & ~self.creases.idealised
        at_rim = self.real & self.touches_singularity & ~others[self.mesh.triangles].any(axis=1)
        triangles = np.nonzero((self.clear | at_rim) & ~self._spoken_for & (self._scan.max(axis=1) > least))[0]
        triangles = triangles[self._clear_of_fronts(self.stress.centres[triangles])]
        hollow = self._hollow & self.real
        return PlainSurface(
            self.sites, self.creases, self.distance, triangles, hollow, self._spoken_for
        ).highest_points()

    def interior_peak(self, least: float) -> tuple[Array, float] | None:
        """A cell counts if its centre is stressed more than all the surface that it touches."""
        topology = self.body.topology
        cells = np.arange(len(topology.cells))
        sample = self.field.sample(cells, np.full((len(cells), 3), 1 / 4))
        stress = self.measure.largest_principal(sample.stress)
        if stress.max() <= least:
            return None
        on_surface = np.where(self.spoilt, np.inf, 0)
        np.maximum.at(on_surface, self.mesh.triangles, self._scan.max(axis=1, keepdims=True))
        peaks = prominent_peaks(stress, topology.neighbours, INTERIOR_PROMINENCE)[0]
        peaks = peaks[stress[peaks] > np.maximum(on_surface[topology.cells[peaks]].max(axis=1), least)]
        if not len(peaks):
            return None
        return sample.points[peaks[0]], self._cell_size(peaks[0])

    def _cell_size(self, cell: int) -> float:
        return float(norm(self.body.topology.locator.spans[cell]).mean())

    def is_buried(self, point: Array, depth: float) -> bool:
        return bool(self._clear_of_fronts(point[None])[0] and self.sites.nearest(point)[2] > depth)

    def reach(self, path: Path) -> float:
        return self.sites.reach(path)

    def spot_on_surface(self, point: Array, direction: Array | None) -> Spot | None:
        """A point on a sharp edge, or on the rim of a support, is the tip of a V-notch."""
        triangle, barycentric, gap = self.sites.nearest(point)
        if gap > SNAP * self.extent:
            return None
        for line in (self.corners, *self.rims):
            if len(line.edges):
                place = self.creases.nearest(line.edges, point)
                if norm(place.points[0] - point) <= SNAP * self.extent:
                    return self.sites.at_least_doubtful(replace(line, pair=self.pair).spot_on(place, direction))
        return self.sites.at_least_doubtful(self.sites.spot_at(triangle, barycentric, direction))

    def spot_inside(self, point: Array, direction: Array | None, is_peak: bool = False) -> Spot | None:
        pair = self.pair.following_principal() if is_peak else self.pair
        size = self._cell_size(self.field.locate(point[None])[0][0])
        length = 0.0 if direction is None else self.reach(Path(point, direction))
        spot = inner_spot(pair, point, direction, length, size / 2)
        neighbourhood = Neighbourhood(point[None], size, self.sites.scale(None), point[None])
        return spot and replace(spot, neighbourhood=neighbourhood)
