"""What functions gave before. A changed input leaves the arguments of most calls as they were."""

import marshal
from typing import Any

_ROOM = 2**21
_LARGEST = _ROOM // 16
# About what an entry takes besides its key.
_ENTRY = 150


def fingerprint(value: Any) -> bytes | None:
    """Equal only for equal values of equal types, where == would take TRUE for 1, and -0 for 0."""
    try:
        # Later versions of the format also depend on which objects are shared.
        return marshal.dumps(value, 2)
    except ValueError:
        return None


class Recall:
    def __init__(self) -> None:
        self.results: dict[bytes | None, Any] = {}
        self.is_in_use = False
        # The function now running clears this if it reads more than its arguments, or does more than give a result.
        self.is_repeatable = True
        self._room = _ROOM

    def keep(self, key: bytes, result: Any) -> None:
        size = _ENTRY + len(key) + (0 if type(result) is float else _size(result))
        if size > _LARGEST:
            return
        self._room -= size
        if self._room < 0:
            # The calls that do recur are soon back.
            self.results.clear()
            self._room = _ROOM - size
        self.results[key] = result


def _size(result: Any) -> int:
    if type(result) is list:
        return _ENTRY + sum(map(_size, result)) if len(result) * _ENTRY < _LARGEST else _LARGEST
    return 4 * len(result) + _ENTRY if type(result) is str else 32
