"""Guesses how a wrong answer came about."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from xladdin.assignments.follow_through import Follower
from xladdin.assignments.plan import DEFAULT_TOLERANCE, Question, is_number
from xladdin.core import operations as op
from xladdin.core import units
from xladdin.core.expression import Apply, Call, Definition, Expr, Symbol, substitute, transform, walk
from xladdin.core.formula import Formula
from xladdin.core.scalar import compile_scalar
from xladdin.errors import InputError
from xladdin.template.model import Step

_TOO_LARGE = {
    10: "10 times too large: check the units, such as cm for mm, and the decimal mark.",
    100: "100 times too large: check the units, such as cm² for mm², or a percentage.",
    1000: "1,000 times too large: check the units, such as N for kN, or mm for m.",
    10**6: "A million times too large: check the units, such as Pa for MPa.",
}
_TOO_SMALL = {
    10: "10 times too small: check the units, such as cm for mm, and the decimal mark.",
    100: "100 times too small: check the units, such as cm² for mm², or a percentage.",
    1000: "1,000 times too small: check the units, such as kN for N, or m for mm.",
    10**6: "A million times too small: check the units, such as m² for mm².",
}
_RADIUS = {
    2: "Off by a factor of 2: was a radius taken for a diameter, or a 2 left out?",
    4: "Off by a factor of 4: was a radius taken for a diameter in an area?",
    8: "Off by a factor of 8: was a radius taken for a diameter in a section modulus?",
}
_ANGLE = "Degrees and radians are mixed up: a spreadsheet's SIN, COS and TAN work in radians."
_SIGN = "The sign is wrong."
_PI = "Off by a factor of π."
_ROUNDING = "This is rounded the wrong way, or not rounded."
_NEAR = "Close: check the rule, and keep more digits."
FAILS_A_CONDITION = "This choice fails a condition, or is no standard size."
_TAKE_ANGLES = (op.SIN, op.COS, op.TAN)
CAUSES = (
    *_TOO_LARGE.values(),
    *_TOO_SMALL.values(),
    *_RADIUS.values(),
    _ANGLE,
    _SIGN,
    _PI,
    _ROUNDING,
    _NEAR,
    FAILS_A_CONDITION,
)


class Causes:
    def __init__(self, follower: Follower) -> None:
        self._follower = follower

    def likely(
        self, question: Question, answer: Any, expected: Sequence[Any], values: Mapping[str, Any], bare_angles: bool
    ) -> str:
        """`values` are the student's data and errors. `bare_angles` says that their formula converts no angle."""
        if not is_number(answer) or not answer:
            return ""
        expected = [each for each in expected if is_number(each) and each]
        if question.is_exact and not question.unit and any(abs(answer - each) <= 1 for each in expected):
            return _ROUNDING
        loose = replace(question, relative=max(question.relative, DEFAULT_TOLERANCE))
        for factor, cause in _factors(question):
            if any(loose.accepts(answer / factor, each) for each in expected):
                return cause
        if bare_angles or loose.accepts(answer, self._with_degrees_as_radians(question.name, values)):
            return _ANGLE
        near = replace(question, relative=3 * question.relative, absolute=3 * question.absolute)
        return _NEAR if any(near.accepts(answer, each) for each in expected) else ""

    def _with_degrees_as_radians(self, name: str, values: Mapping[str, Any]) -> Any:
        solver = self._follower.solver
        step = solver.template.quantities.get(name) if solver.template else None
        mistaken = _mistaking_angles(step) if isinstance(step, Step) else None
        if mistaken is None or not solver.fields.keys() >= {*mistaken[1]}:
            return None
        try:
            return mistaken[0](*(self._follower.value(each, values) for each in mistaken[1]))
        except (ArithmeticError, ValueError, TypeError):
            return None


def _factors(question: Question) -> Iterator[tuple[float, str]]:
    yield -1, _SIGN
    yield from _TOO_LARGE.items()
    yield from ((1 / factor, cause) for factor, cause in _TOO_SMALL.items())
    both_ways = [*_RADIUS.items(), (math.pi, _PI)]
    if _is_angle(question.unit) or not question.unit:
        both_ways.append((math.degrees(1), _ANGLE))
    for factor, cause in both_ways:
        yield from ((factor, cause), (1 / factor, cause))


@cache
def _is_angle(unit: str) -> bool:
    try:
        return bool(unit and units.conversion(unit, "°"))
    except InputError:
        return False


@cache
def _mistaking_angles(step: Step) -> tuple[Callable[..., Any], list[str]] | None:
    """The step as it is calculated if degrees go straight into SIN, COS and TAN, and the names that it takes."""
    mistakes = []

    def mistaken(node: Expr) -> Expr:
        if isinstance(node, Call) and not node.formula.opaque:
            own = transform(node.formula.definition.result, mistaken) if _has_angles(node.formula) else None
            names = (each.name for each in node.formula.parameters)
            return node if own is None else substitute(own, dict(zip(names, node.args, strict=True)))
        if isinstance(node, Apply) and node.operation in _TAKE_ANGLES:
            mistakes.append(node)
            return replace(node, args=(Apply(node.args, op.DEGREES),))
        return node

    value = transform(step.value, mistaken)
    names = sorted({node.name for node in walk(step.value) if isinstance(node, Symbol)})
    return (compile_scalar(Definition((), value), names), names) if mistakes else None


def _has_angles(formula: Formula) -> bool:
    """In its own body. A formula that only calls others with angles is too far from what a student types."""
    return any(isinstance(node, Apply) and node.operation in _TAKE_ANGLES for node in walk(formula.definition.result))
