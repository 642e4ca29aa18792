"""Formulas that differ only in the single cells that they read are rewritten once, with stand-ins for those cells."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from xladdin.engine.preparing import Rewriter
from xladdin.errors import InputError
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book

# Texts and quoted sheets are matched so that they are passed over.
_CELL = re.compile(
    r"""("[^"]*"|'[^']*')|(?<![\w.:$?\\])(\$?[A-Z]{1,2}\$?[1-9][0-9]{0,5})(?![\w.:(!])""",
)
_STAND_IN = "$XFD$1048"
_STAND_INS = [f"{_STAND_IN}{number:03}" for number in range(500)]
_NUMBERED = re.compile(re.escape(_STAND_IN) + "([0-9]{3})")
# The characters of all the formulas that are remembered at one time.
_ROOM = 2_000_000
_CREDIT = 1000


class _Likeness(NamedTuple):
    # For str.format, with the cells as its arguments.
    pattern: str
    rewriter: Rewriter


class Likenesses:
    def __init__(self, rewriter_for: Callable[[Address], Rewriter], book: Book) -> None:
        self._rewriter_for = rewriter_for
        self._known: dict[tuple[str, str], _Likeness | None] = {}
        self._room = _ROOM
        # How many more new shapes are worth learning. Each formula that has a known one earns some.
        self._credit = 0 if any(_STAND_IN in each.formula.upper() for each in book.names.values()) else _CREDIT

    def rewritten(self, cell: Address, formula: str) -> tuple[str, Rewriter] | None:
        """An ordinary formula's rewriting, and what was noted on the way. None if it must be rewritten by itself."""
        if not self._credit or "[" in formula or _STAND_IN in formula.upper():
            return None
        pieces = _CELL.split(formula)
        cells = list(filter(None, pieces[2::3]))
        if len(cells) > len(_STAND_INS):
            return None
        stand_ins = iter(_STAND_INS)
        pieces[2::3] = [each and next(stand_ins) for each in pieces[2::3]]
        key = cell.sheet, "".join(filter(None, pieces))
        self._credit += 5 if key in self._known else -1
        if key not in self._known:
            self._learn(key, cell)
        likeness = self._known[key]
        return likeness and (likeness.pattern.format(*cells), likeness.rewriter)

    def _learn(self, key: tuple[str, str], cell: Address) -> None:
        rewriter, likeness, text = self._rewriter_for(cell), None, ""
        with suppress(InputError):
            text = rewriter.formula(key[1], None).replace("{", "{{").replace("}", "}}")
            likeness = None if rewriter.knows_places else _Likeness(_NUMBERED.sub(r"{\1}", text), rewriter)
        self._room -= len(key[1]) + len(text) + 200
        if self._room < 0:
            self._known, self._room = {}, _ROOM
        self._known[key] = likeness
