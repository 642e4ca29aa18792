"""What the benchmarks share."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# As in an installed package, even where Python is told to write no bytecode.
compileall.compile_dir(ROOT / "xladdin", quiet=1)


def seconds(work, repeats=1):
    """The best wall-clock time of a few runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def xladdin(*args):
    """Runs a command as a user would, start-up included. Returns the peak memory of its largest process in MB."""
    command = [sys.executable, "-m", "xladdin", *map(str, args)]
    process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def verdict(work, figure, target, met):
    print(f"{'met   ' if met else 'MISSED'} {work}: {figure} (target: {target})", flush=True)


def side_by_side(ours, peer, rounds=5):
    """The seconds of each in the round with the median ratio. They take turns, as a shared machine's speed drifts."""
    pairs = sorted(((seconds(ours), seconds(peer)) for _ in range(rounds)), key=lambda pair: pair[0] / pair[1])
    return pairs[len(pairs) // 2]
