"""All the formulas of a workbook, rewritten for the engine, and what was learnt of them on the way."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from xladdin.engine.capacity import CAREFUL_CHARACTER, COPIED_CHARACTER, FORMULAS, ODD_TEXTS, ORIGINAL_CHARACTER
from xladdin.engine.functions.edges import HELPER, Edge
from xladdin.engine.likenesses import Likenesses
from xladdin.engine.linked import LinkedSheets
from xladdin.engine.pieces import COUNTED, Piece, own_call
from xladdin.engine.preparing import Rewriter
from xladdin.engine.references import UnsupportedError
from xladdin.engine.signatures import VOLATILE
from xladdin.engine.surroundings import Surroundings, written
from xladdin.errors import InputError
from xladdin.files.limits import MAX_FORMULA_LENGTH, MAX_SPILL
from xladdin.workbook.address import Address, Area, quote_sheet
from xladdin.workbook.printing import literal
from xladdin.workbook.sheet import Cell
from xladdin.workbook.syntax import FormulaSyntaxError, Movable, tokenise

# From this many rows on, copying a rewritten formula repays its preparation.
_FILLED_DOWN = 10
_SAMPLES = 200
# Rewriting seldom makes a formula more times as long than this.
_MOST_GROWTH = 10
_MOVING_DIGITS = re.compile(r"[0-9](?<![$0-9][0-9])[0-9]*")


class _Shape(NamedTuple):
    """A formula and its rewriting, to be recognised in the rows below."""

    row: int
    source: Movable
    rewritten: Movable
    rewriter: Rewriter
    # Down to this row, the engine takes a copy if it takes the first.
    alike_until: int
    is_noted: bool


class Program:
    def __init__(self, surroundings: Surroundings, only: Container[Address] | None, uses_links: bool) -> None:
        self._capacity = surroundings.capacity
        self._surroundings = surroundings
        self.book = book = surroundings.book
        self.linked = LinkedSheets(book, uses_links)
        self.formulas = {at: cell for at, cell in book.formulas() if only is None or at in only}
        self.rewritten: dict[Address, str] = {}
        # The formulas that are not mere copies of one above them.
        self.originals: list[Address] = []
        self.gaps: dict[Address, str] = {}
        # The cells that each array formula fills.
        self.blocks: dict[Address, Area] = {}
        self.functions: set[str] = set()
        self.volatile: list[Address] = []
        self.building: list[Address] = []
        self.cut_short: dict[Address, str] = {}
        self.unproven: dict[str, list[Address]] = {}
        self.edges: dict[Address, set[Edge]] = {}
        self.links: dict[str, list[Address]] = {}
        # Some formulas as they are rewritten usually, and with care.
        self._forms: dict[Address, tuple[str, str]] = {}
        self._likenesses = {
            careful: Likenesses(partial(Rewriter, surroundings, self.linked, careful=careful), book)
            for careful in (False, True)
        }
        self._foresee()
        self._rewrite(self.formulas)

    def _foresee(self) -> None:
        """Judges from a sample whether the formulas will fit, since rewriting them all may take a minute."""
        characters = sum(len(cell.formula or "") for cell in self.formulas.values())
        if _MOST_GROWTH * ORIGINAL_CHARACTER * characters < self._capacity.spare:
            return
        sample = list(self.formulas)[:: len(self.formulas) // _SAMPLES | 1]
        need = sampled = 0
        for address in sample:
            cell = self.formulas[address]
            sampled += len(cell.formula or "")
            with suppress(InputError):
                text, rewriter = self._anew(address, cell)
                copied = rewriter.movable and _is_copy(self.formulas, address)
                need += len(text) * (COPIED_CHARACTER if copied else ORIGINAL_CHARACTER)
        # A sample may err, and what comes near the limit is measured in full.
        self._capacity.require(FORMULAS, int(0.9 * need * characters / max(1, sampled)))

    def _rewrite(self, formulas: Mapping[Address, Cell]) -> None:
        shapes: dict[tuple[str, int], _Shape] = {}
        rounds = self.book.settings.rounds_as_displayed
        need, spare, hungriest = 0, self._capacity.spare, (0, Address("", 1, 1))
        for address, cell in formulas.items():
            name, row, column = address
            block = self.book.sheets[name].block(row, column) if cell.traits else None
            if block:
                self.blocks[address] = block
            shape = None if block else shapes.get((name, column))
            try:
                if shape and shape.source.moved(row - shape.row, 0) == cell.formula:
                    rewritten, rewriter = shape.rewritten.moved(row - shape.row, 0), shape.rewriter
                    is_original, is_noted = rounds or not shape.row < row <= shape.alike_until, shape.is_noted
                    need += COPIED_CHARACTER * len(rewritten)
                else:
                    rewritten, rewriter = self._anew(address, cell)
                    is_original = is_noted = True
                    need += ORIGINAL_CHARACTER * len(rewritten)
                    hungriest = max(hungriest, (rewriter.ranges.need(), address))
                    self.functions |= rewriter.functions
                    if not block and (shape := self._shape(address, rewriter, cell.formula or "", rewritten)):
                        shapes[name, column] = shape
                self.rewritten[address] = self._rounded(address, rewritten) if rounds else rewritten
            except InputError as error:
                self.gaps[address] = str(error) if isinstance(error, FormulaSyntaxError) else f"it {error}"
                continue
            if is_original:
                self.originals.append(address)
            if is_noted:
                self._note(address, rewriter)
            if need > spare:
                break
        self._capacity.spend(FORMULAS, need)
        self._capacity.require_for_ranges(hungriest[1], hungriest[0])

    def _anew(self, address: Address, cell: Cell, careful: bool = False) -> tuple[str, Rewriter]:
        is_ordinary = cell.formula_type in ("normal", "shared") and not cell.metadata
        found = self._likenesses[careful].rewritten(address, cell.formula or "") if is_ordinary else None
        if found:
            text, rewriter = found
        else:
            rewriter = Rewriter(self._surroundings, self.linked, address, careful)
            text = self._written(rewriter, cell)
        # One array formula can fill thousands of cells, so its text is counted in a small workbook too.
        if rewriter.may_give_text and (rewriter.block or self._capacity.may_fill_with_text):
            text = f"{COUNTED}({text})"
        return text, rewriter

    def _shape(self, address: Address, rewriter: Rewriter, text: str, rewritten: str) -> _Shape | None:
        """If the formula seems to be filled down, and its rewriting can be copied with it."""
        name, row, column = address
        below = self.book.formula(Address(name, row + _FILLED_DOWN, column)) or ""
        if not (rewriter.movable and len(rewritten) <= MAX_FORMULA_LENGTH and below):
            return None
        if _MOVING_DIGITS.sub("", below) != _MOVING_DIGITS.sub("", text):
            return None
        copied = Movable(rewritten)
        alike_until = row if _may_reach_itself(rewritten, address) else row + copied.room
        notes = rewriter.cut_short, rewriter.built, rewriter.edges, rewriter.unproven, rewriter.links
        is_noted = any(notes) or not VOLATILE.isdisjoint(rewriter.functions)
        return _Shape(row, Movable(text), copied, rewriter, alike_until, is_noted)

    def _written(self, rewriter: Rewriter, cell: Cell) -> str:
        if cell.formula_type == "dataTable":
            raise UnsupportedError("is a what-if data table, which the engine lacks")
        at, block = rewriter.cell, self.blocks.get(rewriter.cell)
        if block and block.size > MAX_SPILL:
            raise UnsupportedError(f"fills more cells than the limit of {MAX_SPILL:,}")
        if cell.formula_type != "array":
            return rewriter.formula(cell.formula or "", None)
        text = rewriter.formula(cell.formula or "", block or Area(*at, at.row, at.column))
        size = (block.height, block.width) if block and not cell.metadata else ()
        return own_call(f"{HELPER}FITTED", [Piece(text), *(Piece(str(each)) for each in size)])

    def _rounded(self, address: Address, text: str) -> str:
        """With "precision as displayed", a cell holds only the digits that it shows."""
        if not self.book.settings.rounds_as_displayed:
            return text
        cells = self.blocks[address].cells() if address in self.blocks else [address]
        code, *others = set(map(self.format_of, cells))
        if others:
            raise UnsupportedError("fills cells of different formats, each of which would round it")
        return own_call(f"{HELPER}DISPLAYED", [Piece(text), Piece(literal(code))]) if code else text

    def format_of(self, address: Address) -> str:
        cell = self.book.cell(address)
        return self.book.formats.code(cell.style if cell else None)

    def _note(self, address: Address, rewriter: Rewriter) -> None:
        if rewriter.cut_short:
            self.cut_short[address] = min(rewriter.cut_short)
        if not VOLATILE.isdisjoint(rewriter.functions):
            self.volatile.append(address)
        if rewriter.built:
            self.building.append(address)
        if rewriter.ranges.built:
            self._surroundings.passing[address] = rewriter.ranges
        if rewriter.edges:
            self.edges[address] = rewriter.edges
        for name in rewriter.unproven:
            self.unproven.setdefault(name, []).append(address)
        for file in rewriter.links:
            self.links.setdefault(file, []).append(address)

    @property
    def tables(self) -> dict[Address, str]:
        """The formulas of the engine's cells that read large ranges."""
        return {
            cell: own_call(f"{HELPER}TABLE", [Piece(literal(written(area))), Piece(written(area))])
            for area, cell in self._surroundings.table_cells.items()
        }

    def set_care(self, address: Address, careful: bool) -> bool:
        """Has our own functions do whatever the engine may get wrong in a formula, or not. True if that changes it."""
        if address not in self.rewritten:
            return False
        if address not in self._forms:
            text, rewriter = self._anew(address, self.formulas[address], careful=True)
            with_care = self._rounded(address, text)
            self._forms[address] = self.rewritten[address], with_care
            if with_care != self.rewritten[address]:
                self._capacity.spend(ODD_TEXTS, CAREFUL_CHARACTER * len(with_care))
            # Our own SUM is passed the ranges that the engine's would only have read.
            self._capacity.require_for_ranges(address, rewriter.ranges.need())
            if rewriter.ranges.built:
                self._surroundings.passing[address] = rewriter.ranges
        before, self.rewritten[address] = self.rewritten[address], self._forms[address][careful]
        return self.rewritten[address] != before


def _may_reach_itself(rewritten: str, cell: Address) -> bool:
    """Whether a copy further down could lie in cells that it refers to, though this one does not."""
    for kind, text, prefix in tokenise(rewritten):
        if kind == "reference" and prefix in ("", f"{quote_sheet(cell.sheet)}!"):
            area, anchors = Area.parse(cell.sheet, text), Piece(text).row_anchors
            if area.left <= cell.column <= area.right and any(anchors) and area.bottom > cell.row:
                return True
    return False


def _is_copy(formulas: Mapping[Address, Cell], cell: Address) -> bool:
    for up in range(1, _FILLED_DOWN + 1):
        if above := formulas.get(cell._replace(row=cell.row - up)):
            try:
                return Movable(above.formula or "").moved(up, 0) == formulas[cell].formula
            except FormulaSyntaxError:
                break
    return False
