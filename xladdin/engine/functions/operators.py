"""The operators, for arrays and wherever else the engine's differ from Excel's, and helpers of the rewriting."""

import operator
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from xladdin.engine.functions.arithmetic import power
from xladdin.engine.functions.blocks import Block, require_room, require_room_for_text, stretched
from xladdin.engine.functions.declaring import Holds, function
from xladdin.engine.functions.edges import HELPER, BeyondError
from xladdin.engine.functions.number_formats import as_displayed
from xladdin.engine.functions.values import ErrorValue, doubt_order, rank, sort_key
from xladdin.errors import VALUE
from xladdin.files.limits import MAX_SPILL
from xladdin.workbook.sheet import text_size

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def compare(sign: str, first: Any, second: Any) -> bool:
    """Numbers are compared on 15 digits, so 0.1+0.2=0.3. A blank is 0, "" or FALSE, to suit the other side."""
    if first is None or second is None:
        blank = type(next((each for each in (first, second) if each is not None), 0.0))()
        first, second = (blank if each is None else each for each in (first, second))
    test = COMPARISONS[sign]
    if type(first) is not type(second):
        return test(rank(first), rank(second))
    if type(first) is float:
        if abs(first - second) < 1e-13 * abs(first):
            return test(float(f"{first:.15g}"), float(f"{second:.15g}"))
        return test(first, second)
    if sign not in ("=", "<>"):
        doubt_order(first, second)
    return test(sort_key(first), sort_key(second))


for _sign in COMPARISONS:
    function(_sign, "xx", Holds.TRUTH)(partial(compare, _sign))
function("+", "nn")(operator.add)
function("-", "nn")(operator.sub)
function("*", "nn")(operator.mul)
function("/", "nn")(operator.truediv)
function("^", "nn")(power)
function("&", "t*t", Holds.ODD_TEXT)(lambda *texts: "".join(texts))
function(f"{HELPER}NUMBER", "n")(float)
function(f"{HELPER}TRUTH", "b", Holds.TRUTH)(bool)
function(f"{HELPER}DISPLAYED", "et", Holds.VALUE)(
    lambda value, code: as_displayed(value, code) if type(value) is float else value
)


@function(f"{HELPER}POSITION", "i")
def position(index: int) -> int:
    if index < 0:
        raise ErrorValue(VALUE)
    return index


@function(f"{HELPER}FITTED", "a?ii", Holds.VALUE)
def fitted(result: Block, height: int = 0, width: int = 0) -> list[list[Any]]:
    """An array formula's result with no blanks; cut or repeated to fill its block, if it was entered over one."""
    rows = stretched(result.rows, height, width) if height else result.rows
    if len(rows) * len(rows[0]) > MAX_SPILL:
        raise BeyondError(f"an array of more cells than the limit of {MAX_SPILL:,}")
    require_room_for_text(sum(text_size(cell) for row in rows for cell in row if type(cell) is str))
    return [[0.0 if cell is None else cell for cell in row] for row in rows]


@function(f"{HELPER}SIZED", "aa", Holds.VALUE)
def sized(height: Block, width: Block) -> list[list[Any]]:
    """Hands on the height for SEQUENCE or the like, once it is sure that the array will fit."""
    first, second = height.rows[0][0], width.rows[0][0]
    require_room(*(each if type(each) is float else 1 for each in (first, second)))
    return height.rows


@function(f"{HELPER}SPLIT", "eaa", Holds.VALUE)
def split(text: Any, across: Block, down: Block) -> Any:
    """Hands on the text for TEXTSPLIT, once it is sure that the array will fit. Short rows are filled up."""
    columns, rows = ("|".join(re.escape(str(cell)) for cell in each.cells if cell) for each in (across, down))
    if type(text) is str and columns and rows:
        lines = re.split(rows, text, flags=re.IGNORECASE)
        require_room(len(lines), max(len(re.split(columns, line, flags=re.IGNORECASE)) for line in lines))
    return text


def settled(result: Any, first_term: Any) -> Any:
    """A formula that ends in a subtraction gives 0, not the noise that is left of nearly equal terms."""
    cancelled = type(result) is type(first_term) is float and abs(result) < abs(first_term) * 2**-50
    return 0.0 if cancelled else result
