"""CP-SAT from OR-Tools, with a variable for each product. It takes no continuous variables."""

import math
from functools import cache
from typing import Any

import numpy as np
from ortools.sat.python import cp_model
from programs import ONE, Program, Values

from adapters import NotApplicableError, SolveProgram

# With fewer, even on two cores, its portfolio leaves out most of its neighbourhood searches.
WORKERS = 8
# Stands in for a missing bound. The product of two must fit in 64 bits.
LARGEST = 10**9
MOST_DECIMALS = 9
ROUNDING = 1e-6


def prepare(program: Program) -> SolveProgram:
    if not program.whole.all():
        raise NotApplicableError("a variable is continuous")
    model, binary = cp_model.CpModel(), program.binary()
    lower = [math.ceil(bound) for bound in program.lower.clip(-LARGEST)]
    upper = [math.floor(bound) for bound in program.upper.clip(max=LARGEST)]
    variables = [model.new_int_var(low, high, "") for low, high in zip(lower, upper, strict=True)]

    @cache
    def product(i: int, j: int) -> Any:
        if j == ONE:
            return 1 if i == ONE else variables[i]
        a, b = variables[i], variables[j]
        if binary[i] and binary[j]:
            if i == j:
                return a
            both = model.new_bool_var("")
            model.add_bool_or(~a, ~b, both)
            model.add_bool_and(a, b).only_enforce_if(both)
            return both
        corners = [x * y for x in (lower[i], upper[i]) for y in (lower[j], upper[j])]
        result = model.new_int_var(min(corners), max(corners), "")
        model.add_multiplication_equality(result, [a, b])
        return result

    def expression(terms: list[tuple[int, int, float]], weights: list[Any]) -> Any:
        return cp_model.LinearExpr.weighted_sum([product(max(i, j), min(i, j)) for i, j, _ in terms], weights)

    objective, *rows = program.terms_by_row()
    for terms, low, high in zip(rows, program.row_lower[1:], program.row_upper[1:], strict=True):
        scale = _scale([weight for _, _, weight in terms])
        model.add_linear_constraint(
            expression(terms, [round(scale * weight) for _, _, weight in terms]),
            math.ceil(scale * low - ROUNDING) if math.isfinite(low) else cp_model.INT_MIN,
            math.floor(scale * high + ROUNDING) if math.isfinite(high) else cp_model.INT_MAX,
        )
    (model.maximize if program.maximize else model.minimize)(expression(objective, [w for _, _, w in objective]))
    if fault := model.validate():
        raise NotApplicableError(fault)

    def solve(seed: int, seconds: float) -> Values | None:
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = WORKERS
        solver.parameters.random_seed = seed
        solver.parameters.max_time_in_seconds = seconds
        if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None
        return np.array([solver.value(variable) for variable in variables], dtype=np.float64)

    return solve


def _scale(weights: list[float]) -> int:
    """The least power of ten that makes a row whole. Past the last one it is rounded, and the harness judges."""
    scales: list[int] = [10**decimals for decimals in range(MOST_DECIMALS + 1)]
    return next((s for s in scales if all(abs(s * w - round(s * w)) < ROUNDING * abs(w) for w in weights)), scales[-1])
