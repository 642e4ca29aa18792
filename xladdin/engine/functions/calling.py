"""Calls a declared function with what the engine passes."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, islice, repeat
from typing import Any

from xladdin.engine.backend import UNSUPPORTED
from xladdin.engine.functions import blocks
from xladdin.engine.functions.blocks import Block, require_room, require_room_for_text, stretched
from xladdin.engine.functions.declaring import BLOCK, CONVERSIONS, DECLARED, STRICT, Declared
from xladdin.engine.functions.edges import HELPER, BeyondError, Edge, doubt
from xladdin.engine.functions.values import DIV0, ErrorValue, as_truth
from xladdin.engine.recall import Recall
from xladdin.engine.surroundings import Surroundings, area_at
from xladdin.errors import NA, NUM, VALUE, XladdinError
from xladdin.files.limits import MAX_CELL_TEXT, MAX_LIFTED
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW
from xladdin.workbook.cells import CellError
from xladdin.workbook.sheet import text_size

_ONLY_NUMBERS = {float}.issuperset
_NUMBERS_AND_TRUTHS = {float, bool}.issuperset
_AT_A_TIME = 1000
# Other spreadsheets differ on which error these give for bad arguments.
_UNSURE_OF_ERRORS = {
    *(
        "AVEDEV",
        "DEVSQ",
        "GEOMEAN",
        "HARMEAN",
        "MODE",
        "MODE.SNGL",
        "RANK",
        "RANK.EQ",
        "SUMXMY2",
        "SUMX2MY2",
        "SUMX2PY2",
    ),
    *("SLOPE", "INTERCEPT", "RSQ", "CORREL", "STEYX", "FORECAST", "FORECAST.LINEAR", "LINEST", "TREND"),
    *("GROWTH", "LOGEST", "MDETERM", "MUNIT", "NETWORKDAYS", "WORKDAY"),
}


class Caller:
    """The engine calls it with "NAME marks", a mark for each argument, and then the arguments."""

    def __init__(self, surroundings: Surroundings, recall: Recall) -> None:
        self._surroundings = surroundings
        self._recall = recall
        self._calls: dict[str, Callable[..., Any]] = {}
        # To be given to `edges.noting` while the engine calculates.
        self.doubts: list[str] = []
        self.edges: set[Edge] = set()
        # By the sheet's number, the row and the column of the formula that met them.
        self.traced: dict[tuple[float, float, float], set[Edge]] = {}

    def call(self, label: str, *args: Any) -> Any:
        call = self._calls.get(label) or self._calls.setdefault(label, self._prepared(label))
        result = call(args)
        if self.doubts:
            self._recall.is_repeatable = False
            self.edges.update(Edge(label.partition(" ")[0], what, True) for what in self.doubts)
            self.doubts.clear()
        return result

    def call_traced(self, sheet: float, row: float, column: float, label: str, *args: Any) -> Any:
        others, self.edges = self.edges, set()
        try:
            return self.call(label, *args)
        finally:
            if self.edges:
                self.traced.setdefault((sheet, row, column), set()).update(self.edges)
                others |= self.edges
            self.edges = others

    def _prepared(self, label: str) -> Callable[..., Any]:
        name, _, marks = label.partition(" ")
        declared = DECLARED[name]
        kinds = [declared.kind(index) for index in range(len(marks))]
        once = self._for_single_values(declared, kinds, marks)
        if name in _UNSURE_OF_ERRORS:
            once = partial(_doubting_errors, once)
        ranges = [index for index, kind in enumerate(kinds) if kind == BLOCK]
        takes_no_range = [kind == STRICT or name in ("N", "T", "CONVERT", "SQRTPI") for kind in kinds]
        whole_only = [i for i, kind in enumerate(kinds) if takes_no_range[i] and marks[i] == blocks.REFERENCE]

        if not ranges and not whole_only and not declared.selects:
            return lambda args: once(args) if list not in map(type, args) else for_each_element(name, once, list(args))

        def call(given: Sequence[Any]) -> Any:
            args = list(given)
            for index in ranges:
                built = marks[index] == blocks.BUILT
                args[index] = _built(args.pop(index), args[index]) if built else self._block(args[index], marks[index])
            if list not in map(type, args) or (declared.selects and type(args[0]) is not list):
                return once(args)
            if any(type(args[index]) is list for index in whole_only):
                doubt("a range, where it takes one value or an array; a + before the range makes that")
                if STRICT in kinds:
                    return CellError(VALUE)
            results = for_each_element(name, once, args)
            if declared.selects and type(results) is list and any(None in row for row in results):
                doubt("a blank cell to put in an array, where it counts as 0 or as empty text")
                return [[0.0 if each is None else each for each in row] for row in results]
            return results

        return call

    def _for_single_values(self, declared: Declared, kinds: list[str], marks: str) -> Callable[[Sequence[Any]], Any]:
        body = partial(self._looking_round, declared.body) if declared.looks_round else declared.body
        conversions = [_conversion(declared, index, kind, marks[index]) for index, kind in enumerate(kinds)]
        takes_numbers = set(kinds) <= set("nNxe") and blocks.SKIPPED not in marks

        def once(args: Sequence[Any]) -> Any:
            try:
                if takes_numbers and _ONLY_NUMBERS(map(type, args)):
                    result = body(*args)
                    is_plain = type(result) is bool or (type(result) is float and not result - result)
                    return result if is_plain else _finished(result)
                return _finished(body(*map(operator.call, conversions, args)))
            except ErrorValue as error:
                return CellError(error.code)
            except ZeroDivisionError:
                return CellError(DIV0)
            except (ValueError, ArithmeticError):
                return CellError(NUM)
            except BeyondError as error:
                self._recall.is_repeatable = False
                self.edges.add(Edge(declared.name, str(error), False))
                return CellError(UNSUPPORTED)

        return once

    def _looking_round(self, body: Callable[..., Any], *args: Any) -> Any:
        self._recall.is_repeatable = False
        return body(self._surroundings, *args)

    def _block(self, value: Any, mark: str) -> Block:
        if mark == blocks.TABLE:
            self._recall.is_repeatable = False
            return self._surroundings.tables[value] if type(value) is str else Block([[value]], blocks.DIRECT, 1, 1)
        rows = (value if type(value) is list else [[None if mark == blocks.SKIPPED else value]]) or [[None]]
        height = LAST_ROW if mark == blocks.COLUMNS else len(rows)
        return Block(rows, mark, height, LAST_COLUMN if mark == blocks.ROWS else len(rows[0]))


def _doubting_errors(once: Callable[[Sequence[Any]], Any], args: Sequence[Any]) -> Any:
    result = once(args)
    if type(result) is CellError and result.code != UNSUPPORTED:
        given = {
            cell for arg in args for cell in (arg.cells if type(arg) is Block else [arg]) if type(cell) is CellError
        }
        if given != {result}:
            doubt("arguments for which Excel may give another error")
    return result


def _built(address: Any, value: Any) -> Block:
    rows = (value if type(value) is list else [[value]]) or [[None]]
    if type(address) is not str:
        return Block(rows, blocks.DIRECT, len(rows), len(rows[0]))
    return Block(rows, blocks.REFERENCE, area_at(address).height, area_at(address).width)


def _conversion(declared: Declared, index: int, kind: str, mark: str) -> Callable[[Any], Any]:
    convert = CONVERSIONS["e" if kind == BLOCK else kind]
    if kind == "b" and not declared.native and not declared.name.startswith(HELPER):
        convert = _as_switch
    if mark != blocks.SKIPPED:
        return convert
    optional = index - len(declared.required)
    if 0 <= optional < len(declared.optional) and declared.skips_to_default:
        defaults = declared.body.__defaults__ or ()
        return lambda _: defaults[optional]
    if kind == STRICT and optional < 0:
        return lambda _: convert(CellError(NA))
    return convert if kind == BLOCK else lambda _: convert(None)


def _as_switch(value: Any) -> bool:
    if type(value) is str and value.upper() not in ("TRUE", "FALSE"):
        doubt("text in place of TRUE or FALSE")
    return as_truth(value)


def _finished(result: Any) -> Any:
    kind = type(result)
    if kind is float:
        return result if math.isfinite(result) else CellError(NUM)
    if kind is list:
        rows = [list(map(_finished, row)) for row in result]
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows
    if kind is str and len(result) > MAX_CELL_TEXT:
        return CellError(VALUE)
    return float(result) if kind is int else result


def for_each_element(name: str, once: Callable[[Sequence[Any]], Any], args: list[Any]) -> Any:
    """By Excel's rules: a single row or column is repeated, and a longer one goes on with #N/A."""
    arrays = [arg for arg in args if type(arg) is list]
    height, width = max(map(len, arrays)), max(len(array[0]) for array in arrays)
    if height * width > MAX_LIFTED and name[0].isalpha() and not DECLARED[name].native:
        raise XladdinError(f"a formula applies {name} to more values at once than the limit of {MAX_LIFTED:,}")
    try:
        require_room(height, width)
    except ErrorValue as error:
        return CellError(error.code)
    spread = [
        chain.from_iterable(stretched(arg, height, width)) if type(arg) is list else repeat(arg, height * width)
        for arg in args
    ]
    elements, characters = zip(*spread, strict=True), 0
    results: list[Any] = []
    while some := list(map(once, islice(elements, _AT_A_TIME))):
        if not _NUMBERS_AND_TRUTHS(map(type, some)):
            some = [each[0][0] if type(each) is list else each for each in some]
            characters += sum(text_size(each) for each in some if type(each) is str)
            require_room_for_text(characters)
        results += some
    return [results[start : start + width] for start in range(0, len(results), width)]
