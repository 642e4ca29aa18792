"""The numbers of large sheets as a bare workbook, which the engine takes in far faster than the same from Python."""

import io
import zipfile
from collections.abc import Iterable, Mapping

from xladdin.workbook.address import column_letters
from xladdin.workbook.cells import CellValue
from xladdin.workbook.markup import escape_attribute
from xladdin.workbook.sheet import Sheet
from xladdin.workbook.splice import Place

_FEWEST_CELLS = 10_000
# The engine sets memory aside for the empty places between them.
_PLACES_A_CELL = 5
# After many empty rows, or with no dimension given, it stores them in a form that is slow to read.
_LONGEST_GAP = 64
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"


class NumberFile:
    def __init__(self) -> None:
        self._sheets: dict[str, str] = {}

    def take(self, sheet: Sheet, cells: Iterable[tuple[Place, CellValue]]) -> Iterable[tuple[Place, CellValue]]:
        """Returns those of the cells that it does not take."""
        room = _PLACES_A_CELL * len(sheet.cells)
        # A name with a line break or a character code might be read back as another.
        if len(sheet.cells) < _FEWEST_CELLS or not sheet.name.isprintable() or "_x" in sheet.name:
            return cells
        pieces, others, last, widest = [], [], (0, 0), 0
        for place, value in cells:
            row, column = place
            follows = last < place and row <= last[0] + _LONGEST_GAP
            if type(value) is not float or not follows or row * (column if column > widest else widest) > room:
                others.append((place, value))
                continue
            if row != last[0]:
                pieces.append(f'</row><row r="{row}">')
            pieces.append(f'<c r="{column_letters(column)}{row}"><v>{value!r}</v></c>')
            last, widest = place, column if column > widest else widest
        if pieces:
            size, rows = f"A1:{column_letters(widest)}{last[0]}", "".join(pieces).removeprefix("</row>")
            self._sheets[sheet.name] = f'<dimension ref="{size}"/><sheetData>{rows}</row></sheetData>'
        return others

    def to_bytes(self) -> bytes | None:
        if not self._sheets:
            return None
        parts = {f"s{number}": f"worksheets/sheet{number}.xml" for number in range(1, len(self._sheets) + 1)}
        sheets = "".join(
            f'<sheet name="{escape_attribute(name)}" sheetId="{number}" r:id="s{number}"/>'
            for number, name in enumerate(self._sheets, 1)
        )
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as file:
            file.writestr("_rels/.rels", _relationships("officeDocument", {"book": "xl/workbook.xml"}))
            file.writestr("xl/_rels/workbook.xml.rels", _relationships("worksheet", parts))
            file.writestr(
                "xl/workbook.xml", f'<workbook {_MAIN} xmlns:r="{_LINKS}"><sheets>{sheets}</sheets></workbook>'
            )
            for part, content in zip(parts.values(), self._sheets.values(), strict=True):
                file.writestr(f"xl/{part}", f"<worksheet {_MAIN}>{content}</worksheet>")
        return data.getvalue()


def _relationships(kind: str, parts: Mapping[str, str]) -> str:
    links = "".join(f'<Relationship Id="{key}" Type="{_LINKS}/{kind}" Target="{part}"/>' for key, part in parts.items())
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'
