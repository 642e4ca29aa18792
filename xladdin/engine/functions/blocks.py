"""An argument that may be a range or an array."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

from xladdin.engine.functions.edges import doubt
from xladdin.engine.functions.values import ErrorValue, as_number, checked
from xladdin.errors import NA, NUM, XladdinError
from xladdin.files.limits import MAX_ARRAY, MAX_ARRAY_TEXT, MAX_CELLS
from xladdin.workbook.cells import CellError

# What the rewriting knows of an argument, and the engine does not pass on.
DIRECT, SKIPPED, ARRAY, REFERENCE, EITHER = "v", "o", "a", "r", "m"
# References too: whole columns, whole rows, and a large range that is read once and passed by its address.
COLUMNS, ROWS, TABLE = "c", "w", "t"
# A reference that the formula builds. It is passed twice: as its address, and as its values.
BUILT = "d"


@dataclass
class Block:
    # Whole columns and rows are cut short where only blanks follow; `height` and `width` count those too.
    rows: list[list[Any]]
    mark: str
    height: int
    width: int
    # What look-ups have worked out about its rows and columns.
    memo: dict[Any, Any] = field(default_factory=dict)

    @cached_property
    def cells(self) -> list[Any]:
        return list(chain.from_iterable(self.rows))

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def is_direct(self) -> bool:
        """A single value that is in no cell or array. SUM and its kin convert such text, and pass over any other."""
        if self.mark == EITHER and self.size == 1 and type(self.rows[0][0]) in (str, bool):
            doubt("text or a truth value that may or may not count as being in a cell")
        return self.size == 1 and self.mark in (DIRECT, SKIPPED)

    def at(self, row: int, column: int) -> Any:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[0]) else None

    def require_no_error(self) -> None:
        """An error in place of the whole range or array, as against one in a cell of it."""
        if self.size == 1 and self.mark in (DIRECT, ARRAY, EITHER):
            checked(self.rows[0][0])


def aligned(blocks: Sequence[Block]) -> list[list[Any]]:
    """The cells of blocks of one shape, each cut short at the same place."""
    height, width = max(len(each.rows) for each in blocks), max(len(each.rows[0]) for each in blocks)
    return [
        each.cells
        if len(each.cells) == height * width
        else [each.at(row, column) for row in range(height) for column in range(width)]
        for each in blocks
    ]


def numbers_among(cells: Iterable[Any]) -> list[Any]:
    """The first error among them ends the function."""
    return [cell for cell in cells if type(cell) is float or (type(cell) is CellError and checked(cell))]


def numbers(*blocks: Block) -> list[float]:
    found: list[float] = []
    for block in blocks:
        found += [as_number(block.cells[0])] if block.is_direct else numbers_among(block.cells)
    return found


def require_room(height: float, width: float) -> None:
    """For an array that is about to be made. Far past the limit it is no likely calculation, and gives #NUM!."""
    if height * width > 5 * MAX_CELLS:
        raise ErrorValue(NUM)
    if height * width > MAX_ARRAY:
        raise XladdinError(f"a formula makes an array of more values than the limit of {MAX_ARRAY:,}")


def require_room_for_text(characters: int) -> None:
    if characters > MAX_ARRAY_TEXT:
        raise XladdinError(f"a formula makes an array of more characters than the limit of {MAX_ARRAY_TEXT:,}")


def stretched(value: Any, height: int, width: int) -> list[list[Any]]:
    """Cut, repeated or continued with #N/A to this size."""
    rows = value if type(value) is list else [[value]]
    missing = CellError(NA)
    if len(rows[0]) != width:
        rows = [row * width if len(row) == 1 else (row + [missing] * width)[:width] for row in rows]
    return rows * height if len(rows) == 1 else (rows + [[missing] * width] * (height - len(rows)))[:height]
