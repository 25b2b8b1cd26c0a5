"""The displacement of a crack's faces, and K from it."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy.linalg import lapack

from notchwise.core.arrays import Array, cross
from notchwise.core.estimate import Estimate
from notchwise.fem.solution import Solution
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields.curve import Curve
from notchwise.fields.pair import SolutionPair
from notchwise.model.corners import Corner
from notchwise.model.elastic import Elastic

FIT_SHARES = (1 / 30, 1 / 6)  # Of the clear radius. The shorter fit gives K, and the longer one checks it.
LEAST_FITTED = 12
INTERCEPT_STEPS = 60
INTERCEPT_SETTLED = 1e-7
SURE_OPENING = 0.1  # Of the clear radius. Nearer to the tip the opening feels the innermost elements.


def face_jumps(
    pair: SolutionPair[PlaneSolution], corner: Corner, distances: Array, antisymmetric: bool = False
) -> Array:
    """The upper face's displacement less the lower's, at distances behind a crack tip, for the fine and the coarse
    solution: [solution, distance, (opening, sliding, tearing)].

    The opening is across the crack at each place, and the sliding along it.
    """
    jumps = np.zeros((2, len(distances), 3))
    for edge, end in corner.flanks:
        from_tip = pair.fine.mesh.part.edges[edge].trace.between(end, 1 - end)
        behind = from_tip.parameters_at(distances)
        places = pair.fine.triangles.on_edge(edge, np.abs(end - np.concatenate([[0], behind])))
        displacements = np.array([solution.displacement_in(*places) for solution in (pair.fine, pair.coarse)])
        upper = 1 if end else -1
        jumps += upper * (displacements[:, 1:] - displacements[:, :1])
    ahead = -from_tip.tangent(behind)
    opening = cross(ahead, jumps)
    jumps[..., 1] = np.vecdot(ahead, jumps[..., :2])
    jumps[..., 0] = opening
    if not corner.mirrored:
        return jumps
    return jumps * ((0, 2, 2) if antisymmetric else (2, 0, 2))


def intensity_from_faces(
    pair: SolutionPair[Solution],
    distances: Array,
    jumps: Array | tuple[Array, Array],
    room: float,
    modes: Sequence[int],
    powers: Sequence[int] = (0, 1, 2, -1),
) -> dict[int, Estimate]:
    """K = modulus x jump x sqrt(2 pi / r), extrapolated to the tip. The jumps are the fine and the coarse solution's.

    The modulus is E' / 8 in modes I and II, and G / 4 in mode III (Anderson, Fracture Mechanics, section 2.6). The fit
    is in these `powers` of r: by default a parabola, and a term that takes up the error of the elements on the tip.
    """
    elastic = pair.fine.elastic
    moduli = np.array([elastic.effective_modulus / 8, elastic.effective_modulus / 8, elastic.shear / 4])
    apparent = np.concatenate([jump * moduli for jump in jumps], axis=1) * np.sqrt(2 * math.pi / distances)[:, None]
    terms = distances[:, None] ** np.array(powers)

    def at_tip(limit: float) -> Array:
        count = max(int(distances.searchsorted(limit)), LEAST_FITTED)
        least_squares = lapack.dgels(terms[:count], apparent[:count])[1]
        return least_squares[0].reshape(2, 3)

    fine, coarse = at_tip(FIT_SHARES[0] * room)
    longer = at_tip(FIT_SHARES[1] * room)[0]
    scale = max(abs(fine[mode - 1]) for mode in modes)
    return {
        mode: pair.estimate(fine[mode - 1], coarse[mode - 1], 3 * scale).widened(fine[mode - 1] - longer[mode - 1])
        for mode in modes
    }


def intercept_opening(opening: Curve, k: Estimate, elastic: Elastic, room: float) -> Estimate | None:
    """The elastic opening where two lines from the tip, at right angles, meet the faces: there r = opening(r) / 2.

    With opening = A(r) sqrt(r), that is r = A^2 / 4. A is smooth, and at the tip it is 8 K / (E' sqrt(2 pi)). It is
    taken as linear from there to the first place where the solved `opening` is about as sure as K.
    """
    at_tip = k * (8 / elastic.effective_modulus / math.sqrt(2 * math.pi))
    solved_amplitude = cache(lambda distance: opening.at(distance) / math.sqrt(distance))
    amplitude = at_tip
    distance = 0.0
    for _ in range(INTERCEPT_STEPS):
        if amplitude.value <= 0 or amplitude.value**2 / 4 >= opening.length:
            return None
        if math.isclose(distance, amplitude.value**2 / 4, rel_tol=INTERCEPT_SETTLED):
            break
        distance = amplitude.value**2 / 4
        read_at = max(distance, min(SURE_OPENING * room, opening.length))
        solved = solved_amplitude(read_at)
        share = distance / read_at
        change = solved.value - at_tip.value
        error = (1 - share) * (at_tip.error or 0) + share * (solved.error or 0) + share * (1 - share) * abs(change)
        amplitude = Estimate(at_tip.value + share * change, error)
    return amplitude.times(amplitude).widened(INTERCEPT_SETTLED * amplitude.value**2) / 2
