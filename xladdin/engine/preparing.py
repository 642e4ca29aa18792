"""Rewrites a formula into one that the engine calculates as Excel would. The user's file never sees the result.

The engine keeps what it does right and fast. All else goes to `functions`.
"""

import re

from xladdin.core.names import suggestion
from xladdin.engine.capacity import PassedRanges
from xladdin.engine.first_only import suspects
from xladdin.engine.function_calls import CallWriter
from xladdin.engine.functions import blocks
from xladdin.engine.functions.arithmetic import is_odd_root
from xladdin.engine.functions.declaring import Holds
from xladdin.engine.functions.edges import HELPER, Edge
from xladdin.engine.functions.values import is_odd_text
from xladdin.engine.linked import LinkedSheets
from xladdin.engine.pieces import ANYTHING, OWN, SKIPPED, Piece, Width, last_equal, own_call
from xladdin.engine.placing import Placer
from xladdin.engine.references import UnsupportedError, between_names, table_reference
from xladdin.engine.surroundings import Surroundings
from xladdin.files.limits import MAX_EXPANDED_FORMULA
from xladdin.workbook.address import Address, Area, quote_sheet
from xladdin.workbook.book import DefinedName
from xladdin.workbook.syntax import COMPARISONS, Atom, Chain, Function, Node, Wrapped, fixed_meaning, meaning_at, parse

_LOCAL = re.compile(r"_xl(?:pm|op)\.", re.IGNORECASE)
_MAY_BE_TEXT = Holds.CELL | Holds.TEXT | Holds.ODD_TEXT


class Rewriter:
    """For one cell. `careful` is for one that reads text or errors on which the engine goes wrong."""

    def __init__(self, surroundings: Surroundings, linked: LinkedSheets, cell: Address, careful: bool = False) -> None:
        self.surroundings = surroundings
        self.book = surroundings.book
        self.cell = cell
        self.functions: set[str] = set()
        self.unproven: set[str] = set()
        self.edges: set[Edge] = set()
        # The other workbooks whose stored values it reads.
        self.links: set[str] = set()
        # The ME_ functions that have many results where the formula takes only the first.
        self.cut_short: set[str] = set()
        # Whether what it writes stays right when the formula is copied to another row.
        self.movable = True
        # Whether what it writes depends on where the formula is, or on where a single cell that it reads is.
        self.knows_places = False
        # How many references it builds as it is calculated.
        self.built = 0
        self.may_give_text = False
        self.ranges = PassedRanges(self.book)
        # The cells that it fills, if it is an array formula.
        self.block: Area | None = None
        self.linked = linked
        self.careful = careful
        self._needs_care = Holds.ODD_TEXT | Holds.CELL if careful else Holds.ODD_TEXT
        self.broadcasts = False
        self.open_names: list[DefinedName] = []
        self.locals: set[str] = set()
        self._budget = MAX_EXPANDED_FORMULA

    # Neither is kept: `calc` collects no garbage, and a cycle for each formula would fill the memory.
    @property
    def placer(self) -> Placer:
        return Placer(self)

    @property
    def calls(self) -> CallWriter:
        return CallWriter(self)

    def formula(self, text: str, block: Area | None) -> str:
        """An ordinary formula, which has no `block`, takes from a range the cell in line with it."""
        node, arrays, self.block = parse(text), block is not None, block
        try:
            piece = self.piece(node, arrays)
            if not arrays and self.broadcasts:
                self.cut_short = {name for name, atom in suspects(node) if self._is_block(atom)}
            if isinstance(node, Chain) and node.operators[-1] in "+-" and piece.width is Width.ONE:
                return f"{OWN}SETTLED({piece.text},{self.number(self.one(node.args[-1], arrays)).text})"
        except RecursionError:
            raise UnsupportedError("is nested too deeply") from None
        self.may_give_text = bool(piece.holds & _MAY_BE_TEXT)
        return piece.text if arrays or piece.width is Width.ONE else f"@({piece.text})"

    def piece(self, node: Node, arrays: bool) -> Piece:
        if isinstance(node, Atom):
            self.spend(len(node.text) + 1)
            return self._atom(node)
        if isinstance(node, Function):
            self.spend(len(node.written))
            return self.calls.call(node, arrays)
        if isinstance(node, Wrapped):
            return self._wrapped(node, arrays)
        return self._chain(node, arrays)

    def one(self, node: Node, arrays: bool) -> Piece:
        """A piece in a place that takes one value."""
        piece = self.piece(node, arrays)
        if piece.width is not Width.REFERENCE:
            return piece
        if arrays:
            return self.as_array(piece)
        return Piece(f"(@({piece.text}))", Width.ONE, piece.holds)

    def as_array(self, piece: Piece) -> Piece:
        """The engine ends each whole column at its own last value, so that two would not line up."""
        area = piece.area(self.cell.sheet) if piece.whole_lines else None
        if area:
            self.doubt("whole columns", "a place in an array, of which only the filled part is worked through")
            self.movable &= piece.whole_lines == blocks.COLUMNS
            rows, columns = self.surroundings.extent
            bottom, right = max(area.top, min(area.bottom, rows)), max(area.left, min(area.right, columns))
            piece = piece._replace(text=area._replace(bottom=bottom, right=right).absolute)
        self.ranges.add(self.ranges_in(piece), is_worked=True)
        return piece._replace(width=Width.ARRAY) if piece.width else piece

    def hands_over(self, piece: Piece) -> None:
        """Notes a range that the engine must pass on value by value, blanks and all."""
        self.ranges.add(self.ranges_in(piece))

    def ranges_in(self, piece: Piece) -> tuple[Area | int, ...]:
        if piece.width is not Width.REFERENCE:
            return ()
        return (area,) if (area := piece.area(self.cell.sheet)) else piece.choices

    def doubt(self, function: str, what: str) -> None:
        self.edges.add(Edge(function, what, True))

    def spend(self, characters: int) -> None:
        self._budget -= characters
        if self._budget < 0:
            raise UnsupportedError(f"grows past the limit of {MAX_EXPANDED_FORMULA:,} characters when written out")

    def _is_block(self, atom: Atom) -> bool:
        """Whether it is a range, and not a name for a function such as INDEX, which may well give one cell."""
        piece = self._atom(atom)
        return piece.width is Width.REFERENCE and piece.area("") is not None

    def _atom(self, atom: Atom) -> Piece:
        kind, text = atom.kind, atom.text
        if kind == "number":
            return Piece(text)
        if kind == "error":
            return Piece(text.upper())
        if atom.prefix and self.linked.is_link(atom):
            file, reference = self.linked.resolved(atom)
            self.links.add(file)
            self.knows_places = True
            self.movable &= all(Piece(reference).row_anchors)
            return Piece(reference, Width.REFERENCE if ":" in reference else Width.ONE, Holds.CELL)
        if kind == "reference":
            return self._reference(atom)
        if kind == "name":
            return self._name(atom)
        if kind == "table":
            self.knows_places = True
            return self.piece(parse(table_reference(self.book, text, self.cell)), arrays=True)
        if kind == "text":
            return Piece(text, Width.ONE, Holds.ODD_TEXT if is_odd_text(text[1:-1]) else Holds.TEXT)
        if kind == "array":
            return Piece(text, Width.ARRAY, Holds.VALUE)
        return SKIPPED if kind == "omitted" else Piece(text, Width.ONE, Holds.TRUTH)

    def _reference(self, atom: Atom) -> Piece:
        if ":" in atom.prefix:
            raise UnsupportedError("uses a range across sheets outside a function")
        sheet = self.book.sheet_named(atom.sheet) if atom.prefix else self.cell.sheet
        if sheet is None:
            raise UnsupportedError(f"refers to the sheet {atom.sheet}, which the workbook does not have")
        # The formulas of a loop are calculated on another sheet.
        prefix = "" if sheet == self.cell.sheet and not self.book.settings.iterates else f"{quote_sheet(sheet)}!"
        text = atom.text.upper()
        if ":" not in text:
            return Piece(prefix + text, Width.ONE, Holds.CELL)
        if names := between_names(self.book, atom, sheet):
            return self.placer.reference(names, arrays=True)
        area = Area.parse(sheet, text)
        first, last = text.split(":")
        if first == last and area.size == 1:
            return Piece(prefix + first, Width.ONE, Holds.CELL)
        if area.size > 1 and Area.parse(sheet, first).corner != area.corner:
            return self.placer.fixed(area, Piece(text))
        piece = Piece(prefix + text, Width.REFERENCE, Holds.CELL)
        # Copied down, A1:A$9 would come to be upside down, which the engine refuses.
        self.movable &= piece.row_anchors != ["", "$"]
        return piece

    def definition(self, atom: Atom) -> DefinedName | None:
        """What a name stands for, unless LET or LAMBDA binds it."""
        if atom.kind != "name" or self.is_local(atom.text) or (atom.prefix and self.linked.is_link(atom)):
            return None
        return self.book.defined(atom.text, self.book.sheet_named(atom.sheet) or self.cell.sheet)

    def is_local(self, name: str) -> bool:
        return bool(_LOCAL.match(name)) or name.upper() in self.locals

    def _name(self, atom: Atom) -> Piece:
        if self.is_local(atom.text):
            return Piece(atom.text, Width.ARRAY, ANYTHING)
        if defined := self.definition(atom):
            return self.written_out(defined)
        if atom.text.casefold() in self.book.tables:
            return self._atom(Atom("table", f"{atom.text}[]"))
        known = suggestion(atom.text, (each.name for each in self.book.names.values()))
        raise UnsupportedError(f"uses the name {atom.text}, which is not defined; {known}")

    def meaning(self, defined: DefinedName) -> Node:
        """Its formula, as seen from this cell."""
        self.knows_places |= fixed_meaning(defined.formula) is None
        return meaning_at(defined.formula, self.cell.row, self.cell.column)

    def written_out(self, defined: DefinedName) -> Piece:
        """The engine drops names that hold our functions, constants or relative references, so it sees none."""
        if defined in self.open_names:
            raise UnsupportedError(f"uses the name {defined.name}, which is a circular reference to itself")
        self.open_names.append(defined)
        node = self.meaning(defined)
        piece = self.piece(node, arrays=True)
        self.open_names.pop()
        return piece if isinstance(node, Atom | Function) else _bracketed(piece)

    def _wrapped(self, node: Wrapped, arrays: bool) -> Piece:
        if node.before == "@":
            piece = self.piece(node.arg, arrays=True)
            return Piece(f"(@({piece.text}))", Width.ONE, piece.holds) if piece.width else piece
        if node.before == "(":
            return _bracketed(self.piece(node.arg, arrays))
        if node.before == "+":
            piece = self.piece(node.arg, arrays)
            # It hands on a cell's value, which then no longer counts as being in a cell.
            return piece._replace(holds=piece.holds | Holds.TEXT) if Holds.CELL in piece.holds else piece
        if node.after == "#":
            self.unproven.add("ANCHORARRAY")
            return Piece(f"{self.piece(node.arg, arrays).text}#", Width.REFERENCE, ANYTHING)
        inner = self.one(node.arg, arrays)
        if inner.width:
            return Piece(
                own_call("*" if node.before else "/", [inner, Piece("-1" if node.before else "100")]), Width.ARRAY
            )
        return Piece(f"{node.before}{self.number(inner).text}{node.after}")

    def number(self, piece: Piece, helper: str = "NUMBER") -> Piece:
        """A single value that the engine is to convert."""
        return Piece(own_call(HELPER + helper, [piece])) if piece.holds & self._needs_care else piece

    def _chain(self, node: Chain, arrays: bool) -> Piece:
        sign = node.operators[0]
        if sign == ",":
            raise UnsupportedError("uses a union of ranges, which the engine lacks")
        if sign in (":", " "):
            return self.placer.reference(node, arrays)
        if sign in COMPARISONS and _is_balance(node):
            self.careful = True
        first, *others = pieces = [self.one(arg, arrays) for arg in node.args]
        if sign == "&":
            return Piece(own_call("&", pieces), max(piece.width for piece in pieces), Holds.ODD_TEXT)
        for sign, second in zip(node.operators, others, strict=True):
            first = self._operation(first, sign, second)
        return first

    def _operation(self, first: Piece, sign: str, second: Piece) -> Piece:
        holds = Holds.TRUTH if sign in COMPARISONS else Holds.NUMBER
        if first.width or second.width:
            return Piece(own_call(sign, [first, second]), Width.ARRAY, holds)
        if holds is Holds.TRUTH:
            return Piece(_compared(first, sign, second), Width.ONE, holds)
        if sign == "^":
            base, exponent = _written_number(first), _written_number(second)
            if not base and (not exponent or is_odd_root(exponent)):
                return Piece(own_call(sign, [first, second]))
            return Piece(f"({self.number(first).text}^{self.number(second).text})")
        return Piece(f"{self.number(first).text}{sign}{self.number(second).text}")


def _is_balance(node: Chain) -> bool:
    """SUM(...)=0 and the like, where it matters whether rounding noise is left."""
    sums = any(isinstance(arg, Function) and arg.name == "SUM" for arg in node.args)
    return sums and Atom("number", "0") in node.args


def _bracketed(piece: Piece) -> Piece:
    is_reference = piece.holds is Holds.CELL and piece.area("")
    return piece if is_reference or piece.text.startswith("{") else piece._replace(text=f"({piece.text})")


def _written_number(piece: Piece) -> float | None:
    return float(piece.text) if re.fullmatch(r"[0-9.]{1,20}(?:[eE][-+]?[0-9]{1,2})?", piece.text) else None


def _compared(first: Piece, sign: str, second: Piece) -> str:
    """The engine compares numbers on all their digits, and text by the codes of its ASCII characters."""
    equality, number = sign in ("=", "<>"), _written_number(second)
    for side in (first, second):
        plain_text = side.text[0] == '"' and side.holds is Holds.TEXT and side.text.isascii()
        if side.text.upper() in ("0", "TRUE", "FALSE") or (equality and plain_text):
            return f"{first.text}{sign}{second.text}"
    if number and not equality:
        return f"{first.text}{sign}{last_equal(number, sign in ('>', '<='))!r}"
    if number and first.area(""):
        lowest, highest = last_equal(number, False), last_equal(number, True)
        rest = f"<={highest!r},FALSE" if sign == "=" else f">{highest!r},TRUE"
        return f"IF({first.text}>={lowest!r},{first.text}{rest})"
    return own_call(sign, [first, second])
