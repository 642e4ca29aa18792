"""A workbook inside the engine: its cells, its rewritten formulas, and what is set in their place."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from xladdin.core.registry import worksheet_function
from xladdin.engine.add_in_calls import AddInCall
from xladdin.engine.backend import CIRCULAR, UNSUPPORTED, Backend, takes_all
from xladdin.engine.capacity import RESULTS, Capacity, TextTally
from xladdin.engine.dependencies import Dependencies
from xladdin.engine.functions.calling import Caller
from xladdin.engine.functions.edges import noting
from xladdin.engine.functions.operators import settled
from xladdin.engine.functions.values import is_odd_text
from xladdin.engine.lifting import for_each
from xladdin.engine.loops import Loops
from xladdin.engine.number_file import NumberFile
from xladdin.engine.pieces import CALL, COUNTED, OWN
from xladdin.engine.program import Program
from xladdin.engine.recall import Recall
from xladdin.engine.surroundings import ERROR_SHEET, ERRORS, TABLE_SHEET, Surroundings
from xladdin.engine.watching import memory_in_use, watching
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.splice import same_value

FAULTS = {CIRCULAR: "is in, or depends on, a circular reference", UNSUPPORTED: "needs something that the engine lacks"}
TRACED = f"{OWN}TRACED"
# Fewer formulas than this load quickly enough one by one.
_MANY = 1000


class LoadedBook:
    def __init__(self, book: Book, only: Container[Address] | None, uses_links: bool) -> None:
        self.book = book
        self.capacity = Capacity(book)
        self._ceiling = memory_in_use() + self.capacity.for_calculating
        self._has_run = False
        self.surroundings = Surroundings(book, self.capacity)
        self.program = program = Program(self.surroundings, only, uses_links)
        self.cells = list(program.formulas)
        self.loops = Loops(program)
        self._recall, self._texts = Recall(), TextTally(self.capacity)
        self.caller = Caller(self.surroundings, self._recall)
        # What the `ME_` functions have refused since this was last cleared.
        self.refusals: list[CellError] = []
        self._in_blocks = {cell for block in program.blocks.values() if block.size > 1 for cell in block.cells()}
        self._load({})

    def _load(self, overrides: dict[Address, CellValue]) -> None:
        program, loops = self.program, self.loops
        sheets = [*self.book.sheets, *program.linked.sheets, *loops.sheets, ERROR_SHEET, TABLE_SHEET]
        self.backend = backend = self._with_constants(sheets, overrides)
        self._define_functions()
        others = program.linked.values()
        if program.building:
            others |= {area.corner: error for error, area in ERRORS.items()}
        texts = [
            ((name, *place), cell.value)
            for name, sheet in self.book.sheets.items()
            for place, cell in sheet.with_text
            if cell.formula is None and (name, *place) not in self._in_blocks
        ]
        texts += others.items()
        self.odd_constants = [Address(*at) for at, text in texts if type(text) is str and is_odd_text(text)]
        backend.load_values(others | overrides)
        formulas = program.rewritten
        if overrides or loops.cells:
            formulas = {
                loops.host(at): text for at, text in formulas.items() if at in loops.cells or at not in overrides
            }
        backend.load_formulas(program.tables)
        for host, code in backend.load_formulas(formulas).items():
            program.gaps[loops.home(host)] = f"it {FAULTS[code]}"
            del program.rewritten[loops.home(host)]
        self.overrides = overrides
        self.dependencies = Dependencies(
            backend, program.formulas, program.blocks, program.building, self.surroundings.reads, loops.home
        )
        self.set_care(self.dependencies.next_after(self.odd_constants), True)

    def _with_constants(self, sheets: list[str], but: Iterable[Address]) -> Backend:
        numbers = NumberFile()
        others = {name: numbers.take(sheet, self._constants(name, but)) for name, sheet in self.book.sheets.items()}
        backend = Backend(sheets, self.book.counts_from_1904, self._loads_in_bulk(sheets), numbers.to_bytes())
        for name, cells in others.items():
            backend.load_sheet(name, cells)
        return backend

    def _constants(self, sheet: str, but: Iterable[Address]) -> Iterable[tuple[tuple[int, int], CellValue]]:
        # A stored spill would block the formula that made it.
        left_out = {cell[1:] for cell in self._in_blocks.union(but) if cell.sheet == sheet}
        cells = (
            (place, cell.value)
            for place, cell in self.book.sheets[sheet].cells.items()
            if cell.formula is None and cell.value is not None
        )
        return (each for each in cells if each[0] not in left_out) if left_out else cells

    def _loads_in_bulk(self, sheets: list[str]) -> bool:
        """Where most formulas are copies, it is quicker to have the engine check only the others."""
        originals, rewritten = self.program.originals, self.program.rewritten
        if self.loops.cells or len(rewritten) < _MANY + 2 * len(originals):
            return False
        return takes_all(sheets, {at: rewritten[at] for at in originals if at in rewritten})

    def _define_functions(self) -> None:
        define = self.backend.define
        define(CALL, self.caller.call, self._recall)
        define(TRACED, self.caller.call_traced)
        define(COUNTED, self._texts.counted)
        define(f"{OWN}SETTLED", settled)
        define(f"{OWN}EACH", for_each)
        for formula in filter(None, map(worksheet_function, self.program.functions)):
            calls = AddInCall(formula, self.refusals, self._recall)
            define(formula.worksheet_name, calls.call, self._recall)
            define(OWN + formula.worksheet_name, calls.call_on_whole_lines)

    def set_care(self, cells: Iterable[Address], careful: bool) -> list[Address]:
        """Returns the formulas that this changes."""
        changed = [cell for cell in sorted(cells) if self.program.set_care(cell, careful)]
        live = (cell for cell in changed if cell in self.loops.cells or cell not in self.overrides)
        if formulas := {self.loops.host(cell): self.program.rewritten[cell] for cell in live}:
            self.backend.load_formulas(formulas)
        return changed

    def override(self, overrides: dict[Address, CellValue]) -> None:
        """Cells that were set in an earlier run are put back."""
        before, formulas, rewritten = self.overrides, self.program.formulas, self.program.rewritten
        restored = before.keys() - overrides.keys()
        changed = [at for at, value in overrides.items() if at not in before or not same_value(before[at], value)]
        self.surroundings.overrides = overrides
        # The engine calculates every formula that builds a reference in each run, so this fills again.
        self.surroundings.reads.clear()
        if not self._in_blocks.isdisjoint([*restored, *changed]):
            self._load(overrides)
            return
        for address in restored:
            if address in rewritten and address not in self.loops.cells:
                self.backend.set_formula(address, rewritten[address])
            else:
                self.backend.set_value(address, None if address in formulas else self.book.value(address))
        # The engine traces what depends on them once for each call, so numbers that stand together go in one.
        numbers = {at: overrides[at] for at in sorted(changed) if type(overrides[at]) is float and at not in formulas}
        self.backend.load_values(numbers)
        for address in changed:
            if address not in numbers:
                self.backend.set_value(address, overrides[address])
        self.overrides = overrides

    def calculate(self) -> dict[Address, str]:
        """Returns the cells of loops that found no value, and why."""
        with self._listening(), self._watched():
            unconverged = self.loops.iterate(self.backend, self.overrides)
            self.backend.calculate()
        self.refusals.clear()
        return unconverged

    def value_of(self, cell: Address) -> CellValue:
        """Calculates only what this one cell needs."""
        with self._listening():
            self.backend.calculate(cell)
        self.refusals.clear()
        return self.backend.value(cell)

    def calculate_again(self, address: Address) -> None:
        host = self.loops.host(address)
        self.backend.set_formula(host, self.program.rewritten[address])
        self.backend.calculate(host)

    @contextmanager
    def _listening(self) -> Iterator[None]:
        """A result is remembered only while doubts are noted, or a later run would get it without its doubt."""
        # The first run of many formulas is often the only one, and seldom repeats a call.
        self._recall.is_in_use = self._has_run or len(self.cells) < _MANY
        self._texts.need = 0
        try:
            with noting(self.caller.doubts):
                yield
        finally:
            self._recall.is_in_use, self._texts.need = False, None

    def _watched(self) -> AbstractContextManager[None]:
        """A watch costs a thread, which the repeated runs of a small workbook are spared."""
        if not self._has_run:
            self._has_run, ceiling = True, self._ceiling
        elif len(self.cells) >= _MANY:
            ceiling = memory_in_use() + self.capacity.for_calculating
        else:
            return nullcontext()
        return watching(ceiling, self.capacity.refusal(RESULTS), self.backend.stop)
