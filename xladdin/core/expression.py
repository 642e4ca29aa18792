"""Symbolic values. Arithmetic on them builds a graph, in which a value used twice is one shared node."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from string import Formatter
from typing import TYPE_CHECKING, Any, Protocol

from xladdin.core import operations as op
from xladdin.core.numerals import show
from xladdin.errors import InputError

if TYPE_CHECKING:
    from xladdin.core.formula import Formula


class TableColumns(Protocol):
    """What an expression needs of a table."""

    name: str

    def values(self, column: str) -> tuple[Any, ...]: ...
    def keys(self, column: str) -> tuple[str | None, ...]: ...


class ReadRange(tuple[Any, ...]):
    """A range as formulas hold it, column by column, which tells it from the rows that a user passes."""

    # The kind of argument that has checked it, and need not again.
    checked_by: object = None


def _binary(operation: op.Operation, reflected: bool = False) -> Callable[[Expr, Any], Expr]:
    def method(self: Expr, other: Any) -> Expr:
        operands = (as_expr(other), self) if reflected else (self, as_expr(other))
        return Apply(operands, operation)

    return method


@dataclass(frozen=True, eq=False)
class Expr:
    args: tuple[Expr, ...]

    __add__, __radd__ = _binary(op.ADD), _binary(op.ADD, True)
    __sub__, __rsub__ = _binary(op.SUBTRACT), _binary(op.SUBTRACT, True)
    __mul__, __rmul__ = _binary(op.MULTIPLY), _binary(op.MULTIPLY, True)
    __truediv__, __rtruediv__ = _binary(op.DIVIDE), _binary(op.DIVIDE, True)
    __pow__, __rpow__ = _binary(op.RAISE), _binary(op.RAISE, True)
    __and__, __rand__ = _binary(op.ALL), _binary(op.ALL, True)
    __or__, __ror__ = _binary(op.ANY), _binary(op.ANY, True)
    __lt__, __le__ = _binary(op.LESS), _binary(op.LESS_OR_EQUAL)
    __gt__, __ge__ = _binary(op.GREATER), _binary(op.GREATER_OR_EQUAL)
    # == builds an expression, so look nodes up in sets and dicts, never in lists.
    __eq__, __ne__ = _binary(op.EQUAL), _binary(op.NOT_EQUAL)  # type: ignore[assignment]
    __hash__ = object.__hash__

    def __neg__(self) -> Expr:
        return Apply((self,), op.NEGATE)

    def __abs__(self) -> Expr:
        return Apply((self,), op.ABS)

    def __xor__(self, other: Any) -> Expr:
        raise TypeError("write a power as x ** 2: Python's ^ is not a spreadsheet's")

    __rxor__ = __xor__

    def __bool__(self) -> bool:
        raise TypeError("a symbolic value is neither true nor false: use where(), & and | for if, and and or")


@dataclass(frozen=True, eq=False)
class Constant(Expr):
    """A number, text or flag, a range written out, or None for an omitted argument."""

    value: Any


@dataclass(frozen=True, eq=False)
class Symbol(Expr):
    """A formula's argument, a template's input or step, or the counter of a sum."""

    name: str


@dataclass(frozen=True, eq=False)
class Apply(Expr):
    operation: op.Operation


@dataclass(frozen=True, eq=False)
class Call(Expr):
    """Another formula, with one operand for each of its parameters. It checks them as it would a user's."""

    formula: Formula


@dataclass(frozen=True, eq=False)
class TableRange(Expr):
    """One column of a table, or several. With `keys`, the column's names as `name_key` leaves them."""

    table: TableColumns
    columns: tuple[str, ...]
    keys: bool = False

    @property
    def value(self) -> tuple[Any, ...]:
        read = self.table.keys if self.keys else self.table.values
        return ReadRange(read(self.columns[0]) if len(self.columns) == 1 else map(read, self.columns))


@dataclass(frozen=True, eq=False)
class SumOver(Expr):
    """The sum of a term as the counter runs from 1 to the size of a range. Operands: the range, then the term."""

    counter: Symbol


@dataclass(frozen=True, eq=False)
class Phrase(Expr):
    """Text with values in its {fields}: one operand for each, in order."""

    wording: str
    fields: tuple[str, ...]

    def pieces(self) -> Iterator[str | Expr]:
        operands = dict(zip(self.fields, self.args, strict=True))
        for literal, field, _, _ in Formatter().parse(self.wording):
            if literal:
                yield literal
            if field:
                yield operands[field]

    def fill(self, *values: Any, digits: int = 15) -> str:
        shown = (show(value, digits) for value in values)
        return self.wording.format_map(dict(zip(self.fields, shown, strict=True)))


@dataclass(frozen=True, eq=False)
class Refusal(Phrase):
    """Calculating this refuses the input. A spreadsheet shows `code` alone, and needs none of the operands."""

    code: str
    argument: str | None

    def throw(self, *values: Any) -> None:
        raise InputError(self.fill(*values, digits=7), self.argument, self.code)


@dataclass(frozen=True)
class Definition:
    """A traced formula: each condition must hold, in order, before the result is calculated."""

    requirements: tuple[tuple[Expr, Refusal], ...]
    result: Expr
    # What each `select` chose by, and the options that it had values for.
    selections: tuple[tuple[Expr, tuple[Any, ...]], ...] = ()

    @property
    def guarded(self) -> Expr:
        """The requirements and the result as one expression."""
        guarded = self.result
        for condition, refusal in reversed(self.requirements):
            guarded = Apply((condition, guarded, refusal), op.WHERE)
        return guarded


def as_expr(value: Any) -> Expr:
    return value if isinstance(value, Expr) else Constant((), value)


def symbol(name: str) -> Any:
    return Symbol((), name)


def walk(root: Expr) -> list[Expr]:
    """Every node once, operands before the nodes that use them."""
    ordered: list[Expr] = []
    seen = {root}
    stack = [(root, iter(root.args))]
    while stack:
        node, operands = stack[-1]
        for operand in operands:
            if operand not in seen:
                seen.add(operand)
                stack.append((operand, iter(operand.args)))
                break
        else:
            ordered.append(node)
            stack.pop()
    return ordered


def names_in(value: Expr) -> list[str]:
    """The symbols that need a value, which the counters of sums do not."""
    nodes = walk(value)
    counters = {node.counter.name for node in nodes if isinstance(node, SumOver)}
    return list(dict.fromkeys(node.name for node in nodes if isinstance(node, Symbol) and node.name not in counters))


def transform(root: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Rebuilds an expression from the leaves up, passing each node through `change`. Sharing is kept."""
    changed: dict[Expr, Expr] = {}
    for node in walk(root):
        args = tuple(changed[arg] for arg in node.args)
        same = all(new is old for new, old in zip(args, node.args, strict=True))
        changed[node] = change(node if same else replace(node, args=args))
    return changed[root]


def substitute(root: Expr, values: Mapping[str, Expr]) -> Expr:
    return transform(root, lambda node: values.get(node.name, node) if isinstance(node, Symbol) else node)
