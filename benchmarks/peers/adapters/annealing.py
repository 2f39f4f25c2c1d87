"""The cooling schedule that every annealing peer gets."""

import time
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray

from adapters import Solve
from adapters.calibration import Calibration
from models import Bits, Model

Betas = NDArray[np.float64]
# Continues from the given spins with one sweep at each inverse temperature.
Sweep = Callable[[Bits, Betas, int], Bits]

HOT, COLD = 0.6, 0.08
STAGES = 16
QUENCH_SWEEPS = 10


def beta_range(graph: Model) -> tuple[float, float]:
    """From about where a spin glass starts to freeze down to where it is frozen.

    The libraries' default ranges are far wider, and spend most sweeps where nothing is decided.
    """
    typical_field = float(np.sqrt(2 * np.square(graph.weights).sum() / graph.size))
    return 1 / (HOT * typical_field), 1 / (COLD * typical_field)


def random_spins(graph: Model, random: np.random.Generator) -> Bits:
    return random.choice(np.array([-1, 1], dtype=np.int8), graph.size)


def sides(spins: Bits) -> Bits:
    return (spins > 0).astype(np.int8)


def solver(graph: Model, sweep: Sweep, calibration: Calibration) -> Solve:
    spins = random_spins(graph, np.random.default_rng(0))
    hot, _ = beta_range(graph)
    rate = calibration.steps_per_second(lambda count: sweep(spins, np.full(count, hot), 1))
    return partial(_anneal, graph, sweep, rate)


def _anneal(graph: Model, sweep: Sweep, rate: float, seed: int, seconds: float) -> Bits:
    """Fills the time with one long anneal, or with a few on a small graph, where restarts pay."""
    random = np.random.default_rng(seed)
    start = time.perf_counter()
    restarts = max(1, 4000 // graph.size)
    ends = (start + seconds * (k + 1) / restarts for k in range(restarts))
    return max((_cool(graph, sweep, rate, random, end) for end in ends), key=graph.objective)


def _cool(graph: Model, sweep: Sweep, rate: float, random: np.random.Generator, end: float) -> Bits:
    # Each stage is sized by the speed of the one before, so an error in the calibration does not add up.
    hot, cold = beta_range(graph)
    temperatures = np.linspace(1 / hot, 1 / cold, STAGES + 1)
    spins = random_spins(graph, random)
    for stage in range(STAGES):
        start = time.perf_counter()
        count = max(1, int(rate * (end - start) / (STAGES - stage)))
        betas = 1 / np.linspace(temperatures[stage], temperatures[stage + 1], count)
        if stage == STAGES - 1:
            betas[-max(QUENCH_SWEEPS, count // 10) :] = 4 * cold
        spins = sweep(spins, betas, int(random.integers(2**31)))
        rate = count / (time.perf_counter() - start)
    return sides(spins)
