"""Replaces products of binaries by new variables, for the solvers that take only linear models."""

import numpy as np
from programs import OBJECTIVE, ONE, Program

from adapters import NotApplicableError


def linearised(program: Program) -> Program:
    """Fortet's rows tie each product to its factors. One that only the objective has gets only the side that binds."""
    product = program.right != ONE
    binary = program.binary()
    if not (binary[program.left[product]] & binary[program.right[product]]).all():
        raise NotApplicableError("a product has a factor that is not binary")
    product &= program.left != program.right
    factors = np.sort(np.stack([program.left[product], program.right[product]], axis=1), axis=1)
    pairs, pair_of_term = np.unique(factors, axis=0, return_inverse=True)
    count, size = len(pairs), program.size
    left = program.left.copy()
    left[product] = size + pair_of_term
    in_objective = program.rows[product] == OBJECTIVE
    in_row = np.bincount(pair_of_term, ~in_objective, count) > 0
    gain = np.bincount(pair_of_term, program.weights[product] * in_objective, count) * (1 if program.maximize else -1)

    rows, columns, weights, limits = [program.rows], [left], [program.weights], [program.row_upper]
    variables = np.column_stack([size + np.arange(count), pairs])
    # For y = ab: y - a <= 0, y - b <= 0 and a + b - y <= 1.
    for needed, signs, limit in ((gain > 0, (1, -1, 0), 0), (gain > 0, (1, 0, -1), 0), (gain < 0, (-1, 1, 1), 1)):
        chosen = variables[needed | in_row]
        numbers = sum(map(len, limits)) + np.arange(len(chosen), dtype=np.int32)
        limits.append(np.full(len(chosen), float(limit)))
        for place in np.flatnonzero(signs):
            rows.append(numbers)
            columns.append(chosen[:, place])
            weights.append(np.full(len(chosen), float(signs[place])))
    row_upper, all_columns = np.concatenate(limits), np.concatenate(columns).astype(np.int32)
    return Program(
        maximize=program.maximize,
        names=[],
        lower=np.r_[program.lower, np.zeros(count)],
        upper=np.r_[program.upper, np.ones(count)],
        whole=np.r_[program.whole, np.ones(count, dtype=bool)],
        row_lower=np.r_[program.row_lower, np.full(len(row_upper) - len(program.row_upper), -np.inf)],
        row_upper=row_upper,
        rows=np.concatenate(rows),
        left=all_columns,
        right=np.full(len(all_columns), ONE, dtype=np.int32),
        weights=np.concatenate(weights),
    )
