"""Reads the values out of the engine, and stops if they would not fit in memory."""

from __future__ import annotations

from itertools import repeat

from xladdin.engine.calculation import Calculation
from xladdin.engine.capacity import CELL, RESULTS, text_need
from xladdin.engine.loaded import LoadedBook
from xladdin.workbook.address import Address, Area
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.splice import Change

_AT_A_TIME = 1000


class ResultReader:
    def __init__(self, loaded: LoadedBook) -> None:
        self._loaded = loaded
        self._texts = [cell.formula for cell in loaded.program.formulas.values()]

    def read_into(self, calculation: Calculation) -> None:
        loaded, inputs, cells = self._loaded, calculation.inputs, self._loaded.cells
        values: list[CellValue] = []
        need = 0
        for start in range(0, len(cells), _AT_A_TIME):
            values += loaded.backend.values(cells[start : start + _AT_A_TIME])
            need += text_need(values[start:])
            loaded.capacity.require(RESULTS, need)
        # Change(...) would take four times as long.
        made = map(tuple.__new__, repeat(Change), zip(values, self._texts, repeat(None)))
        changes = calculation.changes = dict(zip(cells, made, strict=True))
        for address in inputs:
            changes.pop(address, None)
        if CellError in map(type, values):
            failed = (at for at, value in zip(cells, values, strict=True) if type(value) is CellError)
            calculation.errors = [at for at in failed if at not in inputs]
        self._read_blocks(calculation, need)
        changes |= {address: Change(value) for address, value in inputs.items()}

    def _read_blocks(self, calculation: Calculation, need: int) -> None:
        loaded, blocks = self._loaded, self._loaded.program.blocks
        # All are measured before any is read, as the engine holds them already.
        live = (anchor for anchor in blocks if anchor in loaded.program.rewritten and anchor not in loaded.overrides)
        spills = {anchor: loaded.backend.spill(anchor) for anchor in live}
        need += CELL * sum(max(0, spill.size - blocks[anchor].size) for anchor, spill in spills.items())
        loaded.capacity.require(RESULTS, need)
        for anchor, stored in blocks.items():
            need += text_need(self._read_block(calculation, anchor, stored, spills.get(anchor)))
            loaded.capacity.require(RESULTS, need)

    def _read_block(
        self, calculation: Calculation, anchor: Address, stored: Area, block: Area | None
    ) -> list[CellValue]:
        """Returns the values that it spills."""
        changes = calculation.changes
        for cell in stored.cells():
            changes.setdefault(cell, Change(self._loaded.overrides.get(cell)))
        if block is None:
            return []
        for cell in block.cells():
            if cell != anchor:
                changes[cell] = Change(self._loaded.backend.value(cell))
                if isinstance(changes[cell].value, CellError):
                    calculation.errors.append(cell)
        if block != stored and self._loaded.program.formulas[anchor].metadata:
            changes[anchor] = changes[anchor]._replace(spill=block)
        return [changes[cell].value for cell in block.cells() if cell != anchor]
