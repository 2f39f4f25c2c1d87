"""Simulated annealing from dwave-samplers."""

import numpy as np
from dwave.samplers.sa.simulated_annealing import simulated_annealing
from models import Bits, Model

from adapters import Solve, annealing
from adapters.calibration import Calibration


def prepare(graph: Model, calibration: Calibration) -> Solve:
    fields = np.zeros(graph.size)

    # The kernel behind SimulatedAnnealingSampler, which would convert the model again at every call.
    def sweep(spins: Bits, betas: annealing.Betas, seed: int) -> Bits:
        couplings = (graph.rows, graph.columns, graph.weights)
        samples, _ = simulated_annealing(1, fields, *couplings, 1, betas, seed, spins[None].copy())
        return np.asarray(samples[0], dtype=np.int8)

    return annealing.solver(graph, sweep, calibration)
