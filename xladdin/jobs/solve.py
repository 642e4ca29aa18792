"""One calculation."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from xladdin.errors import FileError
from xladdin.files.access import StrPath, protect_inputs, require_ending, require_writable, write_file
from xladdin.jobs import seeking
from xladdin.jobs.naming import Names
from xladdin.jobs.opening import locate
from xladdin.jobs.portable import open_solver
from xladdin.jobs.solution import Solution
from xladdin.jobs.trust import require_calculable
from xladdin.language import translator


def solve(
    template: StrPath,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    output: StrPath | None = None,
    report: StrPath | None = None,
    portable: bool = False,
    lang: str = "en",
    blank: bool = False,
    names: "Names | None" = None,
    seek: Mapping[str, Any] | str | None = None,
    by: Any = None,
    between: tuple[Any, Any] | None = None,
    **named: Any,
) -> Solution:
    """Calculates a shipped template or a workbook of your own.

    Inputs and steps are set by name, in `values` or as keywords: `solve("rivet-count", force="300 kN")`.
    `output` is the workbook to write, which with `portable` needs no add-in. `report` is the HTML report to write.
    With `blank` nothing comes from the example, and missing inputs are refused; given no values at all, it writes a
    blank form to `output`.
    `names` names cells of your workbook for this run: `{"span": "C7"}`, or the path of a file of names.
    `seek={"safety": 1.5}, by="diameter"` finds the input that gives a result, if need be `between=(20, 80)`.
    """
    protect_inputs(filter(None, (output, report)), [locate(template)])
    if report:
        require_ending(report, (".html", ".htm"))
        if output and Path(output).resolve() == Path(report).resolve():
            raise FileError(f"{output} cannot be both the workbook and the report")
    require_writable(filter(None, (output, report)))
    solver = open_solver(template, lang, portable and output is not None, blank, names)
    values = {**(values or {}), **named}
    # A workbook may have an input named `by`, as for a width along y.
    if seek is None and by is not None and solver.find("by"):
        values["by"], by = by, None
    if goal := seeking.read_goal(solver, seek, by, between):
        solution = seeking.seek(solver, goal, values)
    else:
        solution = solver.form() if blank and output and not values and not report else solver.solve(values)
    require_calculable(solution.gaps)
    solution.warnings += solver.cautions
    if output:
        solution.save(output)
    if report:
        from xladdin.jobs.reports.report import report as set_out

        write_file(report, set_out(solver, solution, lang, translator(lang)))
    return solution
