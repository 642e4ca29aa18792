"""Turns a template's expressions into rules that a student can follow.

Formulas are written out, and the branches that no student's data reach are left out. What is still too deep, such as a
search or a look-up, is set apart under a symbol of its own, to be given as data or as a table.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from xladdin.assignments.direct import Compiled, Known, rules_of
from xladdin.assignments.simplifying import Builder
from xladdin.core import operations as op
from xladdin.core.expression import (
    Apply,
    Call,
    Constant,
    Definition,
    Expr,
    Phrase,
    Refusal,
    SumOver,
    Symbol,
    as_expr,
    names_in,
    substitute,
    symbol,
    transform,
)
from xladdin.core.formula import Term
from xladdin.core.scalar import compile_scalar
from xladdin.template.model import CHECK, Check, Step, Template

# In nodes: the longest rule, and the longest formula that is written out inside another.
_LONGEST, _INLINE = 130, 30
# A condition is tried on all the data that it can meet, if there are no more cases than this.
_MOST_CASES = 200
_MOST_TERMS = 12
# Functions that a paper defines once.
FUNCTIONS = ("inv", "inv⁻¹")
_BY_HAND = {
    *(op.ADD, op.SUBTRACT, op.MULTIPLY, op.DIVIDE, op.RAISE, op.NEGATE, op.PI, op.ABS, op.SQRT, op.EXP, op.LN, op.LG),
    *(op.SIN, op.COS, op.TAN, op.ASIN, op.ACOS, op.ATAN, op.RADIANS, op.DEGREES, op.MINIMUM, op.MAXIMUM),
    *(op.FLOOR, op.CEILING, op.WHOLE_PART, op.ROUNDED, op.NOT, op.EQUAL, op.NOT_EQUAL, op.AT_LEAST, op.AT_MOST),
    *(op.LESS, op.LESS_OR_EQUAL, op.GREATER, op.GREATER_OR_EQUAL),
}
_PART = Term("u", "Auxiliary value")


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    term: Term
    unit: str
    value: Expr
    # Whether `value` is the template's own expression, which cannot be written out.
    is_deep: bool = False


@dataclass(frozen=True)
class Curve:
    """A function that is linear between the rows of a table."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def __call__(self, x: float) -> float:
        row = min(max(bisect_left(self.xs, x), 1), len(self.xs) - 1)
        (x0, x1), (y0, y1) = self.xs[row - 1 : row + 1], self.ys[row - 1 : row + 1]
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


class _TooDeep(Exception):
    pass


class Stater:
    """`inputs` has a value for each input, `vary` the values of those that vary, and `free` the steps to choose."""

    def __init__(
        self,
        template: Template,
        inputs: Mapping[str, Any],
        vary: Mapping[str, Sequence[Any]],
        asked: Sequence[str],
        free: Sequence[str],
    ) -> None:
        self._template, self._inputs, self._vary, self._asked, self._free = template, inputs, vary, asked, free
        self._raw = rules_of(template)
        self._checks = {CHECK + check.name: check for check in template.every(Check)}
        # The template's own, and one for each part that is set apart.
        self.compiled = dict(self._raw)
        self._example = Known(self.compiled, inputs)
        self._build = Builder()
        self._rules: dict[str, Rule] = {}
        self._parts: list[str] = []
        self._named: dict[Expr, str] = {}
        self._roots: dict[str, frozenset[str]] = {}
        self._stated: dict[tuple[Expr, bool], Expr | None] = {}
        self._settled: dict[Expr, Expr] = {}
        self._functions: dict[Any, op.Operation] = {}

    def rule(self, name: str) -> Rule | None:
        """None for an input."""
        row = self._template.quantities.get(name) or self._checks.get(name)
        if name not in self._rules and isinstance(row, Step | Check):
            self._rules[name] = self._of_row(name, row)
        return self._rules.get(name)

    def _of_row(self, name: str, row: Step | Check) -> Rule:
        if isinstance(row, Step):
            own = Rule(name, row.term, row.kind.unit, row.value, True)
        else:
            holds = row.holds if row.when is None else Apply((row.when, row.holds, as_expr(True)), op.WHERE)
            own = Rule(name, Term("", row.label), "", holds, True)
        if name in self._free:
            return own
        parts = len(self._parts)
        try:
            value = self._state(own.value, False)
        except _TooDeep:
            return own
        if isinstance(value, Symbol) and value.name in self._parts[parts:]:
            # The step is all of a part that was set apart just now, so it needs no second symbol.
            part = self._rules[value.name]
            self._named[part.value] = name
            return replace(own, value=part.value, is_deep=part.is_deep)
        if self._build.size(value) > _LONGEST:
            return own
        if isinstance(row, Step) and value.args:
            self._named.setdefault(value, name)
        return replace(own, value=value, is_deep=False)

    def roots(self, name: str) -> frozenset[str]:
        """The varying inputs and the choices that a value depends on."""
        if name in self._vary or name in self._free:
            return frozenset([name])
        if name not in self._roots:
            rule = self.rule(name)
            used = names_in(rule.value) if rule else self._raw[name].names if name in self._raw else ()
            self._roots[name] = frozenset().union(*map(self.roots, used))
        return self._roots[name]

    def _roots_of(self, value: Expr) -> frozenset[str]:
        return frozenset().union(*map(self.roots, names_in(value)))

    def cases(self, roots: frozenset[str], most: int) -> Iterator[Known] | None:
        """One for each mixture of these inputs' values, unless they are too many."""
        names = sorted(roots)
        if not roots <= self._vary.keys() or math.prod(len(self._vary[name]) for name in names) > most:
            return None
        mixtures = product(*(self._vary[name] for name in names))
        return (Known(self.compiled, {**self._inputs, **dict(zip(names, each, strict=True))}) for each in mixtures)

    def _state(self, node: Expr, whole: bool) -> Expr:
        """With `whole`, no part may be set apart as too deep."""
        if (node, whole) not in self._stated:
            try:
                self._stated[node, whole] = self._new(node, whole)
            except _TooDeep:
                self._stated[node, whole] = None
        stated = self._stated[node, whole]
        if stated is None:
            raise _TooDeep
        return stated

    def _new(self, node: Expr, whole: bool) -> Expr:
        match node:
            case Constant() if not isinstance(node.value, tuple | list):
                return self._build.constant(node.value)
            case Refusal():
                return self._build.constant(None)
            case Phrase() if not node.args:
                return self._build.constant(node.wording)
            case Symbol():
                return self._symbol(node.name)
            case Call():
                return self._call(node, whole)
            case SumOver():
                return self._sum(node, whole)
            case Apply():
                return self._applied(node, whole)
        raise _TooDeep

    def _symbol(self, name: str) -> Expr:
        row = self._template.quantities.get(name) or self._checks.get(name)
        if row is None and name in self._raw:
            raise _TooDeep
        when = getattr(row, "when", None)
        if when is not None and name not in self._asked:
            applies = self._decided(when, False)
            if isinstance(applies, Constant) and not applies.value:
                return self._build.constant(None)
        if name not in self._asked and not self.roots(name):
            value = self._example[name]
            if isinstance(value, tuple | list):
                raise _TooDeep
            if not value or isinstance(value, bool):
                return self._build.constant(value)
        return self._build.symbol(name)

    def _call(self, node: Call, whole: bool) -> Expr:
        formula = node.formula
        term = Term(formula.symbol or _PART.symbol, formula.term.label)
        try:
            if formula.opaque:
                raise _TooDeep
            value = self._state(formula.expand(node.args), whole)
        except _TooDeep:
            return self._deep(node, term, formula.result.unit, whole)
        size = self._build.size(value)
        if size > _LONGEST:
            return self._deep(node, term, formula.result.unit, whole)
        if size > _INLINE or (isinstance(value, Symbol) and getattr(self._rules.get(value.name), "term", "") is _PART):
            return self._part(value, term, formula.result.unit)
        return value

    def _sum(self, node: SumOver, whole: bool) -> Expr:
        total, rows = self._build.constant(0), len(self._cells(node.args[0]))
        if rows > _MOST_TERMS:
            raise _TooDeep
        for row in range(1, rows + 1):
            term = self._state(substitute(node.args[1], {node.counter.name: as_expr(row)}), whole)
            total = self._build.apply(op.ADD, total, term)
        return total

    def _cells(self, values: Expr) -> Sequence[Expr]:
        if isinstance(values, Symbol) and values.name in self._raw and self._raw[values.name].is_column:
            return self._raw[values.name].cells
        fixed = None if self._roots_of(values) else Compiled(values)(self._example)
        if not isinstance(fixed, tuple | list):
            raise _TooDeep
        return list(map(as_expr, fixed))

    def _applied(self, node: Apply, whole: bool) -> Expr:
        operation, args, build = node.operation, node.args, self._build
        if operation in op.FOR_SHOW:
            return self._for_show(node, whole)
        if operation is op.WHERE:
            return self._cases(args[0], args[1], args[2], whole)
        if operation is op.IS_GIVEN:
            return self._is_given(self._state(args[0], whole))
        if operation is op.ITEM and isinstance(args[0], Symbol):
            row, cells = self._state(args[1], whole), self._cells(args[0])
            if isinstance(row, Constant) and row.value in range(1, len(cells) + 1):
                return self._state(cells[int(row.value) - 1], whole)
        if operation in (op.ALL, op.ANY):
            return build.apply(operation, *(self._decided(arg, whole) for arg in args))
        if operation in _BY_HAND:
            first = self._state(args[0], whole) if args else None
            if operation in (op.MULTIPLY, op.DIVIDE) and isinstance(first, Constant) and first.value == 0:
                return first
            return build.apply(operation, *(self._state(arg, whole) for arg in args))
        if self._roots_of(node):
            raise _TooDeep
        return self._state(as_expr(Compiled(node)(self._example)), whole)

    def _is_given(self, value: Expr) -> Expr:
        build = self._build
        if isinstance(value, Constant):
            return build.constant(value.value is not None)
        if getattr(value, "operation", None) is op.WHERE:
            return build.apply(op.WHERE, value.args[0], *map(self._is_given, value.args[1:]))
        when = getattr(self._template.quantities.get(getattr(value, "name", "")), "when", None)
        return build.constant(True) if when is None else self._decided(when, False)

    def _cases(self, condition: Expr, yes: Expr, no: Expr, whole: bool) -> Expr:
        if isinstance(yes, Refusal) or isinstance(no, Refusal):
            return self._state(no if isinstance(yes, Refusal) else yes, whole)
        test = self._decided(condition, whole)
        if isinstance(test, Constant):
            return self._state(yes if test.value else no, whole)
        branches = self._state(yes, whole), self._state(no, whole)
        if isinstance(branches[1], Constant) and branches[1].value is False:
            return self._build.apply(op.ALL, test, branches[0])
        return self._build.apply(op.WHERE, test, *branches)

    def _decided(self, condition: Expr, whole: bool) -> Expr:
        """A constant if it is the same for all the data that a student can have."""
        try:
            test = self._state(condition, whole)
        except _TooDeep:
            if isinstance(settled := self._same_for_all(condition), Constant):
                return settled
            raise
        return test if isinstance(test, Constant) else self._same_for_all(test)

    def _same_for_all(self, test: Expr) -> Expr:
        if test not in self._settled:
            cases, holds = self.cases(self._roots_of(test), _MOST_CASES), Compiled(test)
            outcomes = (bool(holds(case)) for case in cases or ())
            first = next(outcomes, None)
            is_settled = first is not None and all(each is first for each in outcomes)
            self._settled[test] = self._build.constant(first) if is_settled else test
        return self._settled[test]

    def _for_show(self, node: Apply, whole: bool) -> Expr:
        value, label, *operands = node.args
        name = label.value if isinstance(label, Constant) else ""
        is_symbol = node.operation is op.NAMED or (not operands and name.replace("_", "").isalnum() and name != "table")
        term = Term(name, _PART.label) if is_symbol else _PART
        if name in FUNCTIONS:
            return self._build.apply(self._function(name, value, operands[0]), self._state(operands[0], whole))
        try:
            if name == "rounded":
                # A standard's own way of rounding is long to write, and a student's rounding would tip it over.
                raise _TooDeep
            if not name:
                return self._state(operands[0], whole)
            curve = self._interpolation(value, operands, whole)
            stated = self._state(value, whole or not is_symbol) if curve is None else curve
            if self._build.size(stated) > _LONGEST:
                raise _TooDeep
        except _TooDeep:
            return self._deep(value, term, "", whole)
        return self._part(stated, term, "") if is_symbol and stated.args else stated

    def _function(self, name: str, value: Expr, operand: Expr) -> op.Operation:
        if name not in self._functions:
            body = transform(value, lambda node: symbol("x") if node is operand else node)
            self._functions[name] = op.Operation(name, compile_scalar(Definition((), body), ["x"]), None, None)
        return self._functions[name]

    def _interpolation(self, value: Expr, operands: Sequence[Expr], whole: bool) -> Expr | None:
        """Knows the shape that `ranges.interpolate` builds."""
        match value:
            case Apply(
                operation=op.ADD,
                args=(
                    Apply(operation=op.ITEM, args=(results, _)),
                    Apply(operation=op.DIVIDE, args=(_, Apply(args=(Apply(operation=op.ITEM, args=(places, _)), _)))),
                ),
            ):
                return self._curve(self._state(operands[0], whole), places, results, whole)
        return None

    def _curve(self, at: Expr, places: Expr, results: Expr, whole: bool) -> Expr:
        if getattr(results, "operation", None) is op.WHERE and self._roots_of(results):
            test = self._decided(results.args[0], whole)
            if isinstance(test, Constant):
                return self._curve(at, places, results.args[1 if test.value else 2], whole)
            return self._build.apply(
                op.WHERE, test, *(self._curve(at, places, each, whole) for each in results.args[1:])
            )
        columns: Any = ([getattr(cell, "value", None) for cell in self._cells(each)] for each in (places, results))
        curve = Curve(*map(tuple, columns))
        if None in (*curve.xs, *curve.ys):
            raise _TooDeep
        operation = self._functions.setdefault(curve, op.Operation("curve", curve, None, None))
        return self._build.apply(operation, at)

    def _deep(self, value: Expr, term: Term, unit: str, whole: bool) -> Expr:
        if not self._roots_of(value):
            return self._state(as_expr(Compiled(value)(self._example)), whole)
        if whole:
            raise _TooDeep
        return self._part(self._build.shared(value), term, unit, is_deep=True)

    def _part(self, value: Expr, term: Term, unit: str, is_deep: bool = False) -> Expr:
        if isinstance(value, Symbol) and not is_deep:
            # A part that had no name takes that of the formula around it.
            self._rules[value.name] = replace(self._rules[value.name], term=term, unit=unit)
            return value
        if value not in self._named:
            self._named[value] = name = f"_part{len(self._parts)}"
            self._parts.append(name)
            self._rules[name] = Rule(name, term, unit, value, is_deep)
            self.compiled[name] = Compiled(value)
        return self._build.symbol(self._named[value])
