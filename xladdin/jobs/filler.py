"""Calculates and writes the rows of a `fill`, in this process or another."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from xladdin.errors import InputError
from xladdin.files.access import BlockedFileError, write_file
from xladdin.jobs import seeking
from xladdin.jobs.cases import Case
from xladdin.jobs.naming import NamedCell
from xladdin.jobs.seeking import Goal
from xladdin.jobs.solution import Solution
from xladdin.jobs.solver import Solver
from xladdin.jobs.trust import listed
from xladdin.workbook.book import Book

# Slow rows go one at a time, so that few are held in memory and progress is seen.
_SECONDS_A_TURN = 0.2


class Outcome(NamedTuple):
    values: list[Any]
    given: str = ""
    warnings: str = ""
    fails_check: bool = False
    gaps: tuple[str, ...] = ()
    unwritten: str = ""
    notices: tuple[str, ...] = ()
    fault: str = ""
    argument: str | None = None


@dataclass
class _Row:
    case: Case
    path: Path | None
    outcome: Outcome
    solution: Solution | None = None
    workbook: bytes | None = None


def result_names(solver: Solver) -> list[str]:
    return [name for name, each in solver.fields.items() if each.area.size == 1]


class Filler:
    """Sent to another process, it loads the template again there."""

    def __init__(self, solver: Solver, goal: Goal | None) -> None:
        self.solver = solver
        self.goal = goal
        self.names = result_names(solver)

    def __reduce__(self) -> tuple[Any, ...]:
        book, portable = self.solver.book, self.solver.portable
        files = book.label, book.package.data, portable and portable.package.data
        return _filler_for, (*files, self.solver.blank, self.solver.names, self.goal)

    def __call__(self, tasks: Sequence[tuple[Case, Path | None]]) -> Iterator[Outcome]:
        """Each stage is done for several rows before the next, which the processor's caches make a sixth quicker."""
        waiting = list(reversed(tasks))
        while waiting:
            rows: list[_Row] = []
            deadline = time.monotonic() + _SECONDS_A_TURN
            while waiting and (not rows or time.monotonic() < deadline):
                rows.append(self._solved(*waiting.pop()))
            for stage in (self._summarise, self._pack, self._write):
                for row in rows:
                    if row.solution:
                        stage(row, row.solution)
            yield from (row.outcome for row in rows)

    def _solved(self, case: Case, path: Path | None) -> _Row:
        if case.fault:
            return _Row(case, path, Outcome([], fault=case.fault))
        try:
            solution = (
                seeking.seek(self.solver, self.goal, case.values) if self.goal else self.solver.solve(case.values)
            )
        except InputError as error:
            return _Row(case, path, _refusal(error))
        return _Row(case, path, Outcome([]), solution)

    def _summarise(self, row: _Row, solution: Solution) -> None:
        row.outcome = Outcome(
            [*map(solution.readable, self.names), *map(solution.checks.get, self.solver.checks)],
            " ".join(solution.given),
            " ".join(text if text.endswith((".", "!", "?")) else f"{text}." for text in solution.warnings),
            not all(solution.checks.values()),
            tuple(listed(solution.gaps)),
            notices=(*solution.notices, *(f"Row {row.case.row}: {text}" for text in solution.other_solutions)),
        )

    def _pack(self, row: _Row, solution: Solution) -> None:
        try:
            row.workbook = self.solver.written(solution.calculation).to_bytes() if row.path else None
        except InputError as error:
            row.outcome = _refusal(error)

    def _write(self, row: _Row, _: Solution) -> None:
        try:
            if row.path and row.workbook:
                write_file(row.path, row.workbook)
        except BlockedFileError as error:
            row.outcome = row.outcome._replace(unwritten=str(error))


def _refusal(error: InputError) -> Outcome:
    fault = str(error).replace(":\n  ", ": ").replace("\n  ", "\n").replace("\n", "; ")
    return Outcome([], fault=fault, argument=error.argument)


def _filler_for(
    label: str, data: bytes, portable: bytes | None, blank: bool, names: tuple[NamedCell, ...] | None, goal: Goal | None
) -> Filler:
    return Filler(Solver(Book(data, label), Book(portable, label) if portable else None, blank, names), goal)
