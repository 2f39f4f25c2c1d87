"""Reads models and scores solutions, sharing no code with any solver under test."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import scipy
from numpy.typing import NDArray

Bits = NDArray[np.int8]


@dataclass(frozen=True)
class Model:
    """Zero-based triples: the edges of a graph, or one triangle of a symmetric QUBO matrix."""

    is_graph: bool
    size: int
    rows: NDArray[np.int32]
    columns: NDArray[np.int32]
    weights: NDArray[np.float64]
    # Whether the graph stands for a QUBO, whose linear terms are the edges to the last node.
    rooted: bool = False
    # A cut at which a search may stop.
    goal: float | None = None

    def objective(self, bits: Bits) -> float:
        if bits.shape != (self.size,) or not np.isin(bits, (0, 1)).all():
            raise ValueError(f"the solution is not {self.size} values of 0 or 1")
        left, right = bits[self.rows], bits[self.columns]
        if self.is_graph:
            return float(self.weights[left != right].sum())
        copies = np.where(self.rows == self.columns, 1, 2)
        return float((self.weights * copies * left * right).sum())

    def score(self, solution: Mapping[str, float]) -> float:
        if len(solution) != self.size or not set(solution.values()) <= {0, 1}:
            raise ValueError(f"the solution is not {self.size} values of 0 or 1")
        return self.objective(np.array([solution[str(k + 1)] for k in range(self.size)], dtype=np.int8))

    def upper_triangle(self) -> Any:
        low, high = np.minimum(self.rows, self.columns), np.maximum(self.rows, self.columns)
        return scipy.sparse.csr_matrix((self.weights, (low, high)), shape=(self.size, self.size))

    def energy_per_spin(self, cut: float) -> float:
        """The sum of w[i,j] s[i] s[j] over the edges, divided by the number of nodes."""
        return (float(self.weights.sum()) - 2 * cut) / self.size


@lru_cache(maxsize=1)
def read(path: Path, file_format: str) -> Model:
    with path.open() as lines:
        size, count = map(int, lines.readline().split())
        triples = np.loadtxt(lines, ndmin=2)
    if triples.shape != (count, 3):
        raise ValueError(f"{path}: the header promises {count} triples, found {len(triples)}")
    rows, columns = (triples[:, k].astype(np.int32) - 1 for k in (0, 1))
    return Model(file_format == "maxcut", size, rows, columns, triples[:, 2].copy())
