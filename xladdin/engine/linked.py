"""The values stored with links to other workbooks, as further sheets of the engine's."""

import re

from xladdin.engine.references import UnsupportedError
from xladdin.files.limits import MAX_EXTENT
from xladdin.workbook.address import Address, Area, quote_sheet
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellValue
from xladdin.workbook.syntax import Atom, FormulaSyntaxError, parse

_FILE_ENDING = re.compile(r"\.xl[a-z]{1,2}$", re.IGNORECASE)
_NUMBERED = re.compile(r"\[([0-9]+)\](.*)", re.DOTALL)


class LinkedSheets:
    def __init__(self, book: Book, in_use: bool) -> None:
        self._in_use = in_use
        self._links = book.links if in_use else {}
        # Those that some formula reads.
        self._sheets: dict[tuple[str, str], str] = {}

    @staticmethod
    def is_link(atom: Atom) -> bool:
        return "[" in atom.prefix.removeprefix("[0]") or ("." in atom.prefix and bool(_FILE_ENDING.search(atom.sheet)))

    def resolved(self, atom: Atom) -> tuple[str, str]:
        """The other workbook's name, and the reference that the engine is to read."""
        cause = "the file stores no value for that" if self._in_use else "links are never followed"
        lacking = UnsupportedError(f"links to another workbook, and {cause}")
        found = _NUMBERED.fullmatch(atom.sheet)
        link = self._links.get(found[1]) if found else None
        if not found or not link:
            raise lacking
        sheet = found[2].casefold()
        if atom.kind == "name" and not sheet:
            try:
                target = parse(link.names.get(atom.text.casefold(), ""))
            except FormulaSyntaxError:
                raise lacking from None
            if isinstance(target, Atom):
                atom, sheet = target, target.sheet.casefold()
        if atom.kind != "reference" or sheet not in link.sheets:
            raise lacking
        area, cells = Area.parse("", atom.text), link.sheets[sheet]
        if (area.top, area.left) not in cells and not any(area.holds(Address("", *place)) for place in cells):
            raise lacking
        if (found[1], sheet) not in self._sheets:
            if max(row for row, _ in cells) * max(column for _, column in cells) > MAX_EXTENT:
                raise UnsupportedError("links to a sheet that spans more cells than the limit")
            self._sheets[found[1], sheet] = f"own?link{len(self._sheets)}"
        return link.file, f"{quote_sheet(self._sheets[found[1], sheet])}!{atom.text.upper()}"

    @property
    def sheets(self) -> list[str]:
        return list(self._sheets.values())

    def values(self) -> dict[Address, CellValue]:
        return {
            Address(name, *place): value
            for (number, sheet), name in self._sheets.items()
            for place, value in self._links[number].sheets[sheet].items()
            if value is not None
        }
