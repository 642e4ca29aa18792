"""A workbook as its file holds it: sheets, cells, defined names and tables."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import NamedTuple

from xladdin.errors import FileError
from xladdin.files.access import StrPath, read_file, require_ending
from xladdin.files.limits import MAX_CELLS, MAX_CHARACTERS
from xladdin.workbook.address import Address, Area
from xladdin.workbook.cells import CellValue
from xladdin.workbook.charts import ChartCaches
from xladdin.workbook.formats import NumberFormats
from xladdin.workbook.links import LinkedWorkbook, read_links
from xladdin.workbook.markup import decode_text, local_name
from xladdin.workbook.opening import without_calculation_on_load
from xladdin.workbook.package import Package, relationships_part
from xladdin.workbook.settings import WorkbookSettings, read_settings
from xladdin.workbook.sheet import Cell, Sheet, Texts, TooMuchTextError
from xladdin.workbook.sheet_reading import TooManyCellsError, read_shared_strings, read_sheet
from xladdin.workbook.splice import Change, Place, splice
from xladdin.workbook.syntax import Atom, FormulaSyntaxError, parse

_FILTER = re.compile(
    rb"""autoFilter\s(?:[^>]*\s)?ref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})["'][^>]*>\s*"""
    rb"(?:<(?:\w+:)?filterColumn[^>]*/>\s*)*+<(?:\w+:)?filterColumn"
)


class DefinedName(NamedTuple):
    name: str
    formula: str
    # The sheet that it is local to, or None.
    scope: str | None
    comment: str = ""


class ListTable(NamedTuple):
    """An Excel table, which formulas refer to as Table[Column]."""

    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int


class Book:
    def __init__(self, data: bytes, label: str, max_cells: int = MAX_CELLS) -> None:
        self.package = Package(data, label)
        self.label = label
        documents = [link.part for link in self.package.relationships("").values() if link.kind == "officeDocument"]
        if not documents or local_name((root := self.package.tree(documents[0])).tag) != "workbook":
            raise FileError(f"{label} is not an Excel workbook")
        self.part = documents[0]
        self._links = self.package.relationships(self.part)
        self.root = root
        self.sheets: dict[str, Sheet] = {}
        self.hidden_sheets: set[str] = set()
        try:
            self._read_sheets(max_cells)
            self.names = self._read_names()
            self.tables = {table.name.casefold(): table for table in self._read_tables()}
        except TooManyCellsError:
            raise FileError(
                f"{label} has more cells than the limit of {max_cells:,}, each row counting as one more"
            ) from None
        except TooMuchTextError:
            raise FileError(
                f"{label} has more characters in its texts and formulas than the limit of {MAX_CHARACTERS:,}"
            ) from None
        except (ValueError, LookupError) as error:
            raise self.package.damaged(str(error)[:100]) from None
        settings = root.find("{*}workbookPr")
        self.counts_from_1904 = settings is not None and settings.get("date1904") in ("1", "true")

    @classmethod
    def open(cls, path: StrPath) -> Book:
        return cls(read_file(path), str(Path(path)))

    def require_fitting_name(self, path: StrPath) -> None:
        """For a copy of this workbook."""
        own = Path(self.label).suffix.lower()
        require_ending(path, (own,) if own in (".xlsm", ".xltx", ".xltm", ".xlam") else (".xlsx", own))

    def linked(self, kind: str) -> list[str]:
        return [link.part for link in self._links.values() if link.kind == kind and link.part in self.package]

    def _read_sheets(self, room: int) -> None:
        texts = Texts()
        for part in self.linked("sharedStrings")[:1]:
            read_shared_strings(self.package.markup(part), texts, room)
        for entry in self.root.iterfind("{*}sheets/{*}sheet"):
            attributes = {local_name(key): value for key, value in entry.items()}
            name, link = attributes["name"], self._links.get(attributes.get("id", ""))
            if link is None or link.kind != "worksheet":
                continue
            if any(link.part.lower() == sheet.part.lower() for sheet in self.sheets.values()):
                raise ValueError(f"two sheets share {link.part}")
            sheet = self.sheets[name] = read_sheet(name, link.part, self.package.markup(link.part), texts, room)
            blocks = (sheet.block(*place) for place, _ in sheet.with_traits)
            room -= len(sheet.cells) + sum(block.size for block in blocks if block)
            if room < 0:
                raise TooManyCellsError
            if attributes.get("state", "visible") != "visible":
                self.hidden_sheets.add(name)
        if not self.sheets:
            raise ValueError("it has no worksheet")

    def _read_names(self) -> dict[tuple[str | None, str], DefinedName]:
        order = [entry.get("name") for entry in self.root.iterfind("{*}sheets/{*}sheet")]
        names = {}
        for entry in self.root.iterfind("{*}definedNames/{*}definedName"):
            name, local = entry.attrib["name"], entry.get("localSheetId")
            scope = None if local is None else order[int(local)]
            names[scope, name.casefold()] = DefinedName(name, entry.text or "", scope, entry.get("comment", ""))
        return names

    def _read_tables(self) -> Iterator[ListTable]:
        for sheet in self.sheets.values():
            for link in self.package.relationships(sheet.part).values():
                if link.kind == "table":
                    table = self.package.tree(link.part)
                    yield ListTable(
                        table.attrib["displayName"],
                        Area.parse(sheet.name, table.attrib["ref"]),
                        tuple(decode_text(each.attrib["name"]) for each in table.iterfind(".//{*}tableColumn")),
                        int(table.get("headerRowCount", 1)),
                        int(table.get("totalsRowCount", 0)),
                    )

    def sheet_named(self, name: str) -> str | None:
        """A sheet's own spelling of its name."""
        return self._sheet_names.get(name.casefold())

    @cached_property
    def _sheet_names(self) -> dict[str, str]:
        return {own.casefold(): own for own in reversed(self.sheets)}

    def unused_sheet_name(self, wanted: str) -> str:
        taken = {entry.get("name", "").casefold() for entry in self.root.iterfind("{*}sheets/{*}sheet")}
        names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
        return next(name for name in names if name.casefold() not in taken)

    def defined(self, name: str, sheet: str | None = None) -> DefinedName | None:
        """What a name means on a sheet."""
        return self.names.get((sheet, name.casefold())) or self.names.get((None, name.casefold()))

    def area_of(self, formula: str) -> Area | None:
        """The cells that a formula is a plain reference to, if it is one."""
        try:
            node = parse(formula)
        except FormulaSyntaxError:
            return None
        if isinstance(node, Atom) and node.kind == "reference" and (sheet := self.sheet_named(node.sheet)):
            return Area.parse(sheet, node.text)
        return None

    def cell_named_by(self, atom: Atom, sheet: str) -> Address | None:
        """The one cell that a reference or a name in a formula on `sheet` stands for, if it does."""
        area = None
        if atom.kind == "reference":
            area = Area.parse(self.sheet_named(atom.sheet) or sheet, atom.text)
        elif atom.kind == "name" and (defined := self.defined(atom.text, sheet)):
            area = self.area_of(defined.formula)
        return area.corner if area and area.size == 1 else None

    def cell(self, address: Address) -> Cell | None:
        return self.sheets[address.sheet].cells.get(address[1:])

    def value(self, address: Address) -> CellValue:
        """The stored value."""
        cell = self.sheets[address[0]].cells.get(address[1:])
        return None if cell is None else cell.value

    def formula(self, address: Address) -> str | None:
        cell = self.cell(address)
        return cell.formula if cell else None

    def formulas(self) -> Iterator[tuple[Address, Cell]]:
        for sheet in self.sheets.values():
            for (row, column), cell in sheet.formulas.items():
                # Address(...) would take twice as long.
                yield tuple.__new__(Address, (sheet.name, row, column)), cell

    @cached_property
    def properties(self) -> dict[str, str]:
        """The custom document properties, which Excel and LibreOffice keep when they save."""
        parts = [link.part for link in self.package.relationships("").values() if link.kind == "custom-properties"]
        entries = self.package.tree(parts[0]) if parts and parts[0] in self.package else ()
        return {entry.get("name", ""): "".join(entry.itertext()) for entry in entries}

    @cached_property
    def settings(self) -> WorkbookSettings:
        return read_settings(self.root)

    @cached_property
    def links(self) -> dict[str, LinkedWorkbook]:
        """The other workbooks that formulas refer to, by the number that they write in brackets."""
        return read_links(self.package, self.root, self._links)

    @cached_property
    def filters(self) -> dict[str, list[Area]]:
        """For each sheet, the lists that are now filtered."""
        found: dict[str, list[Area]] = {}
        for name, sheet in self.sheets.items():
            tables = (link.part for link in self.package.relationships(sheet.part).values() if link.kind == "table")
            for markup in (sheet.markup[sheet.data.end :], *map(self.package.markup, tables)):
                for cells in _FILTER.findall(markup.partition(b"customSheetViews")[0]):
                    found.setdefault(name, []).append(Area.parse(name, cells.decode()))
        return found

    @cached_property
    def formats(self) -> NumberFormats:
        parts = self.linked("styles")
        return NumberFormats(self.package.tree(parts[0]) if parts else None, self.counts_from_1904)

    @cached_property
    def marked_as_calculated(self) -> dict[str, bytes]:
        """The parts to replace so that Excel shows the stored values on opening."""
        markup = self.package.markup(self.part)
        marked = without_calculation_on_load(markup)
        return {} if marked == markup else {self.part: marked}

    @cached_property
    def _charts(self) -> ChartCaches:
        return ChartCaches(self)

    @cached_property
    def _chains(self) -> list[str]:
        return self.linked("calcChain")

    def with_changes(self, changes: Mapping[Address, Change], parts: Mapping[str, bytes | None] | None = None) -> bytes:
        """The file with cells changed, and with `parts` replaced, added or (None) removed."""
        by_sheet: dict[str, dict[Place, Change]] = {name: {} for name in self.sheets}
        for (name, row, column), change in changes.items():
            by_sheet[name][row, column] = change
        changed = dict(parts or {})
        for name, sheet in self.sheets.items():
            if by_sheet[name] and (markup := splice(sheet, by_sheet[name])):
                changed[sheet.part] = markup
        changed |= self._charts.refreshed(changes)
        if self._chains and any(new.formula is None and self.formula(at) is not None for at, new in changes.items()):
            self._drop_calculation_chain(changed)
        return self.package.with_parts(changed)

    def _drop_calculation_chain(self, changed: dict[str, bytes | None]) -> None:
        """Excel repairs a file whose chain lists a cell without a formula, and rebuilds a missing chain silently."""
        for part in self._chains:
            changed[part] = None
            for listing in ("[Content_Types].xml", relationships_part(self.part)):
                markup = changed.get(listing) or self.package.markup(listing)
                changed[listing] = re.sub(rb"<[^<>]*calcChain[^<>]*?(?:/>|></[\w:]+>)", b"", markup)
