import json
import os
import subprocess
import sys

import pytest

from tests.support.workbooks import load, make_workbook
from xladdin.core.registry import registry
from xladdin.resources import DATA


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ('=ME_RIVET_COUNT("260 kN", 20, "12 kN/cm²", 2)', "4\n"),
        ('ME_CONVERT(2,"bar","kPa")+1', "201\n"),
        ("ME_RECTANGLE_AREA({1;2},{10,20})", "10\t20\n20\t40\n"),
        ("-2^2", "4\n"),
        ("ME_HOLDER_NEEDED(75,125.6,2)", "TRUE\n"),
    ],
)
def test_eval_prints_the_value(cli, formula, printed):
    run = cli("eval", formula)
    assert (run.status, run.out) == (0, printed)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("ME_RIVET_COUNT(1,0,3)", "rivet_diameter is 0, but must be above 0 mm"),
        ("ME_RIVET_COUNT(1,2)", "allowable_shear is blank"),
        ("ME_CIRCLE_AREA(1,2)", "too many"),
        ("ME_CIRCLE_AREA({1,-2})", "diameter is -2"),
        ("ME_RIVET(1)", "ME_RIVET_COUNT"),
        ("1/0", "#DIV/0!"),
        ("A1+1", "refers to cells"),
        ("1+", "ends too soon"),
    ],
)
def test_eval_gives_the_cause(cli, formula, cause):
    run = cli("eval", formula)
    assert (run.status, run.out) == (1, "")
    assert cause in run.err


def test_listings(cli):
    assert "punch-pressure" in cli("templates").out
    assert "one of: none, oil, graphite" in cli("templates", "deep-drawing").out
    assert "deep-drawing" in [each["name"] for each in json.loads(cli("templates", "--json").out)]
    assert len(json.loads(cli("functions", "--json").out)) == len(registry())
    assert "ME_HOLDER_FORCE" in cli("functions", "holder").out
    assert "shear_planes" in cli("functions", "ME_RIVET_COUNT").out
    assert cli("functions", "xyzzy").status == 1


def test_calc_stores_values_and_reports_refusals(cli, tmp_path):
    (tmp_path / "in.xlsx").write_bytes(make_workbook({"A1": "=ME_RECTANGLE_AREA(2,3)", "A2": "=ME_CIRCLE_AREA(A9)"}))
    run = cli("calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    assert run.status == 1
    assert "Main!A2: diameter is blank" in run.err
    assert [cell.value for cell in load(tmp_path / "out.xlsx").active["A"]] == [
        "#VALUE!" if row else 6 for row in (0, 1)
    ]


def python(*args):
    environment = os.environ | {"PYTHONPATH": str(DATA)}
    return subprocess.run(
        [sys.executable, *map(str, args)], env=environment, capture_output=True, text=True, check=True
    )


def test_fill_with_results_only_speaks_of_no_workbooks(cli, tmp_path):
    (tmp_path / "in.csv").write_text("force\n1000\n")
    run = cli("fill", "rivet-count", tmp_path / "in.csv", "-o", tmp_path / "out", "--results-only")
    assert run.out == f"Wrote {tmp_path / 'out' / 'results.csv'}.\n"


def test_a_whole_length_has_no_decimals_for_its_rounding_noise(cli):
    run = cli("solve", "gear-pair", "--blank", "module=2", "pinion_teeth=20", "wheel_teeth=40")
    assert "Centre distance: 60 mm" in run.out


def test_help_loads_no_heavy_library():
    imported = python("-X", "importtime", "-m", "xladdin", "--help").stderr
    assert "typer" in imported
    assert not [name for name in ("numpy", "pandas", "openpyxl", "pint", "formualizer", "xlwings") if name in imported]


def test_the_openpyxl_example(tmp_path):
    # 400 kN over 120 MPa on 628.3 mm² a rivet is 5.3; and 25 · 6 · 1.05 is 157.5.
    printed = python(DATA / "examples/fill_with_openpyxl.py", tmp_path / "joint.xlsx").stdout
    assert printed == "Rivets a joint: 6\nRivets to order: 158\n"
