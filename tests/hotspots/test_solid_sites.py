"""The worst site of a solid is found wherever it is, and its error bar holds."""

import math

import numpy as np
import pytest
from random_solids import random_solid
from solid_campaign import trial
from support import agrees, assessed, brittle, codes, first, from_file, outline

import notchwise
from notchwise.case.model import model_of
from notchwise.fem.body import Body
from notchwise.hotspots.solid_stress import DENSE
from notchwise.mesh.solid import SolidGrading, mesh_solid

OCTANT = [{"on": {axis: 0}, "symmetry": True} for axis in "xyz"]
SLANT = {"through": [0, 0, 0], "normal": [-math.sin(math.pi / 8), math.cos(math.pi / 8), 0]}
WEDGE = [OCTANT[1], {"on": SLANT, "symmetry": True}]
CLAMP = {"fix": ["x", "y", "z"]}
METHODS = ("point_method", "line_method")
CAVITY = "Box(1) = {0, 0, 0, 30, 30, 30}; Sphere(2) = {0, 0, 0, 1};"
CUT = "BooleanDifference{Volume{1}; Delete;}{Volume{2}; Delete;}"


def solid(tmp_path, script, boundary, **options):
    (tmp_path / "solid.geo").write_text('SetFactory("OpenCASCADE");\n' + script)
    return from_file(tmp_path / "solid.geo", boundary, length_unit="mm", **options)


def test_a_cavity_gives_goodiers_stresses(tmp_path):
    loads = [*OCTANT, {"on": {"z": 30}, "traction": [0, 0, 100]}]
    result = assessed(solid(tmp_path, CAVITY + CUT, loads, material=brittle(0.2)))
    (spot,) = result["hot_spots"]
    assert result["converged"]
    agrees(spot["peak_stress_MPa"], 100 * (1 + 2.5 / 11 + 9 / 11), 1e-2, 2e-4)
    agrees(spot["point_method"]["stress_MPa"], 100 * (1 + 2.5 / 11 / 1.1**3 + 9 / 11 / 1.1**5), 1e-2, 2e-4)


def test_coarse_curved_faces_keep_their_true_normals(tmp_path):
    model, _ = model_of(solid(tmp_path, CAVITY + CUT, [*OCTANT, {"on": {"z": 30}, "pressure": 1}]))
    body = Body(mesh_solid(model.solid, SolidGrading(5, 6, 10, 0.01, np.zeros((0, 3)), np.zeros(0))))
    on_cavity = np.nonzero(np.linalg.norm(body.mesh.points[body.mesh.triangles], axis=2).max(axis=1) < 1.01)[0]
    points, outward = body.true_surface(on_cavity, DENSE)
    assert 0 < len(on_cavity) < 12
    assert outward == pytest.approx(-points, abs=1e-3)


@pytest.mark.long
def test_a_sharp_shoulder_converges_as_a_v_notch(tmp_path):
    wedge = """Cylinder(1) = {0, 0, 0, 0, 0, 20, 15, Pi / 8}; Cylinder(2) = {0, 0, 20, 0, 0, 25, 10, Pi / 8};
        BooleanUnion{Volume{1}; Delete;}{Volume{2}; Delete;}"""
    loads = [*WEDGE, OCTANT[2], {"on": {"z": 45}, "traction": [0, 0, 100]}]
    result = notchwise.assess(solid(tmp_path, wedge, loads, material=brittle(0.5)))
    profile = [[0, 0], [15, 0], [15, 20], [10, 20], [10, 45], [0, 45]]
    ends = [{"on": {"y": 0}, "symmetry": True}, {"on": {"y": 45}, "traction": [0, 100]}]
    truth = first(outline(profile, ends, brittle(0.5), state="axisymmetric"), 1e-4)
    (spot,) = result.to_dict()["hot_spots"]
    assert result.converged
    assert spot["kind"] == "corner"
    assert "peak_stress_MPa" not in spot
    assert "sharp-edge" in codes(result)
    for method in ("point_method", "line_method"):
        agrees(spot[method]["stress_MPa"], truth[method]["stress_MPa"]["value"], 1e-2, 2e-4)


def test_a_sharp_shoulder_converges_under_a_steady_load_too(tmp_path):
    wedge = """Cylinder(1) = {0, 0, 0, 0, 0, 20, 20, Pi / 8}; Cylinder(2) = {0, 0, 20, 0, 0, 25, 8, Pi / 8};
        BooleanUnion{Volume{1}; Delete;}{Volume{2}; Delete;}"""
    stresses = [(100, False), (-40, True)]
    loads = [{"on": {"z": 45}, "traction": [0, 0, stress], "steady": steady} for stress, steady in stresses]
    result = assessed(solid(tmp_path, wedge, [*WEDGE, OCTANT[2], *loads], material=brittle(1)))
    profile = [[0, 0], [20, 0], [20, 20], [8, 20], [8, 45], [0, 45]]
    ends = [{"on": {"y": 45}, "traction": [0, stress], "steady": steady} for stress, steady in stresses]
    truth = first(outline(profile, [OCTANT[1], *ends], brittle(1), state="axisymmetric"), 1e-4)
    assert result["converged"]
    for method in METHODS:
        agrees(result["hot_spots"][0][method]["load_factor"], truth[method]["load_factor"]["value"], 1e-2, 2e-4)


def test_a_peak_below_the_surface_is_found(tmp_path):
    """Under a pressed patch the only tension is some way down, and it is what splits a brittle block."""
    block = """Box(1) = {0, 0, 0, 10, 4, 10}; Box(2) = {0, 0, 10, 2.5, 4, 1};
        BooleanUnion{Volume{1}; Delete;}{Volume{2}; Delete;}"""
    loads = [*OCTANT, {"on": {"y": 4}, "symmetry": True}, {"on": {"z": 11}, "pressure": 100}]
    spot = first(solid(tmp_path, block, loads, material=brittle(0.2)), 0.03)
    profile = [[0, 0], [10, 0], [10, 10], [2.5, 10], [2.5, 11], [0, 11]]
    truth = first(outline(profile, [*OCTANT[:2], {"on": {"y": 11}, "pressure": 100}], brittle(0.2)))
    assert spot["kind"] == truth["kind"] == "interior"
    agrees(spot["peak_stress_MPa"], truth["peak_stress_MPa"]["value"], 3e-2, 1e-3)


def test_a_hole_that_cannot_govern_is_not_listed_and_a_focus_stays_where_it_is_put(tmp_path):
    beam = """Box(1) = {0, 0, 0, 60, 10, 2}; Cylinder(2) = {10, 0, -1, 0, 0, 4, 3};
        Cylinder(3) = {57, 8, -1, 0, 0, 4, 1};
        BooleanDifference{Volume{1}; Delete;}{Volume{2, 3}; Delete;}"""
    loads = [*OCTANT, {"on": {"near": [13, 0.5, 1]}, "pressure": 100}]
    result = assessed(solid(tmp_path, beam, loads, more={"focus": [{"at": [20.37, 4.21, 2], "name": "gauge"}]}), 0.03)
    places = {spot.get("name", spot["kind"]): spot["position_mm"] for spot in result["hot_spots"]}
    assert all(spot["position_mm"][0] < 21 for spot in result["hot_spots"])
    assert math.dist(places["notch"][:2], (10, 0)) == pytest.approx(3, abs=1e-3)
    assert places["gauge"] == pytest.approx([20.37, 4.21, 2], abs=1e-3)


def test_the_face_at_the_rim_of_a_lesser_peak_is_no_plain_site(tmp_path):
    """A path from there runs along under the hole's wall, and would outrank every notch of this drilled plate."""
    case, _ = random_solid(3034, tmp_path)
    assert {spot["kind"] for spot in assessed(case)["hot_spots"]} == {"notch"}


def test_a_sharp_shoulder_in_bending_converges_in_the_plane_of_the_load(tmp_path):
    shaft = """Cylinder(1) = {0, 0, 0, 0, 0, 15, 15}; Cylinder(2) = {0, 0, 15, 0, 0, 40, 10};
        BooleanUnion{Volume{1}; Delete;}{Volume{2}; Delete;}"""
    loads = [{"on": {"z": 0}} | CLAMP, {"on": {"z": 55}, "force": [-800, -600, 0]}]
    result = assessed(solid(tmp_path, shaft, loads, material=brittle(2)))
    (spot,) = result["hot_spots"]
    assert result["converged"]
    assert spot["position_mm"] == pytest.approx([8, 6, 15], abs=0.8)  # So far off, the stress is 0.3 % lower.


def test_the_corner_of_a_square_boss_is_worse_than_its_sides(tmp_path):
    boss = """Box(1) = {0, 0, 0, 10, 10, 6}; Box(2) = {0, 0, 6, 5, 5, 10};
        BooleanUnion{Volume{1}; Delete;}{Volume{2}; Delete;}"""
    loads = [*OCTANT, {"on": {"z": 16}, "traction": [0, 0, 100]}]
    spot = first(solid(tmp_path, boss, loads, material=brittle(0.5)), 0.1)
    assert math.dist(spot["position_mm"], (5, 5, 6)) == pytest.approx(0.5, abs=0.01)


def test_the_rim_of_a_clamp_is_a_v_notch_and_the_face_beside_it_converges(tmp_path):
    loads = [*WEDGE, {"on": {"z": 0}} | CLAMP, {"on": {"z": 30}, "traction": [0, 0, 100]}]
    result = assessed(solid(tmp_path, "Cylinder(1) = {0, 0, 0, 0, 0, 30, 10, Pi / 8};", loads, material=brittle(0.4)))
    ends = [{"on": {"y": 0}} | CLAMP, {"on": {"y": 30}, "traction": [0, 100]}]
    truth = assessed(outline([[0, 0], [10, 0], [10, 30], [0, 30]], ends, brittle(0.4), state="axisymmetric"), 1e-5)
    assert result["converged"]
    for method in METHODS:
        found = result["worse_support"][method]["stress_MPa"]
        agrees(found, truth["worse_support"][method]["stress_MPa"]["value"], 2e-2, 1e-3)
        assert found["error"] < 0.05 * found["value"]


def test_the_bars_hold_all_the_way_to_the_edge_of_a_sharp_groove(tmp_path):
    profile = [[0, 0], [10, 0], [10, 23], [6.5, 25], [10, 27], [10, 50], [0, 50]]
    points = "".join(f"Point({k}) = {{{r}, 0, {z}}};" for k, (r, z) in enumerate(profile, 1))
    lines = "".join(f"Line({k}) = {{{k}, {k % 7 + 1}}};" for k in range(1, 8))
    wedge = "Curve Loop(1) = {1:7}; Plane Surface(1) = {1}; Extrude {{0, 0, 1}, {0, 0, 0}, Pi / 8} {Surface{1};}"
    loads = [*WEDGE, OCTANT[2], {"on": {"z": 50}, "traction": [0, 0, 100]}]
    ends = [{"on": {"y": 0}, "symmetry": True}, {"on": {"y": 50}, "traction": [0, 100]}]
    cases = (
        solid(tmp_path, points + lines + wedge, loads, material=brittle(0.8)),
        outline(profile, ends, brittle(0.8), state="axisymmetric"),
    )
    found, truth = (notchwise.assess(case).findings.spots[0].curve for case in cases)
    distances = np.geomspace(1e-3, 1.6, 40)
    for stress, true_stress in zip(found.along(distances), truth(distances), strict=True):
        assert abs(stress.value - true_stress) < stress.error
    assert found.mean(1.6).value == pytest.approx(truth.mean(1.6).value, rel=5e-3)


def test_a_shank_that_beats_the_fillet_by_less_than_its_bar_governs(tmp_path):
    wedge = """Rectangle(1) = {0, 0, 0, 18, 70}; Rectangle(2) = {10, 27, 0, 30, 60, 7};
        BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
        Rotate {{1, 0, 0}, {0, 0, 0}, Pi / 2} {Surface{3};} Extrude {{0, 0, 1}, {0, 0, 0}, Pi / 8} {Surface{3};}"""
    profile = [[0, 0], [18, 0], [18, 27], [10, 27, 7], [10, 70], [0, 70]]
    ends = [{"on": {"y": 0}, "symmetry": True}, {"on": {"y": 70}, "traction": [0, 100]}]
    shank, fillet = assessed(outline(profile, ends, brittle(4.15), state="axisymmetric"))["hot_spots"]
    stress = shank["point_method"]["stress_MPa"]["value"]
    assert 0.992 < fillet["point_method"]["stress_MPa"]["value"] / stress < 0.998
    loads = [*WEDGE, OCTANT[2], {"on": {"z": 70}, "traction": [0, 0, 100]}]
    spot = first(solid(tmp_path, wedge, loads, material=brittle(4.15)))
    assert spot["kind"] == "surface"
    agrees(spot["point_method"]["stress_MPa"], stress, 1e-2)


@pytest.mark.long
def test_tall_cells_under_a_groove_do_not_lure_its_hot_spot_off_the_fine_mesh():
    outcome = trial(4040)
    assert outcome["converged"]
    assert [abs(value - truth) < bar for _, value, bar, truth in outcome["numbers"]] == [True] * 3
