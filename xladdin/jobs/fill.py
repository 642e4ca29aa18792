"""One workbook for each row of a data file, and one table of all the results."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from xladdin.core.numerals import DecimalMark
from xladdin.files.access import StrPath, protect_inputs, require_writable, safe_stem, write_file
from xladdin.files.csv_writing import csv_bytes
from xladdin.jobs import seeking
from xladdin.jobs.cases import OWN_HEADINGS, Case, Cases
from xladdin.jobs.data_files import Options, Source
from xladdin.jobs.filler import Filler, Outcome, result_names
from xladdin.jobs.naming import Names, heading_key
from xladdin.jobs.opening import locate
from xladdin.jobs.portable import open_solver
from xladdin.jobs.solver import Solver
from xladdin.jobs.trust import listed
from xladdin.jobs.workers import map_in_batches
from xladdin.template.model import CHECK

RESULTS = "results.csv"
# A carried column with one of these headings names the files.
_NAMING = ("file", "name", "id", "part", "case", "student", "ime", "naziv")


class BadRow(NamedTuple):
    row: int
    # The heading, or "" where no single column is at fault.
    column: str
    cause: str

    def __str__(self) -> str:
        return f"row {self.row}{f', column {self.column}' if self.column else ''}: {self.cause}"


@dataclass
class Filling:
    results: Path
    rows: int = 0
    workbooks: list[Path] = field(default_factory=list)
    bad_rows: list[BadRow] = field(default_factory=list)
    # How many rows were calculated and fail an engineering check.
    failing: int = 0
    # Cells that we cannot calculate and that a result needs. They and their dependents are written with no value.
    gaps: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # Why a workbook could not be replaced, as when it is open in Excel. Its row is still in the results.
    unwritten: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.bad_rows and not self.gaps and not self.unwritten


def fill(
    template: StrPath,
    data: Source,
    output: StrPath,
    *,
    results_only: bool = False,
    portable: bool = False,
    lang: str = "en",
    blank: bool = False,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    carry: Iterable[str] = (),
    processes: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
    names: "Names | None" = None,
    seek: Mapping[str, Any] | str | None = None,
    by: str | None = None,
    between: tuple[Any, Any] | None = None,
) -> Filling:
    """Calculates a template for each row of a CSV or xlsx file or a DataFrame, into the folder `output`.

    A bad row is listed in the result and the others are still written. `processes=None` uses every core; on Windows
    and macOS the script then needs its `if __name__ == "__main__":` guard. `progress` gets (done, total).
    With `blank`, an input that has no column takes its neutral default, and never the example's value.
    `names`, `seek`, `by` and `between` are as in `solve`. A `seek` with no value takes it from the result's column.
    """
    solver = open_solver(template, lang, portable and not results_only, blank, names)
    goal = seeking.read_goal(solver, seek, by, between)
    cases = Cases(data, solver, Options(encoding, decimal), tuple(carry), goal)
    cases.require_columns()
    folder, suffix = Path(output), locate(template).suffix or ".xlsx"
    rows = list(cases)
    paths = [
        None if results_only else folder / f"{stem}{suffix}" for stem in _stems(cases, rows, locate(template).stem)
    ]
    protect_inputs(
        [folder / RESULTS, *filter(None, paths)],
        [each for each in (locate(template), data) if isinstance(each, str | os.PathLike)],
    )
    require_writable([folder / RESULTS])

    filling = Filling(folder / RESULTS, len(rows), warnings=[*solver.cautions, *cases.notices(_NAMING)])
    filling.warnings += listed(list(_doubts(solver, rows)))
    outcomes = map_in_batches(Filler(solver, goal), list(zip(rows, paths, strict=True)), processes, progress)
    write_file(filling.results, csv_bytes(_table(filling, solver, cases, zip(rows, paths, outcomes, strict=True))))
    filling.warnings += cases.left_from_example()
    filling.gaps = listed(list(dict.fromkeys(filling.gaps)))
    return filling


def _doubts(solver: Solver, rows: list[Case]) -> Iterator[str]:
    for case in rows:
        texts = (
            solver.doubt(solver.fields[name], value) for name, value in case.values.items() if isinstance(value, str)
        )
        yield from (f"Row {case.row}: {text}" for text in texts if text)


def _stems(cases: Cases, rows: list[Case], fallback: str) -> Iterator[str]:
    """Numbered, so that they differ and sort as the rows do."""
    headings = [heading_key(column.heading) for column in cases.carried]
    naming = next((headings.index(key) for key in _NAMING if key in headings), None)
    for number, case in enumerate(rows, 1):
        name = "" if naming is None else case.carried[naming].removesuffix(".xlsx")
        yield f"{number:0{max(3, len(str(len(rows))))}}-{safe_stem(name, safe_stem(fallback))}"


def _table(
    filling: Filling, solver: Solver, cases: Cases, rows: Iterable[tuple[Case, Path | None, Outcome]]
) -> Iterator[list[Any]]:
    names = [*result_names(solver), *(CHECK + name for name in solver.checks)]
    taken = {name.casefold() for name in names}
    carried = [_unused(column.heading, taken) for column in cases.carried]
    row, file, *remarks = (_unused(name, taken) for name in OWN_HEADINGS)
    yield [row, file, *carried, *names, *remarks]
    notices: dict[str, None] = {}
    for case, path, outcome in rows:
        if outcome.fault:
            filling.bad_rows.append(BadRow(case.row, case.column or cases.heading_of(outcome.argument), outcome.fault))
            if path and path.exists():
                filling.warnings.append(f"{path} is from an earlier run, as row {case.row} is refused.")
            given = " ".join(
                name for name, value in case.values.items() if value is not None and not solver.fields[name].is_input
            )
            typed = {name: solver.fields[name].readable(value) for name, value in case.values.items()}
            yield [case.row, None, *case.carried, *map((cases.unset | typed).get, names), given, None, outcome.fault]
            continue
        written = None if outcome.unwritten else path
        filling.workbooks += [written] if written else []
        filling.unwritten += [outcome.unwritten] if outcome.unwritten else []
        notices |= dict.fromkeys(outcome.notices)
        filling.failing += outcome.fails_check
        filling.gaps += (gap for gap in outcome.gaps if gap not in filling.gaps)
        notes = [outcome.given, outcome.warnings, "; ".join(filter(None, [outcome.unwritten, *outcome.gaps])) or None]
        yield [case.row, written and written.name, *case.carried, *outcome.values, *notes]
    filling.warnings += listed(list(notices))


def _unused(heading: str, taken: set[str]) -> str:
    while heading.casefold() in taken:
        heading += "_"
    taken.add(heading.casefold())
    return heading
