"""Calculates a workbook, again and again with different inputs, and says why a cell has no good value."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Container, Iterable, Mapping
from functools import cached_property

from xladdin.core.numerals import quote
from xladdin.core.registry import worksheet_function
from xladdin.engine.backend import CIRCULAR, UNSUPPORTED
from xladdin.engine.calculation import Calculation, Problem
from xladdin.engine.dependencies import Dependencies
from xladdin.engine.doubts import DoubtFinder
from xladdin.engine.first_only import ADVICE
from xladdin.engine.functions.edges import BeyondError
from xladdin.engine.functions.number_formats import as_displayed
from xladdin.engine.functions.values import is_odd_text
from xladdin.engine.loaded import FAULTS, LoadedBook
from xladdin.engine.refusals import WORKSHEET_CALL, find_refusals
from xladdin.engine.results import ResultReader
from xladdin.engine.stored import NO_FUNCTION, StoredValues, agree
from xladdin.errors import InputError
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellValue
from xladdin.workbook.splice import Change

# Of several errors in a block, the engine's own totals pass on another than Excel's.
_TOTAL = re.compile(r"\b(?:SUM|MIN|MAX|AVERAGE|AND|OR)\([^()]*:")


class Calculator:
    def __init__(self, book: Book, only: Container[Address] | None = None, trusts_stored: bool = False) -> None:
        """With `only`, other formulas are left out. It is for `peek`, and must hold all that its cells depend on.

        With `trusts_stored`, links and formulas that we cannot calculate take the values that the file stores.
        """
        self.book = book
        self._loaded = LoadedBook(book, only, trusts_stored or only is not None)
        self._program = self._loaded.program
        self._results, self._doubts = ResultReader(self._loaded), DoubtFinder(self._loaded)
        self._stored = StoredValues(book, self._program.blocks) if trusts_stored else None
        # The formulas that needed care for the values of the latest run alone.
        self._careful_in_run: list[Address] = []

    @property
    def dependencies(self) -> Dependencies:
        return self._loaded.dependencies

    def run(self, inputs: Mapping[Address, CellValue] | None = None) -> Calculation:
        """Calculates with these cells set, formulas among them. No run depends on an earlier one."""
        inputs = self._as_entered(inputs or {})
        self._loaded.set_care(self._careful_in_run, False)
        self._careful_in_run = []
        gaps = {address: message for address, message in self._program.gaps.items() if address not in inputs}
        standing_in = self._stored.standing_in(gaps) if self._stored else {}
        while True:
            self._loaded.override(standing_in | inputs)
            calculation, unconverged = self._calculate(inputs)
            found = self._find_gaps(calculation, unconverged, gaps)
            gaps |= found
            more = self._stored.standing_in(found) if self._stored else {}
            if not more:
                break
            standing_in |= more
        if gaps:
            self._withhold_unknown(calculation, gaps, standing_in)
        return calculation

    def _as_entered(self, inputs: Mapping[Address, CellValue]) -> dict[Address, CellValue]:
        entered = dict(inputs)
        for address, value in inputs.items():
            if not isinstance(value, float):
                continue
            if not math.isfinite(value):
                raise InputError(f"{address} cannot hold {value}")
            if self.book.settings.rounds_as_displayed:
                try:
                    entered[address] = as_displayed(value, self._program.format_of(address))
                except BeyondError as error:
                    raise InputError(f"{address} is to be rounded as displayed, but has {error}") from None
        return entered

    def _calculate(self, inputs: dict[Address, CellValue]) -> tuple[Calculation, dict[Address, str]]:
        while True:
            unconverged = self._loaded.calculate()
            calculation = Calculation(self.book, inputs, volatile=self._changing, calls_add_in=self._calls_add_in)
            self._results.read_into(calculation)
            changes = calculation.changes.items()
            odd = [at for at, change in changes if type(text := change[0]) is str and text and is_odd_text(text)]
            readers = self.dependencies.next_after(odd) | self.dependencies.building_on(self._loaded.odd_constants)
            if len(set(map(calculation.value, calculation.errors))) > 1:
                readers.update(at for at in calculation.errors if _TOTAL.search(self._program.rewritten.get(at, "")))
            if not (changed := self._loaded.set_care(readers, True)):
                return calculation, unconverged
            self._careful_in_run += changed

    def peek(self, inputs: Mapping[Address, CellValue], cell: Address) -> CellValue:
        """One cell's value with these cells set. For a workbook with no gaps."""
        if (
            self._loaded.loops.cells
            or self._stored
            or any(type(each) is str and is_odd_text(each) for each in inputs.values())
        ):
            return self.run(inputs).value(cell)
        self._loaded.override(self._as_entered(inputs))
        return self._loaded.value_of(cell)

    @property
    def worksheet_calls(self) -> list[Address]:
        """The cells that call an `ME_` function, by way of a defined name too."""
        return [address for address, text in self._program.rewritten.items() if WORKSHEET_CALL.search(text)]

    @property
    def warnings(self) -> list[Problem]:
        """Formulas that we calculate as Excel does, but that are unlikely to do what was meant."""
        return [Problem(address, f"{name} {ADVICE}") for address, name in self._program.cut_short.items()]

    @property
    def links(self) -> dict[str, list[Address]]:
        """The other workbooks whose stored values are used, each with the formulas that read it."""
        return self._program.links

    @cached_property
    def _calls_add_in(self) -> bool:
        return any(map(worksheet_function, self._program.functions))

    @cached_property
    def _changing(self) -> set[Address]:
        return {*self._program.volatile} | self.dependencies.downstream(self._program.volatile)

    def _find_gaps(
        self, calculation: Calculation, unconverged: dict[Address, str], known: Mapping[Address, str]
    ) -> dict[Address, str]:
        """The formulas that turn out to have no value with these inputs. On the way it lists what is unproven."""
        gaps = unconverged | self._doubts.list_in(calculation)
        for reader, areas in self._loaded.surroundings.reads.items():
            if reader not in self._loaded.overrides and any(area and area.holds(reader) for area in areas.values()):
                gaps[reader] = f"it {FAULTS[CIRCULAR]}"
        codes = {at: str(calculation.value(at)) for at in calculation.errors if at not in gaps and at not in known}
        if faulty := {address: code for address, code in codes.items() if code in FAULTS}:
            # A cell that merely inherits "unsupported" from another is not worth naming.
            inherited = self.dependencies.downstream(
                [*known, *gaps, *(at for at in faulty if faulty[at] == UNSUPPORTED)]
            )
            gaps |= {at: f"it {FAULTS[code]}" for at, code in faulty.items() if code == CIRCULAR or at not in inherited}
        return {address: message for address, message in gaps.items() if address not in known}

    def _withhold_unknown(
        self, calculation: Calculation, gaps: dict[Address, str], standing_in: Container[Address]
    ) -> None:
        kept = {address for address in gaps if address in standing_in}
        if self._stored and kept:
            outdated = self._stored.outdated(calculation, kept, gaps.keys() - kept, self.dependencies)
            gaps |= {at: f"{gaps[at]}; its stored value is out of date" for at in outdated}
            kept -= outdated
        calculation.kept = [Problem(at, f"{gaps[at]}; it keeps its stored value") for at in gaps if at in kept]
        calculation.gaps = [Problem(*gap) for gap in gaps.items() if gap[0] not in kept]
        origins = [gap.cell for gap in calculation.gaps]
        overridden = self._loaded.overrides.keys() - self._filled_by(origins)
        unknown = {*origins} | self.dependencies.downstream(origins, overridden)
        calculation.unknown = unknown - calculation.inputs.keys() - self._filled_by(kept)
        calculation.errors = [address for address in calculation.errors if address not in calculation.unknown]
        calculation.doubts = [each for each in calculation.doubts if each.cell not in calculation.unknown]
        for address in calculation.unknown:
            calculation.changes[address] = Change(None, self.book.formula(address))

    def _filled_by(self, formulas: Iterable[Address]) -> set[Address]:
        blocks = self._program.blocks
        return {cell for at in formulas for cell in (blocks[at].cells() if at in blocks else [at])}

    def gaps_behind(self, calculation: Calculation, cells: Collection[Address]) -> list[Problem]:
        """The gaps of the latest run that leave any of these cells without a value."""
        lost = calculation.unknown.intersection(cells)
        if not lost:
            # What Excel stores in a circular reference is worth keeping in the file, but is no result.
            return [each for each in calculation.kept if each.cell in cells and FAULTS[CIRCULAR] in each.message]
        reaching = (
            gap for gap in calculation.gaps if gap.cell in lost or lost & self.dependencies.downstream([gap.cell])
        )
        return list(reaching) or calculation.gaps

    def refusals(self, calculation: Calculation, most: int = 50) -> list[Problem]:
        """Where an `ME_` function refused its input in the latest run, and why. Inherited errors are left out."""
        return find_refusals(self._loaded, calculation, most)

    def differences(self, calculation: Calculation) -> list[Problem]:
        """Where the values that the file stores are not ours. Meaningful for a run with no inputs set."""
        found = []
        for address, change in calculation.changes.items():
            cell = self._program.formulas.get(address)
            stored = cell.value if cell else self.book.value(address)
            if stored is None or change.value is None or stored == NO_FUNCTION or address in self._changing:
                continue
            if not agree(stored, change.value) and not self._is_iterated_alike(address, stored, change.value):
                found.append(Problem(address, f"the file stores {quote(stored)}, but we get {quote(change.value)}"))
        return found

    def _is_iterated_alike(self, address: Address, stored: CellValue, ours: CellValue) -> bool:
        """Excel stops a loop at the workbook's tolerance, where we go on."""
        if not (type(stored) is float and type(ours) is float and address in self._after_loops):
            return False
        return math.isclose(stored, ours, rel_tol=1e-4, abs_tol=self.book.settings.tolerance)

    @cached_property
    def _after_loops(self) -> set[Address]:
        return {*self._loaded.loops.cells} | self.dependencies.downstream(self._loaded.loops.cells)
