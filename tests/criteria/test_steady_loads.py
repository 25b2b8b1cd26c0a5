"""The load factor with steady loads, against Kirsch's hole and Griffith's crack."""

import math

import campaign
import numpy as np
import pytest
from scipy.optimize import brentq

import notchwise
from notchwise.criteria import steady
from notchwise.criteria.diagram import Diagram, plasticity_interaction
from notchwise.criteria.response import Response
from tests.support import ROOT_M, STEEL, agrees, assessed, brittle, codes, from_file, outline

HALF = 2000
PLATE = [[-HALF, -HALF], [HALF, -HALF], [HALF, HALF], [-HALF, HALF]]
DISTANCE = 0.4
TOUGH = STEEL | {"toughness": "50 MPa*m^0.5"}
CRACK = {"points": [[-1, 0], [1, 0]]}


def remote(xx=0, yy=0, xy=0, **timing):
    loads = [{"on": {"y": side * HALF}, "traction": [side * xy, side * yy]} for side in (1, -1)]
    loads += [{"on": {"x": side * HALF}, "traction": [side * xx, side * xy]} for side in (1, -1)]
    return [load | timing for load in loads]


def holed(steady, scaled, more=None):
    loads = remote(*steady, steady=True) + (remote(*scaled) if scaled else [])
    return outline(PLATE, loads, brittle(DISTANCE), more, holes=[{"centre": [0, 0], "radius": 1}])


def kirsch_factor(steady, scaled, method):
    """The worst path is across the largest remote principal stress, whose direction turns as the factor grows."""

    def excess(factor):
        xx, yy, xy = np.add(steady, factor * np.array(scaled))
        least, largest = np.linalg.eigvalsh([[xx, xy], [xy, yy]])
        r = 1 + (DISTANCE / 2 if method == "point_method" else 2 * DISTANCE * (np.arange(4000) + 0.5) / 4000)
        return np.mean((largest + least) / 2 * (1 + r**-2) + (largest - least) / 2 * (1 + 3 * r**-4)) - 2000

    return brentq(excess, 0, 1e4)


@pytest.mark.parametrize(
    ("steady", "scaled"),
    [
        pytest.param((0, 0, 300), (0, 100, 0), id="the peak moves round the hole"),
        pytest.param((500, 0, 0), (0, 20, 0), id="another peak takes over"),
        pytest.param((-300, -300, 0), (0, 50, 0), id="nothing is in tension as given"),
        pytest.param((0, 200, 100), (9000, 0, 0), id="it fails below the given load"),
    ],
)
def test_the_load_factor_is_that_of_the_summed_field(steady, scaled):
    result = assessed(holed(steady, scaled))
    assert result["converged"]
    for method in ("point_method", "line_method"):
        agrees(result["hot_spots"][0][method]["load_factor"], kirsch_factor(steady, scaled, method), doubt=1e-5)
    assert not codes(result) & {"steady-loads-break", "all-loads-steady", "no-tension", "phases-summed"}


def test_stresses_are_for_the_loads_as_given_and_other_criteria_decline():
    result = assessed(holed((500, 0, 0), (0, 20, 0), {"assessment": {"criteria": ["area-method"]}}))
    assert result["hot_spots"][0]["peak_stress_MPa"]["value"] == pytest.approx(3 * 20 - 500, abs=1)
    assert max(spot["peak_stress_MPa"]["value"] for spot in result["hot_spots"]) == pytest.approx(1480, abs=1)
    assert "steady" in result["hot_spots"][0]["area_method"]["unavailable"]


def test_steady_loads_that_break_the_part_give_no_margin_even_if_the_others_relieve_them():
    result = assessed(holed((1500, 0, 0), (-1500, 10, 0)), 1e-2)
    assert result["failure"]["load_factor"]["value"] == 0
    assert "steady-loads-break" in codes(result)


def test_steady_loads_alone_have_no_load_factor():
    result = assessed(holed((100, 0, 0), None), 1e-2)
    assert "failure" not in result
    assert "all-loads-steady" in codes(result)
    assert "no-tension" not in codes(result)


def test_loads_out_of_phase_are_summed_with_a_warning():
    result = assessed(outline(PLATE, remote(yy=1, phase=90), TOUGH, {"crack": [CRACK | {"pressure": 2}]}), 1e-2)
    agrees(result["hot_spots"][0]["K_I_MPa_sqrt_m"], 3 * math.sqrt(math.pi) / ROOT_M)
    assert "phases-summed" in codes(result)


def test_a_steady_shear_leaves_the_factor_of_the_greatest_hoop_stress():
    result = assessed(outline(PLATE, remote(xy=300, steady=True) + remote(yy=100), TOUGH, {"crack": [CRACK]}))

    def excess(factor):
        half = np.linspace(-0.8, 0.8, 20001)
        hoop = np.cos(half) * (100 * factor * np.cos(half) ** 2 - 1.5 * 300 * np.sin(2 * half))
        return hoop.max() * math.sqrt(math.pi) - 50 * ROOT_M

    agrees(result["failure"]["load_factor"], brentq(excess, 0, 100))


def test_a_residual_stress_adds_to_kr_and_not_to_lr():
    material = TOUGH | {"yield_strength": 900, "tensile_strength": 1100}
    tables = {"crack": [CRACK | {"pressure": 300, "steady": True}], "assessment": {"limit_load_factor": 9}}
    case = outline(PLATE, remote(yy=100), material, tables)
    diagram = assessed(case)["integrity"]["diagram"]
    per_stress = math.sqrt(math.pi) / (50 * ROOT_M)
    assert diagram["Lr"] == pytest.approx(1 / 9)
    agrees(diagram["Kr"], 400 * per_stress)
    assert diagram["Kr_secondary"] == pytest.approx(300 * per_stress, rel=1e-3)
    rho = 0.1 * (1 / 3) ** 0.714 - 0.007 / 9 + 0.00003 / 3**5
    assert diagram["rho"] == pytest.approx(rho, rel=1e-3)
    line = Diagram.of(case.constants).line
    agrees(diagram["reserve_factor"], brentq(lambda f: line(f / 9) - (100 * f + 300) * per_stress - rho, 0, 7))


@pytest.mark.parametrize("steady", [True, False])
def test_the_two_methods_are_doubted_under_a_residual_stress(steady):
    case = outline(PLATE, remote(yy=100), brittle(0.1), {"crack": [CRACK | {"pressure": 300, "steady": steady}]})
    assert ("residual-field-missing" in codes(assessed(case, 0.05))) == steady


def test_rho_is_continuous_and_gone_past_yield():
    assert plasticity_interaction(0.5, 0.5, 5.199) == pytest.approx(plasticity_interaction(0.5, 0.5, 5.201), abs=1e-3)
    assert plasticity_interaction(1.05, 1, 1) == plasticity_interaction(0.5, 1, -1) == 0


def test_a_steady_primary_load_has_no_diagram():
    tables = {"crack": [CRACK], "assessment": {"limit_load_factor": 9}}
    case = outline(PLATE, remote(yy=50, steady=True) + remote(yy=100), TOUGH | {"yield_strength": 900}, tables)
    integrity = assessed(case, 1e-2)["integrity"]
    assert "steady" in integrity["no_diagram"]
    needed = integrity["checks"]["small_scale_yielding"]["needed_mm"]
    assert needed == pytest.approx(2.5 * (50 * ROOT_M / 900) ** 2, rel=1e-3)


@pytest.mark.parametrize("keys", [{"fix": "x", "steady": True}, {"pressure": 1, "steady": True, "phase": 5}])
def test_steady_and_phase_need_a_load_and_exclude_each_other(keys):
    with pytest.raises(notchwise.InputError, match="steady"):
        outline(PLATE, [{"on": {"x": HALF}} | keys])


def test_a_scaled_temperature_is_secondary_and_grows_with_the_load():
    """A cold spot -T exp(-r^2 / w^2) is under the even tension E' alpha T / 2 at its middle."""
    material = TOUGH | {"yield_strength": 900, "thermal_expansion": 1e-5, "critical_distance": 0.01}
    tables = {
        "crack": [CRACK],
        "body": [{"temperature": "-100 * exp(-(x^2 + y^2) / 2500)"}],
        "assessment": {"limit_load_factor": 9, "criteria": ["strain-energy-density"]},
    }
    result = assessed(outline(PLATE, remote(yy=100), material, tables), 1e-2)
    assert result["integrity"]["diagram"]["Kr_secondary"] == pytest.approx(150 * math.sqrt(math.pi) / 50 / ROOT_M, 1e-2)
    assert "along z" in result["hot_spots"][0]["strain_energy_density"]["unavailable"]


def test_a_hole_in_a_solid_fails_where_the_scaled_load_takes_over(tmp_path):
    """With nu = 0 the slab's field is the plane one."""
    path = tmp_path / "slab.geo"
    path.write_text(
        'SetFactory("OpenCASCADE");\nBox(1) = {-8, -8, 0, 16, 16, 2};\nCylinder(2) = {0, 0, 0, 0, 0, 2, 2};\n'
        "BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};\n"
    )
    loads = [{"on": {"x": x}, "pressure": -300, "steady": True} for x in (8, -8)]
    loads += [{"on": {"y": y}, "pressure": -20} for y in (8, -8)]
    material = brittle(DISTANCE) | {"poisson_ratio": 0}
    square = [[-8, -8], [8, -8], [8, 8], [-8, 8]]
    plane = assessed(outline(square, loads, material, holes=[{"centre": [0, 0], "radius": 2}]), 1e-2)
    solid = assessed(from_file(path, loads, material, length_unit="mm"), 0.03)
    agrees(solid["failure"]["load_factor"], plane["failure"]["load_factor"]["value"], 1e-2, doubt=1e-3)
    assert abs(solid["hot_spots"][0]["position_mm"][0]) == pytest.approx(2, abs=0.05)


def test_a_steady_load_cannot_balance_a_scaled_one():
    loads = [{"on": {"x": HALF}, "pressure": 1, "steady": True}, {"on": {"x": -HALF}, "pressure": 1}]
    with pytest.raises(notchwise.InputError, match="balance by themselves"):
        assessed(outline(PLATE, loads))


def searches_of(result):
    return result.hot_spots[0].responses["point_method"].searches


@pytest.mark.parametrize("searched_at", [1e5, 1e8, 1e12])
def test_a_place_that_is_found_far_past_its_failure_keeps_its_load_factor(searched_at):
    """The scaled temperature hardly reaches the notch, whose own factor is 2.6e8. It breaks a plain edge at 1860."""
    searches = searches_of(notchwise.assess(campaign.service_case(60074)))
    spot = searches.under(searches.factors(searched_at)).spots[0].widened(1e-3)
    factor = steady.load_factor_on_path(Response(searches, spot, searched_at), "point_method")
    assert factor.value == pytest.approx(1859.76, rel=0.02)
    assert factor.error < 0.01 * factor.value


def test_a_load_factor_that_overstresses_another_place_is_not_converged(monkeypatch):
    searches = searches_of(notchwise.assess(campaign.service_case(40010)))
    assert steady.under_steady_loads(searches, 1e-3).to_converge.measures["overstress at failure"].error < 1e-4
    monkeypatch.setattr(steady._Follower, "_add_sites", lambda *_: None)
    assert steady.under_steady_loads(searches, 1e-3).to_converge.measures["overstress at failure"].error > 0.1
