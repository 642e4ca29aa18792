"""Commands whose time is mostly start-up: `eval` against loading numpy, and `solve` with and without --portable."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import ROOT, side_by_side, verdict

FORMULAS = (
    "ME_RIVET_COUNT(260000,20,120,2)",
    'ME_RIVET_COUNT("260 kN",20,"12 kN/cm²",2)',
    "ME_CENTRE_DISTANCE(2,20,50)",
)


def python(*args):
    return partial(subprocess.run, [sys.executable, *args], cwd=ROOT, check=True, capture_output=True)


def compare(work, command, peer, most):
    ours, theirs = side_by_side(command, peer, rounds=9)
    verdict(
        work, f"{ours:.2f} s against {theirs:.2f} s, {ours / theirs:.1f} times as long", most, ours <= most * theirs
    )


def main(scratch):
    for formula in FORMULAS:
        compare(f"eval {formula}", python("-m", "xladdin", "eval", formula), python("-c", "import numpy"), 2.5)
    for settings in ((), ("load=35000",)):
        solve = ("-m", "xladdin", "solve", "screw-jack", *settings, "-o", scratch / "jack.xlsx")
        compare(
            " ".join(["solve screw-jack", *settings, "--portable"]), python(*solve, "--portable"), python(*solve), 2
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
