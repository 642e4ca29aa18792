"""What one calculation of a workbook gave."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellValue
from xladdin.workbook.splice import Change


class Problem(NamedTuple):
    cell: Address
    message: str
    # The refused argument's name, where a formula refused one.
    argument: str | None = None

    def __str__(self) -> str:
        return f"{self.cell}: {self.message}"


@dataclass
class Calculation:
    book: Book
    inputs: Mapping[Address, CellValue]
    # Every input that was set, every formula and every cell spilled into.
    changes: dict[Address, Change] = field(default_factory=dict)
    errors: list[Address] = field(default_factory=list)
    # Formulas that we cannot calculate. They, and all that depend on them, are `unknown` and store no value.
    gaps: list[Problem] = field(default_factory=list)
    unknown: set[Address] = field(default_factory=set)
    # Formulas that we cannot calculate, but whose stored value still holds. What depends on them is calculated from it.
    kept: list[Problem] = field(default_factory=list)
    # Each function that is not proven, or not for the arguments that it was given, with its cells.
    unproven: dict[str, list[Address]] = field(default_factory=dict)
    # Why, where the function is on the proven list.
    doubts: list[Problem] = field(default_factory=list)
    # Cells that depend on the clock or on chance.
    volatile: set[Address] = field(default_factory=set)
    calls_add_in: bool = False

    def value(self, address: Address) -> CellValue:
        change = self.changes.get(address)
        return self.book.value(address) if change is None else change.value

    def to_bytes(self) -> bytes:
        """The workbook with its formulas and their values."""
        # Calculated on opening without the add-in, they would turn to #NAME?. Unknown cells do need calculating.
        keep_values = self.calls_add_in and not self.unknown
        return self.book.with_changes(self.changes, self.book.marked_as_calculated if keep_values else None)
