"""Cell addresses. Rows and columns count from 1."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?")


@cache
def column_letters(number: int) -> str:
    rest, last = divmod(number - 1, 26)
    return (column_letters(rest) if rest else "") + chr(65 + last)


@cache
def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper())))


def quote_sheet(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def unquote_sheet(written: str) -> str:
    """A sheet's name, whether or not it is written in quotes."""
    return written[1:-1].replace("''", "'") if written.startswith("'") and written.endswith("'") else written


class Address(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{self.sheet if self.sheet.isidentifier() else quote_sheet(self.sheet)}!{self.a1}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, sheet: str, text: str) -> "Area":
        """From "B2", "$B$2:$C$9", "B:C" or "2:9"."""
        first, _, last = text.partition(":")
        start, end = _CORNER.fullmatch(first), _CORNER.fullmatch(last or first)
        if not (first and start and end):
            raise ValueError(f"{text[:40]} is not a range")
        top, bottom = sorted((int(start[2] or 1), int(end[2] or LAST_ROW)))
        left, right = sorted((column_number(start[1] or "A"), column_number(end[1] or "XFD")))
        return cls(sheet, top, left, bottom, right)

    @property
    def corner(self) -> Address:
        return Address(self.sheet, self.top, self.left)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def a1(self) -> str:
        end = f":{column_letters(self.right)}{self.bottom}"
        return self.corner.a1 + (end if self.size > 1 else "")

    @property
    def absolute(self) -> str:
        """As a formula on any sheet would refer to it."""
        return quote_sheet(self.sheet) + "!" + re.sub("([A-Z]+)", r"$\1$", self.a1)

    def cells(self) -> Iterator[Address]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Address(self.sheet, row, column)

    def overlaps(self, other: "Area") -> bool:
        rows = self.top <= other.bottom and other.top <= self.bottom
        return rows and self.left <= other.right and other.left <= self.right and self.sheet == other.sheet

    def holds(self, address: Address) -> bool:
        inside = self.top <= address.row <= self.bottom and self.left <= address.column <= self.right
        return inside and address.sheet == self.sheet
