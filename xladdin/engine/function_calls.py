"""The part of the rewriting that deals with calls: which go to the engine's own functions, and which to ours."""

from __future__ import annotations

from typing import TYPE_CHECKING

from xladdin.core.formula import PREFIX, Formula
from xladdin.core.kinds import Number, Range, Spill
from xladdin.core.names import suggestion
from xladdin.core.registry import registry, worksheet_function
from xladdin.engine import signatures
from xladdin.engine.backend import is_built_in
from xladdin.engine.binding import without_let
from xladdin.engine.functions import blocks
from xladdin.engine.functions.declaring import BLOCK, DECLARED, Declared, Holds
from xladdin.engine.functions.edges import HELPER
from xladdin.engine.functions.proven import PROVEN
from xladdin.engine.pieces import ANYTHING, CALL, OWN, SKIPPED, Piece, Width, any_of, own_call
from xladdin.engine.placing import ABOUT_PLACES
from xladdin.engine.references import UnsupportedError, sheets_between
from xladdin.workbook.address import quote_sheet
from xladdin.workbook.syntax import Atom, Function, Node, Wrapped

if TYPE_CHECKING:
    from xladdin.engine.preparing import Rewriter

# Their first two arguments are a height and a width.
_MAKE_ARRAYS = ("SEQUENCE", "RANDARRAY", "MAKEARRAY")
# The engine totals these as Excel does. It differs on text and truth values that are in no cell.
_SUMMABLE = Holds.NUMBER | Holds.CELL
# These give one of the values of their ranges.
_LOOK_UP = ("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "INDEX", "TRANSPOSE")
# Before dynamic arrays, Excel worked through an array in these places only in some surroundings.
_FIRST_ONLY = {"INDEX": (1, 2), "VLOOKUP": (0,), "HLOOKUP": (0,)}


class CallWriter:
    def __init__(self, rewriter: Rewriter) -> None:
        self._rewriter = rewriter

    def call(self, node: Function, arrays: bool) -> Piece:
        rewriter = self._rewriter
        name = node.name
        rewriter.functions.add(name)
        if formula := worksheet_function(name):
            return self._worksheet_call(formula, node, arrays)
        if name == "SINGLE" and len(node.args) == 1:
            return rewriter.piece(Wrapped("@", node.args[0], ""), arrays)
        if name == "LET" and not rewriter.locals and (plain := without_let(node)):
            return rewriter.piece(plain, arrays=True)
        if name in ("LET", "LAMBDA"):
            bound = node.args[:-1:2] if name == "LET" else node.args[:-1]
            rewriter.locals |= {arg.text.upper() for arg in bound if isinstance(arg, Atom)}
        if rewriter.is_local(name):
            return Piece(f"{node.written}({self._listed(node)})", Width.ARRAY, ANYTHING)
        if not node.prefix:
            if name in ABOUT_PLACES and (placed := rewriter.placer.call(node, arrays)):
                return placed
            if name in PROVEN:
                return self.proven(node, arrays)
            if is_built_in(name):
                return self._unproven(node, arrays)
        defined = rewriter.book.defined(node.written, rewriter.cell.sheet)
        if defined and "LAMBDA(" in defined.formula.upper():
            return Piece(
                f"LET(_own,{rewriter.written_out(defined).text},_own({self._listed(node)}))", Width.ARRAY, ANYTHING
            )
        if name.startswith(PREFIX):
            known = suggestion(name, (each.worksheet_name for each in registry().values()))
            raise UnsupportedError(f"calls {name}, which is not an xladdin function; {known}")
        raise UnsupportedError(f"calls {name}, a function that the engine lacks")

    def _listed(self, node: Function) -> str:
        return _as_arguments([self._rewriter.piece(arg, arrays=True) for arg in node.args])

    def _worksheet_call(self, formula: Formula, node: Function, arrays: bool) -> Piece:
        pieces = [self._argument(arg, arrays) for arg in node.args]
        for piece in pieces:
            self._rewriter.hands_over(piece)
        varying = [
            piece
            for parameter, piece in zip(formula.parameters, pieces, strict=False)
            if piece.width and not isinstance(parameter.kind, Range)
        ]
        call = f"{formula.worksheet_name}({','.join(piece.text for piece in pieces)})"
        holds = Holds.NUMBER if isinstance(formula.result, Number) else Holds.TEXT
        if isinstance(formula.result, Spill):
            return Piece(call, Width.ARRAY, holds)
        self._rewriter.broadcasts |= bool(varying)
        if any(piece.whole_lines for piece in varying):
            marks = "".join((piece in varying and piece.whole_lines) or "-" for piece in pieces)
            call = OWN + call.replace("(", f'("{marks}",', 1)
        return Piece(call, Width.ARRAY if varying else Width.ONE, holds)

    def _argument(self, node: Node, arrays: bool) -> Piece:
        """An add-in's function gets a bare range whole. Under an operator, even a lone +, the usual rule holds."""
        if isinstance(node, Wrapped) and node.before == "+":
            return self._rewriter.one(node.arg, arrays)
        piece = self._rewriter.piece(node, arrays)
        # The engine would pass a skipped argument as 0.
        return Piece('""') if piece is SKIPPED else piece

    def proven(self, node: Function, arrays: bool) -> Piece:
        rewriter = self._rewriter
        declared = DECLARED[node.name]
        args = [each for arg in node.args for each in self._across_sheets(arg)]
        if not declared.takes(len(args)):
            raise UnsupportedError(f"gives {node.name} the wrong number of arguments")
        if declared.selects:
            return self._selection(declared, args, arrays)
        kinds = [declared.kind(index) for index in range(len(args))]
        whole = arrays or node.name in signatures.TAKES_ARRAYS
        pieces = [
            rewriter.piece(arg, whole) if kind == BLOCK else rewriter.one(arg, arrays)
            for arg, kind in zip(args, kinds, strict=True)
        ]
        lifted = any(piece.width for piece, kind in zip(pieces, kinds, strict=True) if kind != BLOCK)
        if declared.native and not lifted and node.name != "INDEX" and (call := self._native(declared, pieces, kinds)):
            return Piece(call, Width.ONE, declared.gives)
        holds, width = declared.gives, Width.ARRAY if lifted or node.name in signatures.RETURNS_ARRAY else Width.ONE
        if node.name in _LOOK_UP:
            holds = Holds.TEXT | any_of(piece for piece, kind in zip(pieces, kinds, strict=True) if kind == BLOCK)
        if node.name in ("INDEX", "XLOOKUP") and not rewriter.placer.gives_one_value(node.name, pieces):
            width = Width.ARRAY
        if node.name in ("IFS", "SWITCH") and any(
            piece.text.startswith("(@(") and piece.text[3] != "I" for piece in pieces
        ):
            rewriter.doubt(node.name, "a range outside an array formula")
        if lifted and node.name in _FIRST_ONLY and not rewriter.surroundings.spills(rewriter.cell):
            given = [pieces[at].text for at in _FIRST_ONLY[node.name] if at < len(pieces) and pieces[at].width]
            if any(not text.startswith(("INDEX(", "INDIRECT(", f'{CALL}("INDEX')) for text in given):
                rewriter.doubt(
                    node.name, "an array, of which a formula that does not spill may take only the first value"
                )
        marks = [piece.mark for piece in pieces]
        for index, kind in enumerate(kinds):
            if kind == BLOCK:
                pieces[index], marks[index] = rewriter.placer.passed(args[index], pieces[index], arrays)
        return Piece(own_call(node.name, pieces, marks), width, holds)

    def _native(self, declared: Declared, pieces: list[Piece], kinds: list[str]) -> str | None:
        """The engine's own function, if it is right for such arguments."""
        if any(piece is SKIPPED for piece in pieces):
            return None
        if BLOCK in kinds:
            # Its COUNT passes on an error that is in no cell, and it looks for errors column by column.
            allowed = Holds.CELL if declared.name == "COUNT" else _SUMMABLE | declared.gives
            if (
                any_of(pieces) not in allowed
                or Width.ARRAY in (piece.width for piece in pieces)
                or self._rewriter.careful
            ):
                return None
        elif "e" not in kinds:
            pieces = [self._rewriter.number(piece, "TRUTH" if "b" in kinds else "NUMBER") for piece in pieces]
        return f"{declared.name}({_as_arguments(pieces)})"

    def _selection(self, declared: Declared, args: list[Node], arrays: bool) -> Piece:
        rewriter = self._rewriter
        name, first = declared.name, rewriter.one(args[0], arrays)
        guards = name in ("IFERROR", "IFNA")
        choices = [rewriter.one(arg, arrays) if guards else rewriter.piece(arg, arrays) for arg in args[1:]]
        holds = any_of(choices) | first.holds if guards else any_of(choices)
        if name == "IF" and len(args) == 2:
            holds |= Holds.TRUTH
        if guards and Holds.CELL in holds:
            holds |= Holds.TEXT
        if first.width:
            if not rewriter.block and not rewriter.open_names and name == "IF" and not first.text.startswith("{"):
                rewriter.doubt(name, "a range as its condition, in a formula that is not entered as an array")
            pieces = [first, *map(rewriter.as_array, choices)]
            return Piece(own_call(name, pieces, blocks.DIRECT * len(pieces)), Width.ARRAY, holds | Holds.TEXT)
        if name == "IF":
            first = rewriter.number(first, "TRUTH")
        elif name == "CHOOSE" and first.holds is not Holds.NUMBER:
            first = Piece(own_call(f"{HELPER}NUMBER", [first]))
        listed = ",".join(piece.text for piece in (first, *choices))
        ranges = tuple(each for piece in choices for each in rewriter.ranges_in(piece))
        return Piece(f"{name}({listed})", max(piece.width for piece in choices), holds, ranges)

    def _unproven(self, node: Function, arrays: bool) -> Piece:
        rewriter = self._rewriter
        name = node.name
        if name in signatures.NEEDS_THE_FILE:
            raise UnsupportedError(f"calls {name}, which the engine lacks the means to calculate here")
        rewriter.unproven.add(name)
        singular, whole = signatures.ONE_VALUE.get(name, ()), arrays or name in signatures.TAKES_ARRAYS
        args = [each for arg in node.args for each in self._across_sheets(arg)]
        pieces = [
            rewriter.one(arg, arrays) if at in singular else rewriter.piece(arg, whole) for at, arg in enumerate(args)
        ]
        for piece in pieces if name not in signatures.SKIPS_BLANKS else ():
            rewriter.hands_over(piece)
        if name in _MAKE_ARRAYS and len(pieces) > 1 and pieces[0] is not SKIPPED:
            pieces[0] = pieces[0]._replace(text=own_call(f"{HELPER}SIZED", pieces[:2]))
        if name == "TEXTSPLIT" and len(pieces) > 2 and not pieces[0].width and SKIPPED not in pieces[:3]:
            pieces[0] = Piece(own_call(f"{HELPER}SPLIT", pieces[:3]), Width.ONE, Holds.VALUE)
        if any(piece.width for index, piece in enumerate(pieces) if index in singular):
            return Piece(f'{OWN}EACH("{name}",{_as_arguments(pieces)})', Width.ARRAY, Holds.VALUE)
        width = Width.ARRAY if name in signatures.RETURNS_ARRAY else Width(name in signatures.RETURNS_REFERENCE)
        return Piece(f"{name}({_as_arguments(pieces)})", width, Holds.VALUE)

    def _across_sheets(self, arg: Node) -> list[Node]:
        if not (
            isinstance(arg, Atom) and arg.kind == "reference" and ":" in arg.prefix
        ) or self._rewriter.linked.is_link(arg):
            return [arg]
        return [
            Atom("reference", arg.text, f"{quote_sheet(each)}!")
            for each in sheets_between(self._rewriter.book, arg.sheet)
        ]


def _as_arguments(pieces: list[Piece]) -> str:
    return ",".join("" if piece is SKIPPED else piece.text for piece in pieces)
