"""SplitqComposite beside dwave-hybrid's decomposing loop, with the same sampler, size and number of calls."""

import argparse
import random
import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import dimod
import hybrid
import model_files
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler
from hybrid_shortcuts import shortcuts

from splitq import SplitqComposite

QUBITS = 50


def splitq(child: Any, bqm: Any, calls: int, seed: int) -> float:
    sampleset = SplitqComposite(child, qubits=QUBITS).sample(bqm, max_calls=calls, seed=seed, fallback="none")
    assert sampleset.info["subproblems"] <= calls
    return float(sampleset.first.energy)


def loop(traversal: str, bqm: Any, calls: int, seed: int) -> float:
    random.seed(seed)
    np.random.seed(seed)
    # Its subproblem sampler is SimulatedAnnealingSampler, here with that sampler's own defaults.
    step = (
        hybrid.EnergyImpactDecomposer(size=QUBITS, rolling_history=1.0, traversal=traversal)
        | hybrid.Const(subsamples=None)
        | hybrid.SimulatedAnnealingSubproblemSampler(num_reads=1, num_sweeps=1000)
        | hybrid.SplatComposer()
    )
    workflow = hybrid.Loop(hybrid.Parallel(step, hybrid.Identity()) | hybrid.ArgMin(), max_iter=calls)
    with shortcuts(bqm) as problem:
        start = hybrid.State.from_sample(hybrid.random_sample(bqm), problem)
        final = workflow.run(start, executor=hybrid.immediate_executor).result()
    return float(bqm.energy(final.samples.first.sample))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="a Gset graph, or an LP file of binaries without constraints")
    parser.add_argument("--calls", type=int, default=500)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--only", default="", help="run the solvers whose names begin with this")
    arguments = parser.parse_args()
    bqm = (model_files.lp if arguments.file.suffix == ".lp" else model_files.maxcut)(arguments.file)
    solvers: dict[str, Callable[[Any, int, int], float]] = {
        "splitq, annealing child": partial(splitq, SimulatedAnnealingSampler()),
        # What splitq's own repair and sweeps reach with a child that knows nothing.
        "splitq, random child": partial(splitq, dimod.RandomSampler()),
        "dwave-hybrid, by energy": partial(loop, "energy"),
        "dwave-hybrid, breadth first": partial(loop, "bfs"),
    }
    for label, solver in solvers.items():
        if label.startswith(arguments.only):
            began = time.perf_counter()
            energies = [solver(bqm, arguments.calls, seed) for seed in range(1, arguments.seeds + 1)]
            seconds = (time.perf_counter() - began) / arguments.seeds
            print(f"{label}: median energy {statistics.median(energies):.0f} of {energies}, {seconds:.1f} s a run")


if __name__ == "__main__":
    main()
