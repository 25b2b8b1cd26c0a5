"""K, J, T and the opening at a tip of a plane or axisymmetric part."""

import math
from dataclasses import replace

import numpy as np

from notchwise.core.arrays import Array, norm, place
from notchwise.core.errors import InputError
from notchwise.core.estimate import Estimate
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields.curve import graded_distances
from notchwise.fields.pair import SolutionPair
from notchwise.fracture.domain import Domain, DomainIntegrals
from notchwise.fracture.faces import face_jumps, intensity_from_faces, intercept_opening
from notchwise.fracture.tip import Tip
from notchwise.geometry.curves import Line
from notchwise.geometry.williams import exponent
from notchwise.mesh.grading import LEAST_TIP_RINGS
from notchwise.mesh.plane import PlaneMesh
from notchwise.model.corners import Corner
from notchwise.model.elastic import Elastic

HAIRLINE = math.radians(5)  # A wedge that opens less is a crack as people draw one: its mode I exponent is 0.50003.
SINGULAR = 0.999  # A mode with a higher exponent is not singular.
INNER_RINGS = 6  # In a curved wedge the domain lies this many rings from the tip, where they look straight.
BENT_FACE = 0.05  # radians. Within the domain, a crack's faces stay this close to the tangent at its tip.
NO_PRESSURE = 1e-9  # In MPa. A pressure that falls to zero at the tip leaves round-off, unlike on the two faces.
ALONG_FACES = 2  # A face ends at a mouth or a kink, where the orders close in slowly, so their gap counts twice.
HOOP_DOUBT = 0.2  # Of K sqrt(innermost radius) / front radius: T's hoop terms are singular on the innermost elements.


def plane_tip(pair: SolutionPair[PlaneSolution], corner: Corner, intensity_only: bool = False) -> Tip:
    fine = pair.fine
    room = fine.mesh.rooms[corner.outgoing]
    exponents = {mode: exponent(corner.whole_angle, mode) for mode in _loaded_modes(fine, corner)}
    exponents = {mode: value for mode, value in exponents.items() if value < SINGULAR}
    pressure = flank_pressure(fine, corner)
    if pressure is None:
        if corner.kind == "crack":
            raise InputError(f"boundary: the crack at {place(corner.position)} may carry only pressure on both faces.")
        return Tip({}, exponents, room)

    radii = fine.mesh.rings[corner.outgoing].radii
    straight = all(isinstance(fine.mesh.part.edges[edge].trace, Line) for edge, _ in corner.flanks)
    exact = straight or corner.kind == "crack"  # the integrals have the terms of a curved crack, but not of a wedge
    first_ring = 0
    if not straight:
        first_ring = _first_ring(fine.mesh, corner) if exact else max(len(radii) - INNER_RINGS, 0)
    filled = fine.mesh.part.axisymmetric or bool(fine.equilibrium.load_case.body)
    domain = Domain.around(fine.mesh, corner, first_ring, fine.space.element.maxdeg, filled)
    integrals = DomainIntegrals(fine, domain, pressure)
    coarse_integrals = DomainIntegrals(pair.coarse, domain, pressure)

    def estimate(by_ring: Array, coarse_by_ring: Array, scale: float) -> Estimate:
        """The two rings should agree, so their difference is an error too."""
        outer, inner = by_ring.tolist()
        return pair.estimate((outer + inner) / 2, coarse_by_ring, scale).widened((outer - inner) * (1 if exact else 3))

    by_ring = {mode: integrals.intensity(mode) for mode in exponents}
    as_crack = {mode: room ** (exponents[mode] - 0.5) for mode in exponents}
    scale = max((abs(by_ring[mode][0]) * as_crack[mode] for mode in exponents), default=0.0)
    intensity = {
        mode: estimate(by_ring[mode], coarse_integrals.intensity(mode), scale / as_crack[mode]) for mode in exponents
    }
    tip = Tip(intensity, exponents, room)
    if corner.kind != "crack":
        return _as_crack(tip, fine.elastic) if corner.whole_angle > 2 * math.pi - HAIRLINE else tip
    if intensity_only:  # T steers a growing crack's steps, and needs no error bar
        return replace(tip, t_stress=Estimate(float(integrals.t_stress().mean())))

    t_stress = None
    if 1 in exponents:
        t_stress = estimate(integrals.t_stress(), coarse_integrals.t_stress(), scale / math.sqrt(room))
        if fine.mesh.part.axisymmetric:
            t_stress = t_stress.widened(HOOP_DOUBT * scale * math.sqrt(radii[-1]) / corner.position[0])
    j_scale = 2 * scale**2 / fine.elastic.youngs_modulus
    j_integral = estimate(integrals.j_integral(), coarse_integrals.j_integral(), j_scale)
    return _with_faces(pair, corner, replace(tip, t_stress=t_stress, j_integral=j_integral))


def _first_ring(mesh: PlaneMesh, corner: Corner) -> int:
    """The outermost ring within which the flanks are nearly straight."""
    rings = mesh.rings[corner.outgoing]
    spokes = (mesh.points[[ring[0] for ring in rings.nodes]] - corner.position) @ (1, 1j)
    bent = np.flatnonzero(np.abs(np.angle(spokes * np.exp(-1j * corner.heading))) > BENT_FACE)
    return min(int(bent.max(initial=-1)) + 1, len(rings.nodes) - LEAST_TIP_RINGS)


def _loaded_modes(solution: PlaneSolution, corner: Corner) -> list[int]:
    modes = []
    if solution.values[:, :2].any():
        modes += [1] if corner.mirrored else [1, 2]
    if solution.model.twisted:
        modes.append(3)
    return modes


def flank_pressure(solution: PlaneSolution, corner: Corner) -> float | None:
    """The pressure on the flanks at a tip, or None if their load is anything else."""
    pressures = []
    for index, end in corner.flanks:
        edge = solution.mesh.part.edges[index]
        traction = solution.equilibrium.load_case.traction(edge, end)
        pressures.append(float(traction[:2] @ edge.trace.inward(end)))
        if norm(traction) > abs(pressures[-1]) * (1 + 1e-9):
            return None
    if not math.isclose(pressures[0], pressures[-1], abs_tol=NO_PRESSURE):
        return None
    return pressures[0]


def _with_faces(pair: SolutionPair[PlaneSolution], corner: Corner, tip: Tip) -> Tip:
    mesh = pair.fine.mesh
    length = min(mesh.part.edges[edge].trace.length for edge, _ in corner.flanks)
    distances = graded_distances(mesh.rings[corner.outgoing].resolved, length, 0, pair.step)
    jumps = face_jumps(pair, corner, distances)
    cross_check = intensity_from_faces(pair, distances, jumps, tip.room, list(tip.exponents))
    if 1 not in tip.exponents:
        return replace(tip, cross_check=cross_check)
    opening = pair.converging_slowly(ALONG_FACES).joined(distances, jumps[0, :, 0], jumps[1, :, 0], 0, 0.5)
    ctod = intercept_opening(opening, tip.intensity[1], pair.fine.elastic, tip.room) if opening else None
    return replace(tip, cross_check=cross_check, opening=opening, ctod=ctod)


def _as_crack(wedge: Tip, elastic: Elastic) -> Tip:
    """The crack with the same stress as a hairline wedge at a tenth of the clear radius.

    The two part by (r / r0)^(exponent - 1/2) elsewhere, and the error takes that in for a decade each way. J is
    (K_I^2 + K_II^2) / E' + K_III^2 / 2G.
    """
    intensity = {}
    for mode, k in wedge.intensity.items():
        excess = wedge.exponents[mode] - 0.5
        matched = k * (wedge.room / 10) ** excess
        intensity[mode] = matched.widened(matched.value * excess * math.log(10))
    moduli = {1: elastic.effective_modulus, 2: elastic.effective_modulus, 3: 2 * elastic.shear}
    energies = [k.times(k) / moduli[mode] for mode, k in intensity.items()]
    j_integral = Estimate(sum(j.value for j in energies), sum(j.error or 0 for j in energies))
    return Tip(intensity, dict.fromkeys(intensity, 0.5), wedge.room, j_integral=j_integral, wedge=wedge)
