"""Refuses a workbook that is too large for the engine: at once where that can be foreseen, else as it grows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from operator import itemgetter

from xladdin.errors import FileError
from xladdin.files.limits import MAX_EXTENT, MAX_FORMULAS, MAX_WORKBOOK_MEMORY
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.sheet import Cell, text_size
from xladdin.workbook.syntax import FormulaSyntaxError, Movable

# Bytes of memory for each, from reading the file to writing it. `benchmarks/limits.py` checks them.
CELL, FORMULA, PLACE, TEXT = 520, 1700, 2, 6
_CELL_AS_READ = 320
COPIED_CHARACTER, ORIGINAL_CHARACTER = 9, 40
# For each value of a range that goes to a function of ours, and more for the largest under an operator.
PASSED_VALUE, WORKED_VALUE = 170, 230
FORMULAS = "its formulas, which are many or long"
_SAMPLES = 200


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
        text = text_need(cell.value for sheet in book.sheets.values() for cell in sheet.cells.values())
        # What reading the file has left for the engine and the results.
        self.for_calculating = MAX_WORKBOOK_MEMORY - parts - _CELL_AS_READ * cells - text // TEXT
        self.spend("its many cells", PLACE * _extent(book) + CELL * cells)
        self.spend("the size of its parts", parts)
        self.spend("the text in its cells", text)
        self.spend(FORMULAS, FORMULA * count)

    def spend(self, cause: str, size: int) -> None:
        self.require(cause, size)
        self._needs[cause] += size
        self.spare -= size

    def require(self, cause: str, size: int) -> None:
        if size > self.spare:
            raise self.refusal((self._needs + Counter({cause: size})).most_common(1)[0][0])

    def refusal(self, cause: str) -> FileError:
        return FileError(f"{self._label} needs more memory than the limit of 1 GB, mostly for {cause}")

    def foresee(self, formulas: Mapping[Address, Cell]) -> None:
        """Judges from a sample whether the formulas will fit, since rewriting them all may take a minute."""
        characters = sum(len(cell.formula or "") for cell in formulas.values())
        if ORIGINAL_CHARACTER * characters > self.spare:
            sample = list(formulas)[:: len(formulas) // _SAMPLES | 1]
            lengths = {at: len(formulas[at].formula or "") for at in sample}
            copied = sum(size for at, size in lengths.items() if _is_copy(formulas, at)) / max(1, sum(lengths.values()))
            self.require(FORMULAS, int(characters * (copied * COPIED_CHARACTER + (1 - copied) * ORIGINAL_CHARACTER)))


def text_need(values: Iterable[object]) -> int:
    return TEXT * sum([text_size(value) for value in values if type(value) is str and value])


def _is_copy(formulas: Mapping[Address, Cell], cell: Address) -> bool:
    for up in range(1, 11):
        if above := formulas.get(cell._replace(row=cell.row - up)):
            try:
                return Movable(above.formula or "").moved(up, 0) == formulas[cell].formula
            except FormulaSyntaxError:
                break
    return False


def _extent(book: Book) -> int:
    ends = []
    for name, sheet in book.sheets.items():
        filled = [place for place, cell in sheet.cells.items() if cell.value is not None or cell.formula]
        ends.append(Address(name, max(filled, default=(0, 0))[0], max(map(itemgetter(1), filled), default=0)))
    extent = sum(end.row * end.column for end in ends)
    if extent > MAX_EXTENT:
        farthest = max(ends, key=lambda end: end.row * end.column)
        raise FileError(
            f"{book.label} is filled as far as {farthest}, and so spans more cells than the limit of {MAX_EXTENT:,}; "
            "delete what strayed there"
        )
    return extent
