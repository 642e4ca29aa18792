"""Ends a command whose work cannot be stopped in any other way. A program that imports xladdin is never ended."""

import os
import sys

# The command's own process. Its workers inherit this, and are not meant.
_allowed_in: set[int] = set()


def allow() -> None:
    _allowed_in.add(os.getpid())


def give_up(error: Exception) -> None:
    """Files are written whole or not at all, so none is left damaged."""
    if os.getpid() in _allowed_in:
        print(f"xladdin: {error}", file=sys.stderr, flush=True)
        os._exit(1)
