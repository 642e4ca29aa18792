"""Rewrites a formula into one that the engine calculates as Excel would. The user's file never sees the result.

The engine keeps what it does right and fast. All else goes to `functions`.
"""

import re
from functools import cached_property

from xladdin.core.formula import PREFIX, Formula
from xladdin.core.kinds import Number, Range, Spill
from xladdin.core.names import suggestion
from xladdin.core.registry import registry, worksheet_function
from xladdin.engine import signatures
from xladdin.engine.backend import is_built_in
from xladdin.engine.binding import without_let
from xladdin.engine.capacity import PASSED_VALUE, WORKED_VALUE
from xladdin.engine.first_only import suspects
from xladdin.engine.functions import blocks
from xladdin.engine.functions.arithmetic import is_odd_root
from xladdin.engine.functions.declaring import BLOCK, DECLARED, Declared, Holds
from xladdin.engine.functions.edges import HELPER, Edge
from xladdin.engine.functions.proven import PROVEN
from xladdin.engine.functions.values import is_odd_text
from xladdin.engine.linked import LinkedSheets
from xladdin.engine.pieces import CALL, OWN, SKIPPED, Piece, Width, any_of, last_equal, own_call
from xladdin.engine.placing import ABOUT_PLACES, Placer
from xladdin.engine.references import UnsupportedError, between_names, sheets_between, table_reference
from xladdin.engine.surroundings import Surroundings
from xladdin.files.limits import MAX_EXPANDED_FORMULA
from xladdin.workbook.address import LAST_ROW, Address, Area, quote_sheet
from xladdin.workbook.book import DefinedName
from xladdin.workbook.syntax import COMPARISONS, Atom, Chain, Function, Node, Wrapped, fixed_meaning, meaning_at, parse

_LOCAL = re.compile(r"_xl(?:pm|op)\.", re.IGNORECASE)
_LARGE_RANGE = 50_000
# Their first two arguments are a height and a width.
_MAKE_ARRAYS = ("SEQUENCE", "RANDARRAY", "MAKEARRAY")
_ANYTHING = Holds.VALUE | Holds.CELL
# The engine totals these as Excel does. It differs on text and truth values that are in no cell.
_SUMMABLE = Holds.NUMBER | Holds.CELL
# These give one of the values of their ranges.
_LOOK_UP = ("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "INDEX", "TRANSPOSE")
# Before dynamic arrays, Excel worked through an array in these places only in some surroundings.
_FIRST_ONLY = {"INDEX": (1, 2), "VLOOKUP": (0,), "HLOOKUP": (0,)}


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
        # The cells that it fills, if it is an array formula.
        self.block: Area | None = None
        self._linked = linked
        self._careful = careful
        self._needs_care = Holds.ODD_TEXT | Holds.CELL if careful else Holds.ODD_TEXT
        self._broadcasts = False
        self._handed_over = self._largest_worked = 0
        self._open_names: list[DefinedName] = []
        self._locals: set[str] = set()
        self._budget = MAX_EXPANDED_FORMULA

    @cached_property
    def _placer(self) -> Placer:
        return Placer(self)

    def formula(self, text: str, block: Area | None) -> str:
        """An ordinary formula, which has no `block`, takes from a range the cell in line with it."""
        node, arrays, self.block = parse(text), block is not None, block
        try:
            piece = self.piece(node, arrays)
            if not arrays and self._broadcasts:
                self.cut_short = {name for name, atom in suspects(node) if self._is_block(atom)}
            if isinstance(node, Chain) and node.operators[-1] in "+-" and piece.width is Width.ONE:
                return f"{OWN}SETTLED({piece.text},{self._number(self.one(node.args[-1], arrays)).text})"
        except RecursionError:
            raise UnsupportedError("is nested too deeply") from None
        return piece.text if arrays or piece.width is Width.ONE else f"@({piece.text})"

    def piece(self, node: Node, arrays: bool) -> Piece:
        if isinstance(node, Atom):
            self.spend(len(node.text) + 1)
            return self._atom(node)
        if isinstance(node, Function):
            self.spend(len(node.written))
            return self._function(node, arrays)
        if isinstance(node, Wrapped):
            return self._wrapped(node, arrays)
        return self._chain(node, arrays)

    def one(self, node: Node, arrays: bool) -> Piece:
        """A piece in a place that takes one value."""
        piece = self.piece(node, arrays)
        if piece.width is not Width.REFERENCE:
            return piece
        if arrays:
            return self._as_array(piece)
        return Piece(f"(@({piece.text}))", Width.ONE, piece.holds)

    def _as_array(self, piece: Piece) -> Piece:
        """The engine ends each whole column at its own last value, so that two would not line up."""
        area = piece.area(self.cell.sheet) if piece.whole_lines else None
        if area:
            self.doubt("whole columns", "a place in an array, of which only the filled part is worked through")
            self.movable &= piece.whole_lines == blocks.COLUMNS
            rows, columns = self.surroundings.extent
            bottom, right = max(area.top, min(area.bottom, rows)), max(area.left, min(area.right, columns))
            piece = piece._replace(text=area._replace(bottom=bottom, right=right).absolute)
        self._largest_worked = max(self._largest_worked, self.hands_over(piece))
        return piece._replace(width=Width.ARRAY) if piece.width else piece

    def hands_over(self, piece: Piece) -> int:
        """Notes a range that the engine must pass on value by value, blanks and all. Returns its size, if large."""
        area = piece.area(self.cell.sheet) if piece.width is Width.REFERENCE else None
        if not area or area.size < _LARGE_RANGE:
            return 0
        size = area.size
        if piece.whole_lines and (sheet := self.book.sheets.get(area.sheet)):
            rows, columns = max(sheet.corners, default=(0, 0))
            size = min(area.height, rows) * area.width if area.height == LAST_ROW else area.height * columns
        self._handed_over += size
        return size

    @property
    def range_need(self) -> int:
        """Bytes of memory for those ranges."""
        return PASSED_VALUE * self._handed_over + WORKED_VALUE * self._largest_worked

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
        if atom.prefix and self._linked.is_link(atom):
            file, reference = self._linked.resolved(atom)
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
            return self._placer.reference(names, arrays=True)
        area = Area.parse(sheet, text)
        first, last = text.split(":")
        if first == last and area.size == 1:
            return Piece(prefix + first, Width.ONE, Holds.CELL)
        if area.size > 1 and Area.parse(sheet, first).corner != area.corner:
            return self._placer.fixed(area, Piece(text))
        piece = Piece(prefix + text, Width.REFERENCE, Holds.CELL)
        # Copied down, A1:A$9 would come to be upside down, which the engine refuses.
        self.movable &= piece.row_anchors != ["", "$"]
        return piece

    def definition(self, atom: Atom) -> DefinedName | None:
        """What a name stands for, unless LET or LAMBDA binds it."""
        if atom.kind != "name" or self._is_local(atom.text) or (atom.prefix and self._linked.is_link(atom)):
            return None
        return self.book.defined(atom.text, self.book.sheet_named(atom.sheet) or self.cell.sheet)

    def _is_local(self, name: str) -> bool:
        return bool(_LOCAL.match(name)) or name.upper() in self._locals

    def _name(self, atom: Atom) -> Piece:
        if self._is_local(atom.text):
            return Piece(atom.text, Width.ARRAY, _ANYTHING)
        if defined := self.definition(atom):
            return self._written_out(defined)
        if atom.text.casefold() in self.book.tables:
            return self._atom(Atom("table", f"{atom.text}[]"))
        known = suggestion(atom.text, (each.name for each in self.book.names.values()))
        raise UnsupportedError(f"uses the name {atom.text}, which is not defined; {known}")

    def meaning(self, defined: DefinedName) -> Node:
        """Its formula, as seen from this cell."""
        if fixed := fixed_meaning(defined.formula):
            return fixed
        self.knows_places = True
        return meaning_at(defined.formula, self.cell.row, self.cell.column)

    def _written_out(self, defined: DefinedName) -> Piece:
        """The engine drops names that hold our functions, constants or relative references, so it sees none."""
        if defined in self._open_names:
            raise UnsupportedError(f"uses the name {defined.name}, which is a circular reference to itself")
        self._open_names.append(defined)
        node = self.meaning(defined)
        piece = self.piece(node, arrays=True)
        self._open_names.pop()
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
            return Piece(f"{self.piece(node.arg, arrays).text}#", Width.REFERENCE, _ANYTHING)
        inner = self.one(node.arg, arrays)
        if inner.width:
            return Piece(
                own_call("*" if node.before else "/", [inner, Piece("-1" if node.before else "100")]), Width.ARRAY
            )
        return Piece(f"{node.before}{self._number(inner).text}{node.after}")

    def _number(self, piece: Piece, helper: str = "NUMBER") -> Piece:
        """A single value that the engine is to convert."""
        return Piece(own_call(HELPER + helper, [piece])) if piece.holds & self._needs_care else piece

    def _chain(self, node: Chain, arrays: bool) -> Piece:
        sign = node.operators[0]
        if sign == ",":
            raise UnsupportedError("uses a union of ranges, which the engine lacks")
        if sign in (":", " "):
            return self._placer.reference(node, arrays)
        if sign in COMPARISONS and _is_balance(node):
            self._careful = True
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
            return Piece(f"({self._number(first).text}^{self._number(second).text})")
        return Piece(f"{self._number(first).text}{sign}{self._number(second).text}")

    def _function(self, node: Function, arrays: bool) -> Piece:
        name = node.name
        self.functions.add(name)
        if formula := worksheet_function(name):
            return self._worksheet_call(formula, node, arrays)
        if name == "SINGLE" and len(node.args) == 1:
            return self._wrapped(Wrapped("@", node.args[0], ""), arrays)
        if name == "LET" and not self._locals and (plain := without_let(node)):
            return self.piece(plain, arrays=True)
        if name in ("LET", "LAMBDA"):
            bound = node.args[:-1:2] if name == "LET" else node.args[:-1]
            self._locals |= {arg.text.upper() for arg in bound if isinstance(arg, Atom)}
        if self._is_local(name):
            return Piece(f"{node.written}({self._listed(node)})", Width.ARRAY, _ANYTHING)
        if not node.prefix:
            if name in ABOUT_PLACES and (placed := self._placer.call(node, arrays)):
                return placed
            if name in PROVEN:
                return self.proven(node, arrays)
            if is_built_in(name):
                return self._unproven(node, arrays)
        defined = self.book.defined(node.written, self.cell.sheet)
        if defined and "LAMBDA(" in defined.formula.upper():
            return Piece(
                f"LET(_own,{self._written_out(defined).text},_own({self._listed(node)}))", Width.ARRAY, _ANYTHING
            )
        if name.startswith(PREFIX):
            known = suggestion(name, (each.worksheet_name for each in registry().values()))
            raise UnsupportedError(f"calls {name}, which is not an xladdin function; {known}")
        raise UnsupportedError(f"calls {name}, a function that the engine lacks")

    def _listed(self, node: Function) -> str:
        return _as_arguments([self.piece(arg, arrays=True) for arg in node.args])

    def _worksheet_call(self, formula: Formula, node: Function, arrays: bool) -> Piece:
        pieces = [self._argument(arg, arrays) for arg in node.args]
        for piece in pieces:
            self.hands_over(piece)
        varying = [
            piece
            for parameter, piece in zip(formula.parameters, pieces, strict=False)
            if piece.width and not isinstance(parameter.kind, Range)
        ]
        call = f"{formula.worksheet_name}({','.join(piece.text for piece in pieces)})"
        holds = Holds.NUMBER if isinstance(formula.result, Number) else Holds.TEXT
        if isinstance(formula.result, Spill):
            return Piece(call, Width.ARRAY, holds)
        self._broadcasts |= bool(varying)
        if any(piece.whole_lines for piece in varying):
            marks = "".join((piece in varying and piece.whole_lines) or "-" for piece in pieces)
            call = OWN + call.replace("(", f'("{marks}",', 1)
        return Piece(call, Width.ARRAY if varying else Width.ONE, holds)

    def _argument(self, node: Node, arrays: bool) -> Piece:
        """An add-in's function gets a bare range whole. Under an operator, even a lone +, the usual rule holds."""
        if isinstance(node, Wrapped) and node.before == "+":
            return self.one(node.arg, arrays)
        piece = self.piece(node, arrays)
        # The engine would pass a skipped argument as 0.
        return Piece('""') if piece is SKIPPED else piece

    def proven(self, node: Function, arrays: bool) -> Piece:
        declared = DECLARED[node.name]
        args = [each for arg in node.args for each in self._across_sheets(arg)]
        if not declared.takes(len(args)):
            raise UnsupportedError(f"gives {node.name} the wrong number of arguments")
        if declared.selects:
            return self._selection(declared, args, arrays)
        kinds = [declared.kind(index) for index in range(len(args))]
        whole = arrays or node.name in signatures.TAKES_ARRAYS
        pieces = [
            self.piece(arg, whole) if kind == BLOCK else self.one(arg, arrays)
            for arg, kind in zip(args, kinds, strict=True)
        ]
        lifted = any(piece.width for piece, kind in zip(pieces, kinds, strict=True) if kind != BLOCK)
        if declared.native and not lifted and node.name != "INDEX" and (call := self._native(declared, pieces, kinds)):
            return Piece(call, Width.ONE, declared.gives)
        holds, width = declared.gives, Width.ARRAY if lifted or node.name in signatures.RETURNS_ARRAY else Width.ONE
        if node.name in _LOOK_UP:
            holds = Holds.TEXT | any_of(piece for piece, kind in zip(pieces, kinds, strict=True) if kind == BLOCK)
        if node.name in ("INDEX", "XLOOKUP") and not self._placer.gives_one_value(node.name, pieces):
            width = Width.ARRAY
        if node.name in ("IFS", "SWITCH") and any(
            piece.text.startswith("(@(") and piece.text[3] != "I" for piece in pieces
        ):
            self.doubt(node.name, "a range outside an array formula")
        if lifted and node.name in _FIRST_ONLY and not self.surroundings.spills(self.cell):
            given = [pieces[at].text for at in _FIRST_ONLY[node.name] if at < len(pieces) and pieces[at].width]
            if any(not text.startswith(("INDEX(", "INDIRECT(", f'{CALL}("INDEX')) for text in given):
                self.doubt(node.name, "an array, of which a formula that does not spill may take only the first value")
        marks = [piece.mark for piece in pieces]
        for index, kind in enumerate(kinds):
            if kind == BLOCK:
                pieces[index], marks[index] = self._placer.passed(args[index], pieces[index], arrays)
        return Piece(own_call(node.name, pieces, marks), width, holds)

    def _native(self, declared: Declared, pieces: list[Piece], kinds: list[str]) -> str | None:
        """The engine's own function, if it is right for such arguments."""
        if any(piece is SKIPPED for piece in pieces):
            return None
        if BLOCK in kinds:
            # Its COUNT passes on an error that is in no cell, and it looks for errors column by column.
            allowed = Holds.CELL if declared.name == "COUNT" else _SUMMABLE | declared.gives
            if any_of(pieces) not in allowed or Width.ARRAY in (piece.width for piece in pieces) or self._careful:
                return None
        elif "e" not in kinds:
            pieces = [self._number(piece, "TRUTH" if "b" in kinds else "NUMBER") for piece in pieces]
        return f"{declared.name}({_as_arguments(pieces)})"

    def _selection(self, declared: Declared, args: list[Node], arrays: bool) -> Piece:
        name, first = declared.name, self.one(args[0], arrays)
        guards = name in ("IFERROR", "IFNA")
        choices = [self.one(arg, arrays) if guards else self.piece(arg, arrays) for arg in args[1:]]
        holds = any_of(choices) | first.holds if guards else any_of(choices)
        if name == "IF" and len(args) == 2:
            holds |= Holds.TRUTH
        if guards and Holds.CELL in holds:
            holds |= Holds.TEXT
        if first.width:
            if not self.block and not self._open_names and name == "IF" and not first.text.startswith("{"):
                self.doubt(name, "a range as its condition, in a formula that is not entered as an array")
            pieces = [first, *map(self._as_array, choices)]
            return Piece(own_call(name, pieces, blocks.DIRECT * len(pieces)), Width.ARRAY, holds | Holds.TEXT)
        if name == "IF":
            first = self._number(first, "TRUTH")
        elif name == "CHOOSE" and first.holds is not Holds.NUMBER:
            first = Piece(own_call(f"{HELPER}NUMBER", [first]))
        listed = ",".join(piece.text for piece in (first, *choices))
        return Piece(f"{name}({listed})", max(piece.width for piece in choices), holds)

    def _unproven(self, node: Function, arrays: bool) -> Piece:
        name = node.name
        if name in signatures.NEEDS_THE_FILE:
            raise UnsupportedError(f"calls {name}, which the engine lacks the means to calculate here")
        self.unproven.add(name)
        singular, whole = signatures.ONE_VALUE.get(name, ()), arrays or name in signatures.TAKES_ARRAYS
        args = [each for arg in node.args for each in self._across_sheets(arg)]
        pieces = [self.one(arg, arrays) if at in singular else self.piece(arg, whole) for at, arg in enumerate(args)]
        if name in _MAKE_ARRAYS and len(pieces) > 1 and pieces[0] is not SKIPPED:
            pieces[0] = pieces[0]._replace(text=own_call(f"{HELPER}SIZED", pieces[:2]))
        if any(piece.width for index, piece in enumerate(pieces) if index in singular):
            return Piece(f'{OWN}EACH("{name}",{_as_arguments(pieces)})', Width.ARRAY, Holds.VALUE)
        width = Width.ARRAY if name in signatures.RETURNS_ARRAY else Width(name in signatures.RETURNS_REFERENCE)
        return Piece(f"{name}({_as_arguments(pieces)})", width, Holds.VALUE)

    def _across_sheets(self, arg: Node) -> list[Node]:
        if not (isinstance(arg, Atom) and arg.kind == "reference" and ":" in arg.prefix) or self._linked.is_link(arg):
            return [arg]
        return [Atom("reference", arg.text, f"{quote_sheet(each)}!") for each in sheets_between(self.book, arg.sheet)]


def _is_balance(node: Chain) -> bool:
    """SUM(...)=0 and the like, where it matters whether rounding noise is left."""
    sums = any(isinstance(arg, Function) and arg.name == "SUM" for arg in node.args)
    return sums and Atom("number", "0") in node.args


def _as_arguments(pieces: list[Piece]) -> str:
    return ",".join("" if piece is SKIPPED else piece.text for piece in pieces)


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
