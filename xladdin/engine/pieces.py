"""A piece of a rewritten formula, with what can be told of it before anything is calculated."""

import math
import re
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from xladdin.engine.functions import blocks
from xladdin.engine.functions.declaring import Holds
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, Area

# Our own functions' names start with this, which keeps them apart from Excel's.
OWN = "XLADDIN."
CALL, COUNTED = f"{OWN}CALL", f"{OWN}COUNTED"
ANYTHING = Holds.VALUE | Holds.CELL
_REFERENCE = re.compile(
    r"(?:'((?:[^']|'')*)'!)?(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?|\$?[A-Z]+:\$?[A-Z]+|\$?\d+:\$?\d+)"
)
_ROW_ANCHORS = re.compile(r"(\$?)\d+")


class Width(IntEnum):
    """How many values a piece of a formula may stand for."""

    ONE = 0
    REFERENCE = 1
    ARRAY = 2


class Piece(NamedTuple):
    text: str
    width: Width = Width.ONE
    holds: Holds = Holds.NUMBER
    # For a reference that is not plain: the ranges that it may be, and the numbers of those that are built.
    choices: tuple[Area | int, ...] = ()

    def area(self, home: str) -> Area | None:
        """Its cells, if it is a plain reference."""
        found = _REFERENCE.fullmatch(self.text)
        return Area.parse(found[1].replace("''", "'") if found[1] else home, found[2]) if found else None

    @property
    def row_anchors(self) -> list[str]:
        """For a plain reference: "$" for each of its rows that stays when the formula is copied down, else ""."""
        return _ROW_ANCHORS.findall(self.text.rpartition("!")[2])

    @property
    def whole_lines(self) -> str:
        """The mark for whole columns or whole rows, if it is either."""
        area = self.area("") if self.width else None
        return (
            blocks.COLUMNS
            if area and area.height == LAST_ROW
            else blocks.ROWS * bool(area and area.width == LAST_COLUMN)
        )

    @property
    def mark(self) -> str:
        if self is SKIPPED:
            return blocks.SKIPPED
        if self.holds in Holds.CELL | Holds.NUMBER and Holds.CELL in self.holds:
            return self.whole_lines or blocks.REFERENCE
        if self.text.startswith("{"):
            return blocks.ARRAY
        return blocks.EITHER if self.width or Holds.CELL in self.holds else blocks.DIRECT


SKIPPED = Piece("0")


def any_of(pieces: Iterable[Piece]) -> Holds:
    holds = Holds(0)
    for piece in pieces:
        holds |= piece.holds
    return holds


def own_call(name: str, pieces: Sequence[Piece], marks: Sequence[str] = ()) -> str:
    """A call of one of `functions`."""
    label = f"{name} {''.join(marks or (piece.mark for piece in pieces))}"
    return f'{CALL}("{label}"{"".join("," + piece.text for piece in pieces)})'


@lru_cache(maxsize=1024)
def last_equal(number: float, upwards: bool) -> float:
    """The farthest number that Excel, which compares on 15 digits, still takes for this one."""
    digits, towards = f"{number:.15g}", math.inf if upwards else -math.inf
    while f"{(following := math.nextafter(number, towards)):.15g}" == digits:
        number = following
    return number
