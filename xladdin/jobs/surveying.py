"""Finds the likely inputs and results of a user's workbook, and writes them out as a file of names."""

import json
import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from xladdin.core.numerals import show
from xladdin.engine.sources import CellIndex, sources_of
from xladdin.files.access import StrPath
from xladdin.jobs.captions import Captions
from xladdin.jobs.fields import find_fields, solver_notice
from xladdin.jobs.naming import INPUTS, RESULTS, heading_key, is_calculated, names_file
from xladdin.jobs.opening import declaration_of
from xladdin.jobs.validating import choices
from xladdin.workbook.address import Address, Area
from xladdin.workbook.book import Book
from xladdin.workbook.syntax import FormulaSyntaxError, Function, descend, parse

_FORMULAS_LOOKED_AT = 20_000
_MOST_LISTED = 200
# A larger range that a formula reads is a table, and no list of inputs.
_LARGEST_LIST = 12
_LOOKUPS = {"VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP", "MATCH", "XMATCH", "INDEX"}
_LONGEST_NAME = 40
_SPELLED = str.maketrans({"đ": "dj", "ß": "ss", "ä": "ae", "ö": "oe", "ü": "ue", "ø": " diameter ", "%": " percent "})


def survey(path: StrPath) -> dict[str, Any]:
    """Each input and result has its name, cell, label, unit and stored value, and whether the workbook defines it."""
    book = Book.open(path)
    captions = Captions(book)
    defined = find_fields(book, declaration_of(book), (), captions)
    by_cell = {each.cell: each for each in defined.quantities.values() if each.is_one_cell}
    spoken_for = {cell for each in defined.quantities.values() for cell in (*each.cells, each.given)}
    spoken_for |= {*defined.warnings, *(cell for cell, _ in defined.checks.values())}
    taken = {heading_key(name) for name in defined.quantities}
    inputs, results = ([], []) if declaration_of(book) else _likely(book, captions)
    found: dict[str, Any] = {"name": str(path), "names_file": str(names_file(path)), "left_out": 0}
    order = list(book.sheets)
    for section, cells in ((INPUTS, inputs), (RESULTS, results)):
        cells = [cell for cell in cells if cell not in spoken_for]
        found["left_out"] += max(0, len(cells) - _MOST_LISTED)
        named = [cell for cell, each in by_cell.items() if each.is_input == (section == INPUTS)]
        found[section] = []
        for cell in sorted([*named, *cells[:_MOST_LISTED]], key=lambda at: (order.index(at.sheet), at[1:])):
            field, caption, value = by_cell.get(cell), captions.of(cell), book.value(cell)
            if isinstance(value, float) and (date := captions.date(cell)):
                value = date.shown(value)
            # The user is to choose the unit, so the file must not fix it.
            unit = "" if isinstance(value, str) or caption.unit_cell in (*inputs, *by_cell) else caption.unit or ""
            found[section].append(
                {
                    "name": field.name if field else _name(caption.label, cell, taken),
                    "cell": str(cell),
                    "label": field.label if field else caption.label,
                    "unit": field.unit if field else unit,
                    "value": value if isinstance(value, float | bool | None) else str(value),
                    "percentage": captions.is_percentage(cell),
                    "choices": list(choices(book, captions.rules(cell.sheet).validation(cell), cell)),
                    "defined": field is not None,
                }
            )
    return found | {"notices": solver_notice(book)}


def _likely(book: Book, captions: Captions) -> tuple[list[Address], list[Address]]:
    """Constants that formulas read, and formulas with a label or with nothing after them. The likeliest first."""
    formulas = [at for at, _ in book.formulas() if is_calculated(book, at)]
    filled = CellIndex(
        Address(name, *place)
        for name, sheet in book.sheets.items()
        for place, cell in sheet.cells.items()
        if cell.formula is not None or cell.value is not None
    )
    alone: set[Address] = set()
    lists: set[Area] = set()
    ranges: set[Area] = set()
    calculating = set(formulas[_FORMULAS_LOOKED_AT:])
    for at in formulas[:_FORMULAS_LOOKED_AT]:
        for area in sources_of(book, at).areas:
            calculating.add(at)
            if area.size == 1:
                alone.add(area.corner)
            elif area.size <= _LARGEST_LIST and not _looks_up(book.formula(at) or ""):
                lists.add(area)
            else:
                ranges.add(area)
    spilled = {
        cell
        for at in formulas
        if (block := book.sheets[at.sheet].block(at.row, at.column))
        for cell in filled.within(block)
    }

    def is_shown(cell: Address) -> bool:
        return cell.sheet in book.sheets and cell.sheet not in book.hidden_sheets

    def is_input(cell: Address) -> bool:
        if is_calculated(book, cell) or cell in spilled or captions.extent(cell).corner != cell:
            return False
        value = book.value(cell)
        if captions.rules(cell.sheet).validation(cell) or (cell in alone and isinstance(value, float | bool)):
            return True
        return bool(captions.of(cell).label) and (cell in alone or isinstance(value, float))

    listed: set[Address] = set()
    for area in lists:
        cells = list(filled.within(area))
        # Under the heading of a column of measurements, only the first has a label.
        if 2 * sum(bool(captions.of(cell).label) for cell in cells) > len(cells):
            listed.update(cells)
        else:
            listed.update(cell for cell in cells if captions.rules(cell.sheet).validation(cell))
    inputs = sorted(filter(is_input, filter(is_shown, alone | listed)))
    labelled = {cell for cell in filter(is_shown, formulas[:_FORMULAS_LOOKED_AT]) if captions.of(cell).label}
    read = alone | {cell for area in (*lists, *list(ranges)[:_MOST_LISTED]) for cell in filled.within(area)}
    results = [at for at in filter(is_shown, formulas) if at in labelled or (at in calculating and at not in read)]
    # The rows of a table have no labels, and are wanted only where little else is.
    if len(results) - len(labelled) > _LARGEST_LIST and labelled:
        results = [at for at in results if at in labelled]
    inputs.sort(key=lambda cell: not captions.of(cell).label)
    return inputs, sorted(results, key=lambda at: (at not in labelled, at in read))


def _looks_up(formula: str) -> bool:
    try:
        return any(isinstance(node, Function) and node.name in _LOOKUPS for node in descend(parse(formula)))
    except FormulaSyntaxError:
        return False


def _name(label: str, cell: Address, taken: set[str]) -> str:
    text = re.sub(r"\(.*?\)|\[.*?\]|['’]", "", label).strip() or label
    # "Span, L" and "Deflection = 5qL⁴/384EI" are named by their words.
    words = re.split(r", \S{1,5}$| ?=", text)[0].casefold().translate(_SPELLED)
    stem = "_".join(re.findall(r"[^\W_]+", "".join(map(_plain_letter, words))))
    if len(stem) > _LONGEST_NAME:
        stem = stem[: _LONGEST_NAME + 1].rpartition("_")[0]
    stem = stem.lstrip("0123456789_") or f"cell_{cell.a1.lower()}"
    # These prefixes and this ending mean something in a name.
    stem = re.sub("^(check|warning)_(.*)", r"\2_\1", stem).removesuffix("_given").lstrip("0123456789_") or "check"
    names = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
    name = next(each for each in names if heading_key(each) not in taken)
    taken.add(heading_key(name))
    return name


def _plain_letter(letter: str) -> str:
    """One that any keyboard has, where there is an obvious one."""
    if greek := re.fullmatch(r"GREEK SMALL LETTER (\w+)", unicodedata.name(letter, "")):
        return f" {greek[1].lower().replace('lamda', 'lambda')} "
    bare = unicodedata.normalize("NFKD", letter)[0]
    return bare if bare.isascii() else letter


def as_toml(found: dict[str, Any]) -> str:
    return "\n".join(_lines(found))


def _lines(found: dict[str, Any]) -> Iterator[str]:
    yield _comment(
        f"Likely inputs and results of {Path(found['name']).name}. Check each cell and unit; rename at will."
    )
    yield _comment(f"Save this as {Path(found['names_file']).name} beside the workbook, where solve and fill read it.")
    yield from map(_comment, found["notices"])
    if found["left_out"]:
        yield _comment(f"{found['left_out']:,} less likely cells are left out.")
    for section in (INPUTS, RESULTS):
        yield f"\n[{section}]"
        for each in found[section]:
            key = each["name"] if re.fullmatch("[A-Za-z0-9_]+", each["name"]) else _quoted(each["name"])
            settings = ", ".join(f"{name} = {_quoted(each[name])}" for name in ("cell", "unit", "label") if each[name])
            value = each["value"]
            held = f"{show(value * 100)}%" if each["percentage"] and isinstance(value, float) else show(value)[:40]
            remarks = [held] * (value is not None) + ["a defined name already"] * each["defined"]
            if each["choices"]:
                remarks.append(f"one of: {', '.join(map(show, each['choices']))}"[:80])
            line = f"{key} = {{ {settings} }}" + f"  {_comment('; '.join(remarks))}" * bool(remarks)
            yield _comment(line) if each["defined"] else line


def _quoted(text: str) -> str:
    return re.sub("[\x7f-\x9f]", lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))


def _comment(text: str) -> str:
    return "# " + re.sub("[\x00-\x1f\x7f-\x9f]", " ", text)
