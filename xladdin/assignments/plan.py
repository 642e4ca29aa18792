"""What an assignment varies and asks, and what it takes from a template when the teacher says nothing."""

from dataclasses import dataclass, field
from typing import Any

from xladdin.core.kinds import Kind, Number
from xladdin.core.registry import worksheet_function
from xladdin.jobs.fields import Field
from xladdin.jobs.solution import Solution
from xladdin.jobs.solver import Solver
from xladdin.template.model import Input, Step
from xladdin.workbook.address import Address
from xladdin.workbook.syntax import Atom, FormulaSyntaxError, Function, parse

DEFAULT_TOLERANCE = 0.01
_NOISE = 1e-9
_WHOLE_RESULTS = ("INT", "CEILING", "CEILING.MATH", "COUNT", "COUNTA", "COUNTIF", "COUNTIFS")


@dataclass(frozen=True)
class Question:
    name: str
    label: str
    unit: str
    points: float = 1
    # An answer may be off by this share of the right one, or by this much in its unit.
    relative: float = DEFAULT_TOLERANCE
    absolute: float = 0
    # Whether each student has a tolerance of their own in its place, as the teacher set none.
    is_derived: bool = False
    # Whether any value that passes the step's checks is right.
    is_choice: bool = False

    @property
    def is_exact(self) -> bool:
        return not self.relative and not self.absolute

    def accepts(self, answer: Any, right: Any) -> bool:
        """Text has been read to its proper spelling by now."""
        if not is_number(answer) or not is_number(right):
            return right is not None and type(answer) is type(right) and answer == right
        allowed = max(self.relative * abs(right), self.absolute)
        return abs(answer - right) <= allowed + _NOISE * max(abs(right), 1e-3)


@dataclass
class Plan:
    title: str
    task: str
    # The values that each input is drawn from.
    vary: dict[str, list[Any]]
    questions: list[Question]
    # Whether students may call `ME_` functions.
    functions: bool = True
    # Whether the paper states a template's rules, with their tables.
    formulas: bool = False
    # Whether a variant must pass the workbook's checks.
    checks: bool = True
    # Standards tables and sheets of the workbook to hand out, besides the tables that the steps use.
    tables: list[str] = field(default_factory=list)
    # For the inputs of a teacher's own workbook.
    labels: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


def is_number(value: Any) -> bool:
    return type(value) in (int, float)


def usual_variation(solver: Solver) -> dict[str, list[Any]]:
    inputs = solver.template.every(Input) if solver.template else ()
    return {each.name: list(each.vary) for each in inputs if each.vary and each.name in solver.fields}


def as_it_stands(solver: Solver, vary: dict[str, list[Any]]) -> Solution:
    """The teacher's own case, with a value in each blank input that is to vary."""
    blank = (name for name in vary if solver.book.value(solver.fields[name].cell) is None)
    return solver.solve({name: vary[name][0] for name in blank})


def usually_asked(solver: Solver, results: dict[str, Any]) -> list[str]:
    unasked = {step.name for step in solver.template.every(Step) if not step.asked} if solver.template else set()
    named = (name for name, value in results.items() if value is not None and solver.fields[name].is_one_cell)
    return [name for name in named if name not in unasked]


def behind_answers(solver: Solver, plan: Plan) -> set[Address]:
    """The asked cells, and the formulas and inputs that they depend on."""
    asked = (solver.fields[question.name].cell for question in plan.questions)
    return solver.calculator.dependencies.upstream(asked, (each.cell for each in solver.fields.values()))


def label_of(solver: Solver, quantity: Field) -> str:
    """The name's comment, or else the text that starts its row."""
    cell = quantity.cell
    left = (cell._replace(column=column) for column in range(max(cell.column - 4, 1), cell.column))
    typed = (solver.book.value(each) for each in left if solver.book.formula(each) is None)
    texts = [text for text in typed if isinstance(text, str) and text.strip()]
    return quantity.label or max(texts, key=len, default=quantity.name.replace("_", " ").capitalize())


def needs_exact_answer(solver: Solver, quantity: Field) -> bool:
    """Counts and standard sizes do."""
    kind: Kind | None = quantity.kind
    if not (solver.template and quantity.name in solver.template.quantities):
        try:
            root = parse(solver.book.formula(quantity.cell) or "")
        except FormulaSyntaxError:
            return False
        if not isinstance(root, Function):
            return False
        to_whole = all(isinstance(arg, Atom) and arg.text in ("0", "") for arg in root.args[1:])
        if root.name in _WHOLE_RESULTS or (root.name in ("ROUNDUP", "ROUNDDOWN") and to_whole):
            return True
        formula = worksheet_function(root.name)
        kind = formula.result if formula else None
    return isinstance(kind, Number) and (kind.whole or kind.exact)
