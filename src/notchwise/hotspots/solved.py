"""What the surfaces of solved parts share, in the plane and in space."""

from dataclasses import replace

import numpy as np

from notchwise.core.arrays import Array
from notchwise.fem.solution import SimplexSolution
from notchwise.fields.curve import Curve, graded_distances
from notchwise.fields.field import Field, Measure
from notchwise.fields.pair import SolutionPair
from notchwise.fields.paths import Path
from notchwise.hotspots.peaks import facet_links, prominent_peaks
from notchwise.hotspots.spots import Spot

LUCK_RADIUS = 0.05  # In cell sizes. The gap between the solutions is taken this far round a point as well.
INTERIOR_PROMINENCE = 0.02
FITTED_SPAN = 2.0  # In first distances. A support's exponent is fitted this far, so that the error's ripples cancel.
POWER_DOUBT = 0.05  # Further terms of the field bend it: the exponent at the rim itself can be this much steeper.
STRONGEST_POWER = -0.95  # A point force goes as 1 / r, whose mean is not finite.


def inner_spot(
    pair: SolutionPair[Field], point: Array, direction: Array | None, length: float, cell_size: float
) -> Spot | None:
    """The stress at a point in the material, and along a path of this length from it. None if it is outside."""
    axes = np.eye(len(point))
    around = point + LUCK_RADIUS * cell_size * np.vstack([0 * point, axes, -axes])
    fine = pair.measure.largest_principal(pair.fine.stress(around))
    coarse = pair.measure.largest_principal(pair.coarse.stress(around))
    if np.isnan(fine[0] + coarse[0]):
        return None
    peak = pair.estimate(fine[0], fine[0] + np.nanmax(np.abs(fine - coarse)))
    curve = None if direction is None else pair.smooth_curve(Path(point, direction), length, cell_size)
    return Spot("focus", point, direction, curve, peak)


def with_doubted_place(pair: SolutionPair[Field], spot: Spot, shift: Array) -> Spot:
    """A peak's own stress hardly changes with its place, but that along its path does."""
    if spot.curve is None or spot.direction is None:
        return spot
    points = Path(spot.position, spot.direction).points(spot.curve.distances)
    ways = [(way, pair.measure(pair.fine.stress(points + way), spot.direction)) for way in (shift, -shift)]
    shift, shifted = min(ways, key=lambda way: np.isnan(way[1]).sum())  # on a mirror, one way can lead outside
    change = np.nan_to_num(np.abs(shifted - spot.curve.values))
    return replace(spot, curve=spot.curve.widened(change), doubted_path=Path(spot.position + shift, spot.direction))


def support_spot(pair: SolutionPair[Field], path: Path, coarse_path: Path, first: float, length: float) -> Spot:
    """The singular rim of a support, whose field is resolved from the distance `first` on.

    The exponent depends on how the support holds the wedge, so it is read off the curve itself.
    """
    pair = pair.following_principal()
    first = min(first, length / 4)
    curve = pair.curve(path, graded_distances(first, length, 0, pair.step), 0, 0, coarse_path) if length else None
    return Spot("support", path.start, path.direction, curve and _with_fitted_power(curve))


def _with_fitted_power(curve: Curve) -> Curve:
    """A stress that changes its sign so near to the rim follows no power law, and its head is wholly in doubt."""
    count = max(int(np.searchsorted(curve.distances, FITTED_SPAN * curve.distances[0])), 2)
    values = curve.values[:count] * np.sign(curve.values[0])
    if values.min() <= 0:
        return replace(curve, power_doubt=1.0)
    power = np.polyfit(np.log(curve.distances[:count]), np.log(values), 1)[0]
    return replace(curve, power=float(np.clip(power, STRONGEST_POWER, 0)), power_doubt=POWER_DOUBT)


def vertex_peaks(solution: SimplexSolution, measure: Measure, least: float) -> Array:
    """The vertices at which the largest principal stress peaks above `least`, the highest first."""
    cells = solution.space.topology.cells
    dimension = cells.shape[1] - 1
    corners = np.tile(np.vstack([np.zeros(dimension), np.eye(dimension)]), (len(cells), 1))
    at_corners = solution.sample(np.arange(len(cells)).repeat(dimension + 1), corners).stress
    stress = np.bincount(cells.ravel(), measure.largest_principal(at_corners)) / np.bincount(cells.ravel())
    peaks = prominent_peaks(stress, facet_links(cells), INTERIOR_PROMINENCE)[0]
    return peaks[stress[peaks] > least]
