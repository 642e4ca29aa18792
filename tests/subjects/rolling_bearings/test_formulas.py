"""Examples printed in the catalogues NSK E1102e (section 5.7), NTN 2203/E and NTN 2202. Lives are read from charts."""

import pytest

import xladdin as me
from tests.support.workbooks import solver
from xladdin import InputError
from xladdin.jobs.opening import open_book
from xladdin.jobs.solver import Solver


@pytest.mark.parametrize(
    ("args", "hours"),
    [((29_100, 2500, 900), 29_000), ((505_000, 64_200, 500, "rollers"), 32_000), ((32_500, 3200, 650), 27_000)],
)
def test_life(args, hours):
    assert me.bearing_rating_life(*args) == pytest.approx(hours, abs=500)


def test_rating_needed_and_the_bearing_that_has_it():
    assert me.bearing_required_rating(3000, 1900, 10_000) == pytest.approx(31_380, rel=0.003)
    assert me.bearing_required_rating("200 kN", 450, 20_000, "rollers") == pytest.approx(1_313_000, rel=0.01)
    assert me.deep_groove_bearing(50, 3000, 1900, 10_000) == "6210"
    assert me.deep_groove_bearing(50, 3000, 1900, [2000, 30_000]).tolist() == ["6010", "6310"]


def test_varying_duty():
    speeds, shares = [1200, 1000, 800, 600, 400], [5, 10, 60, 15, 10]
    loads = [17_700, 30_000, 46_400, 55_300, 75_100]
    assert me.bearing_mean_load(loads, speeds, shares, "rollers") == pytest.approx(48_100, abs=50)
    assert me.bearing_mean_speed(speeds, shares) == pytest.approx(770)


def test_reliability_factors_of_iso_281():
    factors = me.bearing_reliability_factor([90, 95, 96, 97, 98, 99])
    assert factors.round(2).tolist() == [1, 0.64, 0.55, 0.47, 0.37, 0.25]


def test_axial_load():
    # By hand for a 6208: f0·Fa/C0 = 0.782, so Y = 1.71 - 0.16 · 0.0931/0.341 = 1.6663 and P = 3066.3 N.
    assert me.bearing_life(6208, 2500, 900, 1000) == pytest.approx((29_100 / 3066.3) ** 3 / 0.054, rel=1e-4)
    assert me.bearing_life("6208-2RS", 2500, 900, 500) == me.bearing_life(6208, 2500, 900)


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ((6208, 15_000, 900), "holds for a 6208 only up to 14550 N"),
        ((6008, 100, 900, 3000), "bears at most 2875 N"),
        ((6208, 2500, 12_000), "runs at most"),
        ((6208, 0, 900), "no end"),
        (("62080", 2500, 900), "not in the table"),
        (("6208 ZZ C3", 2500, 900), "without maker or clearance"),
        (("NU208", 2500, 900), "give its ratings"),
        ((6208, 2500, 900, 0, 0.95), "reliability"),
    ],
)
def test_refuses_what_is_beyond_the_method(args, cause):
    with pytest.raises(InputError, match=cause):
        me.bearing_life(*args)


def test_template_takes_another_makers_ratings():
    blank = Solver(open_book("bearing-life"), blank=True)
    roller = blank.solve(
        {"radial_load": 64_200, "speed": 500, "dynamic_rating": 505_000, "rolling_elements": "rollers"}
    )
    assert roller["bearing_life"] == pytest.approx(32_000, abs=500)
    assert all(roller.checks.values())
    assert "static safety is not checked" in roller.warnings[0]
    named = blank.solve({"radial_load": 2500, "speed": 900, "bearing": 6208, "life": 30_000})
    assert [name for name, holds in named.checks.items() if not holds] == ["life"]


def test_template_does_not_rate_a_ball_bearing_as_rollers():
    assert not solver("bearing-life").solve({"rolling_elements": "rollers"}).checks["named"]
