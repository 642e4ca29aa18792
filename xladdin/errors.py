"""What xladdin raises when it refuses something. The message is always written for the user."""

from typing import NamedTuple

VALUE = "#VALUE!"
NUM = "#NUM!"
NA = "#N/A"


class XladdinError(Exception):
    """Something was refused, and the message says why."""


class InputError(XladdinError, ValueError):
    """A value was refused.

    `code` is the error a cell shows: #VALUE! for the wrong kind of value, #NUM! for a number out of range,
    #N/A for one that no table holds.
    """

    def __init__(self, message: str, argument: str | None = None, code: str = VALUE) -> None:
        super().__init__(message)
        self.argument = argument
        self.code = code


class FileError(XladdinError):
    """A file could not be read or written."""


class Fault(NamedTuple):
    """What `doctor` finds wrong with an installation."""

    cause: str
    fix: str
