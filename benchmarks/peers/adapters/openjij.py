"""Simulated annealing from OpenJij."""

import numpy as np
import scipy
from models import Bits, Model
from openjij import cxxjij

from adapters import Solve, annealing
from adapters.calibration import Calibration

LEVELS = 40


def prepare(graph: Model, calibration: Calibration) -> Solve:
    # The core interface behind SASampler, which would convert the model again at every call.
    # It keeps fields as couplings to one extra spin, marked by a 1 on the diagonal.
    couplings = scipy.sparse.block_diag([graph.upper_triangle(), [[1.0]]], format="csr")
    system = cxxjij.system.make_classical_ising([1] * graph.size, cxxjij.graph.CSRSparse(couplings))

    def sweep(spins: Bits, betas: annealing.Betas, seed: int) -> Bits:
        # Each temperature is a Python object, so neighbouring ones are merged.
        schedule = [(float(level[-1]), len(level)) for level in np.array_split(betas, min(LEVELS, len(betas)))]
        system.reset_spins(spins.tolist())
        cxxjij.algorithm.Algorithm_SingleSpinFlip_run(system, seed, schedule)
        return np.array(cxxjij.result.get_solution(system), dtype=np.int8)

    return annealing.solver(graph, sweep, calibration)
