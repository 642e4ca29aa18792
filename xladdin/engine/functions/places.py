"""References that a formula builds as it is calculated. They travel as addresses in text, such as 'Data'!$B$1:$B$3."""

import math
import re
from typing import Any

from xladdin.engine.functions.blocks import ARRAY, TABLE, Block
from xladdin.engine.functions.declaring import DECLARED, Holds, function
from xladdin.engine.functions.edges import HELPER, BeyondError, doubt
from xladdin.engine.functions.lookups import picked
from xladdin.engine.functions.values import REF, ErrorValue, as_number
from xladdin.engine.recall import fingerprint
from xladdin.engine.references import table_reference
from xladdin.engine.surroundings import ERRORS, Surroundings, area_at, written
from xladdin.errors import NUM, VALUE, InputError
from xladdin.files.limits import MAX_CELLS
from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, Address, Area
from xladdin.workbook.cells import CellError
from xladdin.workbook.syntax import Atom, parse

_R1C1 = re.compile(r"(?:(R)(?:([0-9]{1,7})|\[(-?[0-9]{1,7})\])?)?(?:(C)(?:([0-9]{1,5})|\[(-?[0-9]{1,5})\])?)?")
_TOTALS = "AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP MEDIAN MODE LARGE SMALL PERCENTILE QUARTILE"


def _on_sheet(area: Area) -> str:
    if not (1 <= area.top <= area.bottom <= LAST_ROW and 1 <= area.left <= area.right <= LAST_COLUMN):
        raise ErrorValue(REF)
    return written(area)


@function(f"{HELPER}READ", "atiii", Holds.TEXT, looks_round=True)
def read(surroundings: Surroundings, address: Block, sheet: str, row: int, column: int, site: int) -> str:
    """What to give the engine's INDIRECT, which would turn every error into #VALUE!."""
    if address.size > 1:
        raise BeyondError("an array of references")
    value = address.cells[0]
    area = area_at(value) if type(value) is str else None
    surroundings.note_read(Address(sheet, row, column), site, area)
    return written(area) if area else ERRORS.get(value, ERRORS[CellError(VALUE)]).absolute


@function(f"{HELPER}TABLE", "ta", Holds.TEXT, looks_round=True)
def hold(surroundings: Surroundings, address: str, block: Block) -> str:
    area, held = area_at(address), surroundings.tables.get(address)
    # An unchanged table keeps what look-ups have worked out about it.
    if not (held and held.rows == block.rows and (key := fingerprint(held.rows)) and key == fingerprint(block.rows)):
        surroundings.tables[address] = Block(block.rows, TABLE, area.height, area.width)
    return address


@function(f"{HELPER}SPAN", "t*t", Holds.TEXT)
def span(*addresses: str) -> str:
    sheets, tops, lefts, bottoms, rights = zip(*map(area_at, addresses), strict=True)
    if len(set(sheets)) > 1:
        raise ErrorValue(VALUE)
    return written(Area(sheets[0], min(tops), min(lefts), max(bottoms), max(rights)))


@function(f"{HELPER}CROSS", "t*t", Holds.TEXT)
def cross(*addresses: str) -> str:
    sheets, tops, lefts, bottoms, rights = zip(*map(area_at, addresses), strict=True)
    if len(set(sheets)) > 1:
        raise ErrorValue(VALUE)
    if max(tops) > min(bottoms) or max(lefts) > min(rights):
        raise ErrorValue("#NULL!")
    return written(Area(sheets[0], max(tops), max(lefts), min(bottoms), min(rights)))


@function(f"{HELPER}OFFSET", "tnn?nn", Holds.TEXT, skips_to_default=True)
def offset(address: str, down: float, right: float, height: float | None = None, width: float | None = None) -> str:
    area = area_at(address)
    if any(each < 0 and each % 1 for each in (down, right)) or any(each and each % 1 for each in (height, width)):
        doubt("a fraction of a row or column")
    ends = []
    height, width = (size and math.copysign(max(1, abs(size)), size) for size in (height, width))
    for start, size in ((area.top + int(down), area.height if height is None else int(height)),
                        (area.left + int(right), area.width if width is None else int(width))):  # fmt: skip
        ends.append((start, start + size - 1) if size >= 0 else (start + size + 1, start))
    (top, bottom), (left, last) = ends
    return _on_sheet(Area(area.sheet, top, left, bottom, last))


@function(f"{HELPER}RESIZED", "tt", Holds.TEXT)
def resized(address: str, like: str) -> str:
    (sheet, top, left, _, _), model = area_at(address), area_at(like)
    return written(
        Area(sheet, top, left, min(LAST_ROW, top + model.height - 1), min(LAST_COLUMN, left + model.width - 1))
    )


@function(f"{HELPER}INDEX", "ti?ii", Holds.TEXT)
def index(address: str, row: int, column: int | None = None, which: int = 1) -> str:
    area = area_at(address)
    if which > 1 or (column is None and row > 0 and area.height > 1 < area.width):
        raise ErrorValue(REF)
    if which < 1:
        doubt("an area's number below 1")
    rows, columns = picked(area.height, area.width, row, column)
    return written(
        Area(area.sheet, area.top + rows[0], area.left + columns[0], area.top + rows[-1], area.left + columns[-1])
    )


@function(f"{HELPER}XLOOKUP", "tti", Holds.TEXT)
def beside(keys: str, results: str, position: int) -> str:
    along, area = area_at(keys), area_at(results)
    down = along.width == 1 and (along.height > 1 or area.height == 1)
    if along.height != area.height if down else along.width != area.width:
        raise ErrorValue(VALUE)
    return index(results, position, 0) if down else index(results, 0, position)


@function(f"{HELPER}INDIRECT", "tiit?b", Holds.TEXT, looks_round=True)
def indirect(surroundings: Surroundings, home: str, row: int, column: int, text: str, a1: bool = True) -> str:
    book, cell = surroundings.book, Address(home, row, column)
    prefix, mark, local = text.strip(" ").rpartition("!")
    local = (
        re.sub(r"(^|[:$A-Za-z])0+(?=[1-9][0-9]*(?::|$))", r"\1", local)
        if a1 and not book.defined(local, home)
        else local
    )
    if "[" in prefix:
        raise BeyondError("an address in another workbook")
    sheet = book.sheet_named(Atom("name", "", prefix + mark).sheet) if mark else home
    if sheet is None:
        raise ErrorValue(REF)
    if not a1 and (area := _r1c1(local.upper(), cell._replace(sheet=sheet))):
        return _on_sheet(area)
    try:
        node = parse("(" + local + ")").arg  # type: ignore[union-attr]
        if isinstance(node, Atom) and (node.kind == "table" or node.text.casefold() in book.tables):
            node = parse(table_reference(book, node.text + "[]" * (node.kind != "table"), cell))
            sheet = node.sheet  # type: ignore[union-attr]
        elif not a1 and isinstance(node, Atom) and node.kind == "reference":
            raise ErrorValue(REF)
    except (InputError, AttributeError):
        raise ErrorValue(REF) from None
    if isinstance(node, Atom) and node.kind == "reference":
        return _on_sheet(Area.parse(sheet, node.text))
    defined = book.defined(node.text, sheet) if isinstance(node, Atom) else None
    if defined and (area := book.area_of(defined.formula)) and "$" in defined.formula:
        return written(area)
    if defined or ":" in text:
        doubt("a name or a range that is no plain address")
    raise ErrorValue(REF)


def _r1c1(text: str, cell: Address) -> Area | None:
    corners = [_R1C1.fullmatch(each) if each else None for each in text.split(":")]
    rows, columns = [], []
    for found in corners:
        if not found or len(corners) > 2:
            return None
        rows += [int(found[2] or cell.row + int(found[3] or 0))] if found[1] else [1, LAST_ROW]
        columns += [int(found[5] or cell.column + int(found[6] or 0))] if found[4] else [1, LAST_COLUMN]
    return Area(cell.sheet, min(rows), min(columns), max(rows), max(columns))


function(f"{HELPER}ROWS", "t")(lambda address: area_at(address).height)
function(f"{HELPER}COLUMNS", "t")(lambda address: area_at(address).width)
function(f"{HELPER}ROW", "t")(lambda at: [[row] for row in range(area_at(at).top, area_at(at).bottom + 1)])
function(f"{HELPER}COLUMN", "t")(lambda at: [list(range(area_at(at).left, area_at(at).right + 1))])
function(f"{HELPER}TOP", "t")(lambda address: area_at(address).top)
function(f"{HELPER}LEFT", "t")(lambda address: area_at(address).left)


@function(f"{HELPER}ISFORMULA", "t", Holds.TRUTH, looks_round=True)
def is_formula(surroundings: Surroundings, address: str) -> Any:
    area = area_at(address)
    if area.size > MAX_CELLS:
        raise ErrorValue(NUM)
    if area.size > 1 or surroundings.may_spill_into(area):
        doubt("a range, or a cell that an array formula may fill")
    found = [bool(surroundings.formula(cell)) for cell in area.cells()]
    return [found[start : start + area.width] for start in range(0, area.size, area.width)]


def _total(number: int, blocks: list[Block], *more: Any) -> Any:
    return DECLARED[_TOTALS.split()[number - 1]].body(*blocks, *more)


def _kept(surroundings: Surroundings, address: str, block: Block, hidden: bool, nested: str, errors: bool) -> Block:
    """Without filtered rows and the cells that call a function of `nested`, and perhaps hidden rows and errors."""
    cells = block.cells
    if address:
        area = area_at(address)
        skipped = surroundings.skipped_rows(area, hidden)
        cells = [
            cell
            for row, values in enumerate(block.rows, area.top)
            if row not in skipped
            for column, cell in enumerate(values, area.left)
            if not (nested and re.search(nested, surroundings.formula(Address(area.sheet, row, column)), re.I))
        ]
    cells = [cell for cell in cells if not (errors and type(cell) is CellError)] or [None]
    return Block([[*cells, None]], ARRAY, 1, len(cells) + 1)


@function(f"{HELPER}SUBTOTAL", "ita*ta", looks_round=True)
def subtotal(surroundings: Surroundings, number: int, *ranges: Any) -> Any:
    if not (1 <= number <= 11 or 101 <= number <= 111):
        raise ErrorValue(VALUE)
    kept = [
        _kept(surroundings, address, block, number > 100, r"\b(SUBTOTAL|AGGREGATE)\(", False)
        for address, block in zip(ranges[::2], ranges[1::2], strict=True)
    ]
    return _total(number % 100, kept)


@function(f"{HELPER}AGGREGATE", "iita*ta", looks_round=True)
def aggregate(surroundings: Surroundings, number: int, options: int, *ranges: Any) -> Any:
    if not (1 <= number <= 19 and 0 <= options <= 7):
        raise ErrorValue(VALUE)
    if number > 17:
        raise BeyondError("a function's number that the engine lacks")
    pairs, more = list(zip(ranges[::2], ranges[1::2], strict=True)), []
    if number > 13:
        if len(pairs) != 2:
            raise ErrorValue(VALUE)
        place = pairs.pop()[1]
        if place.size > 1:
            raise BeyondError("an array of positions")
        more = [as_number(place.cells[0])]
    elif not all(address for address, _ in pairs):
        doubt("an array, where its first thirteen functions want ranges")
    hidden, errors, nested = bool(options & 1), bool(options & 2), r"\b(SUBTOTAL|AGGREGATE)\(" * (options < 4)
    if not hidden and any(address and surroundings.skipped_rows(area_at(address), False) for address, _ in pairs):
        doubt("filtered rows, without the option that passes over hidden ones")
    return _total(number, [_kept(surroundings, *pair, hidden, nested, errors) for pair in pairs], *more)
