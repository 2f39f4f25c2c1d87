"""The time to the best known value, beside dwave-samplers, in one process after one warm-up call each."""

import argparse
import math
import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import model_files
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler, TabuSampler

from splitq import SplitqSampler

BEST_KNOWN = {"bqp500-1": 116_586, "bqp1000-1": 371_438}
PATIENCE_SECONDS = 3
SWEEPS = (100, 1000)
SWEEPS_TRIED = 10_000


def timed(call: Callable[[], Any], energy: float) -> float:
    began = time.perf_counter()
    reached = call().first.energy <= energy
    return time.perf_counter() - began if reached else math.inf


def splitq(bqm: Any, energy: float, seed: int) -> float:
    return timed(partial(SplitqSampler().sample, bqm, target=energy, time_limit=PATIENCE_SECONDS, seed=seed), energy)


def tabu(bqm: Any, energy: float, seed: int) -> float:
    limits = {"energy_threshold": energy, "timeout": 1000 * PATIENCE_SECONDS}
    return timed(partial(TabuSampler().sample, bqm, seed=seed, **limits), energy)


def annealing(sweeps: int, bqm: Any, energy: float, seed: int) -> float:
    """It has no target, so it is told in hindsight how many reads it needs."""
    sample = partial(SimulatedAnnealingSampler().sample, bqm, num_sweeps=sweeps, seed=seed)
    hits = np.flatnonzero(sample(num_reads=SWEEPS_TRIED // sweeps).record.energy <= energy)
    return timed(partial(sample, num_reads=int(hits[0]) + 1), energy) if len(hits) else math.inf


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path, help="holds bqp500-1.txt and bqp1000-1.txt, one problem each")
    parser.add_argument("--seeds", type=int, default=7)
    arguments = parser.parse_args()
    solvers: dict[str, Callable[[Any, float, int], float]] = {"splitq": splitq, "tabu": tabu}
    solvers |= {f"annealing, {sweeps} sweeps": partial(annealing, sweeps) for sweeps in SWEEPS}
    for index, (name, best) in enumerate(BEST_KNOWN.items()):
        bqm = model_files.orlib(arguments.directory / f"{name}.txt")
        for label, solver in solvers.items():
            if index == 0:
                solver(bqm, -best, 0)
            times = [1e3 * solver(bqm, -best, seed) for seed in range(1, arguments.seeds + 1)]
            print(f"{name} {label}: median {statistics.median(times):.0f} ms of", *(f"{each:.0f}" for each in times))


if __name__ == "__main__":
    main()
