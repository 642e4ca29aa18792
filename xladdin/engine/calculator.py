"""Calculates a workbook, again and again with different inputs, and says why a cell has no good value."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Container, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property
from itertools import repeat
from typing import Any

from xladdin.core.numerals import quote
from xladdin.core.registry import worksheet_function
from xladdin.engine.add_in_calls import AddInCall
from xladdin.engine.backend import CIRCULAR, UNSUPPORTED, Backend, takes_all
from xladdin.engine.calculation import Calculation, Problem
from xladdin.engine.capacity import CELL, Capacity, text_need
from xladdin.engine.dependencies import Dependencies
from xladdin.engine.first_only import ADVICE
from xladdin.engine.functions.calling import Caller
from xladdin.engine.functions.edges import BeyondError, Edge, noting
from xladdin.engine.functions.number_formats import as_displayed
from xladdin.engine.functions.operators import settled
from xladdin.engine.functions.values import is_odd_text
from xladdin.engine.lifting import for_each
from xladdin.engine.loops import Loops
from xladdin.engine.pieces import CALL, OWN
from xladdin.engine.program import Program
from xladdin.engine.recall import Recall
from xladdin.engine.stored import NO_FUNCTION, StoredValues, agree
from xladdin.engine.surroundings import ERROR_SHEET, ERRORS, TABLE_SHEET, Surroundings
from xladdin.engine.watching import peak_memory, watching
from xladdin.errors import InputError
from xladdin.files.limits import MAX_CELL_TEXT
from xladdin.workbook.address import Address, Area
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.splice import Change, same_value

_FAULTS = {CIRCULAR: "is in, or depends on, a circular reference", UNSUPPORTED: "needs something that the engine lacks"}
# Of several errors in a block, the engine's own totals pass on another than Excel's.
_TOTAL = re.compile(r"\b(?:SUM|MIN|MAX|AVERAGE|AND|OR)\([^()]*:")
# Fewer formulas than this load quickly enough one by one.
_MANY = 1000
_RESULTS = "the long texts or large arrays that its formulas make"
_LENGTHENING = {"REPT", "CONCAT", "TEXTJOIN"}
_TRACED = f"{OWN}TRACED"
_WORKSHEET_CALL = re.compile(r"\bME_\w+\(")


class Calculator:
    def __init__(self, book: Book, only: Container[Address] | None = None, trusts_stored: bool = False) -> None:
        """With `only`, other formulas are left out. It is for `peek`, and must hold all that its cells depend on.

        With `trusts_stored`, links and formulas that we cannot calculate take the values that the file stores.
        """
        self._capacity = Capacity(book)
        self._ceiling = peak_memory() + self._capacity.for_calculating
        self._has_run = False
        self.book = book
        self._surroundings = Surroundings(book)
        self._program = program = Program(self._surroundings, self._capacity, only, trusts_stored or only is not None)
        self._formulas, self._rewritten, self._blocks = program.formulas, program.rewritten, program.blocks
        self._cells, self._texts = list(self._formulas), [cell.formula for cell in self._formulas.values()]
        self._stored = StoredValues(book, self._blocks) if trusts_stored else None
        self._loops = Loops(program)
        self._recall = Recall()
        self._caller = Caller(self._surroundings, self._recall)
        # The functions that have met an edge in any run.
        self._suspects: set[str] = set()
        # The formulas that needed care for the values of the latest run alone.
        self._careful_in_run: list[Address] = []
        self._refusals: list[CellError] = []
        self._recall.is_in_use = len(self._formulas) < _MANY
        self._in_blocks = {cell for block in self._blocks.values() if block.size > 1 for cell in block.cells()}
        self._load({})

    def _load(self, overrides: dict[Address, CellValue]) -> None:
        program, loops = self._program, self._loops
        sheets = [*self.book.sheets, *program.linked.sheets, *loops.sheets, ERROR_SHEET, TABLE_SHEET]
        self._backend = backend = Backend(sheets, self.book.counts_from_1904, self._loads_in_bulk(sheets))
        self._define_functions()
        others = program.linked.values()
        if program.building:
            others |= {area.corner: error for error, area in ERRORS.items()}
        texts = [
            ((name, *place), cell.value)
            for name, sheet in self.book.sheets.items()
            for place, cell in sheet.cells.items()
            if type(cell.value) is str and cell.formula is None and (name, *place) not in self._in_blocks
        ]
        texts += [(at, each) for at, each in others.items() if type(each) is str]
        self._odd_constants = [Address(*at) for at, text in texts if is_odd_text(text)]
        longest = max((len(text) for _, text in texts), default=0)
        self._longest_text = longest if _LENGTHENING.isdisjoint(program.functions) else MAX_CELL_TEXT
        backend.load_cells(self._constants(overrides))
        backend.load_values(others | overrides)
        formulas = self._rewritten
        if overrides or loops.cells:
            formulas = {
                loops.host(at): text for at, text in formulas.items() if at in loops.cells or at not in overrides
            }
        backend.load_formulas(program.tables)
        for host, code in backend.load_formulas(formulas).items():
            program.gaps[loops.home(host)] = f"it {_FAULTS[code]}"
            del self._rewritten[loops.home(host)]
        self._overrides = overrides
        self.dependencies = Dependencies(
            backend, self._formulas, self._blocks, program.building, self._surroundings.reads, loops.home
        )
        self._set_care(self.dependencies.next_after(self._odd_constants), True)

    def _constants(self, but: Iterable[Address] = ()) -> Iterable[tuple[tuple[str, int, int], Any]]:
        # A stored spill would block the formula that made it.
        left_out = self._in_blocks.union(but)
        cells = (
            ((name, row, column), cell.value)
            for name, sheet in self.book.sheets.items()
            for (row, column), cell in sheet.cells.items()
            if cell.formula is None and cell.value is not None
        )
        return (each for each in cells if each[0] not in left_out) if left_out else cells

    def _loads_in_bulk(self, sheets: list[str]) -> bool:
        """Where most formulas are copies, it is quicker to have the engine check only the others."""
        originals = self._program.originals
        if self._loops.cells or len(self._rewritten) < _MANY + 2 * len(originals):
            return False
        return takes_all(sheets, {at: self._rewritten[at] for at in originals if at in self._rewritten})

    def _define_functions(self) -> None:
        self._backend.define(CALL, self._caller.call, self._recall)
        self._backend.define(_TRACED, self._caller.call_traced)
        self._backend.define(f"{OWN}SETTLED", settled)
        self._backend.define(f"{OWN}EACH", for_each)
        for formula in filter(None, map(worksheet_function, self._program.functions)):
            calls = AddInCall(formula, self._refusals, self._recall)
            self._backend.define(formula.worksheet_name, calls.call, self._recall)
            self._backend.define(OWN + formula.worksheet_name, calls.call_on_whole_lines)

    def _set_care(self, cells: Iterable[Address], careful: bool) -> list[Address]:
        """Returns the formulas that this changes."""
        changed = [cell for cell in cells if self._program.set_care(cell, careful)]
        for cell in changed:
            if cell in self._loops.cells or cell not in self._overrides:
                self._backend.set_formula(self._loops.host(cell), self._rewritten[cell])
        return changed

    def run(self, inputs: Mapping[Address, CellValue] | None = None) -> Calculation:
        """Calculates with these cells set, formulas among them. No run depends on an earlier one."""
        inputs = self._as_entered(inputs or {})
        self._set_care(self._careful_in_run, False)
        self._careful_in_run = []
        gaps = {address: message for address, message in self._program.gaps.items() if address not in inputs}
        standing_in = self._stored.standing_in(gaps) if self._stored else {}
        while True:
            self._set(standing_in | inputs)
            calculation, unconverged = self._calculate(inputs)
            found = self._find_gaps(calculation, unconverged, gaps)
            gaps |= found
            more = self._stored.standing_in(found) if self._stored else {}
            if not more:
                break
            standing_in |= more
        self._recall.is_in_use = True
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
            with noting(self._caller.doubts), self._watched():
                unconverged = self._loops.iterate(self._backend, self._overrides)
                # The engine cannot be stopped part of the way down a column that copies one long text.
                if self._longest_text * len(self._cells) > self._capacity.spare:
                    for start in range(0, len(self._cells), _MANY):
                        self._backend.calculate(*self._cells[start : start + _MANY])
                self._backend.calculate()
            self._refusals.clear()
            calculation = self._read(inputs)
            changes = calculation.changes.items()
            odd = [at for at, (value, _, _) in changes if type(value) is str and value and is_odd_text(value)]
            readers = self.dependencies.next_after(odd) | self.dependencies.building_on(self._odd_constants)
            if len(set(map(calculation.value, calculation.errors))) > 1:
                readers.update(at for at in calculation.errors if _TOTAL.search(self._rewritten.get(at, "")))
            if not (changed := self._set_care(readers, True)):
                return calculation, unconverged
            self._careful_in_run += changed

    def _watched(self) -> AbstractContextManager[None]:
        """A watch costs a thread, which the repeated runs of a small workbook are spared."""
        if not self._has_run:
            self._has_run, ceiling = True, self._ceiling
        elif len(self._formulas) >= _MANY:
            ceiling = peak_memory() + self._capacity.for_calculating
        else:
            return nullcontext()
        return watching(ceiling, lambda: self._backend.stop(self._capacity.refusal(_RESULTS)))

    def _read(self, inputs: dict[Address, CellValue]) -> Calculation:
        calculation = Calculation(self.book, inputs, volatile=self._changing, calls_add_in=self._calls_add_in)
        cells, texts = self._cells, self._texts
        values: list[CellValue] = []
        need = 0
        for start in range(0, len(cells), _MANY):
            values += self._backend.values(cells[start : start + _MANY])
            need += text_need(values[start:])
            self._capacity.require(_RESULTS, need)
        # Change(...) would take four times as long.
        made = map(tuple.__new__, repeat(Change), zip(values, texts, repeat(None)))
        changes = calculation.changes = dict(zip(cells, made, strict=True))
        for address in inputs:
            changes.pop(address, None)
        if CellError in map(type, values):
            failed = (at for at, value in zip(cells, values, strict=True) if type(value) is CellError)
            calculation.errors = [at for at in failed if at not in inputs]
        # All are measured before any is read, as the engine holds them already.
        live = (anchor for anchor in self._blocks if anchor in self._rewritten and anchor not in self._overrides)
        spills = {anchor: self._backend.spill(anchor) for anchor in live}
        need += CELL * sum(max(0, spill.size - self._blocks[anchor].size) for anchor, spill in spills.items())
        self._capacity.require(_RESULTS, need)
        for anchor, stored in self._blocks.items():
            need += text_need(self._read_block(calculation, anchor, stored, spills.get(anchor)))
            self._capacity.require(_RESULTS, need)
        changes |= {address: Change(value) for address, value in inputs.items()}
        return calculation

    def peek(self, inputs: Mapping[Address, CellValue], cell: Address) -> CellValue:
        """One cell's value with these cells set. For a workbook with no gaps."""
        if (
            self._loops.cells
            or self._stored
            or any(type(each) is str and is_odd_text(each) for each in inputs.values())
        ):
            return self.run(inputs).value(cell)
        self._set(self._as_entered(inputs))
        self._backend.calculate(cell)
        self._refusals.clear()
        return self._backend.value(cell)

    @property
    def worksheet_calls(self) -> list[Address]:
        """The cells that call an `ME_` function, by way of a defined name too."""
        return [address for address, text in self._rewritten.items() if _WORKSHEET_CALL.search(text)]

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

    def _set(self, overrides: dict[Address, CellValue]) -> None:
        """Cells that were set in an earlier run are put back."""
        before = self._overrides
        restored = before.keys() - overrides.keys()
        changed = [at for at, value in overrides.items() if at not in before or not same_value(before[at], value)]
        self._surroundings.overrides = overrides
        # The engine calculates every formula that builds a reference in each run, so this fills again.
        self._surroundings.reads.clear()
        if not self._in_blocks.isdisjoint([*restored, *changed]):
            self._load(overrides)
            return
        for address in restored:
            if address in self._rewritten and address not in self._loops.cells:
                self._backend.set_formula(address, self._rewritten[address])
            else:
                self._backend.set_value(address, None if address in self._formulas else self.book.value(address))
        # The engine traces what depends on them once for each call, so numbers that stand together go in one.
        numbers = {at: overrides[at] for at in changed if type(overrides[at]) is float and at not in self._formulas}
        self._backend.load_cells(sorted(numbers.items()))
        for address in changed:
            if address not in numbers:
                self._backend.set_value(address, overrides[address])
        self._overrides = overrides

    def _read_block(
        self, calculation: Calculation, anchor: Address, stored: Area, block: Area | None
    ) -> list[CellValue]:
        """Returns the values that it spills."""
        changes = calculation.changes
        for cell in stored.cells():
            changes.setdefault(cell, Change(self._overrides.get(cell)))
        if block is None:
            return []
        for cell in block.cells():
            if cell != anchor:
                changes[cell] = Change(self._backend.value(cell))
                if isinstance(changes[cell].value, CellError):
                    calculation.errors.append(cell)
        if block != stored and self._formulas[anchor].metadata:
            changes[anchor] = changes[anchor]._replace(spill=block)
        return [changes[cell].value for cell in block.cells() if cell != anchor]

    def _find_gaps(
        self, calculation: Calculation, unconverged: dict[Address, str], known: Mapping[Address, str]
    ) -> dict[Address, str]:
        """The formulas that turn out to have no value with these inputs. On the way it lists what is unproven."""
        gaps = unconverged | self._list_unproven(calculation)
        for reader, areas in self._surroundings.reads.items():
            if reader not in self._overrides and any(area and area.holds(reader) for area in areas.values()):
                gaps[reader] = f"it {_FAULTS[CIRCULAR]}"
        codes = {at: str(calculation.value(at)) for at in calculation.errors if at not in gaps and at not in known}
        if faulty := {address: code for address, code in codes.items() if code in _FAULTS}:
            # A cell that merely inherits "unsupported" from another is not worth naming.
            inherited = self.dependencies.downstream(
                [*known, *gaps, *(at for at in faulty if faulty[at] == UNSUPPORTED)]
            )
            gaps |= {
                at: f"it {_FAULTS[code]}" for at, code in faulty.items() if code == CIRCULAR or at not in inherited
            }
        return {address: message for address, message in gaps.items() if address not in known}

    def _list_unproven(self, calculation: Calculation) -> dict[Address, str]:
        """Returns the formulas where a proven function could give no value at all."""
        unproven = {name: dict.fromkeys(cells) for name, cells in self._program.unproven.items()}
        gaps = {}
        for address, edges in (*self._program.edges.items(), *self._edges_met().items()):
            for edge in sorted(edges) if address not in self._overrides else ():
                if edge.has_value:
                    unproven.setdefault(edge.shown, {})[address] = None
                    calculation.doubts.append(Problem(address, str(edge)))
                else:
                    gaps[address] = str(edge)
        for name in sorted(unproven):
            if cells := [cell for cell in unproven[name] if cell not in self._overrides]:
                calculation.unproven[name] = cells
        return gaps

    def _edges_met(self) -> dict[Address, set[Edge]]:
        """The engine does not say which cell is calling, and IFERROR may hide the result, so each is asked again."""
        met = self._caller.edges
        self._suspects |= {edge.function for edge in met}
        if not self._suspects:
            return {}
        calls = re.compile(re.escape(f"{CALL}(") + f'(?="(?:{"|".join(map(re.escape, self._suspects))}) )')
        sheets = {name: number for number, name in enumerate(self.book.sheets)}
        asked = [at for at, text in self._rewritten.items() if at not in self._overrides and calls.search(text)]
        found = {}
        with noting(self._caller.doubts):
            # One by one, each would have all that depends on it calculated again.
            self._caller.traced.clear()
            self._backend.load_formulas(
                {
                    self._loops.host(at): calls.sub(
                        f"{_TRACED}({sheets[at.sheet]},ROW(),COLUMN(),", self._rewritten[at]
                    )
                    for at in asked
                    if at not in self._blocks
                }
            )
            self._backend.calculate()
            traced, self._caller.traced = self._caller.traced, {}
            for address in asked:
                edges = traced.get((sheets[address.sheet], address.row, address.column))
                if address in self._blocks:
                    self._backend.calculate(self._loops.host(address))
                    met.clear()
                    self._calculate_again(address)
                    edges = set(met)
                if edges:
                    found[address] = edges
        met.clear()
        self._suspects = {edge.function for edges in found.values() for edge in edges}
        return found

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
        unknown = {*origins} | self.dependencies.downstream(origins, self._overrides.keys() - self._filled_by(origins))
        calculation.unknown = unknown - calculation.inputs.keys() - self._filled_by(kept)
        calculation.errors = [address for address in calculation.errors if address not in calculation.unknown]
        calculation.doubts = [each for each in calculation.doubts if each.cell not in calculation.unknown]
        for address in calculation.unknown:
            calculation.changes[address] = Change(None, self.book.formula(address))

    def _filled_by(self, formulas: Iterable[Address]) -> set[Address]:
        return {cell for at in formulas for cell in (self._blocks[at].cells() if at in self._blocks else [at])}

    def gaps_behind(self, calculation: Calculation, cells: Collection[Address]) -> list[Problem]:
        """The gaps of the latest run that leave any of these cells without a value."""
        lost = calculation.unknown.intersection(cells)
        if not lost:
            # What Excel stores in a circular reference is worth keeping in the file, but is no result.
            return [each for each in calculation.kept if each.cell in cells and _FAULTS[CIRCULAR] in each.message]
        reaching = (
            gap for gap in calculation.gaps if gap.cell in lost or lost & self.dependencies.downstream([gap.cell])
        )
        return list(reaching) or calculation.gaps

    def _calculate_again(self, address: Address) -> None:
        host = self._loops.host(address)
        self._backend.set_formula(host, self._rewritten[address])
        self._backend.calculate(host)

    def refusals(self, calculation: Calculation, most: int = 50) -> list[Problem]:
        """Where an `ME_` function refused its input in the latest run, and why. Inherited errors are left out."""
        suspects: dict[Address, Address] = {}
        for address in calculation.errors:
            anchor = address if address in self._rewritten else self._anchor_of(address)
            if anchor and anchor not in self._overrides and _WORKSHEET_CALL.search(self._rewritten[anchor]):
                suspects[address] = anchor
        if len(suspects) > most and not self._loops.cells:
            most = min(most, self._count_refusals({*suspects.values()}))
        problems: list[Problem] = []
        for address, anchor in suspects.items():
            if len(problems) == most:
                break
            if anchor in (each.cell for each in problems):
                continue
            # The engine drops messages, so the cell is calculated again with someone listening.
            self._refusals.clear()
            self._calculate_again(anchor)
            reasons = [each for each in self._refusals if each == calculation.value(address)]
            if reasons:
                problems.append(Problem(anchor, reasons[0].reason, reasons[0].argument))
        return problems

    def _count_refusals(self, cells: Collection[Address]) -> int:
        """In one calculation of them all. Most have only inherited their error, and asking each in turn is slow."""
        self._refusals.clear()
        for address in cells:
            self._backend.set_formula(address, self._rewritten[address])
        self._backend.calculate()
        return len(self._refusals)

    def _anchor_of(self, spilled: Address) -> Address | None:
        anchors = (anchor for anchor in self._blocks if anchor in self._rewritten)
        return next((anchor for anchor in anchors if self._backend.spill(anchor).holds(spilled)), None)

    def differences(self, calculation: Calculation) -> list[Problem]:
        """Where the values that the file stores are not ours. Meaningful for a run with no inputs set."""
        found = []
        for address, change in calculation.changes.items():
            cell = self._formulas.get(address)
            stored = cell.value if cell else self.book.value(address)
            if stored is None or change.value is None or stored == NO_FUNCTION or address in self._changing:
                continue
            if not agree(stored, change.value) and not self._is_iterated_alike(address, stored, change.value):
                found.append(Problem(address, f"the file stores {quote(stored)}, but we get {quote(change.value)}"))
        return found

    def _is_iterated_alike(self, address: Address, stored: CellValue, ours: CellValue) -> bool:
        """Excel stops a loop at the workbook's tolerance, where we go on."""
        if not (self._loops.cells and type(stored) is float and type(ours) is float and address in self._after_loops):
            return False
        return math.isclose(stored, ours, rel_tol=1e-4, abs_tol=self.book.settings.tolerance)

    @cached_property
    def _after_loops(self) -> set[Address]:
        return {*self._loops.cells} | self.dependencies.downstream(self._loops.cells)
