"""A template, shipped or a user's own, ready to be calculated for one set of values after another."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from xladdin.core.kinds import Number, is_blank
from xladdin.core.names import suggestion
from xladdin.core.numerals import quote, split_quantity
from xladdin.engine.calculation import Calculation, Problem
from xladdin.engine.calculator import Calculator
from xladdin.engine.sources import CellIndex, sources_of
from xladdin.errors import NA, InputError
from xladdin.files.access import StrPath
from xladdin.jobs.captions import Captions
from xladdin.jobs.fields import Field, doubtful_percentage, find_fields, solver_notice
from xladdin.jobs.naming import NamedCell, heading_key
from xladdin.jobs.opening import declaration_of, open_book
from xladdin.jobs.origins import Origins, lacking, outdated
from xladdin.jobs.solution import Solution
from xladdin.jobs.trust import differences_found, notices
from xladdin.jobs.validating import Validator
from xladdin.template import model, starting, thousands
from xladdin.template.model import Input
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError, CellValue

_MOST_CAUSES = 5


class Solver:
    def __init__(
        self, book: Book, portable: Book | None = None, blank: bool = False, names: tuple[NamedCell, ...] | None = None
    ) -> None:
        """`portable` is the same workbook without `ME_` calls, to be written in its place.

        With `blank`, inputs start from their neutral defaults, and not from what the workbook holds.
        With `names`, if only none, the sheets count too: units beside cells, formats and validation. An assignment
        goes without, as its plan says what its cells are.
        """
        self.names = names
        self.blank = blank
        self.book = book
        self.portable = portable
        self.template = declaration_of(book)
        captions = Captions(book)
        found = find_fields(book, self.template, names or (), None if names is None else captions)
        self.fields, self.checks = found.quantities, found.checks
        self._warnings, self._arguments = found.warnings, found.arguments
        if blank and not self.template:
            raise InputError(
                f"--blank needs a template or a copy of one, but {book.label} declares no neutral defaults"
            )
        self._origins = Origins(book, self.template, self.fields, blank) if self.template else None
        self._by_key = {heading_key(name): each for name, each in self.fields.items()}
        self._by_cell = {each.cell: each for each in self.fields.values()}
        self._named = {cell for each in self.fields.values() for cell in each.cells}
        self._named |= {*self._warnings, *(cell for cell, _ in self.checks.values())}
        self.calculator = Calculator(book, trusts_stored=True)
        self._unchanged = unchanged = self.calculator.run()
        # What the user should know before trusting this workbook to us.
        self.gaps = [*unchanged.gaps, *unchanged.kept]
        self.differences = self.calculator.differences(unchanged)
        self.cautions = [*found.conflicts, *differences_found(self.differences), *solver_notice(book)]
        self.cautions[:0] = outdated(book, self.template) if self.template else []
        self.cautions += self._unread(names or ())
        declared = self.template.quantities if self.template else {}
        own = (each for each in self.fields.values() if each.name not in declared and names is not None)
        self._settable = {cell: each for each in own for cell in ([each.given] if each.given else each.cells)}
        self.validator = Validator(book, captions, self._settable)
        self._in_breach = {each.cell for each in self.validator.breaches(unchanged)}

    def _unread(self, names: tuple[NamedCell, ...]) -> list[str]:
        """A name that misses its cell by one would otherwise give every case the same results."""
        inputs = (found for each in names if (found := self.fields.get(each.name)) and found.is_input)
        unread = [each for each in inputs if not self.calculator.dependencies.downstream(each.cells) - {*each.cells}]
        # The engine does not hold the formulas that it cannot calculate.
        index = CellIndex(cell for each in unread for cell in each.cells)
        areas = (area for gap in (self.gaps if unread else ()) for area in sources_of(self.book, gap.cell).areas)
        read = {cell for area in areas for cell in index.within(area)}
        return [
            f"No formula is seen to read {each.cell}, so setting {each.name} may change no result."
            for each in unread
            if read.isdisjoint(each.cells)
        ]

    @classmethod
    def open(cls, template: StrPath) -> Solver:
        return cls(open_book(template))

    def find(self, name: str) -> Field | None:
        return self.fields.get(name) or self._by_key.get(heading_key(name))

    def field(self, name: str) -> Field:
        if found := self.find(name):
            return found
        if not self.fields:
            raise InputError(f"{name} is not known: {self.naming_advice}", name)
        raise InputError(f"{name} is not an input or a step here; {suggestion(name, self.fields)}", name)

    @property
    def naming_advice(self) -> str:
        label = self.book.label
        return f"{label} has no defined names for inputs. Pass --name NAME=CELL, or run xladdin templates {label}"

    def calculate(self, values: Mapping[str, Any]) -> Calculation:
        """The raw cells, errors and all. A value for a step gives that step.

        The inputs that are not set count as meant, as in an assignment, and so are not marked as the example's.
        """
        meant = self._origins.all_meant if self._origins else {}
        return self.calculator.run(meant | self.cells_set_by(values))

    def cells_set_by(self, values: Mapping[str, Any]) -> dict[Address, CellValue]:
        cells: dict[Address, CellValue] = {}
        seen: set[str] = set()
        for name, value in values.items():
            target = self.field(name)
            if target.name in seen:
                raise InputError(f"{target.name} is given twice", target.name)
            seen.add(target.name)
            entries = target.entries(value)
            # A blank leaves a step to be calculated.
            if target.is_input or target.given or any(entry is not None for entry in entries.values()):
                if shared := [cell for cell in entries if cells.get(cell, entries[cell]) != entries[cell]]:
                    raise InputError(f"{target.name} and another name both set {shared[0]}", target.name)
                cells |= entries
        return cells

    def solve(self, values: Mapping[str, Any]) -> Solution:
        """Raises InputError, naming the cause, if any result has no value."""
        solution = self._solution(values)
        if solution.missing:
            raise lacking([self.fields[name] for name in solution.missing])
        self._judge_entries(solution, values)
        if solution.calculation.errors:
            self._judge_errors(solution)
        return solution

    def probe(self, values: Mapping[str, Any], result: Field) -> float | None:
        """One result, or None where it is no number or the case would be refused."""
        try:
            calculation = self.calculator.run(self._cells_for(values)[0])
        except InputError:
            return None
        value = calculation.value(result.cell)
        if not self._named.isdisjoint(calculation.errors) or any(b.stops for b in self.validator.breaches(calculation)):
            return None
        return value if isinstance(value, float) else None

    def percentage_doubt(self, target: Field, value: Any) -> str:
        """Raises InputError, or gives a warning or "", for a bare number in a cell that shows per cent."""
        if not target.is_percentage:
            return ""
        return doubtful_percentage(target, value, self._unchanged.value(target.cell))

    def _judge_entries(self, solution: Solution, values: Mapping[str, Any]) -> None:
        calculation, remarks = solution.calculation, list[str]()
        for each, value in ((self.field(name), value) for name, value in values.items()):
            remarks += filter(None, [self.percentage_doubt(each, value)])
            if not self.template and each.is_input and is_blank(value) and type(self.book.value(each.cell)) is float:
                remarks.append(f"{each.name} is set to blank, which most formulas take as 0.")
        for cell, text, stops in self.validator.breaches(calculation):
            name = self._settable[cell].name
            if stops:
                raise InputError(f"{name} {text}", name)
            if cell in calculation.inputs or cell not in self._in_breach:
                remarks.append(f"{name} {text}.")
        solution.warnings[:0] = remarks
        solution.notices += remarks

    def form(self) -> Solution:
        """The workbook before anything is entered, with `missing` in place of a refusal."""
        if self._origins is None or self._origins.record is None:
            raise InputError(f"{self.book.label} is too old a copy to be a blank form; name the template in its place")
        return self.as_it_stands()

    def as_it_stands(self) -> Solution:
        """With nothing set, and nothing refused."""
        return self._solution({})

    def _cells_for(self, values: Mapping[str, Any]) -> tuple[dict[Address, CellValue], set[str]]:
        """All the cells to set, and the inputs that count as entered."""
        cells, entered = self.cells_set_by(values), set()
        if self._origins:
            named = {self.field(name).name: value for name, value in values.items()}
            entered = self._origins.entered(named)
            cells = self._origins.cells(entered) | self._origins.replaced(named) | cells | self._kept_as_typed(values)
        return cells, entered

    def _solution(self, values: Mapping[str, Any]) -> Solution:
        cells, entered = self._cells_for(values)
        solution = Solution({}, {}, {}, [], [], self.calculator.run(cells), self)
        self._read_into(solution)
        solution.gaps = self.calculator.gaps_behind(solution.calculation, self._named)
        solution.notices = notices(solution.calculation, self.calculator.links, solution.gaps)
        solution.warnings += solution.notices
        solution.warnings[:0] = self._doubts(values, solution.calculation)
        if template := self.template:
            given = {name: solution[name] for name in solution.given}
            solution.missing = starting.missing(template, solution.inputs, given, entered)
            solution.from_example = starting.from_example(template, solution.inputs, entered)
            solution.is_example = starting.is_example(template, solution.inputs, given)
        return solution

    def doubt(self, target: Field, value: Any) -> str:
        """A warning where text such as "50.000 N" more likely means thousands, or ""."""
        declared = self.template.quantities.get(target.name) if self.template else None
        return thousands.doubt(
            value, target.name, target.kind, declared.default if isinstance(declared, Input) else None
        )

    def _doubts(self, values: Mapping[str, Any], calculation: Calculation) -> list[str]:
        typed = {
            each.name: calculation.value(each.given or each.cell)
            for each in self.fields.values()
            if each.is_input or each.given
        }
        typed |= {self.field(name).name: value for name, value in values.items()}
        return [
            text
            for name, value in typed.items()
            if isinstance(value, str) and (text := self.doubt(self.fields[name], value))
        ]

    def _kept_as_typed(self, values: Mapping[str, Any]) -> dict[Address, CellValue]:
        """A doubtful input stays text, so that the workbook goes on warning of it. Plain formulas know fewer units."""
        cells: dict[Address, CellValue] = {}
        for name, value in values.items():
            if isinstance(value, str) and (target := self.field(name)).is_input and self.doubt(target, value):
                unit = split_quantity(value)[1]
                if self.portable is None or unit in ("", target.unit):
                    cells[target.cell] = value if unit else f"{value} {target.unit}"
        return cells

    @cached_property
    def _portable_calculator(self) -> Calculator:
        assert self.portable
        return Calculator(self.portable, trusts_stored=True)

    def written(self, calculation: Calculation) -> Calculation:
        """The calculation to write. Plain formulas cannot say why they refuse, so the `ME_` calls went first."""
        if self.portable is None:
            return calculation
        if not calculation.inputs:
            # It was calculated and compared when it was converted.
            return Calculation(self.portable, {})
        portable = self._portable_calculator.run(calculation.inputs)
        for cell in portable.errors:
            if cell in calculation.changes and not isinstance(calculation.value(cell), CellError):
                raise InputError(f"{self._place(cell)} is {portable.value(cell)} as a plain formula; use bare numbers")
        return portable

    def _read_into(self, solution: Solution) -> None:
        value_of = solution.calculation.value
        for name, each in self.fields.items():
            if each.is_one_cell:
                value = _plain(value_of(each.cell), each)
            else:
                value = _rows([_plain(value_of(cell), each) for cell in each.cells], each.area.width)
            if each.is_input:
                solution.inputs[name] = value
                continue
            solution.results[name] = value
            if value_of(each.given) not in (None, "") if each.given else each.cell in solution.calculation.inputs:
                solution.given.append(name)
        for name, (cell, _) in self.checks.items():
            if (verdict := value_of(cell)) in (0, 1):
                solution.checks[name] = bool(verdict)
            elif verdict not in (None, "") and not isinstance(verdict, CellError):
                solution.warnings.append(f"{model.CHECK}{name} is {quote(verdict)}, but a check must be TRUE or FALSE.")
        solution.warnings += [text for text in map(value_of, self._warnings) if text and isinstance(text, str)]

    def _judge_errors(self, solution: Solution) -> None:
        """An error in a named cell refuses the case. One elsewhere is only worth a warning."""
        calculation = solution.calculation
        broken = [cell for cell in calculation.errors if cell in self._named]
        if self.template and not broken:
            return
        refusals = self.calculator.refusals(calculation)
        names_results = any(not each.is_input for each in self.fields.values())
        if refusals and (broken or not names_results):
            causes = list({each.message: each for each in reversed(refusals)}.values())[::-1][:_MOST_CAUSES]
            code = str(calculation.value(causes[0].cell))
            raise InputError(
                "\n".join(self._explain(each, calculation) for each in causes), self._blame(causes[0]), code
            )
        if broken:
            raise InputError(f"{self._place(broken[0])} is {calculation.value(broken[0])} with these inputs")
        solution.warnings += map(str, refusals[:_MOST_CAUSES])
        if not refusals:
            solution.warnings += (f"{at} is {calculation.value(at)}" for at in calculation.errors[:_MOST_CAUSES])

    def _place(self, cell: Address) -> str:
        if cell not in self._by_cell:
            return str(cell)
        return self._by_cell[cell].name if self.template else f"{self._by_cell[cell].name} ({cell})"

    def _explain(self, problem: Problem, calculation: Calculation) -> str:
        step = self._by_cell.get(problem.cell)
        text = f"{self._place(problem.cell)}: {problem.message}"
        off_table = calculation.value(problem.cell) == CellError(NA) and "is not in the table" not in text
        return f"{text} (set {step.name}=VALUE)" if step and step.given and off_table else text

    def _blame(self, problem: Problem) -> str | None:
        if problem.argument is None:
            return None
        return self._arguments.get((problem.cell, problem.argument), problem.argument)


def _plain(value: CellValue, field: Field) -> Any:
    if isinstance(field.kind, Number):
        if isinstance(value, float) and field.kind.whole and not value % 1:
            return int(value)
        if isinstance(value, str) and value and field.is_input:
            try:
                return field.read(value)
            except InputError:
                return value
    return None if value == "" else value


def _rows(cells: list[Any], width: int) -> list[list[Any]]:
    rows = [cells[start : start + width] for start in range(0, len(cells), width)]
    while rows and all(cell is None for cell in rows[-1]):
        rows.pop()
    return rows
