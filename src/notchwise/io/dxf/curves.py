"""DXF entities as exact lines, arcs and splines."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np

from notchwise.core.arrays import Array, norm, running_sum
from notchwise.core.errors import InputError
from notchwise.geometry.curves import Arc, Spline, Trace, line

_FLATNESS = 1e-6  # the steepest slope out of the xy plane that is put down to rounding
_SMALLEST_SWEEP = 1e-9  # radians. An arc whose ends are closer than this is a whole turn
_SMALLEST_BULGE = 1e-8  # a flatter segment is straight to within the digits of its ends
_SPLINE_FRAME_VERTEX = 16  # the flag of a POLYLINE vertex that steers the curve and is not on it


def is_curve(entity: Any) -> bool:
    if entity.dxftype() == "POLYLINE":
        return bool(entity.is_2d_polyline or entity.is_3d_polyline)
    return entity.dxftype() in _READERS


def traces_of(entity: Any, matrix: Any) -> list[Trace]:
    """`matrix` takes the entity's world coordinates to the part's, in mm."""
    return _READERS[entity.dxftype()](entity, matrix)


def _flat_points(points: Iterable[Any], matrix: Any) -> Array:
    placed = np.array([point.xyz for point in matrix.transform_vertices(points)]).reshape(-1, 3)
    if not np.isfinite(placed).all():
        raise InputError("it has coordinates that are not finite numbers. Draw it again.")
    if len(placed):
        size = np.ptp(placed, axis=0)
        if size[2] > _FLATNESS * size.max():
            raise InputError("it does not lie flat in the xy plane. Export a flat view of the part.")
    return placed[:, :2]


def _line(entity: Any, matrix: Any) -> list[Trace]:
    return [line(*_flat_points([entity.dxf.start, entity.dxf.end], matrix))]


def _circular_arc(entity: Any, matrix: Any) -> list[Trace]:
    from ezdxf.math import ConstructionEllipse

    dxf = entity.dxf
    if dxf.radius == 0:
        return []
    angles = (0, 360) if entity.dxftype() == "CIRCLE" else (dxf.start_angle, dxf.end_angle)
    return [_arc(ConstructionEllipse.from_arc(dxf.center, abs(dxf.radius), dxf.extrusion, *angles), matrix)]


def _ellipse(entity: Any, matrix: Any) -> list[Trace]:
    return [_arc(entity.construction_tool(), matrix)]


def _arc(ellipse: Any, matrix: Any) -> Arc:
    sweep = (ellipse.end_param - ellipse.start_param) % math.tau
    if sweep < _SMALLEST_SWEEP:
        sweep = math.tau
    frame = [ellipse.center, ellipse.center + ellipse.major_axis, ellipse.center + ellipse.minor_axis]
    return _arc_in_frame(_flat_points(frame, matrix), ellipse.start_param, sweep)


def _arc_in_frame(frame: Array, start: float, sweep: float) -> Arc:
    """The arc c + u cos(t) + v sin(t), from the points c, c + u and c + v.

    A block that is stretched leaves u and v askew. The principal axes are then at tan(2 t) = 2 u.v / (u.u - v.v).
    """
    centre = frame[0]
    u = frame[1] - centre
    v = frame[2] - centre
    turn = 0.0
    if abs(u @ v) > 1e-9 * (u @ u + v @ v):
        turn = math.atan2(2 * u @ v, u @ u - v @ v) / 2
    first = u * math.cos(turn) + v * math.sin(turn)
    second = v * math.cos(turn) - u * math.sin(turn)
    return Arc(centre, first, second, start - turn, start - turn + sweep)


def _light_polyline(entity: Any, matrix: Any) -> list[Trace]:
    return _segments(entity.get_points("xyb"), entity.closed, _from_own_plane(entity, matrix))


def _polyline(entity: Any, matrix: Any) -> list[Trace]:
    vertices = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & _SPLINE_FRAME_VERTEX]
    if entity.is_3d_polyline:
        from ezdxf.math import Matrix44

        points = _flat_points([vertex.location for vertex in vertices], matrix)
        return _segments([(x, y, 0.0) for x, y in points], entity.is_closed, Matrix44())
    rows = [(vertex.location.x, vertex.location.y, vertex.bulge) for vertex in vertices]
    return _segments(rows, entity.is_closed, _from_own_plane(entity, matrix))


def _from_own_plane(entity: Any, matrix: Any) -> Any:
    """A plane polyline is in object coordinates (OCS). After a mirroring their x axis points the other way."""
    from ezdxf.math import Matrix44

    axes = entity.ocs()
    return Matrix44.ucs(axes.ux, axes.uy, axes.uz) @ matrix


def _segments(vertices: list[tuple[float, float, float]], closed: bool, matrix: Any) -> list[Trace]:
    """Each vertex is x, y and the bulge b = tan(sweep / 4) of the segment that starts there."""
    if closed:
        vertices = [*vertices, *vertices[:1]]
    traces: list[Trace] = []
    for (x0, y0, bulge), (x1, y1, _) in pairwise(vertices):
        if abs(bulge) < _SMALLEST_BULGE or (x0, y0) == (x1, y1):
            traces.append(line(*_flat_points([(x0, y0), (x1, y1)], matrix)))
            continue
        start = complex(x0, y0)
        chord = complex(x1, y1) - start
        centre = start + chord / 2 + 1j * chord * (1 - bulge**2) / (4 * bulge)
        radius = abs(start - centre)
        frame = [(point.real, point.imag) for point in (centre, centre + radius, centre + 1j * radius)]
        angle = float(np.angle(start - centre))
        traces.append(_arc_in_frame(_flat_points(frame, matrix), angle, 4 * math.atan(bulge)))
    return traces


def _spline(entity: Any, matrix: Any) -> list[Trace]:
    """One trace between each pair of knots at which the curve may have a corner."""
    from scipy.interpolate import BSpline

    if entity.closed and not entity.control_point_count():
        return [_ring_through(_flat_points(entity.fit_points, matrix))]
    curve = entity.construction_tool()
    points = _flat_points(curve.control_points, matrix)
    if curve.is_rational:
        points = np.column_stack([points, np.ones(len(points))]) * np.array(curve.weights())[:, None]
    knots = np.array(curve.knots())
    first = knots[curve.degree]
    last = knots[-curve.degree - 1]
    values, repeats = np.unique(knots, return_counts=True)
    corners = values[(repeats >= curve.degree) & (values > first) & (values < last)]
    spline = BSpline(knots, points, curve.degree)
    return [Spline(spline, start, end) for start, end in pairwise([first, *corners, last])]


def _ring_through(points: Array) -> Trace:
    """A closed spline that is given by its fit points alone."""
    from scipy.interpolate import make_interp_spline

    if norm(points[-1] - points[0]) < 1e-9 * norm(np.ptp(points, axis=0)):
        points = points[:-1]
    points = np.vstack([points, points[0]])
    along = running_sum(norm(np.diff(points, axis=0)))
    return Spline(make_interp_spline(along, points, bc_type="periodic"), 0.0, along[-1])


_READERS = {
    "LINE": _line,
    "ARC": _circular_arc,
    "CIRCLE": _circular_arc,
    "ELLIPSE": _ellipse,
    "LWPOLYLINE": _light_polyline,
    "POLYLINE": _polyline,
    "SPLINE": _spline,
}
