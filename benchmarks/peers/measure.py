"""Runs a command on a fixed number of cores and writes what it used as JSON.

usage: measure.py USAGE.json CORES TIMEOUT COMMAND...

This is a process of its own so that it can sit inside `--wrap`, whose waiting must not be counted, and so that
the command does not inherit the harness's memory as its peak RSS.
"""

import contextlib
import json
import os
import signal
import sys
import time
from pathlib import Path


def main() -> None:
    target, cores, timeout, *command = sys.argv[1:]
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: int(cores)])
    start = time.perf_counter()
    child = os.posix_spawnp(command[0], command, os.environ, setpgroup=0)
    received: list[int] = []

    def stop(number: int, _frame: object) -> None:
        received.append(number)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(child, signal.SIGKILL)

    for number in (signal.SIGALRM, signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, stop)
    signal.setitimer(signal.ITIMER_REAL, float(timeout))
    _, status, usage = os.wait4(child, 0)
    if received and received[0] != signal.SIGALRM:
        sys.exit(128 + received[0])  # Stopped from outside, which says nothing about the solver.
    measured = {
        "exit_code": os.waitstatus_to_exitcode(status),
        "timed_out": bool(received),
        "wall_seconds": time.perf_counter() - start,
        "cpu_seconds": usage.ru_utime + usage.ru_stime,
        "peak_rss_mb": usage.ru_maxrss / 1024,  # Of the largest single process.
    }
    Path(target).write_text(json.dumps(measured))


if __name__ == "__main__":
    main()
