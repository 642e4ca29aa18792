"""Compiles an expression to a Python function of plain values.

Going through the expression, not the body, makes `where` skip the branch not taken, as a spreadsheet's IF does.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any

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
    TableRange,
    names_in,
    substitute,
    symbol,
)

_Scope = ChainMap[Expr, str]


class _Writer:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.namespace: dict[str, Any] = {}
        self._numbers = count()
        self._always: dict[Expr, dict[Expr, None]] = {}

    def hold(self, value: Any) -> str:
        name = f"_held{next(self._numbers)}"
        self.namespace[name] = value
        return name

    def write(self, scope: _Scope, line: str) -> None:
        self.lines.append(" " * len(scope.maps) + line)

    def value(self, node: Expr, scope: _Scope) -> str:
        """Writes the lines that calculate a node, unless the scope has it already, and returns its name."""
        if isinstance(node, Symbol):
            return node.name
        if node not in scope:
            scope[node] = self.hold(node.value) if isinstance(node, Constant | TableRange) else self._new(node, scope)
        return scope[node]

    def _new(self, node: Expr, scope: _Scope) -> str:
        name = f"_value{next(self._numbers)}"
        if isinstance(node, SumOver):
            self._sum(name, node, scope)
        elif _is_where(node):
            condition, yes, no = node.args
            test = self.value(condition, scope)
            # Written once here, or a chain of conditions would double the code at each link.
            for needed in self._in_both(yes, no):
                self.value(needed, scope)
            self.write(scope, f"if {test}:")
            self._branch(f"{name} =", yes, scope)
            self.write(scope, "else:")
            self._branch(f"{name} =", no, scope)
        else:
            operands = [self.value(arg, scope) for arg in node.args]
            if isinstance(node, Apply) and node.operation.inline:
                self.write(scope, f"{name} = {node.operation.inline.format(*operands)}")
            else:
                self.write(scope, f"{name} = {self.hold(scalar_function(node))}({', '.join(operands)})")
        return name

    def _sum(self, name: str, node: SumOver, scope: _Scope) -> None:
        """A sum that needs nothing but its range, as a check of the rows' order does, is kept while the range stays."""
        values, last = self.value(node.args[0], scope), ""
        if _needs_only(node.args[1], {node.args[0], node.counter}):
            last = self.hold([(object(), 0)])
            self.write(scope, f"_range, {name} = {last}[0]")
            self.write(scope, f"if _range is not {values} or _range.__class__ is list:")
            scope = scope.new_child()
        self.write(scope, f"{name} = 0")
        self.write(scope, f"for {node.counter.name} in range(1, len({values}) + 1):")
        self._branch(f"{name} +=", node.args[1], scope)
        if last:
            self.write(scope, f"{last}[0] = {values}, {name}")

    def _branch(self, assignment: str, node: Expr, scope: _Scope) -> None:
        inner = scope.new_child()
        self.write(inner, f"{assignment} {self.value(node, inner)}")

    def _in_both(self, yes: Expr, no: Expr) -> list[Expr]:
        if isinstance(yes, Refusal) or isinstance(no, Refusal):
            return []
        other = self._always_needed(no)
        return [node for node in self._always_needed(yes) if node in other]

    def _always_needed(self, node: Expr) -> dict[Expr, None]:
        """The nodes that are calculated whenever this one is, in order."""
        if node not in self._always:
            needed: dict[Expr, None] = {}
            for arg in node.args[:1] if _is_where(node) or isinstance(node, SumOver) else node.args:
                needed |= self._always_needed(arg)
            if _is_where(node):
                needed |= dict.fromkeys(self._in_both(*node.args[1:]))
            self._always[node] = needed | {node: None}
        return self._always[node]


def _needs_only(node: Expr, given: set[Expr]) -> bool:
    if node in given or isinstance(node, Constant):
        return True
    return isinstance(node, Apply) and all(_needs_only(arg, given) for arg in node.args)


def _is_where(node: Expr) -> bool:
    return isinstance(node, Apply) and node.operation is op.WHERE


def scalar_function(node: Expr) -> Callable[..., Any]:
    """What a node does with the values of its operands."""
    match node:
        case Apply():
            return node.operation.scalar
        case Call():
            return node.formula.scalar
        case Refusal():
            return node.throw
        case Phrase():
            return node.fill
    raise TypeError(f"{type(node).__name__} has no operands to work on")


def compile_scalar(definition: Definition, names: Sequence[str], label: str = "expression") -> Callable[..., Any]:
    """A function that takes a checked value for each name, in order."""
    writer = _Writer()
    scope: _Scope = ChainMap()
    for condition, refusal in definition.requirements:
        writer.write(scope, f"if not {writer.value(condition, scope)}:")
        writer.value(refusal, scope.new_child())
    writer.write(scope, f"return {writer.value(definition.result, scope)}")
    source = "\n".join([f"def calculate({', '.join(names)}):", *writer.lines])
    exec(compile(source, f"<{label}>", "exec"), writer.namespace)
    return writer.namespace["calculate"]


def evaluate(node: Expr, values: Mapping[str, Any]) -> Any:
    """The value of an expression, given checked values for its symbols."""
    names = names_in(node)
    # A workbook's names need not be Python's.
    aliases = {name: symbol(f"argument{number}") for number, name in enumerate(names)}
    calculate = compile_scalar(Definition((), substitute(node, aliases)), [each.name for each in aliases.values()])
    return calculate(*(values[name] for name in aliases))
