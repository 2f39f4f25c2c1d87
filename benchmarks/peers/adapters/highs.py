"""HiGHS, with products of binaries linearised."""

import highspy
import numpy as np
import scipy
from programs import OBJECTIVE, ONE, Program, Values

from adapters import SolveProgram, is_alternative
from adapters.linear import linearised

# The default is 0.05.
HEURISTIC_EFFORT = 0.5


def prepare(program: Program) -> SolveProgram:
    linear = linearised(program)
    term, constants = linear.left != ONE, linear.activities(np.zeros(linear.size))
    entries = (linear.weights[term], (linear.rows[term], linear.left[term]))
    matrix = scipy.sparse.csr_array(entries, shape=(len(constants), linear.size))
    rows = matrix[1:].tocsc()
    lp = highspy.HighsLp()
    lp.num_row_, lp.num_col_ = rows.shape
    lp.sense_ = highspy.ObjSense.kMaximize if linear.maximize else highspy.ObjSense.kMinimize
    lp.col_cost_, lp.offset_ = matrix[[OBJECTIVE]].toarray()[0], constants[OBJECTIVE]
    lp.col_lower_, lp.col_upper_ = linear.lower, linear.upper
    lp.row_lower_, lp.row_upper_ = (linear.row_lower - constants)[1:], (linear.row_upper - constants)[1:]
    lp.a_matrix_.start_, lp.a_matrix_.index_, lp.a_matrix_.value_ = rows.indptr, rows.indices, rows.data
    kinds = highspy.HighsVarType
    lp.integrality_ = [kinds.kInteger if whole else kinds.kContinuous for whole in linear.whole]

    def solve(seed: int, seconds: float) -> Values | None:
        highs = highspy.Highs()
        options = {"output_flag": False, "threads": 1, "random_seed": seed, "time_limit": seconds, "mip_rel_gap": 0.0}
        if is_alternative(seed):
            options["mip_heuristic_effort"] = HEURISTIC_EFFORT
        for name, value in options.items():
            highs.setOptionValue(name, value)
        highs.passModel(lp)
        highs.run()
        if highs.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
            return None
        return np.array(highs.getSolution().col_value[: program.size])

    return solve
