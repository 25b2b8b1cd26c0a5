"""Cutting ellipses into a solid: the fronts that result, the cells on them, and the cracks that are refused."""

import math

import numpy as np
import pytest
from cracked_solids import PLATE, block, ellipse
from support import outline

from notchwise import InputError, assess
from notchwise.case.build import build_shape
from notchwise.fem.body import Body
from notchwise.fem.element import conical_rule
from notchwise.fem.jacobians import invert
from notchwise.geometry.ellipse import Ellipse
from notchwise.mesh.solid import SolidGrading, mesh_solid


def meshed(folder, *cracks):
    grading = SolidGrading(4, 6, 40, 0.1, np.zeros((0, 3)), np.zeros(0))
    return mesh_solid(build_shape(block(folder, PLATE, cracks)), grading)


@pytest.mark.parametrize(
    ("crack", "arcs", "area"),
    [
        (ellipse(0.005, 0.005), [(0, 180)], math.pi * 0.005**2 / 2),
        (ellipse(2, 3, centre=(40, 10, 0)), [(180, 270)], math.pi * 6 / 4),
        (ellipse(2, 2, centre=(0, 1, 0)), [(330, 570)], 8 * math.pi / 3 + math.sqrt(3)),
        (ellipse(4, 10, centre=(0, 5, 0)), [(150, 210), (330, 390)], 40 * (math.pi / 3 + math.sqrt(3) / 2)),
    ],
    ids=["tiny", "corner", "sunk", "through"],
)
def test_the_crack_is_the_part_of_the_ellipse_inside_the_solid(tmp_path, crack, arcs, area):
    mesh = meshed(tmp_path, crack)
    assert np.degrees([front.angles[[0, -1]] for front in mesh.fronts]) == pytest.approx(np.array(arcs), abs=1e-4)
    body = Body(mesh)
    along, weights = conical_rule(2, 6)
    faces = np.nonzero(mesh.tags < 0)[0]
    patch = body.patch(body.space(4), faces, np.column_stack([1 - along.sum(axis=1), along]))
    assert (patch.areas @ weights).sum() == pytest.approx(2 * area, rel=1e-4)
    upper, lower = (mesh.triangles[faces[side * patch.outward[:, 0, 2] > 0]] for side in (1, -1))
    assert np.intersect1d(upper, lower).tolist() == mesh.front_vertices.tolist()


@pytest.mark.parametrize("order", [2, 3, 4, 5])
def test_quarter_point_cells_fill_the_solid_and_put_the_root_of_the_distance_in_its_place(tmp_path, order):
    mesh = meshed(tmp_path, ellipse(3, 2))
    space = Body(mesh).space(order)
    points, weights = conical_rule(3, 6)
    volumes = invert(space.element.table(points)[:, 1:] @ space.shape[space.dofs][:, None])[1]
    assert (volumes.min(axis=1) * volumes.max(axis=1) > 0).all()
    assert (np.abs(volumes) @ weights).sum() == pytest.approx(80 * 10 * 100, rel=1e-9)

    on_front = np.isin(mesh.cells, mesh.front_vertices)
    cells = np.nonzero(on_front.sum(axis=1) == 1)[0]

    def distances(share):
        barycentric = np.where(on_front[cells], 1 - share, share / 3)
        positions = space.interpolate(space.shape, cells, barycentric[:, 1:])[:, 0]
        return np.linalg.norm(positions - mesh.points[mesh.cells[cells][on_front[cells]]], axis=1)

    assert distances(0.02) / distances(0.01) == pytest.approx(4, rel=0.01)


@pytest.mark.parametrize(
    ("cracks", "message"),
    [
        ([ellipse(2, 2, centre=(0, -5, 0))], "crack #1: .* outside the part"),
        ([ellipse(100, 100)], "cuts the part in two"),
        ([ellipse(15, 10)], "grazes the surface"),
        ([ellipse(20, 20, centre=(0, -19.97, 0))], "grazes the surface"),
        ([ellipse(2, 2, normal=(0, 1, 0))], "grazes the surface"),
        ([ellipse(3, 3), ellipse(3, 3, normal=(1, 0, 0), axis=(0, 0, 1))], "#1 and #2 cross or touch"),
        ([ellipse(1e-6, 1e-6)], "semi_axes must lie between"),
        ([ellipse(2, 2, axis=(1, 0, 1))], "axis leaves the crack's plane by 45 degrees"),
        ([ellipse(2, 2, normal=(0, 0, 0))], "normal is no direction"),
        ([ellipse(2, 2) | {"at": "hot-spot"}], "finds the centre itself"),
        ([{"semi_axes": (2, 2)}], "centre is missing"),
    ],
)
def test_a_crack_that_has_no_sound_answer_is_refused(tmp_path, cracks, message):
    with pytest.raises(InputError, match=message):
        meshed(tmp_path, *cracks)


def test_a_plane_part_takes_no_ellipse():
    with pytest.raises(InputError, match="an ellipse needs a solid"):
        assess(outline([[0, 0], [9, 0], [9, 9], [0, 9]], [], more={"crack": [ellipse(1, 1)]}))


@pytest.mark.parametrize("semi_axes", [(1, 1), (30, 1), (1, 5)])
def test_the_nearest_point_of_an_ellipse_is_found_as_far_in_as_its_axis(semi_axes):
    curve = Ellipse(np.ones(3), np.eye(3)[1], np.eye(3)[2], semi_axes)
    random = np.random.default_rng(0)
    angles = random.uniform(0, 2 * math.pi, 2000)
    offsets = random.uniform(-0.98, 2, (2000, 2)) * curve.depth_to_axis(angles)[:, None]
    points = curve.points(angles) + np.einsum("nk,nki->ni", offsets, curve.frames(angles)[:, :2])
    assert curve.nearest_angles(points) == pytest.approx(angles, abs=1e-9)
