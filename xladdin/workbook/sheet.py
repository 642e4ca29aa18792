"""A worksheet's cells, and where each stands in the XML."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from xladdin.files.limits import MAX_CELL_TEXT, MAX_CHARACTERS
from xladdin.workbook.address import Area
from xladdin.workbook.cells import CellValue
from xladdin.workbook.markup import decode_text


class TooMuchTextError(Exception):
    pass


def text_size(text: str) -> int:
    """One character outside ASCII may make all the others take four bytes."""
    return len(text) if text.isascii() else 4 * len(text)


class Texts:
    """Counts the text that a workbook holds as it is read, and keeps its shared strings."""

    def __init__(self) -> None:
        self.shared: list[str] = []
        self.room = MAX_CHARACTERS

    def counted(self, text: str) -> str:
        self.room -= text_size(text)
        if self.room < 0:
            raise TooMuchTextError
        return text

    def of_cell(self, pieces: list[str]) -> str:
        # A character may be written as seven, as in _x000D_.
        if sum(map(len, pieces)) > 7 * MAX_CELL_TEXT or len(text := decode_text("".join(pieces))) > MAX_CELL_TEXT:
            raise ValueError(f"a cell holds more than Excel's limit of {MAX_CELL_TEXT:,} characters")
        return self.counted(text)


@dataclass(slots=True)
class Cell:
    start: int
    end: int = 0
    # The stored value: a constant, or what the formula gave when the file was last calculated.
    value: CellValue = None
    formula: str | None = None
    style: str | None = None
    # The attributes of <f>, where it has any: t, ref, si.
    traits: dict[str, str] | None = None
    # Set on a formula that spills, as against one entered over a fixed block.
    metadata: str | None = None
    # Where a formula's stored number or text starts in the XML, if another can take its place. Else 0.
    value_start: int = 0

    @property
    def formula_type(self) -> str:
        return self.traits.get("t", "normal") if self.traits else "normal"


@dataclass(slots=True)
class Span:
    """An element, and the place at the end of its content; None if it is written as <tag/>."""

    start: int
    end: int = 0
    inside_end: int | None = None


class Sheet:
    def __init__(self, name: str, part: str, markup: bytes) -> None:
        self.name = name
        self.part = part
        self.markup = markup
        self.cells: dict[tuple[int, int], Cell] = {}
        self.formulas: dict[tuple[int, int], Cell] = {}
        self.rows: dict[int, Span] = {}
        self.data = Span(0)
        # The namespace prefix of the sheet's elements, with its colon.
        self.prefix = ""
        self.hidden_rows: set[int] = set()

    @cached_property
    def in_order(self) -> tuple[list[tuple[int, int]], list[int]]:
        """The places of its cells, and its rows."""
        return sorted(self.cells), sorted(self.rows)

    @cached_property
    def with_traits(self) -> list[tuple[tuple[int, int], Cell]]:
        """The formulas that are shared, or fill a block."""
        return [each for each in self.formulas.items() if each[1].traits]

    @cached_property
    def with_text(self) -> list[tuple[tuple[int, int], Cell]]:
        return [(place, cell) for place, cell in self.cells.items() if type(cell.value) is str]

    @cached_property
    def corners(self) -> list[tuple[int, int]]:
        """The first and the last place of the block round its cells, if it has any."""
        if not self.cells:
            return []
        rows, columns = zip(*self.cells, strict=True)
        return [(min(rows), min(columns)), (max(rows), max(columns))]

    def block(self, row: int, column: int) -> Area | None:
        """The cells that an array formula fills."""
        cell = self.cells[row, column]
        if cell.traits and cell.formula_type in ("array", "dataTable") and "ref" in cell.traits:
            return Area.parse(self.name, cell.traits["ref"])
        return None
