"""One module per peer. Each has `prepare(graph, calibration) -> Solve`, which runs outside the time limit.

A graph's maximum cut is the ground state of the Ising model whose couplings are the edge weights.
"""

from collections.abc import Callable

from models import Bits

# From a seed and a number of seconds to the sides of a cut, on one core.
Solve = Callable[[int, float], Bits]

# Strongest first, so that an interrupted benchmark has the comparisons that matter.
PEERS = ("dwave-sa", "openjij", "bifurcation", "hybrid-decompose", "hybrid-tempering", "dwave-tabu")
