"""Goal seek: the value of one input at which a result reaches a target."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from xladdin.core.kinds import Number, is_blank
from xladdin.core.numerals import show
from xladdin.errors import InputError
from xladdin.jobs.data_files import Percentage
from xladdin.jobs.dates import Date
from xladdin.jobs.fields import Field
from xladdin.jobs.roots import Findings, Search
from xladdin.jobs.solution import Solution
from xladdin.jobs.solver import Solver
from xladdin.jobs.trust import require_calculable
from xladdin.template.model import Input

_MOST_NAMED = 4


class Goal(NamedTuple):
    result: str
    # None where each case brings its own, under the result's name.
    target: float | None
    by: str
    between: tuple[float, float] | None = None


def read_goal(
    solver: Solver, seek: Mapping[str, Any] | str | None, by: str | None, between: tuple[Any, Any] | None
) -> Goal | None:
    """`seek` is {result: value}, "result=value", or the result's name alone."""
    if seek is None and by is None and between is None:
        return None
    if isinstance(seek, str):
        seek = dict([seek.partition("=")[::2]])
    if not isinstance(seek, Mapping) or len(seek) != 1 or not isinstance(by, str):
        raise InputError("a goal seek takes one result and one input, as in --seek safety=1.5 --by diameter")
    ((name, value),) = seek.items()
    result, varied = solver.field(name), solver.field(by)
    if result.is_input or result is varied:
        raise InputError(
            f"{result.name} is {'an input' if result.is_input else 'to be varied'}, so it is no result to seek"
        )
    for each in (result, varied):
        if not each.is_one_cell or not isinstance(each.kind, Number | None):
            what = "is a date or a time, and not" if isinstance(each.kind, Date) else "is not"
            raise InputError(f"{each.name} {what} a single number, which a goal seek needs", each.name)
    solver.percentage_doubt(result, value)
    for limit in between or ():
        solver.percentage_doubt(varied, limit)
    limits = None
    if between is not None:
        low, high = sorted(_number(varied, each) for each in between)
        limits = low, high
    return Goal(result.name, None if is_blank(value) else _number(result, value), varied.name, limits)


def _number(field: Field, value: Any) -> float:
    """Free of the field's limits, so that a target out of reach is answered with the nearest value."""
    return Number(field.unit).read(value if field.knows_unit and field.kind else field.read(value), field.name)


def seek(solver: Solver, goal: Goal, values: Mapping[str, Any]) -> Solution:
    """A value in `values` for the input that is varied is where the search starts."""
    result, by = solver.fields[goal.result], solver.fields[goal.by]
    solver.cells_set_by({name: value for name, value in values.items() if not is_blank(value)})
    fixed = {solver.field(name).name: value for name, value in values.items()}
    start, given = fixed.pop(by.name, None), fixed.pop(result.name, None)
    if goal.target is None and is_blank(given):
        raise InputError(f"there is no target for {result.name}; write --seek {result.name}=VALUE", result.name)
    if goal.target is not None and not is_blank(given):
        raise InputError(f"{result.name} is both given and sought", result.name)
    solver.percentage_doubt(result, given)
    target = _number(result, given) if goal.target is None else goal.target
    start = _start(solver, by, fixed) if is_blank(start) else _number(by, start)

    whole = (isinstance(by.kind, Number) and by.kind.whole) or solver.validator.wants_whole(by.cell)
    search = Search(lambda x: solver.probe(fixed | {by.name: x}, result), target, start, whole)
    low, high = goal.between or (-math.inf, math.inf)
    if by.choices:
        findings = search.among(x for x in by.choices if isinstance(x, float) and low <= x <= high)
    else:
        declared = [limit for _, limit in by.kind.limits.bounds()] if isinstance(by.kind, Number) else []
        findings = search.over(low, high, [*declared, *solver.validator.limits(by.cell)])
    if not findings.values:
        # The cause is likely in the other inputs, and this names it.
        require_calculable(solver.solve(fixed | _entry(by, min(max(start, low), high))).gaps)
        raise InputError(f"{result.name} is not a number for any value of {by.name} that was tried")
    if not findings.roots:
        raise InputError(_failure(findings, result, by, target, start))
    solution = _settled(solver, fixed, by, result, findings.roots[0], (low, high))
    solution.sought = by.name
    solution.warnings[:0] = solution.other_solutions = _remarks(findings, result, by, target, start)
    return solution


def _entry(by: Field, value: float) -> dict[str, float]:
    return {by.name: Percentage(value) if by.is_percentage else value}


def _start(solver: Solver, by: Field, fixed: Mapping[str, Any]) -> float:
    declared = solver.template.quantities.get(by.name) if solver.template else None
    held = solver.book.value(by.cell) if by.is_input else solver.calculate(fixed).value(by.cell)
    for value in (held, declared.default if isinstance(declared, Input) else None):
        with suppress(InputError):
            return _number(by, value)
    return 1.0


def _settled(
    solver: Solver, fixed: dict[str, Any], by: Field, result: Field, root: float, limits: tuple[float, float]
) -> Solution:
    """A check of the very result that was sought must not fail in the sixteenth digit."""
    exact = solver.solve(fixed | _entry(by, root))
    tidy, nudged = float(f"{root:.12g}"), [float(f"{root * (1 + side * 2e-12):.14g}") for side in (1, -1)]
    found = []
    for x in (tidy, *([] if all(exact.checks.values()) else nudged)):
        with suppress(InputError):
            near = solver.solve(fixed | _entry(by, x))
            # A shorter number must cost nothing, or a cell that compares with the target would flip.
            allowed = 1e-15 if x == tidy else 1e-10
            is_number = isinstance(near[result.name], int | float) and limits[0] <= x <= limits[1]
            if is_number and math.isclose(near[result.name], exact[result.name], rel_tol=allowed):
                found.append(near)
    return max([*found, exact], key=lambda each: sum(each.checks.values()))


def _amount(field: Field, value: float, digits: int = 7) -> str:
    if field.is_percentage:
        return f"{show(value * 100, digits)}%"
    return f"{show(value, digits)} {field.unit}".strip()


def _bare(field: Field, value: float, digits: int = 7) -> str:
    return _amount(field, value, digits) if field.is_percentage else show(value, digits)


def _failure(findings: Findings, result: Field, by: Field, target: float, start: float) -> str:
    values, wanted = findings.values, f"{result.name} = {_amount(result, target)}"
    if findings.jumps:
        low, high = findings.jumps[0]
        lead = f"no {by.name} gives {wanted}: it jumps from {_amount(result, values[low])}"
        if math.isclose(low, high, rel_tol=1e-7, abs_tol=1e-12):
            return f"{lead} to {_amount(result, values[high])} as {by.name} passes {_amount(by, high)}"
        return f"{lead} at {by.name} = {_amount(by, low)} to {_amount(result, values[high])} at {_amount(by, high)}"
    tried = f"from {_bare(by, min(values), 4)} to {_amount(by, max(values), 4)}"
    if len(values) > 1 and len(set(values.values())) == 1:
        stays = _amount(result, next(iter(values.values())))
        return f"no {by.name} gives {wanted}: it stays {stays} for every {by.name} tried, {tried}"
    best = min(values, key=lambda x: (abs(values[x] - target), x * start < 0, abs(x - start)))
    nearest = f"{_amount(result, values[best])}, at {by.name} = {_amount(by, best)}"
    return f"no {by.name} {tried} was found that gives {wanted}: the nearest is {nearest}"


def _remarks(findings: Findings, result: Field, by: Field, target: float, start: float) -> list[str]:
    root, *others = findings.roots
    wanted, remarks = f"{result.name} = {_amount(result, target)}", []
    taken, first = _bare(by, root), _bare(by, start)
    if findings.stretch:
        low, high = findings.stretch
        remarks.append(f"{wanted} for every {by.name} from {_bare(by, low)} to {_amount(by, high)}; {taken} is taken.")
    if others:
        named = ", ".join(_amount(by, x) for x in others[:_MOST_NAMED]) + " and more" * (len(others) > _MOST_NAMED)
        remarks.append(
            f"There are several solutions: {wanted} also at {by.name} = {named}. "
            f"{taken} is taken, as the search started from {first}; choose with --between LOW HIGH."
        )
    if root * start < 0:
        remarks.append(f"The only solutions found have the other sign: {by.name} was {first} and is {taken}.")
    return remarks
