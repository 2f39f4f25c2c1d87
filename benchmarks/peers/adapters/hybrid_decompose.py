"""dwave-hybrid's decomposing workflow, as in Kerberos and qbsolv, with annealing where those call a QPU."""

import time

import hybrid
from models import Bits, Model

from adapters import Solve, annealing, dwave_sa, ocean
from adapters.calibration import Calibration

BLOCK = 400
BLOCK_SWEEPS = 2000


def prepare(graph: Model, calibration: Calibration) -> Solve:
    problem = ocean.ising(graph)
    anneal = dwave_sa.prepare(graph, calibration)
    hot, cold = annealing.beta_range(graph)

    def solve(seed: int, seconds: float) -> Bits:
        end = time.perf_counter() + seconds
        ocean.seed_all(seed)
        # Kerberos also anneals the whole problem. From a random start the blocks alone get nowhere near.
        state = ocean.state(problem, 2 * anneal(seed, seconds / 2) - 1)
        step = (
            hybrid.EnergyImpactDecomposer(size=min(BLOCK, graph.size), traversal="bfs")
            | hybrid.Const(subsamples=None)
            | hybrid.SimulatedAnnealingSubproblemSampler(1, BLOCK_SWEEPS, beta_range=(hot, 2 * cold))
            | hybrid.SplatComposer()
        )
        keep_better = hybrid.Parallel(step, hybrid.Identity()) | hybrid.ArgMin()
        loop = hybrid.Loop(keep_better, max_time=max(0, end - time.perf_counter()))
        final = loop.run(state, executor=hybrid.immediate_executor).result()
        return annealing.sides(ocean.best_spins(final.samples))

    return solve
