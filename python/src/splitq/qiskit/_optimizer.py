"""splitq behind qiskit-optimization's interface."""

from typing import Any, Unpack

from qiskit_optimization.algorithms import (
    OptimizationAlgorithm,
    OptimizationResult,
    OptimizationResultStatus,
    SolutionSample,
)

from splitq._api import solve_as
from splitq._result import Result
from splitq._settings import MODEL_SETTINGS, Settings, check_names

_STATUS = {
    "optimal": OptimizationResultStatus.SUCCESS,
    "feasible": OptimizationResultStatus.SUCCESS,
    "infeasible": OptimizationResultStatus.INFEASIBLE,
    "unknown": OptimizationResultStatus.FAILURE,
}


class SplitqOptimizer(OptimizationAlgorithm):  # type: ignore[misc]
    """Solves a `QuadraticProgram` as it is, with no converters. It takes the settings of `splitq.solve`."""

    def __init__(self, **settings: Unpack[Settings]) -> None:
        check_names(settings, MODEL_SETTINGS)
        self._settings = settings

    def get_compatibility_msg(self, problem: Any) -> str:
        return ""

    def solve(self, problem: Any) -> Any:
        """Returns an `OptimizationResult` whose `raw_results` is splitq's `Result`."""

        def present(result: Result) -> Any:
            status = _STATUS[result.status]
            samples = [
                SolutionSample(result.values[k], objective, 1 / len(result.objectives), status)
                for k, objective in enumerate(result.objectives)
            ]
            return OptimizationResult(result.values[0], result.objective, problem.variables, status, result, samples)

        return solve_as(problem, self._settings, present)
