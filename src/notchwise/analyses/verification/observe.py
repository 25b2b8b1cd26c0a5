"""The finite element side of each comparison with a formula. Each public function is one job for a worker.

Stored journals know these jobs by their names.
"""

import math
from typing import Any

import numpy as np

from notchwise.analyses.assessment.crack_site import with_crack_placed
from notchwise.analyses.assessment.result import Assessment
from notchwise.analyses.assessment.solve import solve_case, solve_uncracked
from notchwise.analyses.shapes.front_factors import ellipse_factors
from notchwise.case.model import build_specimen
from notchwise.case.schema import Case
from notchwise.core.errors import InputError
from notchwise.core.estimate import Estimate
from notchwise.fields.curve import POINT_SPAN
from notchwise.hotspots.spots import Spot

TOLERANCE = 2e-4  # Well under the 0.1 % to 1 % that good formulas claim. Only plane specimens reach it cheaply.
SURFACE_ENERGY = 1  # In N/mm, for Griffith's balance. Any value gives the same deviation.
LIGAMENT_SHARE = 1 / 3  # Beyond it the far side shapes the stress, which no distribution claims to describe.


def _solve(case: Case) -> Assessment:
    if case.has_crack_to_place:
        case = with_crack_placed(case, solve_uncracked(case))
    if case.geometry.is_specimen and case.geometry.resolved_state != "3d":
        return solve_case(case, TOLERANCE)
    return solve_case(case, None)


def _observed(estimates: list[Estimate], **arguments: float | None) -> dict[str, Any]:
    """`arguments` are those of the formula that only the solve can give."""
    known = {name: value for name, value in arguments.items() if value is not None}
    values = [estimate.value for estimate in estimates]
    errors = [estimate.error or 0 for estimate in estimates]
    return {"values": values, "errors": errors, "arguments": known}


def _leading_intensity(spot: Spot) -> Estimate:
    assert spot.tip is not None
    k = max(spot.tip.intensity.values(), key=lambda k: abs(k.value))
    return Estimate(abs(k.value), k.error)


def _crack_intensity(case: Case) -> Estimate:
    """K of a crack as deep as the case's notch."""
    return _leading_intensity(_solve(case.notch_as_crack()).hot_spots[0].spot)


def _root(solved: Assessment) -> tuple[Spot, Estimate]:
    """The most critical rounded root, and its peak stress."""
    spots = [hot.spot for hot in solved.hot_spots if hot.spot.radius and hot.spot.curve]
    if not spots or not spots[0].peak_stress or spots[0].peak_stress.value <= 0:
        raise InputError("no rounded notch is in tension, so there is nothing to compare. Check the load's sign.")
    return spots[0], spots[0].peak_stress


def shape_factor(case: Case) -> dict[str, Any]:
    """Y = K / (gross stress x sqrt(pi a))."""
    specimen = build_specimen(case)
    return _observed([_crack_intensity(case) / (abs(specimen.gross.stress) * math.sqrt(math.pi * specimen.depth))])


def front_shape_factors(case: Case, tolerance: float | None) -> dict[str, Any]:
    """Y at each point of a solid specimen's front, with its angle from the nearer end of c."""
    solved = ellipse_factors(case, 0, build_specimen(case).gross.stress, tolerance)
    observed = {}
    for name, point in solved["points"].items():
        angle = 90 - abs(90 - point["angle_deg"] % 180)
        observed[name] = _observed([Estimate(**point["factors"]["Y_I"])], angle=angle)
    return observed


def fracture_stress(case: Case) -> dict[str, Any]:
    """The gross stress at which J reaches twice the surface energy. J goes as the square of the stress."""
    solved = _solve(case)
    tip = solved.hot_spots[0].spot.tip
    assert tip and tip.j_integral and solved.specimen
    j = tip.j_integral
    stress = solved.specimen.gross.stress * math.sqrt(2 * SURFACE_ENERGY / j.value)
    return _observed([Estimate(stress, stress * (j.error or 0) / j.value / 2)])


def concentration(case: Case) -> dict[str, Any]:
    """Kt on a specimen's net section, or on a remote stress of 1 MPa."""
    solved = _solve(case)
    _, peak = _root(solved)
    nominal_stress = solved.specimen.net.stress if solved.specimen else 1
    return _observed([peak / nominal_stress])


def peak_per_intensity(case: Case) -> dict[str, Any]:
    """The peak stress over the K of a crack as deep as the notch."""
    _, peak = _root(_solve(case))
    return _observed([peak.times(1 / _crack_intensity(case))])


def toughness_gain(case: Case, method: str, power: int) -> dict[str, Any]:
    """The apparent toughness over the toughness, K / (effective stress x sqrt(pi L)), to the power of 1 or 2."""
    prediction = _solve(case).hot_spots[0].predictions.get(method)
    if not prediction or prediction.stress.value <= 0:
        return _observed([])
    distance = case.constants.critical_distance
    assert distance is not None
    gain = _crack_intensity(case).times(1 / prediction.stress) / math.sqrt(math.pi * distance)
    if power == 2:
        gain = gain.times(gain)
    return _observed([gain])


def distribution(case: Case, distances_over_radius: list[float]) -> dict[str, Any]:
    """The stress on the path over the peak stress."""
    solved = _solve(case)
    spot, peak = _root(solved)
    assert spot.curve and spot.radius
    distances = [ratio * spot.radius for ratio in distances_over_radius]
    reach = LIGAMENT_SHARE * spot.curve.length
    kt = peak.value / solved.specimen.net.stress if solved.specimen else None
    return _observed([spot.curve.at(distance) / peak.value for distance in distances if distance <= reach], kt=kt)


def tip_stress(case: Case, distances: list[float], component: list[int]) -> dict[str, Any]:
    """One stress over K, straight ahead of the tip that lies farthest along x, or of a round bar's.

    The critical distance only grades the mesh, so that the point method's depth is the nearest of the `distances`.
    """
    solved = _solve(case.replace({"material.critical_distance": min(distances) / POINT_SPAN}))
    spot = max((hot.spot for hot in solved.hot_spots if hot.spot.tip), key=lambda spot: spot.position[0])
    ahead = (-1, 0) if case.geometry.type == "round-bar" else (1, 0)
    tensors, errors = solved.stress_at(spot.position + np.outer(distances, ahead))
    assert errors is not None
    row, column = component
    stresses = [Estimate(abs(tensor[row, column]), error) for tensor, error in zip(tensors, errors, strict=True)]
    return _observed([stress / _leading_intensity(spot).value for stress in stresses])
