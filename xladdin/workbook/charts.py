"""The copies of cell values that charts keep, which previews and Protected View draw from."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from xladdin.core.numerals import show
from xladdin.workbook.address import Address
from xladdin.workbook.cells import CellValue
from xladdin.workbook.markup import encode_text
from xladdin.workbook.splice import Change, same_value

if TYPE_CHECKING:
    from xladdin.workbook.book import Book

_CHART = re.compile(r"xl/charts/chart[^/]*\.xml", re.IGNORECASE)
_CACHE = re.compile(
    rb"<(?P<x>(?:\w+:)?)f>(?P<source>[^<]*)</(?P=x)f>\s*<(?P=x)(?P<kind>num|str)Cache>"
    rb"(?:\s*<(?P=x)formatCode>[^<]*</(?P=x)formatCode>)?(?P<points>.*?)</(?P=x)(?P=kind)Cache>",
    re.DOTALL,
)
_MAX_POINTS = 100_000


class _Cache(NamedTuple):
    found: re.Match[bytes]
    stored: dict[Address, CellValue]


class ChartCaches:
    def __init__(self, book: Book) -> None:
        self._charts: dict[str, tuple[bytes, list[_Cache]]] = {}
        room = _MAX_POINTS
        for part in filter(_CHART.fullmatch, book.package.parts):
            markup, caches = book.package.markup(part), []
            for found in _CACHE.finditer(markup):
                source = html.unescape(found["source"].decode())
                named = book.defined(source.rpartition("!")[2])
                area = book.area_of(source) or (book.area_of(named.formula) if named else None)
                if area and 1 in (area.height, area.width) and area.size <= room:
                    caches.append(_Cache(found, {cell: book.value(cell) for cell in area.cells()}))
                    room -= area.size
            self._charts[part] = markup, caches

    def refreshed(self, changes: Mapping[Address, Change]) -> dict[str, bytes]:
        """The charts that show a changed cell. Any other chart stays byte for byte."""
        parts = {}
        for part, (markup, caches) in self._charts.items():
            pieces: list[bytes] = []
            position = 0
            for found, stored in caches:
                new = [changes[cell].value if cell in changes else was for cell, was in stored.items()]
                if not all(map(same_value, stored.values(), new)):
                    pieces += (markup[position : found.start("points")], _points(found, new))
                    position = found.end("points")
            if pieces:
                parts[part] = b"".join((*pieces, markup[position:]))
        return parts


def _points(cache: re.Match[bytes], values: list[CellValue]) -> bytes:
    x = cache["x"].decode()
    points = [
        f'<{x}pt idx="{index}"><{x}v>{encode_text(value) if type(value) is str else show(value, 15)}</{x}v></{x}pt>'
        for index, value in enumerate(values)
        if type(value) in (int, float) or (cache["kind"] == b"str" and value is not None)
    ]
    return f'<{x}ptCount val="{len(values)}"/>{"".join(points)}'.encode()
