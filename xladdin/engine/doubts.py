"""Finds the cells whose value is unproven: by their function, or by the arguments that it met."""

from __future__ import annotations

import re

from xladdin.engine.calculation import Calculation, Problem
from xladdin.engine.functions.edges import Edge, noting
from xladdin.engine.loaded import TRACED, LoadedBook
from xladdin.engine.pieces import CALL
from xladdin.workbook.address import Address


class DoubtFinder:
    def __init__(self, loaded: LoadedBook) -> None:
        self._loaded, self._program = loaded, loaded.program
        # The functions that have met an edge in any run.
        self._suspects: set[str] = set()

    def list_in(self, calculation: Calculation) -> dict[Address, str]:
        """Returns the formulas where a proven function could give no value at all."""
        unproven = {name: dict.fromkeys(cells) for name, cells in self._program.unproven.items()}
        gaps = {}
        for address, edges in (*self._program.edges.items(), *self._edges_met().items()):
            for edge in sorted(edges) if address not in self._loaded.overrides else ():
                if edge.has_value:
                    unproven.setdefault(edge.shown, {})[address] = None
                    calculation.doubts.append(Problem(address, str(edge)))
                else:
                    gaps[address] = str(edge)
        for name in sorted(unproven):
            if cells := [cell for cell in unproven[name] if cell not in self._loaded.overrides]:
                calculation.unproven[name] = cells
        return gaps

    def _edges_met(self) -> dict[Address, set[Edge]]:
        """The engine does not say which cell is calling, and IFERROR may hide the result, so each is asked again."""
        loaded = self._loaded
        met = loaded.caller.edges
        self._suspects |= {edge.function for edge in met}
        if not self._suspects:
            return {}
        calls = re.compile(re.escape(f"{CALL}(") + f'(?="(?:{"|".join(map(re.escape, self._suspects))}) )')
        sheets = {name: number for number, name in enumerate(loaded.book.sheets)}
        asked = [
            at for at, text in self._program.rewritten.items() if at not in loaded.overrides and calls.search(text)
        ]
        found = {}
        with noting(loaded.caller.doubts):
            # One by one, each would have all that depends on it calculated again.
            loaded.caller.traced.clear()
            loaded.backend.load_formulas(
                {
                    loaded.loops.host(at): calls.sub(
                        f"{TRACED}({sheets[at.sheet]},ROW(),COLUMN(),", self._program.rewritten[at]
                    )
                    for at in asked
                    if at not in self._program.blocks
                }
            )
            loaded.backend.calculate()
            traced, loaded.caller.traced = loaded.caller.traced, {}
            for address in asked:
                edges = traced.get((sheets[address.sheet], address.row, address.column))
                if address in self._program.blocks:
                    loaded.backend.calculate(loaded.loops.host(address))
                    met.clear()
                    loaded.calculate_again(address)
                    edges = set(met)
                if edges:
                    found[address] = edges
        met.clear()
        self._suspects = {edge.function for edges in found.values() for edge in edges}
        return found
