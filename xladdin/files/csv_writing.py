"""Writes CSV that a spreadsheet opens safely."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

# A number, or the dash that stands for no mark in a gradebook.
_HARMLESS = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?|-")


def csv_cell(value: Any) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    text = str(value)
    risky = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if risky and not _HARMLESS.fullmatch(text) else text


def csv_bytes(rows: Iterable[Sequence[Any]], delimiter: str = ",") -> bytes:
    """UTF-8, with the mark that Excel needs to show letters beyond ASCII if there are any."""
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows(map(csv_cell, row) for row in rows)
    text = buffer.getvalue()
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")
