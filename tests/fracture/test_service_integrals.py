"""K, T and J under pressure on the faces, temperature and spin: against weight functions, and against each other."""

import math

import pytest

import notchwise
from notchwise.fracture.domain import Domain, DomainIntegrals
from tests.support import ROOT_M, STEEL, agrees, assessed, first, from_file, outline, same, wide_plate

MATERIAL = STEEL | {"density": "7850 kg/m^3", "thermal_expansion": 1.2e-5}
PLANE_STRAIN_MODULUS = 210_000 / (1 - 0.3**2)
STRIP = [[0, -90], [30, -90], [30, 90], [0, 90]]
ALL_LOADS = {"temperature": "300 - 100 * exp(-x / 6) + y^2 / 50", "spin": "20000 rpm"}


def at(result, x):
    return next(spot for spot in result["hot_spots"] if spot["kind"] == "crack" and spot["position_mm"][0] == x)


def test_a_varying_pressure_gives_the_k_and_t_of_the_weight_function():
    """For p = p0 + p1 x + p2 x^2 on -1 < x < 1, K = sqrt(pi) (p0 +- p1 / 2 + p2 / 2), and T is -p at the tip."""
    result = assessed(wide_plate(0, cracks=[{"points": [[-1, 0], [1, 0]], "pressure": "100 + 60*x - 30*x^2"}]))
    for side in (1, -1):
        tip = at(result, side)
        k = math.sqrt(math.pi) * (85 + 30 * side)
        agrees(tip["K_I_MPa_sqrt_m"], k / ROOT_M, 1e-4)
        agrees(tip["from_crack_faces"]["K_I_MPa_sqrt_m"], k / ROOT_M)
        agrees(tip["J_kJ_m2"], k**2 / PLANE_STRAIN_MODULUS, 2e-4)
        agrees(tip["T_stress_MPa"], -(70 + 60 * side))


def test_a_pressure_that_ends_at_the_tips_or_is_narrow_is_integrated():
    elliptic = first(wide_plate(0, cracks=[{"points": [[-1, 0], [1, 0]], "pressure": "sqrt(1 - x^2)"}]), 1e-2)
    agrees(elliptic["K_I_MPa_sqrt_m"], 2 / math.sqrt(math.pi) / ROOT_M)
    wedge = first(wide_plate(0, cracks=[{"points": [[-1, 0], [1, 0]], "pressure": "exp(-(x / 0.01)^2)"}]))
    agrees(wedge["K_I_MPa_sqrt_m"], 0.01 / ROOT_M, doubt=3e-5)


def test_a_temperature_acts_as_its_stress_would_on_the_faces():
    """Bueckner's principle. A free strip under T = -(x - 15)^2 has the stress E' alpha ((x - 15)^2 - 75)."""
    crack = {"points": [[0, 0], [6, 0]]}
    heated = first(outline(STRIP, [], MATERIAL, {"crack": [crack], "body": [{"temperature": "-(x - 15)^2"}]}))
    pressed = first(outline(STRIP, [], MATERIAL, {"crack": [crack | {"pressure": "3.6 * ((x - 15)^2 - 75)"}]}))
    for key in ("K_I_MPa_sqrt_m", "J_kJ_m2", "T_stress_MPa"):
        agrees(heated[key], pressed[key]["value"], doubt=1e-4)


@pytest.mark.parametrize("state", ["plane-stress", "plane-strain", "axisymmetric"])
def test_the_integrals_do_not_depend_on_the_domain_and_agree_with_the_faces(state):
    crack = {"points": [[30, 0], [22, 3]], "pressure": "2 * x^2 - 50 * y"}
    case = outline(
        STRIP, [{"on": {"y": -90}, "fix": ["x", "y"]}], MATERIAL, {"crack": [crack], "body": [ALL_LOADS]}, state=state
    )
    result = notchwise.assess(case)
    tip = at(result.to_dict(), 22)
    for key in ("K_I_MPa_sqrt_m", "K_II_MPa_sqrt_m"):
        same(tip[key], tip["from_crack_faces"][key])
    modulus = 210_000 if state == "plane-stress" else PLANE_STRAIN_MODULUS
    agrees(
        tip["J_kJ_m2"], 1000 * (tip["K_I_MPa_sqrt_m"]["value"] ** 2 + tip["K_II_MPa_sqrt_m"]["value"] ** 2) / modulus
    )

    solution = result.findings.part_field.piece
    corner = next(corner for corner in solution.mesh.corners if corner.kind == "crack")
    inner = DomainIntegrals(solution, Domain.around(solution.mesh, corner, 2, 7, True), 2 * 22**2 - 150)
    assert inner.intensity(1) / ROOT_M == pytest.approx(tip["K_I_MPa_sqrt_m"]["value"], rel=1e-4)
    assert inner.j_integral() == pytest.approx(tip["J_kJ_m2"]["value"], rel=2e-4)
    assert inner.t_stress() == pytest.approx(tip["T_stress_MPa"]["value"], abs=1.0)


def test_a_penny_in_a_solid_adds_the_k_of_heat_spin_and_pressure(tmp_path):
    """The axisymmetric model gives the mean K. A pressure p1 x adds (4 / 3 pi) p1 sqrt(pi a^3) cos(angle)."""
    body = [{"temperature": "400 - 100 * exp(-(x^2 + y^2) / 30)", "spin": "20000 rad/s"}]
    section = {"crack": [{"points": [[0, 0], [3, 0]], "pressure": "5 * x^2"}], "body": body}
    bar = [[0, -20], [20, -20], [20, 20], [0, 20]]
    of_section = assessed(outline(bar, [], MATERIAL, section, state="axisymmetric"), 1e-2)
    truth = at(of_section, 3)["K_I_MPa_sqrt_m"]["value"]

    path = tmp_path / "bar.geo"
    path.write_text('SetFactory("OpenCASCADE");\nCylinder(1) = {0, 0, -20, 0, 0, 40, 20};\n')
    crack = {"centre": [0, 0, 0], "normal": [0, 0, 1], "axis": [1, 0, 0], "semi_axes": [3, 3]}
    tables = {
        "crack": [crack | {"pressure": "5 * (x^2 + y^2) + 10 * x"}],
        "body": [body[0] | {"temperature": "400 - 100 * exp(-(x^2 + y^2 + z^2) / 30)"}],
    }
    result = assessed(from_file(path, [], MATERIAL, tables, length_unit="mm"), 0.05)
    for station in next(spot for spot in result["hot_spots"] if spot["kind"] == "crack")["front"]:
        bending = 10 * 4 / (3 * math.pi) * math.sqrt(math.pi * 27) * math.cos(math.radians(station["angle_deg"]))
        k = truth + bending / ROOT_M
        agrees(station["K_I_MPa_sqrt_m"], k, 1e-2)
        agrees(station["J_kJ_m2"], 1000 * k**2 / PLANE_STRAIN_MODULUS, 2e-2)
