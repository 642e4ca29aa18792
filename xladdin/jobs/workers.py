"""Spreads many small tasks over the machine's cores."""

import os
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from typing import Any, TypeVar

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
# A process pays for its start only with this many tasks to do.
_TASKS_A_PROCESS = 100
_BATCH = 20
_work: list[Callable[[Any], Any]] = []


def cores() -> int:
    """How many processes are worth starting."""
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 8)


def map_in_processes(
    work: Callable[[_Task], _Result],
    tasks: Sequence[_Task],
    processes: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[_Result]:
    """The results in order. `work` must be picklable, and is sent to each process once. None means every core."""
    return map_in_batches(partial(map, work), tasks, processes, progress)


def map_in_batches(
    work: Callable[[Sequence[_Task]], Iterable[_Result]],
    tasks: Sequence[_Task],
    processes: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[_Result]:
    """The same for `work` that takes several tasks at a time, and gives a result for each."""
    count = min(processes or cores(), len(tasks) // _TASKS_A_PROCESS)
    batches = (tasks[start : start + _BATCH] for start in range(0, len(tasks), _BATCH))
    if count < 2:
        yield from _reporting(chain.from_iterable(map(work, batches)), len(tasks), progress)
        return
    pool = ProcessPoolExecutor(count, initializer=_start, initargs=(work,))
    try:
        yield from _reporting(chain.from_iterable(pool.map(_do, batches)), len(tasks), progress)
    finally:
        pool.shutdown(cancel_futures=True)


def _reporting(
    results: Iterable[_Result], total: int, progress: Callable[[int, int], None] | None
) -> Iterator[_Result]:
    for done, result in enumerate(results, 1):
        if progress:
            progress(done, total)
        yield result


def _start(work: Callable[[Any], Any]) -> None:
    # On Ctrl+C the parent stops the pool, and each process finishes the file that it is writing.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _work[:] = [work]


def _do(batch: Sequence[Any]) -> list[Any]:
    return list(_work[0](batch))
