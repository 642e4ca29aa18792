"""What functions may ask of the workbook while the engine calculates, when the engine itself cannot be asked."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, lru_cache

from xladdin.engine.capacity import Capacity, PassedRanges
from xladdin.engine.functions.blocks import Block
from xladdin.engine.functions.edges import doubt
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, Address, Area, column_letters, quote_sheet, unquote_sheet
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError, CellValue

# The engine's own sheets. No sheet of a workbook has a question mark in its name.
ERROR_SHEET, TABLE_SHEET = "own?errors", "own?tables"
_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#CIRC!", "#N/IMPL!")
# A cell that holds each error.
ERRORS = {CellError(code): Area(ERROR_SHEET, row, 1, row, 1) for row, code in enumerate(_CODES, 1)}


def written(area: Area) -> str:
    """Whole columns and rows are written as such, so that the engine reads only their filled part."""
    if area.height == LAST_ROW:
        return f"{quote_sheet(area.sheet)}!${column_letters(area.left)}:${column_letters(area.right)}"
    if area.width == LAST_COLUMN:
        return f"{quote_sheet(area.sheet)}!${area.top}:${area.bottom}"
    return area.absolute


@lru_cache(maxsize=4096)
def area_at(address: str) -> Area:
    sheet, _, cells = address.rpartition("!")
    return Area.parse(unquote_sheet(sheet), cells)


class Surroundings:
    def __init__(self, book: Book, capacity: Capacity) -> None:
        self.book = book
        self.capacity = capacity
        # The cells that are set in this run, in place of what the workbook holds.
        self.overrides: Mapping[Address, CellValue] = {}
        # For each formula, what each of the references that it builds last pointed at.
        self.reads: dict[Address, dict[int, Area | None]] = {}
        # The formulas that pass on such a reference value by value.
        self.passing: dict[Address, PassedRanges] = {}
        self.table_cells: dict[Area, Address] = {}
        # What each of those last read, by the range's address.
        self.tables: dict[str, Block] = {}

    def note_read(self, cell: Address, site: int, area: Area | None) -> None:
        """Before the engine reads the cells, so that too many can be refused."""
        reads = self.reads.setdefault(cell, {})
        reads[site] = area
        if ranges := self.passing.get(cell):
            self.capacity.require_for_ranges(cell, ranges.need(reads))

    def formula(self, cell: Address) -> str:
        known = cell.sheet in self.book.sheets and cell not in self.overrides
        return (known and self.book.formula(cell)) or ""

    def skipped_rows(self, area: Area, all_hidden: bool) -> set[int]:
        """The rows that a filter hides, or those hidden in any way."""
        sheet = self.book.sheets.get(area.sheet)
        hidden = {row for row in sheet.hidden_rows if area.top <= row <= area.bottom} if sheet else set()
        filters = self.book.filters.get(area.sheet, ()) if hidden and not all_hidden else ()
        if filters and not all(any(each.top <= row <= each.bottom for each in filters) for row in hidden):
            doubt("rows hidden by hand on a sheet that is also filtered")
        return hidden if all_hidden or filters else set()

    @cached_property
    def _fillable(self) -> list[Area]:
        """What array formulas fill. One that spills may grow down and to the right."""
        return [
            block._replace(bottom=LAST_ROW, right=LAST_COLUMN) if cell.metadata else block
            for at, cell in self.book.formulas()
            if cell.traits and (block := self.book.sheets[at.sheet].block(at.row, at.column))
        ]

    def spills(self, cell: Address) -> bool:
        found = self.book.cell(cell)
        return bool(found and found.metadata)

    @cached_property
    def extent(self) -> tuple[int, int]:
        """A row and a column past the last that any sheet uses."""
        places = [place for sheet in self.book.sheets.values() for place in sheet.cells]
        return max((row for row, _ in places), default=1) + 1, max((column for _, column in places), default=1) + 1

    def may_spill_into(self, area: Area) -> bool:
        return any(map(area.overlaps, self._fillable))

    def table_cell(self, area: Area) -> Address:
        """The engine's cell that reads a range once for all the look-ups in it."""
        return self.table_cells.setdefault(area, Address(TABLE_SHEET, len(self.table_cells) + 1, 1))
