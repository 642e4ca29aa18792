"""A student's workbook. It is built from nothing, not emptied from the solution, so no answer can be left in it."""

from collections.abc import Callable, Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty

from xladdin.assignments import handouts, paper_tags
from xladdin.assignments.method import Method
from xladdin.assignments.plan import Plan, Question, as_it_stands, behind_answers, label_of
from xladdin.assignments.rule_text import RuleText, in_words
from xladdin.assignments.stating import Rule
from xladdin.assignments.store import Student
from xladdin.assignments.table_sheet import add_tables
from xladdin.assignments.tolerances import question_for
from xladdin.core import operations as op
from xladdin.core.expression import Call, walk
from xladdin.core.formula import Term
from xladdin.core.kinds import Choice, Kind, Number, Range, Truth
from xladdin.core.numerals import show
from xladdin.jobs.fields import Field
from xladdin.jobs.solver import Solver
from xladdin.notation.boxes import plain, runs
from xladdin.template import style
from xladdin.template.figures.sheet_sketch import place_sketch
from xladdin.template.model import Step
from xladdin.template.page import COURSE, GIVEN, LABEL, VALUE, WORKING, Page
from xladdin.workbook.address import Address, column_letters
from xladdin.workbook.book import Book
from xladdin.workbook.splice import Change

_POINTS, _TOLERANCE = GIVEN, COURSE
_PLACEHOLDER = "code to come"
_PROPERTIES = "docProps/custom.xml"
_ONLY_PART = "Only the quantities listed below are asked."
_HOW_TO_ANSWER = (
    "Put each answer in its yellow cell: a number in the unit shown, a number with a unit of your own, or a formula. "
    "Keep four digits or more. A step that is right from your own earlier answers earns its points. Work in any free "
    "cell, leave the data as it is, and hand in this file as .xlsx or .ods."
)
_NO_FUNCTIONS = "An answer that uses an ME_ function earns no points."
_EXACT, _FREE = "exact", "your choice"


def shown_inputs(solver: Solver, plan: Plan, method: Method | None = None) -> dict[str, Any]:
    """The inputs that a paper lists, as the teacher's workbook has them."""
    inputs = as_it_stands(solver, plan.vary).inputs
    filled = {name: solver.fields[name] for name, value in inputs.items() if value not in (None, [])}
    if not solver.template:
        # In a workbook of the teacher's own, a named cell that no answer uses may well be a typed-in result.
        used = behind_answers(solver, plan)
        filled = {name: each for name, each in filled.items() if each.cell in used}
    elif method and plan.formulas and not any(name in method.given for name in method.asked):
        # A material or a standard says what the task is about, though no rule names it.
        used = behind_answers(solver, plan)
        words = {name for name, each in filled.items() if isinstance(inputs[name], str) and each.cell in used}
        filled = {name: each for name, each in filled.items() if name in method.used_inputs | words}
    listed = {name for name, each in filled.items() if each.area.sheet not in plan.tables} | plan.vary.keys()
    return {name: value for name, value in inputs.items() if name in listed}


class Paper:
    """Laid out once; each student's copy differs in a few cells."""

    def __init__(self, solver: Solver, plan: Plan, method: Method | None, translate: Callable[[str], str]) -> None:
        self._solver, self._plan, self._ = solver, plan, translate
        self._method = method = method if plan.formulas else None
        workbook: Any = Workbook()
        workbook.properties.title = plan.title[:255]
        workbook.custom_doc_props.append(StringProperty(name=paper_tags.CODE_PROPERTY, value=_PLACEHOLDER))
        workbook.active.title = translate("Assignment")
        self._page = page = Page(workbook.active, translate)
        page.sheet.column_dimensions[column_letters(VALUE + paper_tags.TAG_OFFSET)].hidden = True
        self._cells: dict[str, Address] = {}
        self._handed_out: dict[str, Address] = {}
        self._tolerances: dict[Question, Address] = {}
        inputs = shown_inputs(solver, plan, method)
        self._text = RuleText(method, inputs, translate) if method else None
        self._heading()
        self._data(inputs)
        if method and self._text:
            self._values_handed_out(method)
            self._rules(method, self._text)
            add_tables(workbook, method, self._text, translate)
        else:
            self._questions()
        page.finish("")
        fixed = {name: value for name, value in inputs.items() if name not in plan.vary}
        is_stated = method is not None and not any(name in method.given for name in method.asked)
        tables = [] if is_stated else handouts.tables_needed(solver, plan, fixed)
        handouts.add_handouts(workbook, tables, solver.book, plan, translate)
        self._book = Book(style.saved(workbook), "the paper")

    def of(self, student: Student) -> bytes:
        changes = {self._cells[name]: Change(self._said(value)) for name, value in student.data.items()}
        values = self._method.handed_out(student.data) if self._method else {}
        changes |= {cell: Change(self._word(values[name])) for name, cell in self._handed_out.items()}
        changes |= {cell: Change(self._allowed(question_for(student, each))) for each, cell in self._tolerances.items()}
        changes |= {self._name: Change(student.name), self._code: Change(student.code)}
        properties = self._book.package.read(_PROPERTIES).replace(_PLACEHOLDER.encode(), student.code.encode())
        return self._book.with_changes(changes, {_PROPERTIES: properties})

    def _word(self, value: Any) -> Any:
        return "–" if value is None else in_words(value, self._)

    def _said(self, value: Any) -> Any:
        """A teacher's own words are never translated."""
        return self._word(value) if self._solver.template and value is not None else value

    def _here(self, column: int) -> Address:
        return Address(self._page.sheet.title, self._page.row, column)

    def _heading(self) -> None:
        page = self._page
        page.title(self._plan.title)
        page.across("", style.STRONG)
        self._name = self._here(1)
        page.across("", style.NOTE)
        self._code = self._here(1)
        page.across(self._plan.task)
        answers = self._solver.template.answers if self._solver.template else ()
        is_part = not {each.name for each in self._plan.questions}.issuperset(answers)
        rules = [*[_ONLY_PART] * is_part, _HOW_TO_ANSWER, *[_NO_FUNCTIONS] * (not self._plan.functions)]
        page.across(" ".join(map(self._, rules)), style.NOTE)
        if self._solver.template:
            place_sketch(page, self._solver.template)

    def _start_row(self, quantity: Field, label: str = "") -> None:
        template = self._solver.template
        terms = self._text.terms if self._text else template.terms if template else {}
        term = terms.get(quantity.name)
        own = label or self._plan.labels.get(quantity.name)
        label = own or (term.label if term else label_of(self._solver, quantity))
        self._page.quantity(
            Term(term.symbol if term else "", label), self._plan.units.get(quantity.name, quantity.unit)
        )

    def _name_cell(self, name: str) -> None:
        self._page.name(paper_tags.cell_name(name), VALUE)
        self._page.text(VALUE + paper_tags.TAG_OFFSET, paper_tags.tag(name), alignment=style.RIGHT)
        self._cells[name] = self._here(VALUE)

    def _data(self, inputs: Mapping[str, Any]) -> None:
        page = self._page
        page.band(self._("Your data"))
        for name, value in inputs.items():
            quantity = self._solver.fields[name]
            self._start_row(quantity)
            if quantity.is_one_cell:
                page.text(VALUE, None if name in self._plan.vary else self._said(value), style.STRONG, style.RIGHT)
                self._name_cell(name)
            else:
                self._block(quantity, value)

    def _block(self, quantity: Field, rows: list[list[Any]]) -> None:
        page, width = self._page, len(rows[0])
        first = VALUE - width + 1 if width <= VALUE - LABEL else LABEL
        if isinstance(quantity.kind, Range):
            page.column_headings(quantity.kind, first)
        for row in rows:
            page.next_row(height=style.LINE_HEIGHT)
            for column, value in enumerate(row, first):
                page.text(column, value, alignment=style.RIGHT)
        page.name(paper_tags.cell_name(quantity.name), first, rows=len(rows), columns=width)

    def _values_handed_out(self, method: Method) -> None:
        for name in (each for each in method.given if each not in method.asked):
            self._start_rule(method.rules[name])
            self._page.text(VALUE, None, style.STRONG, style.RIGHT)
            self._handed_out[name] = self._here(VALUE)

    def _start_rule(self, rule: Rule) -> None:
        term = self._text.terms[rule.name] if self._text else rule.term
        self._page.quantity(Term(term.symbol, self._plan.labels.get(rule.name, term.label)), rule.unit)

    def _answers_band(self) -> dict[str, Question]:
        captions = {VALUE: "Answer", _POINTS: "Points", _TOLERANCE: "Tolerance"}
        self._page.band(self._("Your answers"), {column: self._(text) for column, text in captions.items()})
        return {question.name: question for question in self._plan.questions}

    def _rules(self, method: Method, text: RuleText) -> None:
        page, asked = self._page, self._answers_band()
        page.across(text.legend, style.NOTE)
        page.keep_with_previous()
        for name in method.in_order:
            if name in asked:
                self._start_row(self._solver.fields[name], asked[name].label)
                self._answer_cell(asked[name], self._solver.fields[name].kind)
            elif name in method.given or method.is_condition(name):
                continue
            else:
                self._start_rule(method.rules[name])
            if name not in method.given:
                rule = text.of(name)
                page.make_room(plain(rule), WORKING)
                style.put(page.cell(WORKING), style.rich(runs(rule)))

    def _questions(self) -> None:
        template, asked = self._solver.template, self._answers_band()
        for name, question in asked.items():
            quantity = self._solver.fields[name]
            self._start_row(quantity, question.label)
            step = template.quantities.get(name) if template else None
            if template and isinstance(step, Step) and _is_rounded_size(step):
                self._page.working(template.notation(self._), step.value)
            self._answer_cell(question, quantity.kind)

    def _answer_cell(self, question: Question, kind: Kind | None) -> None:
        page = self._page
        words = kind.options if isinstance(kind, Choice) else (True, False) if isinstance(kind, Truth) else ()
        # Limits on the cell would hint at the answer.
        page.entry(VALUE, Choice(tuple(map(self._word, words))) if words else Kind(), style.INPUT_FILL)
        self._name_cell(question.name)
        page.text(_POINTS, question.points, alignment=style.RIGHT)
        page.text(_TOLERANCE, self._allowed(question), style.font(style.MUTED), style.RIGHT)
        self._tolerances[question] = self._here(_TOLERANCE)

    def _allowed(self, question: Question) -> str:
        if question.is_exact:
            return self._(_FREE if question.is_choice else _EXACT)
        return f"±{show(question.absolute)}" if question.absolute else f"{show(question.relative * 100)}%"


def _is_rounded_size(step: Step) -> bool:
    """How a size is rounded is a convention that no student could guess, so the paper always shows it."""
    if not isinstance(step.kind, Number) or step.kind.whole or step.kind.exact or not isinstance(step.value, Call):
        return False
    formula = step.value.formula
    return not formula.opaque and any(
        getattr(n, "operation", None) is op.CEILING for n in walk(formula.definition.result)
    )
