"""The one adapter round formualizer. Nothing else imports it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain, groupby, starmap
from typing import Any

import formualizer

from xladdin.engine.recall import Recall, fingerprint
from xladdin.errors import NUM, VALUE, XladdinError
from xladdin.files.limits import MAX_CALCULATION_SECONDS, MAX_CELL_TEXT, MAX_CELLS
from xladdin.workbook.address import Address, Area, quote_sheet, unquote_sheet
from xladdin.workbook.cells import CellError, CellValue

CIRCULAR = "#CIRC!"
UNSUPPORTED = "#N/IMPL!"
_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
    "Circ": CIRCULAR,
    "NImpl": UNSUPPORTED,
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_NEEDS_CONVERTING = {dict, list, int}
_PASSED_AS_IT_IS = {float, str, bool, type(None)}


def _from_engine(value: Any) -> Any:
    if type(value) is dict:
        return CellError(_CODES.get(value.get("kind", ""), UNSUPPORTED))
    if type(value) is list:
        plain = _NEEDS_CONVERTING.isdisjoint
        if plain(map(type, chain.from_iterable(value))):
            return value
        return [row if plain(map(type, row)) else list(map(_from_engine, row)) for row in value]
    return float(value) if type(value) is int else value


def _to_engine(value: Any) -> Any:
    if type(value) is CellError:
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    if type(value) is list:
        return value if _PASSED_AS_IT_IS.issuperset(map(type, value)) else list(map(_to_engine, value))
    return float(value) if type(value) is int else value


def _stored(value: Any) -> CellValue:
    if type(value) is float:
        # The sum turns -0 into 0.
        return value + 0.0 if math.isfinite(value) else CellError(NUM)
    if type(value) is str and len(value) > MAX_CELL_TEXT:
        return CellError(VALUE)
    return _from_engine(value) if type(value) in _NEEDS_CONVERTING else value


def _runs(cells: Iterable[tuple[tuple[int, int], Any]]) -> list[tuple[int, int, list[Any]]]:
    """Unbroken runs down each column, by their top cell, since loading cell by cell is a hundred times slower."""
    runs: list[tuple[int, int, list[Any]]] = []
    open_runs: dict[int, tuple[int, list[Any]]] = {}
    for (row, column), content in cells:
        top, run = open_runs.get(column) or (0, [])
        if top + len(run) != row:
            _, run = open_runs[column] = row, []
            runs.append((row, column, run))
        run.append(content)
    return runs


def _side_by_side(runs: Iterable[tuple[int, int, list[Any]]]) -> list[tuple[int, int, list[list[Any]]]]:
    """Joins the runs that make a rectangle."""
    blocks: list[tuple[int, int, list[list[Any]]]] = []
    beside = None
    for top, column, run in runs:
        if beside != (top, column, len(run)):
            blocks.append((top, column, []))
        blocks[-1][2].append(run)
        beside = top, column + 1, len(run)
    return blocks


def _by_sheet(cells: Mapping[Address, Any]) -> Iterator[tuple[str, Iterator[tuple[tuple[int, int], Any]]]]:
    for sheet, group in groupby(cells.items(), key=lambda each: each[0][0]):
        yield sheet, ((address[1:], content) for address, content in group)


class Backend:
    def __init__(
        self, sheets: Iterable[str], counts_from_1904: bool = False, in_bulk: bool = False, numbers: bytes | None = None
    ) -> None:
        """`in_bulk` loads formulas that are filled down ten times as fast, but checks none: see `takes_all`.

        `numbers` is a workbook to start from, with some of the sheets.
        """
        settings = formualizer.EvaluationConfig()
        # Threads only queue for the interpreter lock, as the functions are in Python.
        settings.enable_parallel = False
        settings.cycle_detection = "runtime"
        settings.date_system = "1904" if counts_from_1904 else "1900"
        settings.max_eval_time_ms = MAX_CALCULATION_SECONDS * 1000
        mode = formualizer.WorkbookMode.Interactive if in_bulk else formualizer.WorkbookMode.Ephemeral
        config = formualizer.WorkbookConfig(mode=mode, eval_config=settings, enable_changelog=False)
        self._book = (
            formualizer.Workbook.from_bytes(numbers, config=config) if numbers else formualizer.Workbook(config=config)
        )
        self._in_bulk, self._unlinked = in_bulk, False
        self._book.set_temporal_egress("serial")
        # The engine would turn a bug in a function, or Ctrl+C, into #VALUE!, which IFERROR could hide.
        self._escaped: list[BaseException] = []
        present = set(self._book.sheet_names) if numbers else ()
        for sheet in sheets:
            if sheet not in present:
                self._book.add_sheet(sheet)

    def define(self, name: str, function: Callable[..., Any], recall: Recall | None = None) -> None:
        """Adds a function of cell values and lists of rows. All must be added before the first calculation."""
        escaped, are_plain = self._escaped, _NEEDS_CONVERTING.isdisjoint

        def callback(*args: Any) -> Any:
            try:
                if escaped:
                    return None
                key = None
                if recall and recall.is_in_use:
                    if (result := recall.results.get(key := fingerprint((name, args)))) is not None:
                        return result
                    recall.is_repeatable = True
                result = function(*args) if are_plain(map(type, args)) else function(*map(_from_engine, args))
                if type(result) not in _PASSED_AS_IT_IS:
                    result = _to_engine(result)
                if key and recall and recall.is_repeatable:
                    recall.keep(key, result)
                return result
            except BaseException as error:
                escaped.append(error)
                return None

        self._book.register_function(name, callback)

    def load_values(self, values: Mapping[Address, CellValue]) -> None:
        for sheet, cells in _by_sheet(values):
            self.load_sheet(sheet, cells)

    def load_sheet(self, sheet: str, cells: Iterable[tuple[tuple[int, int], CellValue]]) -> None:
        for top, left, columns in _side_by_side(_runs(cells)):
            plain = (run if _PASSED_AS_IT_IS.issuperset(map(type, run)) else map(_to_engine, run) for run in columns)
            self._book.set_values_batch(sheet, top, left, list(map(list, zip(*plain, strict=True))))

    def load_formulas(self, formulas: Mapping[Address, str]) -> dict[Address, str]:
        """Returns the code of each formula that the engine would not take."""
        rejected: dict[Address, str] = {}
        self._unlinked = self._in_bulk
        for sheet, cells in _by_sheet(formulas):
            for top, column, run in _runs(cells):
                try:
                    self._book.set_formulas_batch(sheet, top, column, [["=" + formula] for formula in run])
                except Exception:
                    places = (Address(sheet, row, column) for row in range(top, top + len(run)))
                    rejected |= {at: code for at in places if (code := self.set_formula(at, formulas[at]))}
        return rejected

    def set_value(self, address: Address, value: CellValue) -> None:
        self._book.set_value(*address, _to_engine(value))

    def set_formula(self, address: Address, formula: str) -> str | None:
        """Returns an error code if the engine would not take it."""
        self._unlinked = self._in_bulk
        try:
            self._book.set_formula(*address, "=" + formula)
        except Exception as error:
            code = CIRCULAR if "#CIRC" in str(error) else UNSUPPORTED
            self.set_value(address, CellError(code))
            return code
        return None

    def calculate(self, *only: Address) -> None:
        """These cells and what they need, or else all."""
        try:
            self._link()
            if len(only) == 1:
                self._book.evaluate_cell(*only[0])
            else:
                self._book.evaluate_cells(list(only)) if only else self._book.evaluate_all()
        except Exception as error:
            raise XladdinError(f"the workbook cannot be calculated within the engine's limits: {error}") from None
        finally:
            if self._escaped:
                self._book.reset_cancel()
                raise self._escaped.pop()

    def stop(self, error: Exception) -> None:
        """Ends the calculation with this error. It may be called from another thread."""
        self._escaped[:] = [error]
        self._book.cancel()

    def value(self, address: Address) -> CellValue:
        return _stored(self._book.get_value(*address))

    def values(self, cells: Sequence[Address]) -> list[CellValue]:
        found = starmap(self._book.get_value, cells)
        # Most are numbers other than 0, or empty, and need no second look.
        return [
            each if (type(each) is float and each and not each - each) or each == "" else _stored(each)
            for each in found
        ]

    def spill(self, address: Address) -> Area:
        """The cells that a formula's result covers."""
        self._link()
        role = self._book.inspect_cell(_qualified(address), include_values=False).cell.spill
        return Area.parse(address.sheet, role.extent.rpartition("!")[2] if role and role.extent else address.a1)

    def _link(self) -> None:
        """In bulk, the engine puts off reading formulas until it is asked for a plan or a calculation."""
        if self._unlinked:
            self._book.get_eval_plan([])
            self._unlinked = False

    def dependents(self, address: Address) -> list[Address]:
        self._link()
        report = self._book.dependents(_qualified(address), max_results=MAX_CELLS, max_work=100 * MAX_CELLS)
        found = []
        for dependent in report.to_dict()["dependents"]:
            sheet, _, a1 = dependent["cell"].rpartition("!")
            found.append(Area.parse(unquote_sheet(sheet), a1).corner)
        return found


def takes_all(sheets: Iterable[str], formulas: Mapping[Address, str]) -> bool:
    """Whether the engine would take each of these in its cell."""
    return not Backend(sheets).load_formulas(formulas)


def _qualified(address: Address) -> str:
    return f"{quote_sheet(address.sheet)}!{address.a1}"


@cache
def _scratch() -> Backend:
    return Backend(["probe"])


@cache
def is_built_in(name: str) -> bool:
    cell = Address("probe", 1, 1)
    if _scratch().set_formula(cell, f"{name}()"):
        return False
    _scratch().calculate(cell)
    return _scratch().value(cell) != CellError("#NAME?")
