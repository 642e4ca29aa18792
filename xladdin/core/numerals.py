"""Numbers as people type them, and as messages show them."""

import math
import re
from typing import Literal

from xladdin.errors import InputError

DecimalMark = Literal[".", ","]

_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2007": " ", "−": "-", "’": "'"})
_SPACES |= str.maketrans({"′": "'", "”": "″", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8"})
_SPACES |= str.maketrans({"⅝": " 5/8", "⅞": " 7/8"} | dict.fromkeys("ø⌀∅ΦφФ", "Ø"))
# What a quantity may start with: a numeral, a fraction, or the first letter of a mark.
FIRST_LETTERS = "0123456789.,-+½¼¾⅛⅜⅝⅞Øø⌀∅ΦφФRDIV"
# What a drawing writes before a number.
_MARK = re.compile(r"(?:ISO ?(?=VG))?(Ø|R[az]?|DP|VG) ?=? ?(?=[.,]?[0-9])")
_DEGREES = re.compile(r"""(-?)([0-9]+) ?[°º] ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9](?:[.,][0-9]+)?) ?(?:["″]|''))?""")
_FEET = re.compile(r"""([0-9]+) ?(?:'|ft)[ -]*([0-9][0-9 ./-]*?) ?(?:["″]|in)""")
_TIMES_TEN = re.compile(r"(?<=[0-9]) ?[x×*·] ?10(?:\^([-+]?[0-9]+)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMERAL = re.compile(
    r"""(?P<sign>[-+]?)\ ?(?:
        (?:(?P<whole>[0-9]+)[\ -])?(?P<numerator>[0-9]+)/(?P<denominator>[0-9]+)
        | (?P<digits>[.,]?[0-9]+(?:[.,'][0-9]+|\ (?!1/)[0-9]+)*[.,]?)(?P<exponent>[eE][-+]?[0-9]+)?
    )""",
    re.VERBOSE,
)
_BARE = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_SPELLINGS = {
    mark: re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[{other}' ])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<part>[0-9]*))?"
    )
    for mark, other in ((".", ","), (",", "."))
}
MAX_QUANTITY_TEXT = 100


def split_quantity(text: str, decimal: DecimalMark | None = None) -> tuple[float, str]:
    """The number that starts `text`, and the unit after it. A mark such as Ø or Rz goes before the unit.

    `decimal` is the mark that the surrounding file is known to use. Without it a point is decimal, and so is
    a comma unless it could as well mark thousands, as in "1,250": that is refused.
    """
    if len(text) > MAX_QUANTITY_TEXT:
        raise InputError(f"a number with its unit may have at most {MAX_QUANTITY_TEXT} characters")
    if decimal != "," and _BARE.fullmatch(text):
        return float(text), ""
    text = re.sub(r" +(?=[0-9]/)", " ", text.translate(_SPACES)).strip()
    text = _TIMES_TEN.sub(lambda power: f"e{power[1] or power[2].translate(_LOWERED)}", text, count=1)
    if mark := _MARK.match(text):
        number, unit = split_quantity(text[mark.end() :], decimal)
        return number, f"{mark[1]} {unit}".strip()
    if angle := _DEGREES.fullmatch(text):
        degrees = int(angle[2]) + int(angle[3]) / 60 + float((angle[4] or "0").replace(",", ".")) / 3600
        return -degrees if angle[1] else degrees, "°"
    if (feet := _FEET.fullmatch(text)) and not (inches := split_quantity(feet[2]))[1]:
        return 12 * int(feet[1]) + inches[0], "in"
    found = _NUMERAL.match(text)
    if not found:
        raise InputError("it does not start with a number")
    if found["digits"]:
        number = float(_plain_digits(found["digits"], decimal) + (found["exponent"] or ""))
    elif int(found["denominator"]):
        number = int(found["whole"] or 0) + int(found["numerator"]) / int(found["denominator"])
    else:
        raise InputError("it divides by zero")
    if not math.isfinite(number):
        raise InputError("it is too large")
    return (-number if found["sign"] == "-" else number), text[found.end() :].strip()


def decimal_marks(text: str) -> set[DecimalMark]:
    """The decimal marks under which the number that starts `text` is well formed; empty if there is no number."""
    found = _NUMERAL.match(_MARK.sub("", text[:MAX_QUANTITY_TEXT].translate(_SPACES).strip(), count=1))
    digits = found["digits"] if found else None
    marks: tuple[DecimalMark, ...] = (".", ",")
    return {mark for mark in marks if digits and _SPELLINGS[mark].fullmatch(digits)}


def _plain_digits(digits: str, decimal: DecimalMark | None) -> str:
    either_way = _EITHER_WAY.fullmatch(digits)
    if either_way and decimal is None and either_way[1] == ",":
        thousands, fraction = digits.replace(",", ""), show(float(digits.replace(",", ".")))
        raise InputError(f"{digits} could mean {thousands} or {fraction}; write one of those")
    for mark in (decimal or ".", ".", ","):
        if found := _SPELLINGS[mark].fullmatch(digits):
            return f"{re.sub('[^0-9]', '', found['whole']) or 0}.{found['part'] or 0}"
    raise InputError(f"{digits} is not a well-formed number")


def show(value: object, digits: int = 7) -> str:
    """A value as a message or a terminal shows it."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else f"{value + 0.0:.{digits}g}"
    return "blank" if value is None else str(value)


def quote(value: object) -> str:
    """A value that was refused, with text in quotes and cut short."""
    if isinstance(value, str):
        return f'"{value}"' if len(value) <= 60 else f'"{value[:57]}..."'
    if isinstance(value, int) and value.bit_length() > 1000:
        return "an enormous number"
    return show(value, 12)[:60]
