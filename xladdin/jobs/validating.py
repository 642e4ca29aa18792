"""Holds the values that we put into a user's workbook to the data validation of their cells."""

import operator
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from xladdin.core.numerals import quote, show
from xladdin.engine.calculation import Calculation
from xladdin.engine.calculator import Calculator
from xladdin.jobs.captions import Captions
from xladdin.jobs.dates import Date
from xladdin.workbook.address import Address, Area, quote_sheet
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.sheet_rules import Validation
from xladdin.workbook.splice import Change
from xladdin.workbook.syntax import FormulaSyntaxError, Movable

_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_TYPED_LIST = re.compile(r'"((?:[^"]|"")*)"')
_COMPARISONS = {
    "equal": (operator.eq, "equal to"),
    "notEqual": (operator.ne, "other than"),
    "greaterThan": (operator.gt, "above"),
    "greaterThanOrEqual": (operator.ge, "at least"),
    "lessThan": (operator.lt, "below"),
    "lessThanOrEqual": (operator.le, "at most"),
}
_NOUNS = {"whole": "a whole number", "decimal": "a number", "textLength": "text with a length"}
_JOINT = "¦¦"
_MOST_SHOWN = 15


class Breach(NamedTuple):
    cell: Address
    # Follows the cell's name.
    text: str
    stops: bool


class _NotCalculableError(Exception):
    pass


def choices(book: Book, rule: Validation | None, cell: Address) -> tuple[CellValue, ...]:
    """The entries of a cell's drop-down list, if no input can change them."""
    if rule is None or rule.type != "list":
        return ()
    text = _formulas(rule, cell)[0]
    if typed := _TYPED_LIST.fullmatch(text):
        return tuple(map(_entry, typed[1].replace('""', '"').split(",")))
    cells = list(_filled(book, area)) if (area := _plain_area(book, text, cell.sheet)) else []
    if any(book.formula(each) is not None for each in cells):
        return ()
    return tuple(value for value in map(book.value, cells) if value is not None)


def same_entry(entry: CellValue, value: object) -> bool:
    return show(entry, 15).strip().casefold() == show(value, 15).strip().casefold()


class Validator:
    def __init__(self, book: Book, captions: Captions, cells: Iterable[Address]) -> None:
        self._book = book
        self._captions = captions
        self._rules = {cell: rule for cell in cells if (rule := captions.rules(cell.sheet).validation(cell))}
        self._formulas = {cell: _formulas(rule, cell) for cell, rule in self._rules.items()}
        self._latest: tuple[Calculation, Calculation] | None = None

    def limits(self, cell: Address) -> list[float]:
        """The numbers that a cell's rule states outright."""
        return [float(text) for text in self._formulas.get(cell, ()) if _NUMBER.fullmatch(text)]

    def wants_whole(self, cell: Address) -> bool:
        return cell in self._rules and self._rules[cell].type == "whole"

    def breaches(self, calculation: Calculation) -> Iterator[Breach]:
        """Only a value that was set can stop a case. Another may be at odds with it, as in a dependent list."""
        for cell, rule in self._rules.items():
            value, was_set = calculation.value(cell), cell in calculation.inputs
            if value is None and (rule.allows_blank or not was_set):
                continue
            try:
                wanted = self._unmet(cell, value, calculation)
            except _NotCalculableError:
                if was_set:
                    yield Breach(cell, f"is not checked, as the validation of {cell} cannot be calculated", False)
                continue
            if wanted:
                said = f" ({quote(rule.message)})" if rule.message else ""
                text = f"is {self._shown(cell, value)}, but the validation of {cell} asks for {wanted}{said}"
                yield Breach(cell, text, rule.stops and was_set)

    def _shown(self, cell: Address, value: CellValue) -> str:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return quote(value)
        if (kind := self._rules[cell].type) in ("date", "time"):
            return Date(self._book.counts_from_1904, kind == "time").shown(value)
        return f"{show(value * 100, 12)}%" if self._captions.is_percentage(cell) else quote(value)

    def _unmet(self, cell: Address, value: CellValue, calculation: Calculation) -> str:
        """What the rule asks for, or "" if the value is that."""
        rule, formulas = self._rules[cell], self._formulas[cell]
        if rule.type == "list":
            entries = self._entries(cell, calculation)
            if any(same_entry(entry, value) for entry in entries):
                return ""
            more = ", ..." * (len(entries) > _MOST_SHOWN)
            return f"one of: {', '.join(show(entry, 15) for entry in entries[:_MOST_SHOWN]) or 'nothing'}{more}"
        if rule.type == "custom":
            verdict = self._evaluated(cell, 0, calculation)
            return "" if isinstance(verdict, int | float) and verdict else f"a value for which {formulas[0]} holds"
        is_span = rule.operator not in _COMPARISONS
        limits = [self._limit(cell, index, calculation) for index in range(1 + is_span)]
        if None in limits and rule.allows_blank:
            return ""
        low, high = limits[0] or 0.0, limits[-1] or 0.0
        number = len("" if value is None else show(value, 15)) if rule.type == "textLength" else value
        if is_span:
            outside = rule.operator == "notBetween"
            words = f"{'outside' if outside else 'from'} {self._shown(cell, low)} to {self._shown(cell, high)}"
        else:
            words = f"{_COMPARISONS[rule.operator][1]} {self._shown(cell, low)}"
        if isinstance(number, int | float) and not isinstance(number, bool):
            holds = (low <= number <= high) != outside if is_span else _COMPARISONS[rule.operator][0](number, low)
            if holds and not (rule.type == "whole" and number % 1):
                return ""
        return f"{_NOUNS.get(rule.type, f'a {rule.type}')} {words}"

    def _entries(self, cell: Address, calculation: Calculation) -> list[CellValue]:
        text = self._formulas[cell][0]
        if _TYPED_LIST.fullmatch(text):
            return list(choices(self._book, self._rules[cell], cell))
        if area := _plain_area(self._book, text, cell.sheet):
            values = (_known(calculation, each) for each in _filled(self._book, area))
            return [value for value in values if value not in (None, "")]
        joined = self._evaluated(cell, 0, calculation)
        if isinstance(joined, CellError):
            raise _NotCalculableError
        return list(map(_entry, str(joined).split(_JOINT))) if joined else []

    def _limit(self, cell: Address, index: int, calculation: Calculation) -> float | None:
        if index >= len(self._formulas[cell]):
            raise _NotCalculableError
        text = self._formulas[cell][index]
        if _NUMBER.fullmatch(text):
            return float(text)
        area = _plain_area(self._book, text, cell.sheet)
        limit = _known(calculation, area.corner) if area else self._evaluated(cell, index, calculation)
        if isinstance(limit, str | CellError):
            raise _NotCalculableError
        return limit

    def _evaluated(self, cell: Address, index: int, calculation: Calculation) -> CellValue:
        calculator, places = self._with_rules
        if self._latest is None or self._latest[0] is not calculation:
            self._latest = calculation, calculator.run(calculation.inputs)
        return _known(self._latest[1], places[cell, index])

    @cached_property
    def _with_rules(self) -> tuple[Calculator, dict[tuple[Address, int], Address]]:
        """A copy of the workbook that has each rule's formulas in spare cells of the rule's sheet."""
        book = self._book
        spare = {
            name: [max((place[axis] for place in sheet.cells), default=0) + 2 for axis in (0, 1)]
            for name, sheet in book.sheets.items()
        }
        for cell in self._rules:
            spare[cell.sheet] = [
                max(pair) for pair in zip(spare[cell.sheet], (cell.row + 2, cell.column + 2), strict=True)
            ]
        places, changes = {}, {}
        for cell, formulas in self._formulas.items():
            for index, text in enumerate(formulas):
                text = re.sub(r"\bCOLUMN\(\)", str(cell.column), re.sub(r"\bROW\(\)", str(cell.row), text))
                if self._rules[cell].type == "list":
                    text = f'_xlfn.TEXTJOIN("{_JOINT}",TRUE,{text})'
                spare[cell.sheet][0] += 1
                places[cell, index] = Address(cell.sheet, *spare[cell.sheet])
                changes[places[cell, index]] = Change(None, text)
        return Calculator(Book(book.with_changes(changes), book.label), trusts_stored=True), places


def _formulas(rule: Validation, cell: Address) -> tuple[str, ...]:
    """As they read for one of the rule's cells."""
    origin = rule.origin
    with suppress(FormulaSyntaxError):
        return tuple(Movable(text).moved(cell.row - origin.row, cell.column - origin.column) for text in rule.formulas)
    return rule.formulas


def _entry(text: str) -> CellValue:
    """As Excel enters it when it is picked from the list."""
    text = text.strip()
    if _NUMBER.fullmatch(number := text.removesuffix("%")) and not re.match("0[0-9]", text):
        return float(number) / (1 if number == text else 100)
    return {"TRUE": True, "FALSE": False}.get(text.upper(), text)


def _plain_area(book: Book, text: str, sheet: str) -> Area | None:
    if defined := book.defined(text, sheet):
        return book.area_of(defined.formula)
    return book.area_of(text if "!" in text else f"{quote_sheet(sheet)}!{text}")


def _filled(book: Book, area: Area) -> Iterator[Address]:
    cells = book.sheets[area.sheet].cells
    if area.size <= len(cells):
        return area.cells()
    return filter(area.holds, (Address(area.sheet, *place) for place in cells))


def _known(calculation: Calculation, cell: Address) -> CellValue:
    if cell in calculation.unknown:
        raise _NotCalculableError
    return calculation.value(cell)
