"""Lines, arcs and splines through points on a boundary."""

import math
from collections.abc import Callable

import numpy as np

from notchwise.core.arrays import Array, cross, norm, running_sum, unit
from notchwise.geometry.curves import Arc, Spline, Trace, arc, line

COARSEST_ARC_STEP = math.radians(46)
"""No mesher puts fewer than eight sides on a circle, so a sharper turn at a node is a corner."""

_SPLINE_CORNER = math.radians(30)  # A spline through a sharper turn would overshoot, so it ends there.
_TANGENT_JOINT = math.radians(10)  # A spline that meets its neighbour at less is meant to run on smoothly.
# Any two points lie on a line and any three on a circle, so it takes one more to show either.
_FEWEST_ON_LINE = 3
_FEWEST_ON_ARC = 4
_FLATTEST_ARC = 1e-6  # radians. A flatter arc's centre is so far off that round-off would move its ends.


def turning_angles(points: Array) -> Array:
    """By how much a chain of points turns at each but its ends, in radians and without sign."""
    chords = np.diff(points, axis=0)
    before = chords[:-1]
    after = chords[1:]
    return np.abs(np.arctan2(cross(before, after), (before * after).sum(axis=1)))


def as_line(points: Array, slack: float) -> Trace | None:
    """The line from the first point to the last, if the others are on it to within `slack` and in order."""
    chord = points[-1] - points[0]
    length = float(norm(chord))
    if length <= slack:
        return None
    offsets = np.abs(cross(points - points[0], chord)) / length
    in_order = (np.diff(points @ chord) > 0).all()
    if offsets.max() > slack or not in_order:
        return None
    return line(points[0], points[-1])


def as_arc(points: Array, slack: float) -> Arc | None:
    """The circle through the ends and the middle, if the other points are on it to within `slack` and in order."""
    z = points @ (1, 1j)
    is_closed = abs(z[-1] - z[0]) <= slack
    spread = [0, len(z) // 3, 2 * len(z) // 3] if is_closed else [0, len(z) // 2, -1]
    centre = _circumcentre(*z[spread])
    if centre is None:
        return None
    spokes = z - centre
    radius = abs(spokes[0])
    if np.abs(np.abs(spokes) - radius).max() > slack:
        return None
    steps = np.angle(spokes[1:] * spokes[:-1].conj())
    in_order = steps.min() * steps.max() > 0
    if np.abs(steps).max() > COARSEST_ARC_STEP or not in_order:
        return None
    start = float(np.angle(spokes[0]))
    return arc((centre.real, centre.imag), radius, start, start + float(steps.sum()))


def _circumcentre(a: complex, b: complex, c: complex) -> complex | None:
    """a + (b - a) (w - |w|²) / (2i Im w), with w = (c - a) / (b - a). None for points in a line."""
    if a == b:
        return None
    w = (c - a) / (b - a)
    if abs(w.imag) < 1e-9:
        return None
    return a + (b - a) * (w - abs(w) ** 2) / (2j * w.imag)


def arc_through(points: Array) -> Trace:
    """The circular arc from the first of three points through the second to the third, or their line."""
    z = points @ (1, 1j)
    turn = float(np.angle((z[2] - z[1]) / (z[1] - z[0])))
    centre = _circumcentre(*z)
    if centre is None or abs(turn) < _FLATTEST_ARC:
        return line(points[0], points[-1])
    start = float(np.angle(z[0] - centre))
    return arc((centre.real, centre.imag), abs(z[0] - centre), start, start + 2 * turn)


def spline_through(points: Array) -> Trace:
    """The cubic spline in chord length through the points, a parabola through three, or their line."""
    return as_line(points, _FLATTEST_ARC * math.dist(points[0], points[-1])) or _spline(points, None, None)


def hermite_spline(distances: Array, points: Array, tangents: Array) -> Spline:
    """The piecewise cubic with these points and unit tangents at these distances along it.

    As a B-spline it has double knots, and control points a third of each span along the tangents.
    """
    from scipy.interpolate import BSpline

    thirds = np.diff(distances)[:, None] / 3
    inner = np.stack([points[:-1] + thirds * tangents[:-1], points[1:] - thirds * tangents[1:]], axis=1)
    controls = np.concatenate([points[:1], inner.reshape(-1, 2), points[-1:]])
    knots = np.pad(distances.repeat(2), 2, mode="edge")
    return Spline(BSpline(knots, controls, 3), float(distances[0]), float(distances[-1]), sampled=True)


def trace_through(points: Array) -> Trace:
    """One smooth curve through many points that are evenly spaced in its own parameter, as a CAD kernel gives them."""
    kernel_accuracy = 1e-8 * float(norm(np.ptp(points, axis=0)))
    rounding = 1e-13 * float(np.abs(points).max())
    slack = kernel_accuracy + rounding
    exact = as_line(points, slack) or as_arc(points, slack)
    if exact:
        return exact
    from scipy.interpolate import make_interp_spline

    return Spline(make_interp_spline(np.linspace(0, 1, len(points)), points, k=5), 0.0, 1.0)


def traces_along(points: Array, slack: float) -> list[Trace]:
    """The lines, arcs and splines that a chain of mesh nodes follows. Nodes are within `slack` of the true shape.

    From each node the longest line or arc is taken. Runs of nodes that are on neither become splines.
    """
    turns = turning_angles(points)
    pieces: list[Trace | list[int]] = []
    node = 0
    while node < len(points) - 1:
        count, trace = _longest_line_or_arc(points[node:], slack)
        if trace:
            pieces.append(trace)
            node += count - 1
            continue
        if pieces and isinstance(pieces[-1], list) and turns[node - 1] < _SPLINE_CORNER:
            pieces[-1].append(node + 1)
        else:
            pieces.append([node, node + 1])
        node += 1
    fitted = [None, *(piece if isinstance(piece, Trace) else None for piece in pieces), None]
    traces = []
    for index, piece in enumerate(pieces):
        if isinstance(piece, list):
            piece = _spline(points[piece], before=fitted[index], after=fitted[index + 2])
        traces.append(piece)
    return traces


def _longest_line_or_arc(points: Array, slack: float) -> tuple[int, Trace | None]:
    """A very flat arc can pass through a line's points and the next one too, so an arc must win by two."""
    on_line, straight = _longest(as_line, points, slack, _FEWEST_ON_LINE)
    on_arc, curved = _longest(as_arc, points, slack, _FEWEST_ON_ARC)
    if on_arc > on_line + 1:
        return on_arc, curved
    return on_line, straight


def _longest(
    fit: Callable[[Array, float], Trace | None], points: Array, slack: float, fewest: int
) -> tuple[int, Trace | None]:
    """The most points from the start that one such curve passes through, and that curve.

    The count is doubled until the fit fails, and then bisected. It is written out since the doubling keeps the cost
    in proportion to the curve's own length; `bisect` would start every curve by fitting half the boundary.
    """
    best = fit(points[:fewest], slack) if len(points) >= fewest else None
    if best is None:
        return 0, None
    fits = fewest
    too_many = len(points) + 1
    while too_many - fits > 1:
        count = min(2 * fits, (fits + too_many) // 2)
        trace = fit(points[:count], slack)
        if trace:
            fits = count
            best = trace
        else:
            too_many = count
    return fits, best


def _spline(points: Array, before: Trace | None, after: Trace | None) -> Trace:
    """A cubic spline in chord length, tangent to its neighbours unless it meets them at a corner."""
    from scipy.interpolate import make_interp_spline

    if len(points) == 2:
        return line(*points)
    along = running_sum(norm(np.diff(points, axis=0)))
    if norm(points[0] - points[-1]) == 0:
        return Spline(make_interp_spline(along, points, bc_type="periodic"), 0.0, along[-1])
    free = make_interp_spline(along, points, k=min(3, len(points) - 1))
    start_slope = _end_slope(free(0.0, 1), before, 1.0)
    end_slope = _end_slope(free(along[-1], 1), after, 0.0)
    return Spline(make_interp_spline(along, points, bc_type=([(1, start_slope)], [(1, end_slope)])), 0.0, along[-1])


def _end_slope(free_slope: Array, neighbour: Trace | None, joint: float) -> Array:
    """`joint` is the neighbour's parameter where the two meet."""
    if neighbour and neighbour.tangent(joint) @ unit(free_slope) > math.cos(_TANGENT_JOINT):
        return neighbour.tangent(joint)
    return free_slope
