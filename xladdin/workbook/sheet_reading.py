"""Reads a worksheet's cells, noting where each stands in the XML so that it can be replaced alone."""

from __future__ import annotations

import math
import re
from datetime import datetime, timedelta
from functools import cache, lru_cache
from xml.etree import ElementTree
from xml.parsers import expat

from xladdin.workbook.address import LAST_COLUMN, LAST_ROW, column_number
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.markup import TAG_END, local_name
from xladdin.workbook.sheet import Cell, Sheet, Span, Texts
from xladdin.workbook.syntax import FormulaSyntaxError, Movable

_MAX_DEPTH = 100
_TAGS_A_CELL = 10


class TooManyCellsError(Exception):
    pass


def read_sheet(name: str, part: str, markup: bytes, texts: Texts, room: int) -> Sheet:
    """`room` is how many cells and rows may still be read. Bad XML raises ValueError."""
    _count_ahead(markup, room)
    sheet, text_room = Sheet(name, part, markup), texts.room
    try:
        if not _UsualReader(sheet, texts, room).read():
            sheet, texts.room = Sheet(name, part, markup), text_room
            _SheetReader(sheet, texts, room).read()
    except (expat.ExpatError, IndexError, OverflowError) as error:
        raise ValueError(str(error)) from None
    sheet.formulas = {place: cell for place, cell in sheet.cells.items() if cell.formula is not None}
    _write_out_shared_formulas(sheet, texts)
    return sheet


def _write_out_shared_formulas(sheet: Sheet, texts: Texts) -> None:
    masters: dict[str, tuple[Movable, int, int]] = {}
    for (row, column), cell in sheet.formulas.items():
        if not cell.traits or cell.traits.get("t") != "shared":
            continue
        group = cell.traits.get("si", "")
        if cell.formula:
            try:
                masters[group] = Movable(cell.formula), row, column
            except FormulaSyntaxError:
                continue
        elif group in masters:
            master, top, left = masters[group]
            cell.formula = texts.counted(master.moved(row - top, column - left))


def _count_ahead(markup: bytes, room: int) -> None:
    """Refuses at once what it would take long to read up to the limit."""
    if len(markup) <= _TAGS_A_CELL * room * len(b"<a>") and markup.count(b"<c") <= room:
        return
    if markup.count(b"<") > _TAGS_A_CELL * room or markup.count(b"<c>") + markup.count(b"<c ") > room:
        raise TooManyCellsError


class _SheetReader:
    def __init__(self, sheet: Sheet, texts: Texts, room: int) -> None:
        self.sheet = sheet
        self.texts = texts
        self.room = room
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.text: list[str] = []
        self.inline: list[str] = []
        self.cell = Cell(0)
        self.type = "n"
        self.row = self.column = self.depth = 0
        self.phonetic = False

    def read(self) -> None:
        self.parser.StartElementHandler = self.seek_data
        self.parser.Parse(self.sheet.markup, True)
        if not self.sheet.data.end:
            raise ValueError("it has no sheetData")

    def seek_data(self, tag: str, _: dict[str, str]) -> None:
        self.spend()
        if local_name(tag) == "sheetData":
            prefix = self.sheet.prefix = tag.removesuffix("sheetData")
            self.c, self.v, self.f = (prefix + name for name in "cvf")
            self.sheet.data.start = self.parser.CurrentByteIndex
            self.parser.StartElementHandler = self.open
            self.parser.EndElementHandler = self.close
            self.parser.CharacterDataHandler = self.text.append

    def spend(self) -> None:
        self.room -= 1
        if self.room < 0:
            raise TooManyCellsError

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()
        self.depth += 1
        if tag == self.c:
            self.open_cell(attributes)
        elif tag == self.v:
            pass
        elif tag == self.f:
            self.cell.traits = attributes or None
        elif (name := local_name(tag)) == "row":
            self.spend()
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            self.sheet.rows[self.row] = Span(self.parser.CurrentByteIndex)
            if attributes.get("hidden") in ("1", "true"):
                self.sheet.hidden_rows.add(self.row)
        elif name == "is":
            self.inline = []
        elif name == "rPh":
            self.phonetic = True
        elif name != "t":
            self.spend()
        if self.depth > _MAX_DEPTH:
            raise ValueError("its elements are nested too deeply")

    def open_cell(self, attributes: dict[str, str]) -> None:
        self.spend()
        if a1 := attributes.get("r"):
            letters = a1.rstrip("0123456789")
            if not 0 < len(letters) < 4:
                raise ValueError("a cell has a bad address")
            self.column, self.row = column_number(letters), int(a1[len(letters) :])
        else:
            self.column += 1
        if not (0 < self.row <= LAST_ROW and 0 < self.column <= LAST_COLUMN):
            raise ValueError("a cell lies outside the sheet")
        self.type = attributes.get("t", "n")
        self.cell = Cell(self.parser.CurrentByteIndex, 0, None, None, attributes.get("s"), None, attributes.get("cm"))
        self.sheet.cells[self.row, self.column] = self.cell

    def close(self, tag: str) -> None:
        self.depth -= 1
        if tag == self.v:
            self.cell.value = _stored(self.type, "".join(self.text), self.texts)
        elif tag == self.c:
            self.cell.end = self.extent(self.cell.start)[1]
        elif tag == self.f:
            formula = self.texts.counted("".join(self.text))
            self.cell.formula = formula if formula or self.cell.formula_type != "normal" else None
        elif (name := local_name(tag)) == "row":
            span = self.sheet.rows[next(reversed(self.sheet.rows))]
            span.inside_end, span.end = self.extent(span.start)
        elif name == "t" and not self.phonetic:
            self.inline += self.text
        elif name == "rPh":
            self.phonetic = False
        elif name == "is":
            self.cell.value = self.texts.of_cell(self.inline)
        elif name == "sheetData":
            self.sheet.data.inside_end, self.sheet.data.end = self.extent(self.sheet.data.start)
            self.parser.StartElementHandler = self.parser.EndElementHandler = self.parser.CharacterDataHandler = None

    def extent(self, start: int) -> tuple[int | None, int]:
        """Where the element that is closing has its end tag, if it has one, and where it ends."""
        markup, here = self.sheet.markup, self.parser.CurrentByteIndex
        if markup[here - 2 : here] == b"/>" and (opening := TAG_END.match(markup, start)) and opening.end() == here:
            return None, here
        return here, markup.index(b">", here) + 1


def _stored(kind: str, text: str, texts: Texts) -> CellValue:
    if kind == "str":
        return texts.of_cell([text])
    if not text:
        return None
    if kind == "n":
        number = float(text)
        return number if math.isfinite(number) else CellError("#NUM!")
    if kind == "s":
        return texts.shared[int(text)]
    if kind == "b":
        return text.strip() in ("1", "true")
    if kind == "d":
        moment = datetime.fromisoformat(text if "-" in text else f"1899-12-30T{text}").replace(tzinfo=None)
        return (moment - datetime(1899, 12, 30)) / timedelta(days=1)
    return CellError(text) if kind == "e" else text


_ATTRIBUTES = rb'(?: [\w:]++="[^"<>&\t\n]*+")*+'
_TEXT = rb'<t(?: xml:space="preserve")?>[^<]*+</t>'
_RUN = rb"<r>(?:<rPr>(?:<\w++%s ?/>)*+</rPr>)?+%s</r>" % (_ATTRIBUTES, _TEXT)
# A cell, the end of a row, the start of one, or else the mere < of anything else.
_USUAL = re.compile(
    rb'<(?:c r="([A-Z]{1,3}+)([1-9][0-9]{0,6}+)"(?: s="([0-9]++)")?+(?: t="(\w++)")?+(?: cm="([0-9]++)")?+(?: ?/>|>'
    rb"(?:<f(%s)(?: ?/>|>([^<]*+)</f>)())?+"
    rb'(?:<v(?: xml:space="preserve")?+>([^<]*+)</v>|<v ?/>()|<is>(%s|(?:%s)++)</is>)?+</c>)'
    rb'|(/row>)|row r="([0-9]++)"(%s) ?(/?)>|)' % (_ATTRIBUTES, _TEXT, _RUN, _ATTRIBUTES)
)
_AFTER_FORMULA = 8
_INSIDE_TEXT = re.compile(rb">([^<]*+)</t>")
_AMPERSAND = ord("&")


class _UsualReader:
    """Reads cells as Excel, LibreOffice and openpyxl write them. `_SheetReader` reads any, more slowly."""

    def __init__(self, sheet: Sheet, texts: Texts, room: int) -> None:
        self.sheet = sheet
        self.texts = texts
        self.room = room

    def read(self) -> bool:
        """False if it meets anything else."""
        sheet, markup = self.sheet, self.sheet.markup
        start, end = self.data_start(), markup.rfind(b"</sheetData>")
        if not markup.startswith(b"<sheetData>", start) or end < start:
            return False
        if markup.find(b"\r", start, end) >= 0:
            return False
        sheet.data = Span(start, end + len(b"</sheetData>"), end)
        return self.read_rows(start + len(b"<sheetData>"), end)

    def data_start(self) -> int:
        """On the way, it checks that the whole part is sound XML."""
        parser, start = expat.ParserCreate(), 0

        def seek(tag: str, _: dict[str, str]) -> None:
            nonlocal start
            self.room -= 1
            if self.room < 0:
                raise TooManyCellsError
            if local_name(tag) == "sheetData":
                start, parser.StartElementHandler = parser.CurrentByteIndex, None

        parser.StartElementHandler = seek
        parser.Parse(self.sheet.markup, True)
        return start

    def read_rows(self, start: int, end: int) -> bool:
        sheet, cells, room = self.sheet, self.sheet.cells, self.room
        # Few differ, so each is worked out once and shared.
        column_of, decoded, traits_of = cache(_column), cache(bytes.decode), lru_cache(4096)(_attributes)
        span, row, row_digits = Span(0), 0, b""
        for found in _USUAL.finditer(sheet.markup, start, end):
            letters, digits, style, kind, meta, traits, formula, _, text, empty, inline, ends, opens, more, closed = (
                found.groups()
            )
            if ends:
                span.inside_end, span.end = found.span()
                continue
            room -= 1
            if room < 0:
                raise TooManyCellsError
            if opens:
                span = sheet.rows[int(opens)] = Span(found.start(), found.end() if closed else 0)
                if more and (b' hidden="1"' in more or b' hidden="true"' in more):
                    sheet.hidden_rows.add(int(opens))
                continue
            if digits != row_digits:
                if not digits or (row := int(digits)) > LAST_ROW:
                    return False
                row_digits = digits
            is_number = kind is None or kind == b"n"
            value: CellValue = None
            if inline is not None:
                value = self.texts.of_cell(list(map(_unescaped, _INSIDE_TEXT.findall(inline))))
            elif is_number and text and _AMPERSAND not in text and math.isfinite(number := float(text)):
                value = number
            elif text or (not is_number and (text is not None or empty is not None)):
                value = _stored(decoded(kind or b"n"), _unescaped(text or b""), self.texts)
            first, last = found.span()
            cell = cells[row, column_of(letters)] = Cell(first, last, value, None, decoded(style) if style else None)
            if meta:
                cell.metadata = meta.decode()
            if traits is not None:
                cell.traits = traits_of(traits) if traits else None
                if formula or cell.formula_type != "normal":
                    cell.formula = self.texts.counted(_unescaped(formula)) if formula else ""
                    if inline is None and (is_number or (kind == b"str" and value is not None)):
                        cell.value_start = found.start(_AFTER_FORMULA)
        return True


def _column(letters: bytes) -> int:
    if (number := column_number(letters.decode())) > LAST_COLUMN:
        raise ValueError("a cell lies outside the sheet")
    return number


def _attributes(markup: bytes) -> dict[str, str]:
    return dict(re.findall(r' ([^=]+)="([^"]*)"', markup.decode()))


def _unescaped(markup: bytes) -> str:
    text = markup.decode()
    if "&" not in text:
        return text
    if "&#" in text:
        return ElementTree.fromstring(f"<t>{text}</t>").text or ""
    quoted = text.replace("&quot;", '"').replace("&apos;", "'")
    return quoted.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def read_shared_strings(markup: bytes, texts: Texts, room: int) -> None:
    _count_ahead(markup, room)
    strings = texts.shared
    pieces: list[str] = []
    open_tags: list[str] = []

    def start(tag: str, _: dict[str, str]) -> None:
        open_tags.append(local_name(tag))
        if len(open_tags) > _MAX_DEPTH:
            raise ValueError("its elements are nested too deeply")

    def end(_: str) -> None:
        if open_tags.pop() == "si":
            strings.append(texts.of_cell(pieces))
            pieces.clear()
            if len(strings) > room:
                raise TooManyCellsError

    def characters(text: str) -> None:
        if open_tags[-1] == "t" and "rPh" not in open_tags:
            pieces.append(text)

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, characters
    try:
        parser.Parse(markup, True)
    except expat.ExpatError as error:
        raise ValueError(str(error)) from None
