"""The answers that the usual wrong methods give. They are derived from the template, and none is listed by hand."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from xladdin.assignments.direct import Compiled, Known
from xladdin.assignments.method import Method, agree
from xladdin.assignments.plan import is_number
from xladdin.core import operations as op
from xladdin.core.expression import Apply, Expr, transform, walk
from xladdin.core.kinds import Choice, Number
from xladdin.errors import InputError
from xladdin.template.model import Input

_MISTAKEN_FOR = {op.SIN: op.TAN, op.TAN: op.SIN, op.LN: op.LG, op.LG: op.LN, op.ADD: op.SUBTRACT, op.SUBTRACT: op.ADD}
# An input with more options than this is a kind of material or part, not a way to calculate.
_MOST_WAYS = 3


class WrongMethods:
    def __init__(self, method: Method, varying: Mapping[str, Any]) -> None:
        self._method = method
        # Each sets one input to what it is not: another convention, or the usual value, as if it had not been read.
        self.settings = [
            (row.name, value)
            for row in method.template.every(Input)
            for value in _in_place_of(row, method.inputs[row.name], row.name in varying, row.name in method.used_inputs)
        ]
        rules = (method.rules[name] for name in method.asked if name not in method.options)
        self._miswritten = [
            (rule.name, Compiled(each)) for rule in rules if not rule.is_deep for each in _miswritten(rule.value)
        ]

    def of_setting(self, setting: tuple[str, Any], data: Mapping[str, Any], right: Mapping[str, Any]) -> dict[str, Any]:
        """The answers that differ from the right ones."""
        method, (name, value) = self._method, setting
        known = method.direct({**data, **{each: right[each] for each in method.options}, name: value})
        wrong = {each: known[each] for each in method.asked}
        return {
            each: value for each, value in wrong.items() if value is not None and not agree(value, right[each], 1e-5)
        }

    def of_miswritten_rules(self, right: Known) -> Iterator[tuple[str, Any]]:
        """Steps with a term left out, a wrong sign, or one function for another."""
        for name, rule in self._miswritten:
            if is_number(value := rule(right)) and not agree(value, right[name], 1e-5):
                yield name, value


def _in_place_of(row: Input, value: Any, varies: bool, is_used: bool) -> list[Any]:
    if isinstance(row.kind, Choice) and not varies and len(row.kind.options) <= _MOST_WAYS:
        return [each for each in row.kind.options if each != value]
    if not isinstance(row.kind, Number) or not is_used or row.must_be_given:
        return []
    left_out = 0 if row.start is None else row.start
    try:
        row.kind.read(left_out, row.name)
    except InputError:
        return []
    return [left_out] if varies or value != left_out else []


def _miswritten(rule: Expr) -> Iterator[Expr]:
    for node in walk(rule):
        if not isinstance(node, Apply):
            continue
        others: list[Expr] = []
        if node.operation in _MISTAKEN_FOR:
            others.append(replace(node, operation=_MISTAKEN_FOR[node.operation]))
        if node.operation in (op.ADD, op.SUBTRACT):
            others.append(node.args[0])
        if node.operation is op.COS:
            others.append(Apply((Apply(node.args, op.DEGREES),), op.COS))
        yield from (_swapped(rule, node, other) for other in others)


def _swapped(rule: Expr, old: Expr, new: Expr) -> Expr:
    return transform(rule, lambda node: new if node is old else node)
