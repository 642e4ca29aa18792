"""Names for the cells of a user's workbook that are not stored in it: from `--name`, or from a file beside it."""

import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from xladdin.core.names import suggestion
from xladdin.core.numerals import quote
from xladdin.errors import FileError, InputError
from xladdin.files.access import StrPath, read_file
from xladdin.files.decoding import decode
from xladdin.jobs.captions import Captions
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, Address, Area, unquote_sheet
from xladdin.workbook.book import Book

# Each name with its cell, or with a table as in the file; or the path of such a file.
Names: TypeAlias = "Mapping[str, Any] | StrPath"
INPUTS, RESULTS = "inputs", "results"
LARGEST_RANGE = 10_000
_KEYS = ("cell", "unit", "label")
_CELLS = re.compile(r"\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6}(:\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6})?")


class NamedCell(NamedTuple):
    name: str
    area: Area
    unit: str | None = None
    label: str = ""


@lru_cache(maxsize=1024)
def heading_key(name: str) -> str:
    """A name as typed on a command line or over a column: in any case, with spaces or hyphens for underscores."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def is_calculated(book: Book, cell: Address) -> bool:
    """LibreOffice saves a typed TRUE as the formula TRUE()."""
    return book.formula(cell) not in (None, "TRUE()", "FALSE()")


def names_file(workbook: StrPath) -> Path:
    """Not `NAME.toml`, which is the plan of an assignment."""
    return Path(workbook).with_suffix(".names.toml")


def read_names(book: Book, beside: Path | None, names: "Names | None") -> tuple[NamedCell, ...]:
    """Those in the file `beside`, if there is one, and then `names`, which win. A file as `names` replaces it."""
    path = beside if beside and beside.exists() else None
    if isinstance(names, str | os.PathLike):
        path, names = Path(names), None
    found: dict[str, NamedCell] = {}
    if path:
        try:
            found = _resolved(book, tomllib.loads(decode(read_file(path), str(path))))
        except (tomllib.TOMLDecodeError, InputError) as error:
            raise FileError(f"{path}: {error}") from None
        except RecursionError:
            raise FileError(f"{path} is nested too deeply") from None
    return tuple((found | _resolved(book, names or {})).values())


def _resolved(book: Book, names: Mapping[str, Any]) -> dict[str, NamedCell]:
    captions, found = Captions(book), {}
    for section, name, entry in _entries(names):
        if not re.fullmatch(r"[^\W\d][\w.-]*", name):
            raise InputError(f"{quote(name)} cannot be a name: use letters, digits and underscores, a letter first")
        if heading_key(name) in found:
            raise InputError(f"{name} is named twice", name)
        entry = entry if isinstance(entry, Mapping) else {"cell": entry}
        for key, value in ({"cell": None} | dict(entry)).items():
            if key not in _KEYS:
                raise InputError(f"{key} is not a setting of {name}; {suggestion(key, _KEYS)}")
            if not isinstance(value, str):
                raise InputError(f'the {key} of {name} must be text, as in {name} = {{ cell = "C7", unit = "m" }}')
        area = _area(book, name, entry["cell"])
        merged = captions.extent(area.corner)
        if area.size == 1 or area == merged:
            area = merged._replace(bottom=merged.top, right=merged.left)
        unit = entry.get("unit")
        named = NamedCell(name, area, unit and unit.strip().strip("-"), entry.get("label", ""))
        _require_in_place(book, captions, named, section)
        found[heading_key(name)] = named
    return found


def _entries(names: Mapping[str, Any]) -> Iterator[tuple[str, str, Any]]:
    for key, entry in names.items():
        if key in (INPUTS, RESULTS, "names") and isinstance(entry, Mapping):
            yield from ((key, name, each) for name, each in entry.items())
        else:
            yield "", str(key), entry


def _area(book: Book, name: str, text: str) -> Area:
    written, _, cells = text.strip().removeprefix("=").rpartition("!")
    area = Area.parse("", cells) if _CELLS.fullmatch(cells) else None
    if area is None or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
        raise InputError(f"{name} is to name {quote(text)}, which is not a cell such as C7 or Sheet1!C7", name)
    if area.size > LARGEST_RANGE:
        raise InputError(f"{name} is to name more than {LARGEST_RANGE:,} cells", name)
    if written:
        bare = unquote_sheet(written)
        if sheet := book.sheet_named(bare):
            return area._replace(sheet=sheet)
        raise InputError(f"{book.label} has no sheet {quote(bare)}; its sheets are {', '.join(book.sheets)}", name)
    visible = [area._replace(sheet=sheet) for sheet in book.sheets if sheet not in book.hidden_sheets]
    filled = [each for each in visible if book.value(each.corner) is not None or book.formula(each.corner)]
    if len(places := filled or visible) == 1:
        return places[0]
    choices = " or ".join(str(each.corner).removesuffix(each.corner.a1) + each.a1 for each in places[:5])
    raise InputError(f"{name}={cells} does not say which sheet of {book.label} it is on; write {choices}", name)


def _require_in_place(book: Book, captions: Captions, named: NamedCell, section: str) -> None:
    """A file of names does not follow its cells when rows are inserted."""
    cell, advice = named.area.corner, "correct its cell, or run xladdin templates on the workbook again"
    if named.area.size > 1:
        return
    if named.label and captions.of(cell).label != named.label:
        sheet = book.sheets[cell.sheet]
        rows = {row for (row, _), each in sheet.cells.items() if named.label in " ".join(str(each.value).split())}
        near = {row + down for row in rows for down in range(3)}
        for (row, column), each in sheet.cells.items():
            is_value = row in near and (each.formula is not None or isinstance(each.value, float))
            if is_value and captions.of(other := Address(sheet.name, row, column)).label == named.label:
                raise InputError(f"{named.name} is {cell}, but {quote(named.label)} now labels {other}; {advice}")
    if section == INPUTS and is_calculated(book, cell):
        raise InputError(f"{named.name} is among the inputs, but {cell} holds a formula; {advice}")
    if section == RESULTS and book.formula(cell) is None and book.value(cell) is None:
        raise InputError(f"{named.name} is among the results, but {cell} is empty; {advice}")
