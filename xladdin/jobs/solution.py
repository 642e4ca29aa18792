"""What one set of values gave."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from xladdin.core.kinds import Number
from xladdin.core.numerals import show
from xladdin.engine.calculation import Calculation, Problem
from xladdin.files.access import StrPath, write_file
from xladdin.jobs.fields import Field
from xladdin.notation import rounding
from xladdin.template import starting
from xladdin.template.model import Paragraph
from xladdin.template.values import Values

if TYPE_CHECKING:
    from xladdin.jobs.solver import Solver


@dataclass
class Solution:
    """Values are in default units. A step that does not apply is None, and a check that does not is left out."""

    inputs: dict[str, Any]
    results: dict[str, Any]
    checks: dict[str, bool]
    warnings: list[str]
    # The steps that were given, not calculated.
    given: list[str]
    calculation: Calculation = field(repr=False)
    solver: Solver = field(repr=False)
    # The inputs that were not set, and hold a value of the example's that a blank form would not.
    from_example: list[str] = field(default_factory=list)
    # Whether this is the example itself, to which the remarks on the course apply.
    is_example: bool = False
    # What a blank form still needs. Anything else with inputs missing is refused.
    missing: list[str] = field(default_factory=list)
    # The cells that we cannot calculate and that a result needs.
    gaps: list[Problem] = field(default_factory=list)
    # Those of the warnings that are about the engine: unproven functions, links, other cells that it cannot calculate.
    notices: list[str] = field(default_factory=list)
    # The input that a goal seek found, and those of the warnings that say that it could have found another value.
    sought: str | None = None
    other_solutions: list[str] = field(default_factory=list)

    @property
    def left_from_example(self) -> str:
        """A warning for a design that is only partly the user's own, or ""."""
        if self.is_example or not self.from_example:
            return ""
        values = ", ".join(_with_value(self.solver.fields[name], self.inputs[name]) for name in self.from_example)
        return f"{starting.FROM_EXAMPLE} {values}. Set them, or start from --blank."

    def __getitem__(self, name: str) -> Any:
        return self.results[name] if name in self.results else self.inputs[name]

    def readable(self, name: str) -> Any:
        return self.solver.fields[name].readable(self[name])

    def figures(self, value: float, name: str = "") -> str:
        """A number as it is shown to a reader. What the user entered is never rounded."""
        if name == self.sought:
            return show(value)
        if name in self.inputs or name in self.given:
            return rounding.in_full(value)
        if known := self.solver.fields.get(name):
            return rounding.signed(value, known.kind, name)
        # A part of a formula, whose unit is not known.
        return rounding.signed(value, Number("mm"))

    def notes(self, translate: Callable[[str], str] = str) -> list[str]:
        """The template's remarks on the method, where they apply to this design."""
        template = self.solver.template
        if template is None:
            return []
        known = Values(template, self.inputs | self.results, self.checks, translate, self.given)
        rows = (
            row
            for section in template.sections
            if not section.sheet and known.applies(section.when)
            for row in section.rows
        )
        texts = (
            known.of(row.text)
            for row in rows
            if isinstance(row, Paragraph) and (self.is_example or not row.example_only)
        )
        return list(filter(None, texts))

    def as_dict(self) -> dict[str, Any]:
        parts = {"inputs": self.inputs, "results": self.results, "checks": self.checks, "warnings": self.warnings}
        parts |= {"sought": {self.sought: self[self.sought]}} if self.sought else {}
        return parts | {"from_example": self.from_example} | ({"missing": self.missing} if self.missing else {})

    def save(self, path: StrPath) -> None:
        """Writes the workbook, with its formulas and their values."""
        self.solver.book.require_fitting_name(path)
        write_file(path, self.solver.written(self.calculation).to_bytes())


def _with_value(field: Field, value: Any) -> str:
    return field.name if isinstance(value, list) else f"{field.name} = {show(value)} {field.unit}".strip()
