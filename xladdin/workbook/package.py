"""The zip file round a workbook. Parts that do not change are copied still compressed."""

import io
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from zlib_ng import zlib_ng

from xladdin.errors import FileError
from xladdin.files.limits import MAX_PARTS, MAX_UNPACKED_BYTES
from xladdin.workbook.markup import as_utf8

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError, struct.error)
_MAX_TREE_ELEMENTS = 1_000_000
_SAVE_AS = "open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx)"
# 1 January 1980, so that the same contents always give the same bytes.
_EPOCH = 33
_UTF8_NAMES = 0x800


class Relationship(NamedTuple):
    kind: str
    part: str


class _Entry(NamedTuple):
    method: int
    crc: int
    size: int
    packed: bytes


class Package:
    """`label` is what messages call the file."""

    def __init__(self, data: bytes, label: str) -> None:
        self.data = data
        self.label = label
        if data.startswith(_OLE_SIGNATURE):
            if "EncryptedPackage".encode("utf-16-le") in data:
                raise FileError(f"{label} is password-protected: open it, remove the password and save a copy")
            raise FileError(f"{label} is in the old .xls format: {_SAVE_AS}")
        if data.count(b"PK\x01\x02") > 10 * MAX_PARTS:
            raise FileError(f"{label} has more parts than the limit of {MAX_PARTS:,}")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            if data.startswith(b"PK"):
                raise self.damaged("it is cut short or corrupt") from None
            raise FileError(f"{label} is {'not a workbook: ' + _SAVE_AS if data else 'empty'}") from None
        # Part names ignore case.
        self._parts = {info.filename.lower(): info for info in self._zip.infolist()}
        self._check_contents()

    def _check_contents(self) -> None:
        if len(self._parts) > MAX_PARTS:
            raise FileError(f"{self.label} has more parts than the limit of {MAX_PARTS:,}")
        if self.unpacked_size > MAX_UNPACKED_BYTES:
            raise FileError(f"{self.label} unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB")
        if any(info.flag_bits & 1 for info in self._parts.values()):
            raise FileError(f"{self.label} is password-protected: remove the password and save a copy")
        if "mimetype" in self:
            raise FileError(f"{self.label} is an OpenDocument file (.ods): {_SAVE_AS}")
        if "xl/workbook.bin" in self:
            raise FileError(f"{self.label} is a binary workbook (.xlsb): {_SAVE_AS}")

    @property
    def unpacked_size(self) -> int:
        return sum(max(info.file_size, info.compress_size) for info in self._parts.values())

    def damaged(self, cause: str) -> FileError:
        return FileError(f"{self.label} is damaged ({cause}): use Excel's Open and Repair, or an earlier copy")

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._parts

    @property
    def parts(self) -> list[str]:
        return [info.filename for info in self._parts.values()]

    def read(self, part: str) -> bytes:
        if part not in self:
            raise self.damaged(f"{part} is missing")
        info = self._parts[part.lower()]
        try:
            if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise NotImplementedError
            with self._zip.open(info) as stream:
                # Bounded, as the declared size may lie.
                return stream.read(info.file_size + 1)
        except _ZIP_FAULTS:
            raise self.damaged(f"{part} cannot be unpacked") from None

    def markup(self, part: str) -> bytes:
        """An XML part in UTF-8."""
        try:
            return as_utf8(self.read(part))
        except (ValueError, LookupError) as error:
            raise self.damaged(f"{part}: {error}") from None

    def tree(self, part: str) -> ElementTree.Element:
        markup = self.markup(part)
        if markup.count(b"<") > _MAX_TREE_ELEMENTS:
            raise FileError(f"{self.label}: {part} has more elements than the limit of {_MAX_TREE_ELEMENTS:,}")
        try:
            return ElementTree.fromstring(markup)
        except ElementTree.ParseError as error:
            raise self.damaged(f"{part}: {error}") from None

    def relationships(self, part: str) -> dict[str, Relationship]:
        """What a part points at inside the file, by id. "" is the package itself."""
        if relationships_part(part) not in self:
            return {}
        found = {}
        for link in self.tree(relationships_part(part)):
            if link.get("TargetMode") != "External":
                target = posixpath.join("/", posixpath.dirname(part), unquote(link.get("Target", "")))
                kind = link.get("Type", "").rpartition("/")[2]
                found[link.get("Id", "")] = Relationship(kind, posixpath.normpath(target).lstrip("/"))
        return found

    @cached_property
    def _entries(self) -> dict[str, _Entry]:
        entries = {}
        for info in self._parts.values():
            header = self.data[info.header_offset : info.header_offset + 30]
            if len(header) < 30 or not header.startswith(b"PK\x03\x04"):
                raise self.damaged(f"{info.filename} cannot be unpacked")
            start = info.header_offset + 30 + sum(struct.unpack_from("<HH", header, 26))
            packed = self.data[start : start + info.compress_size]
            entries[info.filename] = _Entry(info.compress_type, info.CRC, info.file_size, packed)
        return entries

    def with_parts(self, changes: Mapping[str, bytes | None]) -> bytes:
        """The file with parts replaced, added or (None) removed."""
        entries = dict(self._entries)
        for part, data in changes.items():
            name = self._parts[part.lower()].filename if part in self else part
            if data is None:
                entries.pop(name, None)
            else:
                entries[name] = _packed(data)
        return _zip_file(entries)


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _packed(data: bytes) -> _Entry:
    """zlib-ng is four times as fast as zlib here. ISA-L is faster still, but its bytes differ from run to run."""
    # On a large sheet, the second level saves a third of the size for little time.
    level = 1 if len(data) < 2**20 else 2
    return _Entry(zipfile.ZIP_DEFLATED, zlib_ng.crc32(data), len(data), zlib_ng.compress(data, level, -15))


def _zip_file(entries: Mapping[str, _Entry]) -> bytes:
    """zipfile cannot take data that is already compressed, and compressing again costs four times as long."""
    body: list[bytes] = []
    directory: list[bytes] = []
    offset = 0
    for part, (method, crc, size, packed) in entries.items():
        name = part.encode()
        flags = 0 if name.isascii() else _UTF8_NAMES
        facts = struct.pack("<5H3I2H", 20, flags, method, 0, _EPOCH, crc, len(packed), size, len(name), 0)
        body += (b"PK\x03\x04", facts, name, packed)
        directory += (b"PK\x01\x02\x14\x00", facts, struct.pack("<3H2I", 0, 0, 0, 0, offset), name)
        offset += 30 + len(name) + len(packed)
    listing = b"".join(directory)
    end = struct.pack("<4s4H2IH", b"PK\x05\x06", 0, 0, len(entries), len(entries), len(listing), offset, 0)
    return b"".join((*body, listing, end))
