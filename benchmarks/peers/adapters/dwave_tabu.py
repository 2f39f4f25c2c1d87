"""Multistart tabu search from dwave-samplers. It holds the model as a dense matrix, whatever the graph."""

import numpy as np
from dwave.samplers.tabu import TabuSearch
from models import Bits, Model

from adapters import Solve
from adapters.calibration import Calibration

RESTARTS = 1_000_000


def prepare(graph: Model, _calibration: Calibration) -> Solve:
    # Minus the cut is x'Qx. It is built here because TabuSampler would build it inside the time limit.
    upper = graph.upper_triangle()
    qubo = (upper + upper.T).toarray()
    np.fill_diagonal(qubo, -qubo.sum(axis=1))
    # The default tenure of 20 is too short to leave the plateaus of a large graph.
    tenure = max(min(20, graph.size // 4), graph.size // 20)

    def solve(seed: int, seconds: float) -> Bits:
        start = np.random.default_rng(seed).integers(2, size=graph.size, dtype=np.int8)
        search = TabuSearch(qubo, start, tenure, max(1, int(1000 * seconds)), RESTARTS, seed)
        return np.array(search.bestSolution(), dtype=np.int8)

    return solve
