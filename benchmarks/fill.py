"""Filling 1,000 deep-drawing workbooks, against openpyxl, which is timed on a sample of the rows and scaled up.

With --all, which takes minutes: against openpyxl plus LibreOffice too, and 10,000 rows against 1,000.
"""

import csv
import random
import shutil
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path

import openpyxl

from benchmarks.timing import ROOT, seconds, side_by_side, verdict, xladdin

ROWS, SAMPLE = 1000, 50
TEMPLATE = ROOT / "workbooks/deep-drawing.xlsx"


def write_cases(path, rows):
    rng = random.Random(1)
    cases = []
    for _ in range(rows):
        diameter = rng.uniform(70, 90)
        sizes = {
            "outer_diameter": diameter,
            "height": diameter * rng.uniform(0.52, 0.58),
            "thickness": rng.uniform(1.6, 2),
        }
        cases.append(
            {name: round(size, 2) for name, size in sizes.items()} | {"tensile_strength": rng.randint(340, 420)}
        )
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, cases[0])
        writer.writeheader()
        writer.writerows(cases)
    return cases


def with_openpyxl(template, cases, folder):
    folder.mkdir()
    for number, case in enumerate(cases):
        workbook = openpyxl.load_workbook(template)
        for name, value in case.items():
            sheet, cell = next(workbook.defined_names[name].destinations)
            workbook[sheet][cell] = value
        workbook.save(folder / f"{number}.xlsx")


def with_libreoffice(folder):
    profile = f"-env:UserInstallation={(folder.parent / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        folder / "out",
        *folder.glob("*.xlsx"),
    ]
    subprocess.run(command, check=True, capture_output=True)


def main(scratch):
    cases = write_cases(scratch / "cups.csv", ROWS)[:SAMPLE]
    folders = (scratch / f"run-{number}" for number in count())
    ours, peer = side_by_side(
        lambda: xladdin("fill", "deep-drawing", scratch / "cups.csv", "-o", next(folders)),
        lambda: with_openpyxl(TEMPLATE, cases, next(folders)),
    )
    peer *= ROWS / SAMPLE
    verdict(
        "fill against openpyxl", f"{ours:.2f} s against {peer:.1f} s, {peer / ours:.1f} times", "40", peer >= 40 * ours
    )
    if "--all" not in sys.argv:
        return
    if shutil.which("soffice"):
        # LibreOffice has no ME_ functions, so to get values it must be given the portable edition.
        portable, folder = ROOT / "workbooks/portable/deep-drawing.xlsx", scratch / "both"
        both = seconds(lambda: (with_openpyxl(portable, cases, folder), with_libreoffice(folder))) * ROWS / SAMPLE
        verdict("and with LibreOffice", f"against {both:.0f} s, {both / ours:.0f} times", "60", both >= 60 * ours)

    write_cases(scratch / "many.csv", 10 * ROWS)
    peaks = []
    many = seconds(lambda: peaks.append(xladdin("fill", "deep-drawing", scratch / "many.csv", "-o", scratch / "many")))
    figure = f"{many:.1f} s, {many / ours:.1f} times, {peaks[0]:.0f} MB"
    verdict("10,000 rows against 1,000", figure, "11 times, 400 MB", many <= 11 * ours and peaks[0] < 400)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
