"""One module per peer. Each has a function `prepare`, which runs outside the time limit.

For the peers that cut graphs it is `prepare(graph, calibration) -> Solve`. A graph's maximum cut is the ground state of
the Ising model whose couplings are the edge weights. For the others it is `prepare(program) -> SolveProgram`.
"""

from collections.abc import Callable

from models import Bits
from programs import Values

# From a seed and a number of seconds to the sides of a cut, on one core.
Solve = Callable[[int, float], Bits]
# Likewise to a program's values, if feasible ones were found.
SolveProgram = Callable[[int, float], Values | None]

# Strongest first, so that an interrupted benchmark has the comparisons that matter.
PEERS = ("dwave-sa", "openjij", "bifurcation", "hybrid-decompose", "hybrid-tempering", "dwave-tabu")
PROGRAM_PEERS = ("cpsat", "highs", "scip")
APPLICATION_PEERS = (*PROGRAM_PEERS, "dwave-sa", "dwave-tabu", "openjij")
# These use every core in one search.
PARALLEL_PEERS = ("cpsat",)


class NotApplicableError(Exception):
    """The peer takes no model of this kind."""


def is_alternative(seed: int) -> bool:
    """No set-up is best on every kind of model, so every other core runs a peer's second one."""
    return seed % 2 == 1
