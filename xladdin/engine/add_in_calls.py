"""The `ME_` functions as the engine calls them."""

from contextlib import suppress
from itertools import chain
from typing import Any

from xladdin.core.formula import Formula
from xladdin.core.kinds import Range
from xladdin.engine.functions.blocks import COLUMNS, ROWS
from xladdin.engine.recall import Recall, fingerprint
from xladdin.errors import InputError
from xladdin.workbook.address import LAST_COLUMN
from xladdin.workbook.cells import WHOLE_COLUMN, CellError, call_from_cell

# A range up to this many rows is checked once, for as long as it stays the same.
_REMEMBERED_ROWS = 1000
_ONLY_NUMBERS = {float}.issuperset


class AddInCall:
    def __init__(self, formula: Formula, refusals: list[CellError], recall: Recall) -> None:
        """The engine drops an error's reason, so each refusal is added to `refusals`."""
        self.formula, self._refusals, self._recall = formula, refusals, recall
        self._ranges = [index for index, each in enumerate(formula.parameters) if isinstance(each.kind, Range)]
        self._most = len(formula.parameters)
        self._fewest = max((at for at, each in enumerate(formula.parameters, 1) if each.required), default=0)
        self._last_read: dict[int, tuple[bytes, Any]] = {}

    def call(self, *args: Any) -> Any:
        if _ONLY_NUMBERS(map(type, args)) and self._fewest <= len(args) <= self._most:
            # Most calls are of this kind. A refusal is made again below, as a cell shows it.
            try:
                if type(result := self.formula.scalar(*args)) is not list:
                    return result
            except InputError:
                pass
        result = call_from_cell(self.formula, self._with_ranges_read(list(args)) if self._ranges else args)
        if type(result) is CellError or type(result) is list:
            cells = chain.from_iterable(result) if type(result) is list else [result]
            if refused := [cell for cell in cells if type(cell) is CellError and cell.reason]:
                self._refusals += refused
                self._recall.is_repeatable = False
        return result

    def _with_ranges_read(self, args: list[Any]) -> list[Any]:
        """A range that is refused stays as it is, so that the call names the first of its faults."""
        for index in self._ranges:
            rows = args[index] if index < len(args) else None
            if type(rows) is not list or len(rows) > _REMEMBERED_ROWS or not (key := fingerprint(rows)):
                continue
            with suppress(InputError):
                if index not in self._last_read or self._last_read[index][0] != key:
                    self._last_read[index] = key, self.formula.parameters[index].read(rows)
                args[index] = self._last_read[index][1]
        return args

    def call_on_whole_lines(self, marks: str, *args: Any) -> Any:
        """The engine ends each whole column or row at its own last value. `marks` says which arguments those are."""
        return self.call(*map(_restored, marks, args))


def _restored(mark: str, value: Any) -> Any:
    rows = (value if isinstance(value, list) else [[value]]) or [[None]]
    if mark == COLUMNS:
        return rows + [[None] * len(rows[0])] * (WHOLE_COLUMN - len(rows))
    return [row + [None] * (LAST_COLUMN - len(row)) for row in rows] if mark == ROWS else value
