"""The cooling schedule that every annealing peer gets."""

import time
from collections.abc import Callable

import numpy as np
from models import Bits, Model
from numpy.typing import NDArray

from adapters import Solve, is_alternative
from adapters.calibration import Calibration

Betas = NDArray[np.float64]
# Continues from the given spins with one sweep at each inverse temperature.
Sweep = Callable[[Bits, Betas, int], Bits]

HOT, COLD = 0.6, 0.08
STAGES = 16
SWEEPS_PER_QUENCH_SWEEP = 160
CALL_SHARE = 0.1


def beta_range(graph: Model) -> tuple[float, float]:
    """From about where a spin glass starts to freeze down to where it is frozen.

    The libraries' default ranges are far wider, and spend most sweeps where nothing is decided.
    """
    typical_field = float(np.sqrt(2 * np.square(graph.weights).sum() / graph.size))
    return 1 / (HOT * typical_field), 1 / (COLD * typical_field)


def wide_beta_range(graph: Model) -> tuple[float, float]:
    """From where the stiffest variable moves to where the weakest term holds. A QUBO with penalties needs it all."""
    sizes = np.abs(graph.weights)
    stiffness = np.bincount(np.r_[graph.rows, graph.columns], np.r_[sizes, sizes], graph.size)[:-1]
    return float(np.log(2) / (2 * stiffness.max())), float(np.log(100 * graph.size) / (2 * sizes[sizes > 0].min()))


def random_spins(graph: Model, random: np.random.Generator) -> Bits:
    return random.choice(np.array([-1, 1], dtype=np.int8), graph.size)


def sides(spins: Bits) -> Bits:
    return (spins > 0).astype(np.int8)


def solver(graph: Model, sweep: Sweep, calibration: Calibration) -> Solve:
    """Fills the time with one long anneal, or with a few on a small graph, where restarts pay."""
    hot, cold = beta_range(graph)
    wide_range = wide_beta_range(graph)

    def schedule(stage: int, stages: int, count: int, wide: bool = False) -> Betas:
        if wide:
            first, last = np.geomspace(*wide_range, stages + 1)[stage : stage + 2]
            return np.asarray(np.geomspace(first, last, count), dtype=np.float64)
        first, last = np.linspace(1 / hot, 1 / cold, stages + 1)[stage : stage + 2]
        betas: Betas = 1 / np.linspace(first, last, count)
        if stage == stages - 1:
            betas[-max(1, count * stages // SWEEPS_PER_QUENCH_SWEEP) :] = 4 * cold
        return betas

    probe = random_spins(graph, np.random.default_rng(0))
    first_rate = calibration.steps_per_second(lambda count: sweep(probe, schedule(0, 1, count), 1))
    before = time.perf_counter()
    sweep(probe, np.array([cold]), 1)
    call_cost = time.perf_counter() - before

    def cool(random: np.random.Generator, stages: int, end: float, wide: bool) -> Bits:
        # Each stage is sized by the speed of the one before, so an error in the calibration does not add up.
        spins, rate = random_spins(graph, random), first_rate
        for stage in range(stages):
            start = time.perf_counter()
            count = max(1, int(rate * ((end - start) / (stages - stage) - call_cost)))
            spins = sweep(spins, schedule(stage, stages, count, wide), int(random.integers(2**31)))
            spent = time.perf_counter() - start
            rate = count / max(spent - call_cost, spent / 2)
        return sides(spins)

    def solve(seed: int, seconds: float) -> Bits:
        random, start = np.random.default_rng(seed), time.perf_counter()
        # A call may copy the whole model, so a dense one affords only a few.
        calls = max(1, int(CALL_SHARE * seconds / call_cost))
        stages = min(STAGES, calls)
        restarts = max(1, min(4000 // graph.size, calls // stages))
        ends = (start + seconds * (k + 1) / restarts for k in range(restarts))
        wide = graph.rooted and is_alternative(seed)
        return max((cool(random, stages, end, wide) for end in ends), key=graph.objective)

    return solve
