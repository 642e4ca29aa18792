"""The sheet of a paper that holds the tables which its rules name, with only the columns that they use."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from openpyxl import Workbook

from xladdin.assignments.method import Method
from xladdin.assignments.plan import is_number
from xladdin.assignments.rule_text import RuleText, in_words
from xladdin.notation.boxes import Run, symbol_runs
from xladdin.template import style
from xladdin.template.page import Page

_MOST_COLUMNS = 19
_WIDTHS = (13, 13, *[13] * 6)
_BETWEEN_ROWS = "Linear between the values"
_CHOICES = "Values to choose from"
_FROM, _TO = "from", "to"
WORDING = (_BETWEEN_ROWS, _CHOICES, _FROM, _TO)


class _Table(NamedTuple):
    title: str
    # A heading is its runs, where it is a symbol.
    rows: list[list[Any]]


def add_tables(workbook: Workbook, method: Method, text: RuleText, translate: Callable[[str], str]) -> None:
    tables = list(_Tables(method, text, translate).all())
    if not tables:
        return
    widest = max(len(row) for table in tables for row in table.rows)
    widths = [*_WIDTHS[:2], *[6.5] * (widest - 2)] if widest > len(_WIDTHS) else _WIDTHS
    page = Page(workbook.create_sheet(translate("Tables")), translate, widths)
    page.title(translate("Tables"))
    for table in tables:
        page.band(table.title)
        for index, row in enumerate(table.rows):
            page.next_row(ruled=True, height=style.LINE_HEIGHT + 0.5)
            if len(table.rows) < 30:
                page.keep_with_previous()
            for column, value in enumerate(row, 1):
                shown = style.rich(value) if isinstance(value, list) else "–" if value is None else value
                style.put(page.cell(column), shown, style.BODY if index else style.STRONG, style.RIGHT)
    page.finish("")


class _Tables:
    def __init__(self, method: Method, text: RuleText, translate: Callable[[str], str]) -> None:
        self._method, self._text, self._ = method, text, translate
        self._word = partial(in_words, translate=translate)

    def all(self) -> Iterator[_Table]:
        method = self._method
        by_key: dict[str, list[str]] = {name: [] for name in method.options}
        for name, table in method.tables.items():
            if len(table.keys) == 1:
                by_key.setdefault(table.keys[0], []).append(name)
        yield from (self._by_one(key, names) for key, names in by_key.items())
        for name in (each for each, table in method.tables.items() if len(table.keys) == 2):
            yield from self._by_two(name)
        for curve, name in self._text.curves.items():
            yield _Table(f"{name}(x): {self._(_BETWEEN_ROWS)}", [["x", *curve.xs], [f"{name}(x)", *curve.ys]])

    def _label(self, name: str) -> str:
        return self._(self._text.terms[name].label)

    def _heading(self, name: str, word: str = "") -> list[Run]:
        row = self._method.rules.get(name)
        unit = row.unit if row else self._method.template.quantities[name].kind.unit
        return [
            *symbol_runs(self._text.terms[name].symbol),
            Run(f" {self._(word)}".rstrip() + f" [{unit}]" * bool(unit)),
        ]

    def _by_one(self, key: str, names: list[str]) -> _Table:
        method = self._method
        domain = method.options[key] if key in method.options else method.tables[names[0]].domains[0]
        if not names:
            width = len(_WIDTHS)
            rows = [[*map(self._word, domain[start : start + width])] for start in range(0, len(domain), width)]
            return _Table(f"{self._label(key)}: {self._(_CHOICES)}", [[self._heading(key)], *rows])
        cells = [[method.tables[name].at(each) for name in names] for each in domain]
        return _Table(self._label(key), self._keyed(key, domain, list(map(self._heading, names)), cells))

    def _by_two(self, name: str) -> Iterator[_Table]:
        """In as many parts as the page's width needs."""
        (down, across), (rows, columns), at = self._method.tables[name]
        symbol = "".join(run.text for run in self._heading(name))
        title = f"{symbol}: {self._label(name)}; {self._label(across)}"
        width = math.ceil(len(columns) / math.ceil(len(columns) / _MOST_COLUMNS))
        for start in range(0, len(columns), width):
            part = columns[start : start + width]
            cells = [[at(row, column) for column in part] for row in rows]
            yield _Table(title, self._keyed(down, rows, list(map(self._word, part)), cells))

    def _keyed(self, key: str, domain: Sequence[Any], headings: list[Any], cells: list[list[Any]]) -> list[list[Any]]:
        """Sizes with the same values share a row."""
        rows = [(at, [*map(self._word, row)]) for at, row in zip(domain, cells, strict=True) if {*row} != {None}]
        runs = [list(same) for _, same in groupby(rows, key=lambda each: each[1])]
        if key in self._method.options or not is_number(domain[0]) or len(runs) == len(rows):
            return [[self._heading(key), *headings], *([self._word(at), *row] for at, row in rows)]
        heading = [self._heading(key, _FROM), self._heading(key, _TO), *headings]
        return [heading, *([same[0][0], same[-1][0], *same[0][1]] for same in runs)]
