"""Runs one peer on one graph and prints a result shaped like splitq's.

No peer is parallel within one search, so each core gets an independent search and the best cut wins.
"""

import argparse
import importlib
import json
import multiprocessing
import os
import resource
import sys
import time
from multiprocessing.connection import Connection
from pathlib import Path

import models
from adapters import PEERS, Solve
from adapters.calibration import Calibration

MEMORY_SHARE = 0.75


def limit_memory(workers: int) -> None:
    """Makes an oversized allocation fail in the peer, before the kernel has to pick a victim."""
    share = int(MEMORY_SHARE * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / workers)
    resource.setrlimit(resource.RLIMIT_DATA, (share, share))


def work(solve: Solve, seed: int, seconds: float, parent: Connection) -> None:
    parent.send(solve(seed, seconds))


def race(solve: Solve, seeds: range, seconds: float) -> list[models.Bits]:
    """The answers that arrive before the run counts as hopelessly late."""
    context = multiprocessing.get_context("fork")  # Workers inherit the prepared model.
    cutoff = time.perf_counter() + 2 * seconds + 5
    pipes = []
    for seed in seeds:
        receiver, sender = context.Pipe(duplex=False)
        context.Process(target=work, args=(solve, seed, seconds, sender), daemon=True).start()
        sender.close()
        pipes.append(receiver)
    try:
        return [pipe.recv() for pipe in pipes if pipe.poll(max(0, cutoff - time.perf_counter()))]
    except EOFError:
        sys.exit(1)  # The worker has printed its own traceback.


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=PEERS)
    parser.add_argument("graph", type=Path)
    parser.add_argument("--seconds", type=float, required=True)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--calibration", type=Path, required=True)
    args = parser.parse_args()

    # Set before any peer is imported. Only local samplers are used, and no Ocean client may find a real service.
    os.environ.update(OMP_NUM_THREADS="1", MKL_NUM_THREADS="1", DWAVE_API_ENDPOINT="http://127.0.0.1:9/")
    workers = len(os.sched_getaffinity(0))
    limit_memory(workers)
    graph = models.read(args.graph, "maxcut")
    adapter = importlib.import_module("adapters." + args.peer.replace("-", "_"))
    solve = adapter.prepare(graph, Calibration(args.calibration))

    start = time.perf_counter()
    answers = race(solve, range(args.seed * workers, (args.seed + 1) * workers), args.seconds)
    result: dict[str, object] = {"seconds": time.perf_counter() - start}
    if answers:
        best = max(answers, key=graph.objective)
        result["solution"] = dict(enumerate(best.tolist(), start=1))
    print(json.dumps(result))


if __name__ == "__main__":
    main()
