"""The gear pair as a workbook: published pairs, both directions, and each check failing when it should."""

import random

import pytest

from tests.support.cases import published
from tests.support.workbooks import solver
from xladdin import InputError
from xladdin.jobs.opening import open_book
from xladdin.jobs.solver import Solver
from xladdin.template.catalogue import catalogue
from xladdin.template.model import Input

INPUTS = {"mn": "module", "alpha_n": "pressure_angle", "beta": "helix_angle", "b": "face_width"}
INPUTS |= {"z1": "pinion_teeth", "z2": "wheel_teeth", "x1": "pinion_shift", "x2": "wheel_shift"}
CIRCLES = {"d": "reference", "db": "base", "da": "tip", "df": "root", "dw": "working"}
STEPS = {
    f"{symbol}{number}": f"{gear}_{circle}_diameter"
    for symbol, circle in CIRCLES.items()
    for number, gear in ((1, "pinion"), (2, "wheel"))
} | {
    "a": "centre_distance",
    "a0": "reference_centre_distance",
    "x_sum": "shift_sum",
    "mt": "transverse_module",
    "alpha_t": "transverse_pressure_angle",
    "beta_b": "base_helix_angle",
    "alpha_wt": "working_pressure_angle",
    "inv_alpha_wt": "working_involute",
    "tip_clearance": "pinion_tip_clearance",
    "g_alpha": "path_of_contact",
    "eps_alpha": "contact_ratio",
    "eps_beta": "overlap_ratio",
    "eps_gamma": "total_contact_ratio",
}


def solve(**values):
    return solver("gear-pair").solve(values)


def failed(solution):
    return {name for name, holds in solution.checks.items() if not holds}


def solve_published(given, **more):
    """Every published pair has the basic rack of ISO 53."""
    solution = solve(**{INPUTS[name]: given[name] for name in INPUTS.keys() & given}, clearance_factor=0.25, **more)
    return solution, {symbol: solution[name] for symbol, name in STEPS.items()}


def test_published_standard_pair():
    given, expected = published("gear-spur-standard")
    solution, ours = solve_published(given)
    assert {name: ours[name] for name in expected} == expected
    assert failed(solution) == {"pinion_undercut", "wheel_interference"}


def test_published_pair_from_its_centre_distance():
    given, expected = published("gear-spur-shifted-from-a")
    _, ours = solve_published(given | {"x2": 0}, given_centre_distance=given["a"])
    ours |= {"y": (ours["a"] - ours["a0"]) / 3, "h": (ours["da1"] - ours["df1"]) / 2}
    assert {name: ours[name] for name in expected} == expected


def test_published_helical_pair_mounted_wide():
    given, expected = published("gear-helical-backlash")
    solution, ours = solve_published(given, tip_form="full", mounting_distance=given["a"])
    mounted = {"alpha_wt": "pressure_angle", "g_alpha": "path_of_contact", "eps_alpha": "contact_ratio"}
    ours |= {symbol: solution[f"mounted_{name}"] for symbol, name in mounted.items()}
    # The workbook has these at the distance without backlash, unless that step is given.
    _, wide = solve_published(
        given, tip_form="full", centre_distance=given["a"], working_pressure_angle=ours["alpha_wt"]
    )
    ours |= {symbol: wide[symbol] for symbol in ("dw1", "dw2", "tip_clearance", "eps_gamma")}
    assert {name: ours[name] for name in expected} == expected


def test_published_span():
    given, expected = published("span-khk")
    assert solve(wheel_teeth=given["z"], wheel_shift=given["x"])["wheel_span"] == expected["Wk"]


def test_variants_pass_and_work_both_ways():
    rng = random.Random("gear variants")
    for _ in range(25):
        values = {row.name: rng.choice(row.vary) for row in catalogue()["gear-pair"].every(Input) if row.vary}
        there = solve(**values)
        back = solve(**values | {"wheel_shift": 1, "given_centre_distance": there["centre_distance"]})
        assert not failed(there)
        for name in ("used_wheel_shift", "pinion_tip_diameter", "wheel_root_diameter", "contact_ratio"):
            assert back[name] == pytest.approx(there[name], abs=1e-8)


@pytest.mark.parametrize("gears", [("pinion", "wheel"), ("wheel", "pinion")])
@pytest.mark.parametrize(
    ("teeth", "shifts", "more", "checks"),
    [
        ((14, 16), (0.1, 0.4), {}, {"{0}_undercut"}),
        ((12, 60), (0.8, -0.5), {}, {"{0}_tip_thickness"}),
        ((10, 60), (0, 0), {}, {"{0}_undercut", "{1}_interference"}),
        ((30, 40), (0.7, 0.7), {"tip_form": "full"}, {"{0}_tip_clearance", "{1}_tip_clearance"}),
        ((20, 30), (0, 0), {"addendum_factor": 0.5}, {"contact_ratio"}),
        ((20, 30), (0, 0), {"mounting_distance": 77.5}, {"mounted_contact_ratio"}),
    ],
)
def test_each_check_fails_for_either_gear(gears, teeth, shifts, more, checks):
    values = {f"{gear}_teeth": z for gear, z in zip(gears, teeth, strict=True)}
    values |= {f"{gear}_shift": x for gear, x in zip(gears, shifts, strict=True)}
    assert failed(solve(**values, **more)) == {check.format(*gears) for check in checks}


def test_marginal_undercut_and_an_odd_module_are_warned_of():
    solution = solve(pinion_teeth=17, pinion_shift=0, module=3.3)
    assert "pinion_undercut" not in solution.checks
    assert "marginal" in str(solution.warnings)
    assert "ISO 54" in str(solution.warnings)


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"given_centre_distance": 50}, "base circles overlap"),
        ({"given_centre_distance": 90}, "suit the centre distance"),
        ({"pinion_shift": -0.6, "wheel_shift": -0.6}, "cannot mesh without backlash"),
        ({"mounting_distance": 56}, "jam"),
        ({"mounting_distance": 65}, "no path of contact"),
    ],
)
def test_a_pair_that_cannot_mesh_is_refused_with_the_reason(values, reason):
    with pytest.raises(InputError, match=reason):
        solve(**values)


def test_a_blank_form_takes_nothing_from_the_example():
    solution = Solver(open_book("gear-pair"), blank=True).solve({"module": 2, "pinion_teeth": 20, "wheel_teeth": 40})
    sizes = [solution[name] for name in ("centre_distance", "pinion_tip_diameter", "wheel_root_diameter")]
    assert sizes == pytest.approx([60, 44, 75])
    assert (solution["pitch_line_speed"], solution.from_example, solution.warnings) == (None, [], [])
    assert {"pinion_shift", "wheel_shift"} <= set(solve(module=2, pinion_teeth=20, wheel_teeth=40).from_example)


def test_a_diametral_pitch_is_a_module():
    solution = solve(module="24 DP", pinion_teeth=24, wheel_teeth=48, pinion_shift=0, wheel_shift=0)
    assert (solution["centre_distance"], solution.warnings) == (pytest.approx(1.5 * 25.4), [])


def test_an_overridden_shortening_reaches_the_tips():
    solution = solve(tip_shortening=0.2)
    assert solution["pinion_tip_diameter"] == pytest.approx(36 + 6 * (1 + 0.6 - 0.2))
    assert not failed(solution)


@pytest.mark.parametrize(
    ("values", "checks"),
    [
        ({"centre_distance": 56.5}, set()),
        ({"centre_distance": 56.6}, {"centre_distance_agrees"}),
        ({"pinion_tooth_thickness": 5.9}, {"pinion_tooth_thickness_agrees"}),
        ({"given_centre_distance": 56, "shift_sum": 0.9}, {"required_distance"}),
        (
            {"pressure_angle": 28, "clearance_factor": 0.5, "pinion_shift": 0, "wheel_shift": 0},
            {"pinion_cutter", "wheel_cutter"},
        ),
    ],
)
def test_gears_that_cannot_exist_fail(values, checks):
    assert failed(solve(**values)) == checks


def test_an_inch_pair_mounted_a_quarter_inch_wide():
    """A textbook problem, by hand: the pitch circles divide 14.25 in as 16 to 40, over a base radius of 4·cos 20°."""
    gears = {"module": "2 DP", "pinion_teeth": 16, "wheel_teeth": 40, "pinion_shift": 0, "wheel_shift": 0}
    solution = solve(**gears, mounting_distance="14.25 in")
    inches = [solution[f"mounted_{gear}_working_diameter"] / 25.4 for gear in ("pinion", "wheel")]
    assert inches == pytest.approx([8.143, 20.357], abs=5e-4)
    assert solution["mounted_pressure_angle"] == pytest.approx(22.60, abs=0.005)
