"""Finds the cells where an `ME_` function refused its input, and its reasons."""

from __future__ import annotations

import re
from collections.abc import Collection

from xladdin.engine.calculation import Calculation, Problem
from xladdin.engine.loaded import LoadedBook
from xladdin.workbook.address import Address

WORKSHEET_CALL = re.compile(r"\bME_\w+\(")


def find_refusals(loaded: LoadedBook, calculation: Calculation, most: int) -> list[Problem]:
    suspects: dict[Address, Address] = {}
    for address in calculation.errors:
        anchor = address if address in loaded.program.rewritten else _anchor_of(loaded, address)
        if anchor and anchor not in loaded.overrides and WORKSHEET_CALL.search(loaded.program.rewritten[anchor]):
            suspects[address] = anchor
    if len(suspects) > most and not loaded.loops.cells:
        most = min(most, _count_refusals(loaded, {*suspects.values()}))
    problems: list[Problem] = []
    for address, anchor in suspects.items():
        if len(problems) == most:
            break
        if anchor in (each.cell for each in problems):
            continue
        # The engine drops messages, so the cell is calculated again with someone listening.
        loaded.refusals.clear()
        loaded.calculate_again(anchor)
        reasons = [each for each in loaded.refusals if each == calculation.value(address)]
        if reasons:
            problems.append(Problem(anchor, reasons[0].reason, reasons[0].argument))
    return problems


def _count_refusals(loaded: LoadedBook, cells: Collection[Address]) -> int:
    """In one calculation of them all. Most have only inherited their error, and asking each in turn is slow."""
    loaded.refusals.clear()
    for address in cells:
        loaded.backend.set_formula(address, loaded.program.rewritten[address])
    loaded.backend.calculate()
    return len(loaded.refusals)


def _anchor_of(loaded: LoadedBook, spilled: Address) -> Address | None:
    anchors = (anchor for anchor in loaded.program.blocks if anchor in loaded.program.rewritten)
    return next((anchor for anchor in anchors if loaded.backend.spill(anchor).holds(spilled)), None)
