"""dwave-hybrid's parallel tempering workflow, on the annealers' temperature range."""

import time

import hybrid
import numpy as np
from hybrid.reference.pt import FixedTemperatureSampler, SwapReplicasDownsweep
from models import Bits, Model

from adapters import Solve, annealing, ocean
from adapters.calibration import Calibration

REPLICAS = 6
# The workflow converts the model at every step, so steps must be few and long.
ROUNDS = 8


def prepare(graph: Model, calibration: Calibration) -> Solve:
    problem = ocean.ising(graph)
    betas = np.geomspace(*annealing.beta_range(graph), REPLICAS)

    def replica(beta: float, random: np.random.Generator) -> object:
        return ocean.state(problem, annealing.random_spins(graph, random)).updated(beta=beta)

    probe = replica(betas[1], np.random.default_rng(0))
    rate = calibration.steps_per_second(lambda sweeps: FixedTemperatureSampler(num_sweeps=sweeps).next(probe))

    def solve(seed: int, seconds: float) -> Bits:
        end = time.perf_counter() + seconds
        random = ocean.seed_all(seed)
        states = hybrid.States(*(replica(beta, random) for beta in betas))
        swap = SwapReplicasDownsweep(seed=seed)
        sweeps = max(1, int(rate * seconds / (ROUNDS * REPLICAS)))
        spent = 0.0
        # Looping here, not in hybrid.Loop, keeps the last round from starting when it cannot finish.
        while (start := time.perf_counter()) + spent / 2 < end:
            sampler = FixedTemperatureSampler(num_sweeps=sweeps)
            states = swap.next(hybrid.States(*(sampler.next(state) for state in states)))
            spent = time.perf_counter() - start
        return max((annealing.sides(ocean.best_spins(state.samples)) for state in states), key=graph.objective)

    return solve
