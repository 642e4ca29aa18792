"""The part of the rewriting that deals with where cells are, rather than with what they hold.

A reference that a formula builds is worked out as an address, and read through the engine's INDIRECT. That alone makes
the engine calculate its cells first: across the : operator it would read them as they were.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from xladdin.engine import signatures
from xladdin.engine.functions import blocks
from xladdin.engine.functions.declaring import DECLARED, Holds
from xladdin.engine.functions.edges import HELPER
from xladdin.engine.functions.places import span
from xladdin.engine.pieces import CALL, SKIPPED, Piece, Width, own_call
from xladdin.engine.references import UnsupportedError
from xladdin.engine.surroundings import area_at, written
from xladdin.workbook.address import Area
from xladdin.workbook.printing import literal
from xladdin.workbook.syntax import Atom, Chain, Function, Node, Wrapped

if TYPE_CHECKING:
    from xladdin.engine.preparing import Rewriter

ABOUT_PLACES = {
    *("OFFSET", "INDIRECT", "INDEX", "ROW", "COLUMN", "ROWS", "COLUMNS", "ISFORMULA", "SHEET", "SHEETS"),
    *("SUBTOTAL", "AGGREGATE", "SUMIF", "AVERAGEIF"),
}
# From this size on, a range is worth reading once for all the formulas that use it.
_LARGE_TABLE = 24
_POSITIVE = re.compile(rf'[1-9][0-9]*|{re.escape(CALL)}\("X?MATCH .*', re.DOTALL)


class Placer:
    def __init__(self, rewriter: Rewriter) -> None:
        self._rewriter = rewriter
        self._cell = rewriter.cell

    def fixed(self, area: Area, *made_from: Piece) -> Piece:
        """A reference that was worked out here, and so does not follow the formula to another row."""
        self._pin(*made_from)
        return Piece(written(area), Width(area.size > 1), Holds.CELL)

    def _pin(self, *references: Piece) -> None:
        self._rewriter.knows_places = True
        self._rewriter.movable &= all(anchor for each in references for anchor in each.row_anchors)

    def _sized(self, piece: Piece) -> Area | None:
        """A plain reference's cells, for a choice that depends on their shape."""
        area = piece.area(self._cell.sheet)
        if area:
            self._rewriter.movable &= len(set(piece.row_anchors)) < 2
        return area

    def _opened(self, node: Node) -> Node:
        """Without brackets, and with a name replaced by its formula."""
        for _ in range(100):
            if isinstance(node, Wrapped) and node.before == "(":
                node = node.arg
            elif isinstance(node, Atom) and (defined := self._rewriter.definition(node)):
                self._rewriter.spend(len(defined.formula))
                node = self._rewriter.meaning(defined)
            else:
                return node
        raise UnsupportedError("uses a name that is a circular reference to itself")

    def is_reference(self, node: Node) -> bool:
        node = self._opened(node)
        if isinstance(node, Atom):
            return node.kind == "error" or self._rewriter.piece(node, True).holds is Holds.CELL
        if not isinstance(node, Function):
            return isinstance(node, Chain) and node.operators[0] in (":", " ")
        if node.name in ("IF", "CHOOSE"):
            return len(node.args) > 2 and all(map(self.is_reference, node.args[1:]))
        if node.name == "XLOOKUP":
            plain = len(node.args) == 3 or (len(node.args) > 3 and str(node.args[3]) == "")
            return plain and all(map(self.is_reference, node.args[1:3]))
        return node.name in ("OFFSET", "INDIRECT") or (
            node.name == "INDEX" and bool(node.args) and self.is_reference(node.args[0])
        )

    def address(self, node: Node, arrays: bool) -> Piece:
        """A piece that gives the address of the cells that `node` refers to."""
        rewriter, node = self._rewriter, self._opened(node)
        if not self.is_reference(node):
            raise UnsupportedError("has something other than plain cells where a reference is needed")
        if isinstance(node, Atom | Wrapped):
            piece = rewriter.piece(node, True)
            area = piece.area(self._cell.sheet)
            self._pin(piece)
            return Piece(literal(written(area)) if area else piece.text, Width.ONE, Holds.TEXT)
        if isinstance(node, Chain):
            result, *others = (self.address(arg, arrays) for arg in node.args)
            if " " in node.operators and ":" in node.operators:
                raise UnsupportedError("both joins and intersects ranges without brackets")
            return _helper("SPAN" if ":" in node.operators else "CROSS", [result, *others])
        name, args = node.name, node.args
        rewriter.functions.add(name)
        if name in ("IF", "CHOOSE"):
            condition = rewriter.one(args[0], arrays)
            return _combined(name, [condition, *(self.address(arg, arrays) for arg in args[1:])])
        if name == "XLOOKUP":
            position = rewriter.calls.proven(Function("XMATCH", (*args[:2], *args[4:])), arrays)
            return _helper(name, [*(self.address(arg, arrays) for arg in args[1:3]), position])
        if name == "INDIRECT":
            return _helper(name, [*self._here(), *(rewriter.one(arg, arrays) for arg in args)])
        if not args:
            raise UnsupportedError(f"gives {name} the wrong number of arguments")
        return _helper(name, [self.address(args[0], arrays), *(rewriter.one(arg, arrays) for arg in args[1:])])

    def _here(self) -> list[Piece]:
        return [Piece(literal(self._cell.sheet)), Piece("ROW()"), Piece("COLUMN()")]

    def reference(self, node: Node, arrays: bool) -> Piece:
        """The cells themselves."""
        if isinstance(node, Chain) and set(node.operators) == {":"}:
            ends = [self._opened(arg) for arg in node.args]
            pieces = [self._rewriter.piece(end, True) for end in ends if isinstance(end, Atom)]
            areas = [area for piece in pieces if (area := piece.area(self._cell.sheet))]
            if len(areas) == len(ends) and len({area.sheet for area in areas}) == 1:
                return self.fixed(area_at(span(*map(written, areas))), *pieces)
        return self._read(self.address(node, arrays))

    def _read(self, address: Piece) -> Piece:
        self._rewriter.built += 1
        checked = _helper("READ", [address, *self._here(), Piece(str(self._rewriter.built))])
        return Piece(f"INDIRECT({checked.text})", Width.REFERENCE, Holds.CELL, (self._rewriter.built,))

    def passed(self, node: Node, piece: Piece, arrays: bool) -> tuple[Piece, str]:
        """An argument that may be a range, and its mark, as one of `functions` is to get it."""
        if piece.width is not Width.REFERENCE:
            return piece, piece.mark
        self._rewriter.hands_over(piece)
        area = piece.area(self._cell.sheet)
        if area is None:
            if not self.is_reference(node):
                return piece, piece.mark
            return piece._replace(text=f"{self.address(node, arrays).text},{piece.text}"), blocks.BUILT
        if area.size >= _LARGE_TABLE and all(piece.row_anchors):
            sheet, row, column = self._rewriter.surroundings.table_cell(area)
            return piece._replace(text=Area(sheet, row, column, row, column).absolute), blocks.TABLE
        return piece, piece.mark

    def call(self, node: Function, arrays: bool) -> Piece | None:
        """A function of `ABOUT_PLACES`, or None where these arguments need nothing special."""
        name, args = node.name, node.args
        if name in ("OFFSET", "INDIRECT"):
            return self.reference(node, arrays)
        if name == "INDEX":
            return self._index(node, arrays)
        if name in ("SUBTOTAL", "AGGREGATE"):
            return self._total(node, arrays)
        if name in ("SUMIF", "AVERAGEIF"):
            return self._resized(node, arrays)
        if name in ("SHEET", "SHEETS"):
            return self._sheet(node)
        if name in ("ROW", "COLUMN") and len(args) < 2:
            return self._position(name, args, arrays)
        if len(args) != 1:
            raise UnsupportedError(f"gives {name} the wrong number of arguments")
        if name == "ISFORMULA":
            return _helper(name, [self.address(args[0], arrays)])._replace(width=Width.ARRAY, holds=Holds.TRUTH)
        return _helper(name, [self.address(args[0], arrays)]) if self.is_reference(args[0]) else None

    def _position(self, name: str, args: tuple[Node, ...], arrays: bool) -> Piece:
        block = self._rewriter.block
        if not args and block and block.size > 1 and not self._rewriter.surroundings.spills(self._cell):
            return _helper(name, [Piece(literal(written(block)))])._replace(width=Width.ARRAY)
        if not args:
            return Piece(f"{name}()")
        if isinstance(args[0], Atom) and args[0].kind == "reference" and ":" not in args[0].text:
            piece = self._rewriter.piece(args[0], arrays)
            area, self._rewriter.knows_places = piece.area(self._cell.sheet), True
            if area and not any(piece.row_anchors):
                # Without the reference, which the engine would take for a dependency.
                return Piece(f"(ROW()+{area.top - self._cell.row})" if name == "ROW" else str(area.left))
        address = self.address(args[0], arrays)
        if arrays:
            return _helper(name, [address])._replace(width=Width.ARRAY)
        return _helper("TOP" if name == "ROW" else "LEFT", [address])

    def _sheet(self, node: Function) -> Piece:
        """The engine would count sheets of its own."""
        self._rewriter.unproven.add(node.name)
        order = [entry.get("name") for entry in self._rewriter.book.root.iterfind("{*}sheets/{*}sheet")]
        sheet: str | None = self._cell.sheet
        if node.args:
            area = self._rewriter.piece(node.args[0], True).area(self._cell.sheet)
            sheet = area.sheet if area else None
        if sheet not in order:
            raise UnsupportedError(f"calls {node.name}, which the engine lacks the means to calculate here")
        return Piece(str(order.index(sheet) + 1 if node.name == "SHEET" else 1 if node.args else len(order)))

    def _index(self, node: Function, arrays: bool) -> Piece | None:
        rewriter = self._rewriter
        if len(node.args) < 2 or not self.is_reference(node):
            return None
        positions = [rewriter.one(arg, arrays) for arg in node.args[1:]]
        if any(piece.width for piece in positions):
            return None
        table = rewriter.piece(node.args[0], True) if isinstance(self._opened(node.args[0]), Atom) else SKIPPED
        area = self._sized(table) if table.width else None
        if not area or len(positions) > 2 or (len(positions) == 1 and area.height > 1 < area.width):
            return self.reference(node, arrays)
        if len(positions) == 1:
            positions = [Piece("1"), *positions] if area.height == 1 else [*positions, Piece("1")]
        sure = [_is_positive(piece) for piece in positions]
        texts = [
            piece.text if positive or piece is SKIPPED else _helper("POSITION", [piece]).text
            for piece, positive in zip(positions, sure, strict=True)
        ]
        # Given A:A, the engine refuses the rows past the last that is filled.
        cells = area.absolute if table.whole_lines else table.text
        self._rewriter.movable &= table.whole_lines != blocks.ROWS
        return Piece(f"INDEX({cells},{','.join(texts)})", Width(not all(sure)), Holds.CELL)

    def gives_one_value(self, name: str, pieces: list[Piece]) -> bool:
        """Whether INDEX or XLOOKUP surely gives no whole row or column."""
        if name == "INDEX":
            return len(pieces) == 3 and all(map(_is_positive, pieces[1:]))
        keys, results = self._sized(pieces[1]), self._sized(pieces[2])
        alike = keys and results and (keys.height, keys.width) == (results.height, results.width)
        return bool(alike) and not any(piece.width for piece in pieces[3:])

    def _total(self, node: Function, arrays: bool) -> Piece:
        rewriter, settings = self._rewriter, 1 if node.name == "SUBTOTAL" else 2
        pieces = [rewriter.one(arg, arrays) for arg in node.args[:settings]]
        width = max((piece.width for piece in pieces), default=Width.ONE)
        for arg in node.args[settings:]:
            by_address = settings == 1 or self.is_reference(arg)
            pieces.append(self.address(arg, arrays) if by_address else Piece('""'))
            pieces.append(rewriter.piece(arg, arrays or node.name in signatures.TAKES_ARRAYS))
            rewriter.hands_over(pieces[-1])
        return _helper(node.name, pieces)._replace(width=width)

    def _resized(self, node: Function, arrays: bool) -> Piece | None:
        """SUMIF adds up a range of the size of its keys, whatever size it is given."""
        if len(node.args) != 3 or not all(map(self.is_reference, node.args[::2])):
            return None
        rewriter = self._rewriter
        keys, values = (rewriter.piece(arg, arrays) for arg in node.args[::2])
        model, area = keys.area(self._cell.sheet), values.area(self._cell.sheet)
        if model and area and (model.height, model.width) == (area.height, area.width):
            rewriter.movable &= keys.row_anchors == values.row_anchors or all(
                len(set(each.row_anchors)) < 2 for each in (keys, values)
            )
            return None
        address = _helper("RESIZED", [self.address(node.args[2], arrays), self.address(node.args[0], arrays)])
        keys, mark = self.passed(node.args[0], keys, arrays)
        criterion = rewriter.one(node.args[1], arrays)
        pieces = [keys, criterion, Piece(f"{address.text},{self._read(address).text}")]
        return Piece(own_call(node.name, pieces, [mark, criterion.mark, blocks.BUILT]), criterion.width)


def _is_positive(piece: Piece) -> bool:
    """A written number, or the whole of it a call of MATCH."""
    if piece.width or not _POSITIVE.fullmatch(piece.text):
        return False
    depth = 0
    for bracket in re.findall(r"[()]", re.sub(r"\"[^\"]*\"|'[^']*'", "", piece.text))[:-1]:
        depth += 1 if bracket == "(" else -1
        if not depth:
            return False
    return piece.text[-1] == ")" or piece.text.isdigit()


def _helper(name: str, pieces: list[Piece]) -> Piece:
    if not DECLARED[HELPER + name].takes(len(pieces)):
        raise UnsupportedError(f"gives {name} the wrong number of arguments")
    return _combined(HELPER + name, pieces)


def _combined(name: str, pieces: list[Piece]) -> Piece:
    lifted = any(piece.width for at, piece in enumerate(pieces) if DECLARED[name].kind(at) != "a")
    return Piece(own_call(name, pieces), Width.ARRAY if lifted else Width.ONE)
