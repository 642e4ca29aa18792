"""Refuses a workbook that is too large for the engine: at once where that can be foreseen, else as it grows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain
from operator import itemgetter
from typing import Any

from xladdin.errors import FileError
from xladdin.files.limits import MAX_CELL_TEXT, MAX_EXTENT, MAX_FORMULAS, MAX_WORKBOOK_MEMORY
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, Address, Area
from xladdin.workbook.book import Book
from xladdin.workbook.sheet import text_size

# Bytes of memory for each, from reading the file to writing it. `benchmarks/limits.py` checks them.
CELL, FORMULA, PLACE, TEXT = 520, 1700, 2, 6
_CELL_AS_READ = 320
COPIED_CHARACTER, ORIGINAL_CHARACTER, CAREFUL_CHARACTER = 9, 40, 20
# For each value of a range that goes to a function of ours, and more for the largest under an operator.
PASSED_VALUE, WORKED_VALUE = 170, 230
FORMULAS = "its formulas, which are many or long"
ODD_TEXTS = "the formulas that read text such as 1,5 or errors; store those numbers as numbers"
RESULTS = "the long texts or large arrays that its formulas make"
# The engine keeps each text twice, in up to four bytes a character.
_LONGEST_TEXT = 9 * MAX_CELL_TEXT
_LARGE_RANGE = 50_000


class Capacity:
    """What is left of the memory that one workbook may take."""

    def __init__(self, book: Book) -> None:
        self._label = book.label
        self._needs: Counter[str] = Counter()
        self.spare = MAX_WORKBOOK_MEMORY
        count = sum(len(sheet.formulas) for sheet in book.sheets.values())
        if count > MAX_FORMULAS:
            raise FileError(f"{book.label} has more formulas than the limit of {MAX_FORMULAS:,}")
        cells = sum(len(sheet.cells) for sheet in book.sheets.values())
        parts = len(book.package.data) + book.package.unpacked_size
        text = text_need(cell.value for sheet in book.sheets.values() for _, cell in sheet.with_text)
        # What reading the file has left for the engine and the results.
        self.for_calculating = MAX_WORKBOOK_MEMORY - parts - _CELL_AS_READ * cells - text // TEXT
        self.spend("its many cells", PLACE * _extent(book) + CELL * cells)
        self.spend("the size of its parts", parts)
        self.spend("the text in its cells", text)
        self.spend(FORMULAS, FORMULA * count)
        # Whether it would be too much if each formula gave the longest text that a cell can hold.
        self.may_fill_with_text = count * _LONGEST_TEXT > self.spare

    def spend(self, cause: str, size: int) -> None:
        self.require(cause, size)
        self._needs[cause] += size
        self.spare -= size

    def require(self, cause: str, size: int) -> None:
        if size > self.spare:
            # What turns up while calculating is the cause, however much was foreseen.
            largest = (self._needs + Counter({cause: size})).most_common(1)[0][0]
            raise self.refusal(cause if cause in (RESULTS, ODD_TEXTS) else largest)

    def refusal(self, cause: str) -> FileError:
        return FileError(f"{self._label} needs more memory than the limit of 1 GB, mostly for {cause}")

    def require_for_ranges(self, cell: Address, size: int) -> None:
        self.require(f"the ranges in {cell}; end them at their last filled row", size)


class TextTally:
    """Counts the text that formulas give. The engine cannot be stopped on its way down a column, but by a function."""

    def __init__(self, capacity: Capacity) -> None:
        self._capacity = capacity
        # None while formulas are calculated a second time.
        self.need: int | None = None

    def counted(self, value: Any) -> Any:
        if type(value) in (str, list) and self.need is not None:
            self.need += text_need([value] if type(value) is str else chain.from_iterable(value))
            self._capacity.require(RESULTS, self.need)
        return value


class PassedRanges:
    """The ranges of one formula that the engine passes on value by value."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._passed = self._largest_worked = 0
        # Bytes for each value, by the number of a reference that is built as the formula is calculated.
        self.built: dict[int, int] = {}

    def add(self, choices: Iterable[Area | int], is_worked: bool = False) -> None:
        """One of these, which `is_worked` if an operator goes through it."""
        size = 0
        for each in choices:
            if isinstance(each, Area):
                size = max(size, self._size(each))
            else:
                self.built[each] = max(self.built.get(each, 0), PASSED_VALUE + WORKED_VALUE * is_worked)
        self._passed += size
        self._largest_worked = max(self._largest_worked, size * is_worked)

    def _size(self, area: Area) -> int:
        if area.size < _LARGE_RANGE:
            return 0
        if (area.height == LAST_ROW or area.width == LAST_COLUMN) and (sheet := self._book.sheets.get(area.sheet)):
            rows, columns = max(sheet.corners, default=(0, 0))
            return min(area.height, rows) * area.width if area.height == LAST_ROW else area.height * columns
        return area.size

    def need(self, reads: Mapping[int, Area | None] | None = None) -> int:
        """Bytes of memory, with what the references that it builds point at."""
        built = (self.built.get(site, 0) * self._size(area) for site, area in (reads or {}).items() if area)
        return PASSED_VALUE * self._passed + WORKED_VALUE * self._largest_worked + sum(built)


def text_need(values: Iterable[object]) -> int:
    return TEXT * sum([text_size(value) for value in values if type(value) is str and value])


def _extent(book: Book) -> int:
    ends = []
    for name, sheet in book.sheets.items():
        filled = [place for place, cell in sheet.cells.items() if cell.value is not None or cell.formula]
        ends.append(Address(name, *(max(map(itemgetter(axis), filled), default=0) for axis in (0, 1))))
    extent = sum(end.row * end.column for end in ends)
    if extent > MAX_EXTENT:
        farthest = max(ends, key=lambda end: end.row * end.column)
        raise FileError(
            f"{book.label} is filled as far as {farthest}, and so spans more cells than the limit of {MAX_EXTENT:,}; "
            "delete what strayed there"
        )
    return extent
