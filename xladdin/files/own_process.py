"""What a command may do with its own process, and xladdin never does to a program that imports it."""

import gc
import os
import sys

# The command's workers inherit this, and are not meant.
_claimed: set[int] = set()


def claim() -> None:
    _claimed.add(os.getpid())


def give_up(error: Exception) -> None:
    """Ends work that cannot be stopped in any other way. Files are written whole or not at all, so none is damaged."""
    if os.getpid() in _claimed:
        print(f"xladdin: {error}", file=sys.stderr, flush=True)
        os._exit(1)


def leave_to_the_end(large: object) -> None:
    """Millions of objects take long to free one by one, and the process is about to give back all its memory."""
    if os.getpid() in _claimed:
        cycle: list[object] = [large]
        cycle.append(cycle)
        gc.freeze()
