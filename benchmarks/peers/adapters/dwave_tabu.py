"""Multistart tabu search from dwave-samplers. It holds the model as a dense matrix, whatever the graph."""

import numpy as np
from dwave.samplers.tabu import TabuSearch
from models import Bits, Model

from adapters import Solve, is_alternative
from adapters.calibration import Calibration

RESTARTS = 1_000_000


def prepare(graph: Model, _calibration: Calibration) -> Solve:
    # Minus the cut is x'Qx. It is built here because TabuSampler would build it inside the time limit.
    upper = graph.upper_triangle()
    qubo = (upper + upper.T).toarray()
    np.fill_diagonal(qubo, -qubo.sum(axis=1))
    if graph.rooted:
        qubo = qubo[:-1, :-1].copy()  # The root stays on side 0, which leaves the original QUBO.
    size = len(qubo)
    default_tenure = min(20, size // 4)
    # The default is too short to leave the plateaus of a large graph.
    long_tenure = max(default_tenure, size // 20)
    threshold = None if graph.goal is None else -graph.goal

    def solve(seed: int, seconds: float) -> Bits:
        tenure = default_tenure if graph.rooted and is_alternative(seed) else long_tenure
        start = np.random.default_rng(seed).integers(2, size=size, dtype=np.int8)
        search = TabuSearch(qubo, start, tenure, max(1, int(1000 * seconds)), RESTARTS, seed, threshold)
        return np.pad(np.array(search.bestSolution(), dtype=np.int8), (0, graph.size - size))

    return solve
