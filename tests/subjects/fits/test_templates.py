from functools import cache
from itertools import product

import pytest

import xladdin as x
from tests.support.workbooks import solver
from xladdin import InputError
from xladdin.jobs.opening import open_book
from xladdin.jobs.solver import Solver
from xladdin.template.catalogue import catalogue


def solve(**values):
    return solver("fit").solve(values)


@cache
def blank():
    return Solver(open_book("fit"), blank=True)


def failed(solution):
    return {name for name, holds in solution.checks.items() if not holds}


def test_a_loose_running_fit_worked_by_hand():
    solution = solve(size=34, fit="H11/c11")
    limits = [solution[f"{part}_{side}_limit"] for part in ("hole", "shaft") for side in ("upper", "lower")]
    assert limits == pytest.approx([34.160, 34.000, 33.880, 33.720], abs=1e-9)
    assert (solution["fit_kind"], solution["maximum_interference"]) == ("clearance", None)


def test_the_checks_judge_an_interference():
    solution = solve(size=50, fit="H7/s6", least_clearance=-55, most_clearance="-0.015 mm")
    assert (solution["minimum_interference"], solution["maximum_interference"]) == (18, 59)
    assert (solution.checks["tightest"], solution.checks["loosest"]) == (False, True)


def test_a_given_deviation_carries_through():
    """A rolling bearing's bore has a tolerance of its own."""
    solution = solve(size=40, fit="H7/k5", hole_upper_deviation=0, hole_lower_deviation=-12)
    assert (solution["fit_kind"], solution["minimum_clearance"], solution["maximum_clearance"]) == (
        "interference",
        -25,
        -2,
    )


def test_assignments_agree_with_the_functions():
    inputs = catalogue()["fit"].quantities
    for size, fit in product(inputs["size"].vary[::20], inputs["fit"].vary):
        solution = solve(size=size, fit=fit)
        assert solution["fit_kind"] == x.fit_kind(size, fit)
        assert solution["minimum_clearance"] == x.minimum_clearance(size, fit)


def test_a_fit_the_wrong_way_round_is_refused():
    with pytest.raises(InputError, match="g6/H7"):
        solve(fit="g6/H7")


def test_impossible_limits_fail():
    assert not solve(hole_upper_deviation=-5).checks["hole"]
    assert not solve(size=0.1, fit="H11/c11").checks["shaft"]


def test_a_shaft_given_by_its_limits():
    solution = solve(size=25, fit="H7/g6", shaft_upper_limit=25.04, shaft_lower_limit=25.03)
    assert (solution["minimum_interference"], solution["maximum_interference"]) == (9, 40)
    assert (solution["shaft_upper_deviation"], solution["shaft_tolerance"], solution["shaft_class"]) == (40, 10, None)
    assert not failed(solution) and not solution.warnings


def test_both_parts_by_their_limits_need_no_size_and_no_class():
    """0.0003 to 0.0012 in of clearance."""
    limits = {"hole_upper_limit": "1.0005 in", "hole_lower_limit": "1 in"}
    solution = blank().solve(limits | {"shaft_upper_limit": "0.9997 in", "shaft_lower_limit": "0.9993 in"})
    assert (solution["minimum_clearance"], solution["maximum_clearance"]) == pytest.approx((7.62, 30.48))
    assert not failed(solution)


def test_a_blank_form_names_both_inputs():
    with pytest.raises(InputError, match=r"(?s)size.*fit"):
        blank().solve({})


def test_the_size_may_lead_the_fit():
    for solution in (blank().solve({"fit": "25 H7/g6"}), solve(fit="Ø25 H7/g6")):
        assert (solution["minimum_clearance"], solution["maximum_clearance"], failed(solution)) == (7, 41, set())
    assert "results are for 25 mm" in str(solution.warnings)


def test_one_class_alone_gives_its_limits_and_no_fit():
    solution = blank().solve({"fit": "10 H7"})
    assert (solution["hole_upper_limit"], solution["fit_kind"]) == (pytest.approx(10.015), None)
    assert failed(blank().solve({"fit": "10 H7", "least_clearance": 5})) == {"tightest"}


@pytest.mark.parametrize(
    ("values", "check"),
    [
        ({"size": 30, "fit": "25 H7/g6"}, "size"),
        ({"shaft_upper_limit": 25.04, "shaft_lower_limit": 25.03}, "shaft_size"),
        ({"shaft_upper_deviation": -0.009, "shaft_lower_deviation": -0.025}, "shaft_tolerance"),
        ({"hole_upper_limit": 40.03, "hole_upper_deviation": 25}, "hole_upper_limit_agrees"),
        ({"hole_tolerance": 30}, "hole_tolerance_agrees"),
        ({"fit_kind": "interference"}, "fit_kind_agrees"),
        ({"hole_class": "h7"}, "hole_class"),
        ({"fit": "H7", "shaft_upper_limit": 39.99}, "shaft"),
    ],
)
def test_values_that_contradict_each_other_fail(values, check):
    assert failed(solve(**values)) == {check}
