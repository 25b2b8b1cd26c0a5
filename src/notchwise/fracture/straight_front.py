"""K along the straight crack front of an extruded specimen."""

from dataclasses import replace

import numpy as np

from notchwise.core.estimate import Estimate
from notchwise.fem.prisms import PrismSolution
from notchwise.fields.curve import graded_distances
from notchwise.fields.pair import SolutionPair
from notchwise.fracture.domain import Domain, DomainIntegrals
from notchwise.fracture.faces import face_jumps, intensity_from_faces
from notchwise.fracture.tip import Station, Tip
from notchwise.mesh.grading import LEAST_TIP_RINGS
from notchwise.model.corners import Corner

STATIONS = (0.0, 0.15, 0.3, 0.5, 0.65, 0.8, 0.9, 0.96)  # In half thicknesses from mid-front.
INTERIOR = 0.8  # Beyond this the free surface's own singularity is felt.
ROOM_PER_DEPTH = 4  # Near the surface the clear radius is held to this many times the station's depth below it.
FACE_REACH = 0.2  # The faces are read out to this share of the clear radius,
LEAST_FACE_SPAN = 5  # and over this factor in distance at least, so that there is a slope to extrapolate.
UNIFORM_FRONT = 1 / 60  # Within this share of the clear radius the front looks uniform to a plane integral.


def straight_front(pair: SolutionPair[PrismSolution], corner: Corner) -> tuple[Station, ...]:
    """The stations from one face to the other. Those with z < 0 are images of the ones that were solved."""
    solved = []
    for share in STATIONS:
        z = share * pair.fine.half_thickness
        solved.append(Station(np.append(corner.position, z), _tip_at(pair, corner, z), share > INTERIOR))
    images = [
        Station(station.position * (1, 1, -1), _image(station.tip), station.near_surface) for station in solved[:0:-1]
    ]
    return (*images, *solved)


def _image(tip: Tip) -> Tip:
    """The sliding mode, which only a torque brings, changes sign across mid-front."""

    def mirrored(intensity: dict[int, Estimate]) -> dict[int, Estimate]:
        return {mode: k * (-1 if mode == 2 else 1) for mode, k in intensity.items()}

    return replace(tip, intensity=mirrored(tip.intensity), cross_check=mirrored(tip.cross_check))


def _tip_at(pair: SolutionPair[PrismSolution], corner: Corner, z: float) -> Tip:
    """K from the faces, and again by the plane domain integral on small rings."""
    plane = pair.map(lambda solution: solution.slice(z))
    mesh = plane.fine.mesh
    twisted = pair.fine.model.twisted
    modes = [2, 3] if twisted else [1]
    radii = mesh.rings[corner.outgoing].radii
    room = min(mesh.rooms[corner.outgoing], ROOM_PER_DEPTH * (pair.fine.half_thickness - z))

    first = mesh.rings[corner.outgoing].resolved
    distances = graded_distances(first, max(FACE_REACH * room, LEAST_FACE_SPAN * first), 0, pair.step)
    jumps = face_jumps(plane, corner, distances, twisted)
    intensity = intensity_from_faces(plane, distances, jumps, room, modes)

    first_ring = min(sum(radius > UNIFORM_FRONT * room for radius in radii), len(radii) - LEAST_TIP_RINGS)
    domain = Domain.around(mesh, corner, first_ring, pair.fine.layers.order + 1, filled=False)
    integrals = DomainIntegrals(plane.fine, domain, 0.0, plane.fine.slopes[domain.tip_node])
    coarse_integrals = DomainIntegrals(plane.coarse, domain, 0.0, plane.coarse.slopes[domain.tip_node])
    by_ring = {mode: integrals.intensity(mode) for mode in modes}
    scale = max(abs(k[0]) for k in by_ring.values())
    cross_check = {
        mode: pair.estimate(k[1], coarse_integrals.intensity(mode), scale).widened(2 * np.ptp(k))
        for mode, k in by_ring.items()
    }
    return Tip(intensity, dict.fromkeys(modes, 0.5), room, cross_check=cross_check)
