"""What a call from Python costs beyond the run itself, once Java is warm."""

import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import dimod
import numpy as np

import splitq


def report(what: str, call: Callable[[], Any], repeats: int) -> None:
    totals, overheads = [], []
    for _ in range(repeats):
        began = time.perf_counter()
        run_seconds = call().info["seconds"]
        totals.append(1e3 * (time.perf_counter() - began))
        overheads.append(totals[-1] - 1e3 * run_seconds)
    print(
        f"{what}: overhead {statistics.median(overheads):.1f} ms (first {overheads[0]:.1f}, most {max(overheads):.1f}),"
        f" whole call {statistics.median(totals):.1f} ms (first {totals[0]:.1f}, most {max(totals):.1f})"
    )


def banded(size: int, couplings: int) -> Any:
    random = np.random.default_rng(1)
    rows = np.arange(couplings) % size
    columns = (rows + 1 + np.arange(couplings) // size) % size
    return dimod.BQM.from_numpy_vectors(
        random.normal(size=size), (rows, columns, random.normal(size=couplings)), 0, "SPIN"
    )


def main() -> None:
    sampler = splitq.SplitqSampler()
    small = dimod.generators.uniform(20, "SPIN", low=-1, high=1, seed=1)
    report("the first call, which starts Java", lambda: sampler.sample(small), 1)
    report("20 variables, solved", lambda: sampler.sample(small), 50)
    for bqm in (banded(2_000, 1_000_000), banded(500_000, 1_000_000)):
        shape = f"{bqm.num_interactions} couplings on {bqm.num_variables} variables"
        report(shape, partial(sampler.sample, bqm, time_limit=0.001), 3)
        cqm = dimod.CQM.from_bqm(bqm)
        report(f"{shape}, as a CQM", partial(splitq.SplitqCQMSampler().sample_cqm, cqm, time_limit=0.001), 3)


if __name__ == "__main__":
    main()
