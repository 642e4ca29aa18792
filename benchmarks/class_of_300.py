"""Assigning and marking a class, each as one command with its start-up.

Run from the project's root: python -m benchmarks.class_of_300 [TEMPLATE ...]

A third of the students answer right, a third err early and carry that through, and a third guess with formulas, which
is the most work to mark.
"""

import argparse
import random
import tempfile
import zipfile
from functools import partial
from pathlib import Path

from benchmarks.timing import seconds, xladdin
from xladdin.assignments import store
from xladdin.errors import InputError
from xladdin.jobs.solver import Solver
from xladdin.template.catalogue import catalogue
from xladdin.workbook.book import Book
from xladdin.workbook.splice import Change


def answers(student: store.Student, manner: int, solver: Solver, rng: random.Random) -> dict[str, Change]:
    values = student.answers
    numbers = [name for name, value in values.items() if type(value) is float]
    if manner == 1:
        try:
            values = solver.solve(student.data | {numbers[0]: values[numbers[0]] * 1.05}).results
        except InputError:
            values = student.answers
    cells = {name: Change(values[name]) for name in student.answers}
    guesses = {name: Change(None, f"{values[name]}*{rng.uniform(0.7, 1.4)}") for name in numbers}
    return cells | guesses if manner == 2 else cells


def hand_in(folder: Path, target: Path) -> None:
    assignment, rng = store.load(folder), random.Random(1)
    solver = Solver.open(folder / assignment.workbook)
    with zipfile.ZipFile(target, "w") as archive:
        for number, student in enumerate(assignment.students):
            paper = Book.open(folder / store.PAPERS / student.file)
            cells = answers(student, number % 3, solver, rng).items()
            changes = {paper.area_of(paper.defined(name).formula).corner: change for name, change in cells}
            archive.writestr(f"{number}/work.xlsx", paper.with_changes(changes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("templates", nargs="*", default=list(catalogue()))
    parser.add_argument("--students", type=int, default=300)
    options = parser.parse_args()
    for template in options.templates:
        with tempfile.TemporaryDirectory() as scratch:
            roster, task, zipped, out = (Path(scratch, name) for name in ("class.csv", "task", "all.zip", "out"))
            roster.write_text("Name,ID\n" + "".join(f"Student {n},{n:04}\n" for n in range(options.students)))
            assigning = seconds(partial(xladdin, "assign", template, roster, "-o", task, "--seed", 1))
            hand_in(task, zipped)
            marking = seconds(partial(xladdin, "grade", task, zipped, "-o", out))
            suspected = (out / "notices.csv").read_text(encoding="utf-8-sig").count("\ncopied")
        print(
            f"{template:22} assign {assigning:5.1f} s   grade {marking:5.1f} s   suspected of copying: {suspected}",
            flush=True,
        )


if __name__ == "__main__":
    main()
