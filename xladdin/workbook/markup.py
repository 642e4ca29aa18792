"""Text as SpreadsheetML stores it."""

import re

_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)["']""")
_CODED = re.compile("_x([0-9A-Fa-f]{4})_")
# Characters that XML cannot hold, and an underscore that would be taken for the start of a code.
_NEEDS_CODING = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
# The rest of a tag, in whose quoted values a > is legal.
TAG_END = re.compile(rb"""(?:[^>"']|"[^"]*"|'[^']*')*+>""")


def as_utf8(markup: bytes) -> bytes:
    declared = _DECLARED.match(markup)
    encoding = declared[1].decode().lower() if declared else "utf-8"
    if markup[:2] in (b"\xff\xfe", b"\xfe\xff"):
        encoding = "utf-16"
    if encoding != "utf-8":
        markup = re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0" encoding="UTF-8"?>', markup.decode(encoding)).encode()
    # No workbook has one, and its entities could blow up to any size.
    if b"<!DOCTYPE" in markup or b"\0" in markup[:4]:
        raise ValueError("it is not workbook XML")
    return markup


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def escape_attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;")


def encode_text(text: str) -> str:
    if not text:
        return text
    return escape(_NEEDS_CODING.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def decode_text(text: str) -> str:
    if "_x" not in text:
        return text
    decoded = _CODED.sub(lambda found: chr(int(found[1], 16)), text)
    return decoded.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def local_name(tag: str) -> str:
    """A tag without its namespace, whether written as a prefix or in braces."""
    return tag.rpartition("}")[2].rpartition(":")[2]
