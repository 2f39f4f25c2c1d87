"""Runs one peer on one model and prints a result shaped like splitq's.

Unless a peer is parallel within one search, each core gets an independent search and the best answer wins.
"""

import argparse
import importlib
import json
import multiprocessing
import os
import resource
import sys
import time
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any

import models
import numpy as np
import readers
from adapters import PARALLEL_PEERS, PEERS, PROGRAM_PEERS, NotApplicableError
from adapters.calibration import Calibration
from programs import Program

MEMORY_SHARE = 0.75

Search = Callable[[int, float], Any]
# From a search's answer to its gain, which is to be maximised, and its solution. None if it is not feasible.
Judge = Callable[[Any], tuple[float, dict[str, float]] | None]


def limit_memory(workers: int) -> None:
    """Makes an oversized allocation fail in the peer, before the kernel has to pick a victim."""
    share = int(MEMORY_SHARE * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / workers)
    resource.setrlimit(resource.RLIMIT_DATA, (share, share))


def work(search: Search, seed: int, seconds: float, parent: Connection) -> None:
    start = time.perf_counter()
    answer = search(seed, seconds)
    parent.send((answer, time.perf_counter() - start))


def race(search: Search, seeds: range, seconds: float) -> Iterator[tuple[Any, float]]:
    """The answers and their times, as they arrive, until the run counts as hopelessly late."""
    context = multiprocessing.get_context("fork")  # Workers inherit the prepared model.
    cutoff = time.perf_counter() + 2 * seconds + 5
    pipes: list[Any] = []
    for seed in seeds:
        receiver, sender = context.Pipe(duplex=False)
        context.Process(target=work, args=(search, seed, seconds, sender), daemon=True).start()
        sender.close()
        pipes.append(receiver)
    try:
        while pipes and (ready := wait(pipes, max(0, cutoff - time.perf_counter()))):
            yield pipes.pop(pipes.index(ready[0])).recv()
    except EOFError:
        sys.exit(1)  # The worker has printed its own traceback.


def program_judge(program: Program) -> Judge:
    def judge(answer: Any) -> tuple[float, dict[str, float]] | None:
        if answer is None:
            return None
        values = np.where(program.whole, np.round(answer), answer).astype(np.float64)
        try:
            objective = program.objective(values)
        except ValueError:
            return None
        return objective if program.maximize else -objective, dict(zip(program.names, values.tolist(), strict=True))

    return judge


def prepare(args: argparse.Namespace) -> tuple[Search, Judge, float | None]:
    """The search, the judge of its answers, and the gain that ends the race."""
    adapter = importlib.import_module("adapters." + args.peer.replace("-", "_"))
    calibration = Calibration(args.calibration)
    if args.format == "maxcut":
        graph = models.read(args.model, args.format)
        return (
            adapter.prepare(graph, calibration),
            lambda bits: (graph.objective(bits), {str(k): bit for k, bit in enumerate(bits.tolist(), start=1)}),
            args.target,
        )
    program = readers.read(args.model, args.format, args.cache)
    judge = program_judge(program)
    goal = args.target if program.maximize or args.target is None else -args.target
    if args.peer in PROGRAM_PEERS:
        return adapter.prepare(program), judge, goal
    if not program.is_qubo():
        raise NotApplicableError("the model is not a QUBO")
    return adapter.prepare(program.as_cut(args.target), calibration), lambda bits: judge(bits[:-1] ^ bits[-1]), goal


def run(args: argparse.Namespace) -> dict[str, object]:
    workers = 1 if args.peer in PARALLEL_PEERS else len(os.sched_getaffinity(0))
    limit_memory(workers)
    try:
        search, judge, goal = prepare(args)
    except NotApplicableError as reason:
        return {"status": "not applicable", "reason": str(reason), "seconds": 0}
    times, found = [], []
    for answer, seconds in race(search, range(args.seed * workers, (args.seed + 1) * workers), args.seconds):
        times.append(seconds)
        if judged := judge(answer):
            found.append(judged)
            if goal is not None and judged[0] >= goal:
                break
    if not times:
        return {"status": "no answer in time", "seconds": 2 * args.seconds + 5}
    if not found:
        return {"status": "no solution", "seconds": times[-1]}
    return {"status": "feasible", "seconds": times[-1], "solution": max(found, key=lambda each: each[0])[1]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=(*PEERS, *PROGRAM_PEERS))
    parser.add_argument("model", type=Path)
    parser.add_argument("--format", required=True)
    parser.add_argument("--seconds", type=float, required=True)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--target", type=float)
    parser.add_argument("--calibration", type=Path, required=True)
    parser.add_argument("--cache", type=Path, required=True)
    # Set before any peer is imported. Only local samplers are used, and no Ocean client may find a real service.
    endpoints = ("DWAVE_API_ENDPOINT", "DWAVE_METADATA_API_ENDPOINT", "DWAVE_LEAP_API_ENDPOINT")
    os.environ.update(dict.fromkeys(endpoints, "http://127.0.0.1:9/"), OMP_NUM_THREADS="1", MKL_NUM_THREADS="1")
    print(json.dumps(run(parser.parse_args())))


if __name__ == "__main__":
    main()
