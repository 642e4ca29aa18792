"""Spreadsheet formulas as a file stores them (English names, commas, no leading =), parsed and written back."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from xladdin.errors import InputError
from xladdin.files.limits import MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, column_letters, column_number, unquote_sheet

_COLUMN = r"\$?(?:[A-Wa-w][A-Za-z]{2}|[Xx][A-Ea-e][A-Za-z]|[Xx][Ff][A-Da-d]|[A-Za-z]{1,2})"
_ROW = r"\$?[1-9][0-9]{0,6}"
_STRING = r'"(?:[^"]|"")*+"'
_BRACKETS = r"\[(?:'.|[^][']|\[(?:'.|[^]['])*+\])*+\]"
_TOKEN = re.compile(
    rf"""(?P<operator><[>=]?|>=?)
    | (?P<space>\s+)
    | (?P<text>{_STRING})
    | (?P<array>\{{(?:{_STRING}|[^"}}])*+\}})
    | (?P<prefix>(?:'(?:[^']|'')++'|\[[^][]+\][\w.]*|(?=[\w.:]++!)(?!{_COLUMN}{_ROW}:)[\w.]+(?::[\w.]+)?)!)?
      (?: (?P<error>\#(?i:REF!|N/A|NAME\?|NULL!|NUM!|VALUE!|DIV/0!|SPILL!|CALC!))
        | (?P<function>[^\W\d][\w.]*)\(
        | (?P<reference>{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[!])
        | (?P<table>(?:[^\W\d][\w.]*)?{_BRACKETS})
        | (?P<name>(?:[^\W\d]|\\)[\w.?\\]*) )
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<spill>\#)""",
    re.VERBOSE,
)
# Half of all tokens, and none of them starts a longer one.
_LONE_OPERATORS = {sign: ("operator", sign, "") for sign in "-+*/^&=%:,()@"}
_SPACE = re.compile(r"\s")
_COORDINATE = re.compile(r"\$?[A-Za-z]+|\$?[0-9]+|:")
COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_LEVELS = (COMPARISONS, ("&",), ("+", "-"), ("*", "/"), ("^",))
_PRECEDENCE = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators}
_OPERANDS = ("text", "array", "error", "function", "reference", "table", "name", "number")
_FILE_PREFIXES = re.compile(r"^(?:_xl(?:fn|ws|l|udf)\.)+", re.IGNORECASE)


class FormulaSyntaxError(InputError):
    """A formula could not be read."""


# Its kind, its text, and a sheet or workbook with its "!", as written.
Token = tuple[str, str, str]


# Nodes are shared, and never changed. Frozen ones would take twice as long to make.
@dataclass(slots=True, unsafe_hash=True)
class Atom:
    """`kind` is number, text, truth, error, array, reference, name, table or omitted."""

    kind: str
    text: str
    prefix: str = ""

    def __str__(self) -> str:
        return self.prefix + self.text

    @property
    def sheet(self) -> str:
        return unquote_sheet(self.prefix.removesuffix("!"))


@dataclass(slots=True, unsafe_hash=True)
class Function:
    written: str
    args: tuple[Node, ...]
    prefix: str = ""

    def __str__(self) -> str:
        return f"{self.prefix}{self.written}({','.join(map(str, self.args))})"

    @property
    def name(self) -> str:
        """In capitals, without the marks of an add-in or of a newer Excel."""
        return (_FILE_PREFIXES.sub("", self.written) if self.written[0] == "_" else self.written).upper()


@dataclass(slots=True, unsafe_hash=True)
class Chain:
    """Operands joined by operators of one precedence, from left to right. " " intersects and "," unites ranges."""

    args: tuple[Node, ...]
    operators: tuple[str, ...]

    def __str__(self) -> str:
        return "".join(f"{operator}{arg}" for operator, arg in zip(("", *self.operators), self.args, strict=True))


@dataclass(slots=True, unsafe_hash=True)
class Wrapped:
    """One operand with a sign or @ before it, % or # after it, or brackets round it."""

    before: str
    arg: Node
    after: str

    def __str__(self) -> str:
        return f"{self.before}{self.arg}{self.after}"


Node = Atom | Function | Chain | Wrapped


def tokenise(formula: str) -> list[Token]:
    if len(formula) > MAX_FORMULA_LENGTH:
        raise FormulaSyntaxError(f"the formula is longer than the limit of {MAX_FORMULA_LENGTH:,} characters")
    tokens: list[Token] = []
    position, end, match = 0, len(formula), _TOKEN.match
    while position < end:
        if token := _LONE_OPERATORS.get(formula[position]):
            tokens.append(token)
            position += 1
            continue
        found = match(formula, position)
        if not found or not (kind := found.lastgroup):
            advice = "; separate arguments with commas" if formula[position] == ";" else ""
            raise FormulaSyntaxError(f"the formula cannot be read from {formula[position : position + 20]} on{advice}")
        tokens.append(("operator" if kind == "spill" else kind, found[kind], found["prefix"] or ""))
        position = found.end()
    return tokens


def _without_spaces(tokens: list[Token]) -> list[Token]:
    """A space between two references is an operator."""
    kept: list[Token] = []
    spaced = False
    for token in tokens:
        if spaced and token[0] in _OPERANDS and kept and kept[-1][0] in ("reference", "name"):
            kept.append(("operator", " ", ""))
        spaced = token[0] == "space"
        if not spaced:
            kept.append(token)
    return kept


class _Parser:
    def __init__(self, formula: str) -> None:
        tokens = tokenise(formula)
        self._tokens = iter([*(_without_spaces(tokens) if _SPACE.search(formula) else tokens), ("end", "", "")])
        self.depth = 0
        self.token: Token = ("start", "", "")
        # The next token's text, if it is an operator.
        self.operator = ""
        self.advance()

    def advance(self) -> str:
        """Returns the operator that it passes, if it is one."""
        passed = self.operator
        kind, text, _ = self.token = next(self._tokens)
        self.operator = text if kind == "operator" else ""
        return passed

    def take(self, operator: str) -> str:
        return self.advance() if self.operator == operator else ""

    def unexpected(self) -> FormulaSyntaxError:
        kind, text, _ = self.token
        return FormulaSyntaxError(
            "the formula ends too soon" if kind == "end" else f"the formula has a misplaced {text[:20]}"
        )

    def nest(self, levels: int) -> None:
        self.depth += levels
        if self.depth > MAX_FORMULA_NESTING:
            raise FormulaSyntaxError(f"the formula is nested deeper than the limit of {MAX_FORMULA_NESTING} levels")

    def expression(self, lowest: int = 0) -> Node:
        node = self.signed()
        while (level := _PRECEDENCE.get(self.operator, -1)) >= lowest:
            args, operators = [node], []
            while self.operator in _LEVELS[level]:
                operators.append(self.advance())
                args.append(self.expression(level + 1))
            node = Chain(tuple(args), tuple(operators))
        return node

    def signed(self) -> Node:
        depth = self.depth
        signs = []
        while self.operator in ("-", "+", "@"):
            signs.append(self.advance())
        if signs:
            self.nest(len(signs))
        node = self.operand()
        if self.operator in (":", " "):
            args, operators = [node], []
            while self.operator in (":", " "):
                operators.append(self.advance())
                args.append(self.operand())
            node = Chain(tuple(args), tuple(operators))
        for sign in reversed(signs):
            node = Wrapped(sign, node, "")
        while self.operator == "%":
            self.advance()
            self.nest(1)
            node = Wrapped("", node, "%")
        self.depth = depth
        return node

    def operand(self) -> Node:
        if self.operator == "(":
            self.advance()
            args = self.listed(omissible=False)
            return Wrapped("(", args[0] if len(args) == 1 else Chain(args, (",",) * (len(args) - 1)), ")")
        kind, text, prefix = self.token
        if kind not in _OPERANDS:
            raise self.unexpected()
        self.advance()
        if kind == "function":
            return Function(text, () if self.take(")") else self.listed(omissible=True), prefix)
        atom = Atom("truth" if kind == "name" and text.upper() in ("TRUE", "FALSE") else kind, text, prefix)
        return Wrapped("", atom, self.advance()) if self.operator == "#" else atom

    def listed(self, omissible: bool) -> tuple[Node, ...]:
        self.nest(1)
        args: list[Node] = []
        while not args or self.take(","):
            args.append(Atom("omitted", "") if omissible and self.operator in (",", ")") else self.expression())
        if not self.take(")"):
            raise self.unexpected()
        self.nest(-1)
        return tuple(args)


def parse(formula: str) -> Node:
    parser = _Parser(formula.removeprefix("="))
    node = parser.expression()
    if parser.token[0] != "end":
        raise parser.unexpected()
    return node


def descend(node: Node) -> Iterator[Node]:
    """A node and all below it."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        if not isinstance(node, Atom):
            pending += [node.arg] if isinstance(node, Wrapped) else reversed(node.args)


class Movable:
    """A formula that can be copied to another cell, its relative references following."""

    def __init__(self, formula: str) -> None:
        # The different relative rows and columns, each with its place in the pattern.
        self._rows: dict[int, int] = {}
        self._columns: dict[int, int] = {}
        pieces = []
        for kind, text, prefix in tokenise(formula):
            fixed = prefix + ("" if kind == "reference" else text) + ("(" if kind == "function" else "")
            pieces.append(fixed.replace("{", "{{").replace("}", "}}"))
            if kind == "reference":
                pieces += map(self._slot, _COORDINATE.findall(text))
        self._pattern = "".join(pieces)
        # How far down it can be copied before a reference wraps round.
        self.room = LAST_ROW - max(self._rows, default=0)
        # Most formulas that are filled down refer to one row. Each copy is then the same text round another number.
        self._row = min(self._rows, default=0)
        is_simple = len(self._rows) < 2 and "\0" not in formula
        self._round_row = self._pattern.format(["\0"], self._letters(0)).split("\0") if is_simple else None

    def _slot(self, coordinate: str) -> str:
        if coordinate.isdigit():
            return f"{{0[{self._rows.setdefault(int(coordinate), len(self._rows))}]}}"
        if coordinate.isalpha():
            return f"{{1[{self._columns.setdefault(column_number(coordinate), len(self._columns))}]}}"
        return coordinate

    def _letters(self, right: int) -> list[str]:
        return [column_letters((column + right - 1) % LAST_COLUMN + 1) for column in self._columns]

    def moved(self, down: int, right: int) -> str:
        """References wrap round the sheet's edges, as they do in defined names."""
        if self._round_row and not right:
            return str((self._row + down - 1) % LAST_ROW + 1).join(self._round_row)
        return self._pattern.format([str((row + down - 1) % LAST_ROW + 1) for row in self._rows], self._letters(right))


def meaning_at(formula: str, row: int, column: int) -> Node:
    """A defined name's formula, as seen from a cell."""
    return fixed_meaning(formula) or parse(Movable(formula).moved(row - 1, column - 1))


@lru_cache(maxsize=4096)
def fixed_meaning(formula: str) -> Node | None:
    """Most names mean the same from everywhere, and are used again and again."""
    movable = Movable(formula)
    return parse(movable.moved(0, 0)) if movable.moved(1, 1) == movable.moved(0, 0) else None
