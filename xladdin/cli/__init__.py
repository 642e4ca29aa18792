"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import atexit
import gc
import os
import sys
from typing import Any

from xladdin.cli._terminal import arguments, ending_quietly, prepare_streams
from xladdin.errors import XladdinError
from xladdin.files import own_process


def main(args: list[str] | None = None) -> None:
    prepare_streams()
    if args is None:
        args = arguments()
        collect_garbage_seldom()
        own_process.claim()
        # No array here is large enough to share out, and starting the threads delays numpy.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        _run(args)
    except XladdinError as error:
        sys.exit(f"xladdin: {error}")
    except MemoryError:
        sys.exit("xladdin: there is not enough memory for this file")


def collect_garbage_seldom() -> None:
    """At Python's 700 objects, much of the time goes on looking for garbage among objects that all stay in use."""
    gc.set_threshold(50_000)
    # Nor need it look as the process ends.
    atexit.register(gc.freeze)


def _run(args: list[str]) -> None:
    # Typer takes longer to load than a formula to calculate, and here it has nothing to parse.
    if len(args) == 2 and args[0] == "eval" and not args[1].startswith("-"):
        from xladdin.cli._value import print_value

        with ending_quietly():
            print_value(args[1])
        sys.exit(0)
    from xladdin.cli._app import app

    app(args, prog_name="xladdin", windows_expand_args=False)


def __getattr__(name: str) -> Any:
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from xladdin.cli._app import app

    return app
