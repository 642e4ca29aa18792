"""The calculation report: inputs, each step in symbols and in numbers, checks, warnings and sources."""

import math
import re
from collections.abc import Callable, Iterator
from html import escape
from pathlib import Path
from typing import Any

from xladdin.core.expression import Expr
from xladdin.core.formula import Term
from xladdin.core.kinds import Range
from xladdin.core.numerals import show
from xladdin.core.scalar import evaluate
from xladdin.core.sources import sources_of
from xladdin.jobs.reports import figures
from xladdin.jobs.reports.from_cells import expression_in
from xladdin.jobs.reports.markup import Markup
from xladdin.jobs.solution import Solution
from xladdin.jobs.solver import Solver
from xladdin.notation.boxes import Box, plain
from xladdin.notation.expressions import Notation
from xladdin.notation.mathml import mathml
from xladdin.notation.rounding import in_full
from xladdin.template.model import Check, Grid, Input, Paragraph, Row, Step, Template
from xladdin.template.starting import FROM_EXAMPLE
from xladdin.template.values import Values
from xladdin.workbook.address import Address

# A formula that takes more characters than this is named, not written out.
_MOST_WORKING = 320


def report(solver: Solver, solution: Solution, lang: str, translate: Callable[[str], str]) -> bytes:
    writer = (
        _Declared(solver, solution, translate, solver.template)
        if solver.template
        else _Own(solver, solution, translate)
    )
    body = [*writer.body(), writer.markup.listed("Warnings", solution.warnings, "warnings")]
    sources = dict.fromkeys(map(translate, writer.sources))
    return writer.markup.page(lang, writer.title, [*body, writer.markup.listed("Sources", sources, "aside")])


class _Own:
    """A user's own workbook, known only by its names and formulas."""

    def __init__(self, solver: Solver, solution: Solution, translate: Callable[[str], str]) -> None:
        self.solver, self.solution, self._ = solver, solution, translate
        self.markup = Markup(translate, solution.figures)
        self.title = Path(solver.book.label).stem
        self.sources: list[str] = []
        self.values = solution.inputs | solution.results
        self.terms = {name: Term(name.replace("_", " "), each.label or name) for name, each in solver.fields.items()}

    def notation(self, in_numbers: bool) -> Notation:
        return Notation(self.terms, self._, self.values, in_numbers, figures=self.solution.figures)

    def body(self) -> Iterator[str]:
        markup, fields = self.markup, self.solver.fields
        solution, checks = self.solution, self.solver.checks
        inputs = [
            markup.quantity(name, Term("", self.terms[name].label), value, fields[name].unit)
            for name, value in solution.inputs.items()
        ]
        steps = [
            self.step(name, self.terms[name], None) for name, value in solution.results.items() if value is not None
        ]
        yield markup.section("Inputs", inputs)
        yield markup.section("Steps", steps)
        if solution.checks:
            yield markup.section(
                "Checks", [self.check(name, checks[name][1] or name, None) for name in solution.checks]
            )

    def _behind(self, cell: Address, value: Any, declared: Expr | None) -> Expr | None:
        """The expression that gives a cell its value. The declared one may not, if the user has edited the cell."""
        if declared is not None and self._gives(declared, value):
            return declared
        read = expression_in(
            self.solver.book, cell, {each.cell: name for name, each in self.solver.fields.items() if each.is_one_cell}
        )
        return read if read is not None and self._gives(read, value) else None

    def _gives(self, expression: Expr, value: Any) -> bool:
        try:
            ours = evaluate(expression, self.values)
        except (ArithmeticError, ValueError, TypeError, KeyError):
            return False
        numeric = type(ours) in (int, float) and type(value) in (int, float)
        return math.isclose(ours, value, rel_tol=1e-9, abs_tol=1e-12) if numeric else ours == value

    def _as_typed(self, cell: Address) -> str:
        return f"<code>={escape(self.solver.book.formula(cell) or '')}</code>"

    def step(self, name: str, term: Term, declared: Expr | None, notes: tuple[str, ...] = ()) -> str:
        markup, value, field = self.markup, self.solution[name], self.solver.fields[name]
        if isinstance(value, list):
            return markup.quantity(name, term, value, field.unit)
        bare = markup.equation(term.symbol, (), value, field.unit, name)
        if name in self.solution.given:
            return markup.row(term.label, f"{bare} {markup.tag('Given', 'given')}")
        expression = self._behind(field.cell, value, declared)
        if expression is None:
            return markup.row(term.label, bare, [self._as_typed(field.cell)])
        self.sources += sources_of(expression)
        symbols, numbers = (self.notation(in_numbers).working(expression) for in_numbers in (False, True))
        if len(plain(symbols.formula)) > _MOST_WORKING:
            stages = [self.notation(in_numbers).summary(expression) for in_numbers in (False, True)]
            return markup.row(
                term.label, markup.equation(term.symbol, stages, value, field.unit, name), map(escape, notes)
            )
        equation = markup.equation(term.symbol, (symbols.formula, numbers.formula), value, field.unit, name)
        return markup.row(term.label, equation, [*markup.asides(symbols, numbers), *map(escape, notes)])

    def check(self, name: str, label: str, declared: Expr | None) -> str:
        cell, holds = self.solver.checks[name][0], self.solution.checks[name]
        expression = self._behind(cell, holds, declared)
        if expression is None:
            return self.markup.row(label, self.markup.verdict(holds), [self._as_typed(cell)])
        rule, numbers = mathml(self.notation(False).working(expression).formula), mathml(self._compared(expression))
        return self.markup.row(label, f"{self.markup.verdict(holds)} {rule}", [numbers])

    def _compared(self, check: Expr) -> Box:
        """In full where rounding would make two numbers look alike, as in a failed 1.2 ≥ 1.2."""
        notation = self.notation(in_numbers=True)
        rounded = notation.working(check).formula
        notation.figures = in_full
        exact = notation.working(check).formula
        numbers = [len(set(re.findall(r"[0-9.]+", plain(each)))) for each in (rounded, exact)]
        return rounded if numbers[0] >= numbers[1] else exact


class _Declared(_Own):
    """A shipped template, or a copy of one."""

    def __init__(self, solver: Solver, solution: Solution, translate: Callable[[str], str], template: Template) -> None:
        super().__init__(solver, solution, translate)
        self.template = template
        self.title = translate(template.title)
        self.sources = [template.source]
        self.known = Values(template, self.values, solution.checks, translate, solution.given)
        self.values |= self.known.by_name

    def notation(self, in_numbers: bool) -> Notation:
        notation = self.template.notation(self._, self.values, in_numbers)
        notation.figures = self.solution.figures
        return notation

    def body(self) -> Iterator[str]:
        markup, template = self.markup, self.template
        yield markup.paragraph(self._(template.task))
        yield markup.heading("Answer")
        for step in map(template.quantities.__getitem__, template.answers):
            if self.values[step.name] is not None:
                yield markup.quantity(step.name, step.term, self.values[step.name], step.kind.unit, "answer")
        yield f"<p>{escape(self._('All checks'))}: {markup.verdict(all(self.solution.checks.values()))}</p>"
        for check in template.every(Check):
            if self.solution.checks.get(check.name) is False:
                yield f"<p>{markup.verdict(False)} {escape(template.label_of(check, self._))}</p>"
        if self.solution.warnings:
            yield markup.paragraph(self._("Read the warnings at the end."), "warnings")
        if self.solution.left_from_example:
            labels = "; ".join(self._(template.terms[name].label) for name in self.solution.from_example)
            yield markup.paragraph(f"{self._(FROM_EXAMPLE)} {labels}.", "warnings")
        yield figures.sketch(template, self._)
        yield figures.charts(template, self.known, self._)
        for section in template.sections:
            if rows := [text for row in section.rows if (text := self._row(row, self.known.applies(section.when)))]:
                yield markup.section(section.title, rows)

    def _row(self, row: Row, section_applies: bool) -> str:
        markup = self.markup
        match row:
            case Input(kind=Range() as kind) if self.values[row.name]:
                headings = (", ".join(filter(None, (self._(text), each.unit))) for text, each in kind.columns)
                columns = zip(*self.solution[row.name], strict=True)
                lines = [(heading, *column) for heading, column in zip(headings, columns, strict=True)]
                return markup.paragraph(self._(row.term.label)) + markup.table((), lines, "range", row.name)
            case Input() if self.values[row.name] not in (None, ()):
                remark = markup.paragraph(self._on_example(row), "aside")
                return markup.quantity(row.name, row.term, self.values[row.name], row.kind.unit) + remark
            case Step() if self.values[row.name] is not None:
                return self.step(
                    row.name,
                    row.term,
                    row.value,
                    (self._course(row), self._on_example(row), self._(row.note) if row.note else ""),
                )
            case Check() if row.name in self.solution.checks:
                return self.check(row.name, self.template.label_of(row, self._), row.holds)
            case Grid() if row.in_report and self.known.applies(row.when):
                lines = [tuple(map(self.known.of, cells)) for cells in row.rows]
                filled = [line for line in lines if any(cell not in (None, "") for cell in line)]
                return markup.table(row.headings, filled) if filled else ""
            case Paragraph() if section_applies and (self.solution.is_example or not row.example_only):
                return markup.paragraph(self.known.of(row.text) or "")
        return ""

    def _on_example(self, row: Input | Step) -> str:
        return self._(row.example_note) if row.example_note and self.solution.is_example else ""

    def _course(self, step: Step) -> str:
        if step.printed is None or not self.solution.is_example:
            return ""
        return f"{self._('Course')}: {show(step.printed, 12)}. {self._(step.reason) if step.reason else ''}"
