"""Writes changed cells into a worksheet's XML, leaving the bytes round them alone."""

import math
import re
from bisect import bisect
from collections.abc import Iterable, Mapping
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from xladdin.workbook.address import Area, column_letters
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.markup import encode_text, escape, escape_attribute
from xladdin.workbook.sheet import Cell, Sheet, Span

Place = tuple[int, int]
# The newer errors need metadata of their own, so Excel too stores them as #VALUE!.
_STORABLE_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
# A cell's type, or where it would stand.
_TYPE = re.compile(rb' t="\w+"|(?= cm=|>)')
_DIMENSION = re.compile(rb"""<(?:\w+:)?dimension\s+ref=["']([A-Z0-9:]+)""")


class Change(NamedTuple):
    """A cell's new content. Text is always stored as text, never as a formula.

    A formula equal to the cell's own keeps its sharing or its block; `spill` resizes that block.
    """

    value: CellValue
    formula: str | None = None
    spill: Area | None = None


class _Edit(NamedTuple):
    start: int
    end: int
    markup: str


def same_value(first: CellValue, second: CellValue) -> bool:
    return first == second and (first is True or first is False) == (second is True or second is False)


def splice(sheet: Sheet, changes: Mapping[Place, Change]) -> bytes | None:
    """The sheet's XML with the changes made, or None if they change nothing."""
    edits: list[tuple[int, int, str]] = []
    absent: dict[Place, Change] = {}
    unshared = _broken_groups(sheet, changes)
    if unshared:
        members = (each for each in sheet.formulas.items() if _group(each[1]) in unshared)
        changes = {**{place: Change(cell.value, cell.formula) for place, cell in members}, **changes}
    cells = sheet.cells
    for place, change in changes.items():
        cell = cells.get(place)
        value, formula, spill = change
        if cell is None:
            if value is not None or formula is not None:
                absent[place] = change
            continue
        alone = bool(unshared) and _group(cell) in unshared
        if not alone and not spill and formula == cell.formula:
            stored = cell.value
            if value == stored and (type(value) is type(stored) or same_value(value, stored)):
                continue
            if cell.value_start and (type(value) is str or (type(value) is float and math.isfinite(value))):
                if (type(value) is str) != (type(stored) is str):
                    edits.append(_retyped(sheet, cell, ' t="str"' * (type(value) is str)))
                text = encode_text(value) if type(value) is str else repr(value).removesuffix(".0")
                edits.append((cell.value_start, cell.end, f"<v>{text}</v></c>"))
                continue
        edits.append((cell.start, cell.end, _cell(sheet.prefix, place, change, cell, alone)))
    if absent:
        edits += _insertions(sheet, absent)
    if not edits:
        return None
    edits.sort(key=itemgetter(0, 1))
    pieces: list[bytes] = []
    position, old = 0, sheet.markup
    for start, end, markup in edits:
        pieces += (old[position:start], markup.encode())
        position = end
    return b"".join((*pieces, old[position:]))


def _retyped(sheet: Sheet, cell: Cell, attribute: str) -> tuple[int, int, str]:
    found = _TYPE.search(sheet.markup, cell.start)
    assert found
    return *found.span(), attribute


def _group(cell: Cell) -> str | None:
    return cell.traits.get("si") if cell.traits and cell.formula_type == "shared" else None


def _broken_groups(sheet: Sheet, changes: Mapping[Place, Change]) -> set[str]:
    """Shared formulas that lose a member. Each cell left gets the formula in full, as it may have been the master."""
    groups = {
        _group(cell) for place, cell in sheet.with_traits if place in changes and changes[place].formula != cell.formula
    }
    return {group for group in groups if group is not None}


def _cell(x: str, place: Place, change: Change, old: Cell | None = None, alone: bool = False) -> str:
    """`x` is the namespace prefix."""
    value = change.value
    if isinstance(value, float) and not math.isfinite(value):
        value = CellError("#NUM!")
    head = f'<{x}c r="{column_letters(place[1])}{place[0]}"'
    if old and old.style:
        head += f' s="{escape_attribute(old.style)}"'
    formula = ""
    if change.formula is not None:
        traits = dict(old.traits) if old and old.traits else {}
        if traits.get("t") == "shared" and old and (alone or change.formula != old.formula):
            traits = {}
        if change.spill:
            traits["ref"] = change.spill.a1
        if old and old.metadata:
            head += f' cm="{escape_attribute(old.metadata)}"'
        attributes = "".join(f' {name}="{escape_attribute(text)}"' for name, text in traits.items())
        text = "" if traits.get("t") == "shared" and "ref" not in traits else escape(change.formula)
        formula = f"<{x}f{attributes}>{text}</{x}f>"
    if value is None:
        return f"{head}>{formula}</{x}c>" if formula else f"{head}/>"
    if isinstance(value, str) and not formula:
        return f'{head} t="inlineStr"><{x}is><{x}t xml:space="preserve">{encode_text(value)}</{x}t></{x}is></{x}c>'
    if isinstance(value, str):
        kind, stored = ' t="str"', encode_text(value)
    elif isinstance(value, bool):
        kind, stored = ' t="b"', "1" if value else "0"
    elif isinstance(value, CellError):
        kind, stored = ' t="e"', value.code if value.code in _STORABLE_ERRORS else "#VALUE!"
    else:
        kind, stored = "", repr(float(value)).removesuffix(".0")
    return f"{head}{kind}>{formula}<{x}v>{stored}</{x}v></{x}c>"


def _insertions(sheet: Sheet, absent: Mapping[Place, Change]) -> list[_Edit]:
    x = sheet.prefix
    places, rows = sheet.in_order
    edits, last_rows = [], []
    for row, group in groupby(sorted(absent), key=lambda place: place[0]):
        last_cells = []
        for place in group:
            markup, index = _cell(x, place, absent[place]), bisect(places, place)
            if index < len(places) and places[index][0] == row:
                start = sheet.cells[places[index]].start
                edits.append(_Edit(start, start, markup))
            else:
                last_cells.append(markup)
        if row in sheet.rows:
            edits.append(_appended(sheet.rows[row], f"{x}row", last_cells))
            continue
        markup, index = f'<{x}row r="{row}">{"".join(last_cells)}</{x}row>', bisect(rows, row)
        if index < len(rows):
            start = sheet.rows[rows[index]].start
            edits.append(_Edit(start, start, markup))
        else:
            last_rows.append(markup)
    edits.append(_appended(sheet.data, f"{x}sheetData", last_rows))
    if dimension := _DIMENSION.search(sheet.markup, 0, sheet.data.start):
        used_rows, used_columns = zip(*sheet.corners, *absent, strict=True)
        used = Area(sheet.name, min(used_rows), min(used_columns), max(used_rows), max(used_columns))
        edits.append(_Edit(*dimension.span(1), used.a1))
    return edits


def _appended(span: Span, tag: str, children: Iterable[str]) -> _Edit:
    if span.inside_end is None:
        return _Edit(span.end - 2, span.end, f">{''.join(children)}</{tag}>")
    return _Edit(span.inside_end, span.inside_end, "".join(children))
