"""Watches this process's memory while the engine calculates, as nothing foretells how large results will be."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from xladdin.files import own_process

_STATUS = Path("/proc/self/statm")
# The engine heeds a stop only between formulas, and some of those can take any amount of memory.
_OVERRUN = 20 * 2**20

if sys.platform == "win32":
    import ctypes

    class _Counters(ctypes.Structure):
        """PROCESS_MEMORY_COUNTERS, whose second size is the working set."""

        _fields_ = (("header", ctypes.c_uint32 * 2), ("sizes", ctypes.c_size_t * 8))

    def memory_in_use() -> int:
        counters, this_process = _Counters(), ctypes.c_void_p(-1)
        ctypes.windll.kernel32.K32GetProcessMemoryInfo(this_process, ctypes.byref(counters), ctypes.sizeof(counters))
        return int(counters.sizes[1])

else:
    import resource

    def memory_in_use() -> int:
        """Where there is no /proc, the peak must do, though it may be from earlier work."""
        try:
            return int(_STATUS.read_bytes().split()[1]) * resource.getpagesize()
        except OSError:
            return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


@contextmanager
def watching(
    ceiling: int, refusal: Exception, stop: Callable[[Exception], None], seconds: float = 0.01
) -> Iterator[None]:
    """Calls `stop` with the refusal, from another thread, if the memory in use passes `ceiling` bytes."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(seconds):
            if (in_use := memory_in_use()) > ceiling:
                stop(refusal)
            if in_use > ceiling + _OVERRUN:
                own_process.give_up(refusal)

    thread = threading.Thread(target=watch, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
