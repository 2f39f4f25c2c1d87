"""SCIP, which takes quadratic rows as they are, and a quadratic objective as one more row."""

import math
from typing import Any

import numpy as np
import pyscipopt
from programs import ONE, Program, Values

from adapters import SolveProgram, is_alternative


def prepare(program: Program) -> SolveProgram:
    model = pyscipopt.Model()
    model.hideOutput()
    kinds = np.where(program.binary(), "B", np.where(program.whole, "I", "C")).tolist()
    variables = [
        model.addVar(vtype=kind, lb=_finite(lower), ub=_finite(upper))
        for kind, lower, upper in zip(kinds, program.lower, program.upper, strict=True)
    ]

    def expression(terms: list[tuple[int, int, float]]) -> Any:
        return pyscipopt.quicksum(math.prod((variables[k] for k in (i, j) if k != ONE), start=w) for i, j, w in terms)

    objective, *rows = map(expression, program.terms_by_row())
    for row, lower, upper in zip(rows, program.row_lower[1:], program.row_upper[1:], strict=True):
        model.addCons(pyscipopt.ExprCons(row, _finite(lower), _finite(upper)))
    if objective.degree() > 1:
        bound = model.addVar(lb=None)
        model.addCons(bound <= objective if program.maximize else bound >= objective)
        objective = bound
    model.setObjective(objective, "maximize" if program.maximize else "minimize")

    def solve(seed: int, seconds: float) -> Values | None:
        if is_alternative(seed):
            model.setHeuristics(pyscipopt.SCIP_PARAMSETTING.AGGRESSIVE)
        model.setParams({"limits/time": seconds, "randomization/randomseedshift": seed})
        model.optimize()
        return np.array([model.getVal(variable) for variable in variables]) if model.getNSols() else None

    return solve


def _finite(bound: float) -> float | None:
    return float(bound) if math.isfinite(bound) else None
