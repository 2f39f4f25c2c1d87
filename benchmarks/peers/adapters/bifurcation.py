"""Simulated bifurcation from the simulated-bifurcation package."""

import math
import warnings

import numpy as np
import torch
from models import Bits, Model
from simulated_bifurcation import set_env
from simulated_bifurcation.optimizer import SimulatedBifurcationEngine, SimulatedBifurcationOptimizer

from adapters import Solve
from adapters.calibration import Calibration

# From a small search on G22, G55, G63 and G67. The default is ballistic, with a step of 0.1 and 128 agents.
MODE = "discrete"
TIME_STEP = 0.6
RAMP_SHARE = 0.98
DENSE_SHARE = 0.1


def prepare(graph: Model, _calibration: Calibration) -> Solve:
    # The package's front end takes only dense matrices, but its optimiser is far quicker on a sparse one.
    warnings.filterwarnings("ignore", "Sparse")
    upper = graph.upper_triangle().astype(np.float32)
    couplings = -(upper + upper.T)
    if couplings.nnz > DENSE_SHARE * graph.size**2:
        matrix = torch.from_numpy(couplings.toarray())
    else:
        matrix = torch.sparse_csr_tensor(couplings.indptr, couplings.indices, couplings.data, couplings.shape)
    agents = 4 if graph.size <= 2000 else 1  # On a large graph one long run beats several short ones.
    scale = 0.5 * math.sqrt((graph.size - 1) / (2 * np.square(graph.weights).sum()))
    set_env(time_step=TIME_STEP)

    class Optimizer(SimulatedBifurcationOptimizer):  # type: ignore[misc]
        # The package's own formula. Its way of computing it is the one step that rejects a sparse matrix.
        def _SimulatedBifurcationOptimizer__init_quadratic_scale_parameter(self, _matrix: object) -> None:
            self.quadratic_scale_parameter = scale

        # By default the pressure peaks after 1000 steps, however long the run. Stretch it over the time limit.
        @property
        def _SimulatedBifurcationOptimizer__pressure(self) -> float:
            return min(1.0, float(self.simulation_time / (RAMP_SHARE * self.timeout)))

    def solve(seed: int, seconds: float) -> Bits:
        torch.manual_seed(seed)
        optimizer = Optimizer(
            agents,
            max_steps=None,
            timeout=seconds,
            engine=SimulatedBifurcationEngine.get_engine(MODE),
            heated=False,
            verbose=False,
            sampling_period=1,
            convergence_threshold=1,
        )
        spins = optimizer.run_integrator(matrix, early_stopping=False)
        answers: list[Bits] = list((spins.numpy().T > 0).astype(np.int8))
        return max(answers, key=graph.objective)

    return solve
