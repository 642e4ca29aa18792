"""Reading and writing users' files: within limits, whole or not at all, and under safe names."""

import os
import re
import sys
import time
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from xladdin.errors import FileError
from xladdin.files.limits import MAX_FILE_BYTES

StrPath = str | os.PathLike[str]

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_NOT_IN_WINDOWS_NAMES = re.compile(r'[<>:"|?*\x00-\x1f]')
_WINDOWS_PATH_LENGTH = 260
_IF_OPEN = "if it is open in Excel or another program, close it and try again"
# A virus scanner or a sync client holds a file for a moment after it was written.
_SECONDS_BETWEEN_TRIES = (0.05, 0.15, 0.4) if sys.platform == "win32" else ()


class BlockedFileError(FileError):
    """This one file cannot be replaced, though others beside it can be written."""


def read_file(path: StrPath) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise FileError(f"{path} does not exist") from None
    except OSError as error:
        cause = "it is a folder" if Path(path).is_dir() else error.strerror
        if sys.platform == "win32" and isinstance(error, PermissionError) and Path(path).is_file():
            cause = f"{cause}; {_IF_OPEN}"
        raise FileError(f"{path} cannot be read: {cause}") from None
    if len(data) > MAX_FILE_BYTES:
        raise FileError(f"{path} is larger than the limit of {MAX_FILE_BYTES // 2**20} MB")
    return data


def write_file(path: StrPath, data: bytes) -> None:
    """Replaces the file in one step, so that an interrupt or a full disk leaves what was there."""
    target = Path(path)
    partial = _scratch_file(target.parent)
    try:
        if not _require_place(target):
            target.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(data)
        _move(partial, target)
    except BaseException as error:
        with suppress(OSError):
            partial.unlink()
        if not isinstance(error, OSError):
            raise
        raise _not_written(target, error) from None


def require_writable(paths: Iterable[StrPath]) -> None:
    """Refuses before the work is done what `write_file` would refuse after it. Nothing is left changed."""
    for target in map(Path, paths):
        try:
            _require_place(target)
            if sys.platform == "win32" and target.exists():
                # Windows refuses this exactly when another program holds the file against being replaced.
                _move(target, target)
            # Windows tells whether a folder may be written in only to one who tries.
            trial = _scratch_file(next((each for each in target.parents if each.is_dir()), target.parent))
            trial.touch()
            with suppress(OSError):
                trial.unlink()
        except OSError as error:
            raise _not_written(target, error) from None


def _scratch_file(folder: Path) -> Path:
    return folder / f".xladdin-{os.urandom(6).hex()}.part"


def _not_written(target: Path, error: OSError) -> FileError:
    advice = "; choose a folder that you may write in" if isinstance(error, PermissionError) else ""
    longest = max(len(str(each.absolute())) for each in (target, _scratch_file(target.parent)))
    if sys.platform == "win32" and isinstance(error, FileNotFoundError) and longest >= _WINDOWS_PATH_LENGTH:
        advice = f"; Windows may refuse a path near {_WINDOWS_PATH_LENGTH} characters, so choose a shorter one"
    return FileError(f"{target} cannot be written: {error.strerror}{advice}")


def _require_place(target: Path) -> bool:
    """Returns whether its folder exists. Windows reports most of these faults as "Access is denied"."""
    if sys.platform == "win32":
        for name in target.parts[bool(target.anchor) :]:
            if found := _NOT_IN_WINDOWS_NAMES.search(name):
                raise FileError(f"{target} cannot be written: Windows allows no {found[0]!r} in a name")
            if _DEVICES.fullmatch(name):
                raise FileError(f"{target} cannot be written: Windows keeps the name {name} for a device")
        if target.is_file() and not os.access(target, os.W_OK):
            raise BlockedFileError(f"{target} cannot be written: it is read-only")
    if target.is_dir():
        raise BlockedFileError(f"{target} cannot be written: it is a folder")
    if target.parent.is_dir():
        return True
    nearest = next((each for each in target.parents if each.exists()), None)
    if nearest and not nearest.is_dir():
        raise FileError(f"{target} cannot be written: {nearest} is a file, not a folder")
    return False


def _move(source: Path, target: Path) -> None:
    for pause in _SECONDS_BETWEEN_TRIES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    try:
        source.replace(target)
    except PermissionError as error:
        raise BlockedFileError(f"{target} cannot be written: {str(error.strerror).rstrip('.')}; {_IF_OPEN}") from None


def require_ending(path: StrPath, endings: tuple[str, ...]) -> None:
    """A program goes by a file's ending, and would take a file with the wrong one for damaged."""
    if Path(path).suffix.lower() not in ("", *endings):
        raise FileError(f"{path} must end in {endings[0]}, as that is the kind of file that is written")


def protect_inputs(outputs: Iterable[StrPath], inputs: Iterable[StrPath]) -> None:
    """Refuses to go on if an output is one of the inputs, under whatever name or link."""
    protected = {_identity(path): path for path in inputs}
    for output in outputs:
        identity = _identity(output)
        if identity is not None and identity in protected:
            raise FileError(f"writing {output} would overwrite the input {protected[identity]}; choose another place")


def _identity(path: StrPath) -> tuple[int, int] | Path | None:
    try:
        status = Path(path).stat()
    except OSError:
        return None
    # Some network drives number every file 0.
    return (status.st_dev, status.st_ino) if status.st_ino else Path(path).resolve()


def safe_stem(text: str, fallback: str = "unnamed") -> str:
    """A file name without its ending that keeps the letters of any script, and is harmless on every system."""
    letters = unicodedata.normalize("NFC", text)
    kept = "".join(each if unicodedata.category(each)[0] in "LNM" or each in "._" else "-" for each in letters)
    stem = re.sub(r"\.{2,}", ".", re.sub("-+", "-", kept)).encode()[:120].decode(errors="ignore").strip("-.")
    return f"_{stem}" if _DEVICES.fullmatch(stem) else stem or fallback


def distinct_stems(texts: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """Safe file names that differ from each other and from `taken`, even where the file system ignores case."""
    stems: list[str] = []
    repeats = {stem.casefold(): 1 for stem in taken}
    for text in texts:
        stem = base = safe_stem(text)
        while stem.casefold() in repeats:
            repeats[base.casefold()] += 1
            stem = f"{base}-{repeats[base.casefold()]}"
        repeats[stem.casefold()] = 1
        stems.append(stem)
    return stems
