"""The peaks of a quantity on a network of points, and of a polynomial."""

import math
from itertools import combinations

import numpy as np

from notchwise.core.arrays import Array
from notchwise.fields.field import Field, Measure

CLIMB_SPANS = 0.2 ** np.arange(6)  # In cell sizes: the grids on which a peak inside the part is closed in on.
CLIMB_STEPS = {2: 11, 3: 7}  # By dimension: the grid's points along each axis.


def prominent_peaks(values: Array, links: Array, prominence: float) -> tuple[Array, Array]:
    """The peaks, the highest first, and for each point the peak on whose slopes it lies.

    A peak counts only if the values fall by the share `prominence` of it on every way to a higher one. So a ring or
    a line of about equal values is one peak. This is topographic prominence: the basins of the local maxima are
    joined at their saddles, from the highest saddle down.
    """
    ascending = np.argsort(values, kind="stable")
    ranks = np.empty(len(values), int)
    ranks[ascending] = np.arange(len(values))
    highest_neighbour = ranks.copy()
    np.maximum.at(highest_neighbour, links.ravel(), ranks[links[:, ::-1]].ravel())
    basins = _followed_to_the_end(ascending[highest_neighbour])

    joined: dict[int, int] = {}
    absorbed_by = np.arange(len(values))

    def highest_joined(peak: int) -> int:
        trail = []
        while peak in joined:
            trail.append(peak)
            peak = joined[peak]
        joined.update(dict.fromkeys(trail, peak))
        return peak

    for basin_pair, saddle in _saddles(values, links, basins):
        lower, higher = sorted(basin_pair, key=lambda basin: ranks[highest_joined(basin)])
        lower_peak = highest_joined(lower)
        if lower_peak == highest_joined(higher):
            continue
        if values[lower_peak] - saddle <= prominence * abs(values[lower_peak]):
            absorbed_by[lower_peak] = higher
        joined[lower_peak] = highest_joined(higher)
    slopes = _followed_to_the_end(absorbed_by)[basins]
    peaks = np.unique(slopes)
    return peaks[np.argsort(-ranks[peaks])], slopes


def _followed_to_the_end(pointers: Array) -> Array:
    while (pointers != pointers[pointers]).any():
        pointers = pointers[pointers]
    return pointers


def _saddles(values: Array, links: Array, basins: Array) -> list[tuple[list[int], float]]:
    """Each pair of neighbouring basins with the highest pass between them, the highest first."""
    borders = links[basins[links[:, 0]] != basins[links[:, 1]]]
    heights = values[borders].min(axis=1)
    descending = np.argsort(-heights)
    pairs = np.sort(basins[borders[descending]], axis=1)
    firsts = np.sort(np.unique(pairs @ (len(values), 1), return_index=True)[1])
    return list(zip(pairs[firsts].tolist(), heights[descending[firsts]].tolist(), strict=True))


def facet_links(simplices: Array) -> Array:
    """The sides of lines, triangles or tetrahedra, as pairs of points."""
    return simplices[:, list(combinations(range(simplices.shape[1]), 2))].reshape(-1, 2)


def polynomial_peak(coefficients: Array, start: float, low: float, high: float) -> float:
    """Where a polynomial is greatest, climbing from `start` and staying within the bounds.

    Newton's method, in strides of an eighth of the range until it is near. It must end at the nearest peak, which a
    library's bounded search does not promise.
    """
    powers = np.arange(len(coefficients))
    first_derivative = (coefficients * powers)[1:]
    second_derivative = (first_derivative * powers[:-1])[1:]
    stride = (high - low) / 8
    x = start
    for _ in range(30):
        slope = float(first_derivative @ x ** powers[:-1])
        curvature = float(second_derivative @ x ** powers[:-2])
        step = math.copysign(stride, slope)
        if abs(slope) < -curvature * stride:
            step = -slope / curvature
        before = x
        x = min(max(x + step, low), high)
        if abs(x - before) < 1e-10:
            break
    return x


def climb_inside(field: Field, measure: Measure, point: Array, cell_size: float) -> Array:
    """The peak of the largest principal stress within about a cell of a point in the material."""
    ticks = np.linspace(-1, 1, CLIMB_STEPS[len(point)])
    grid = np.stack(np.meshgrid(*[ticks] * len(point)), axis=-1).reshape(-1, len(point))
    for span in CLIMB_SPANS:
        points = np.vstack([point, point + span * cell_size * grid])
        point = points[np.nan_to_num(measure.largest_principal(field.stress(points))).argmax()]
    return point
