"""Quadratic programs with rows, and the judging of their solutions. No solver under test takes part."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from models import Model
from numpy.typing import NDArray

Values = NDArray[np.float64]
Indices = NDArray[np.int32]

# In place of a variable, the factor 1. Being -1, it picks the 1 that is appended to the values.
ONE = -1
OBJECTIVE = 0
TOLERANCE = 1e-6


@dataclass(frozen=True)
class Program:
    """Term k adds weights[k] * x[left[k]] * x[right[k]] to rows[k]. Row 0 is the objective, and has no limits.

    A linear term has ONE on the right, and a constant on both sides. Without names, variables go by position.
    """

    maximize: bool
    names: list[str]
    lower: Values
    upper: Values
    whole: NDArray[np.bool_]
    row_lower: Values
    row_upper: Values
    rows: Indices
    left: Indices
    right: Indices
    weights: Values

    @property
    def size(self) -> int:
        return len(self.lower)

    def binary(self) -> NDArray[np.bool_]:
        return self.whole & (self.lower >= 0) & (self.upper <= 1)

    def activities(self, values: Values) -> Values:
        factors = np.append(values, 1.0)
        terms = self.weights * factors[self.left] * factors[self.right]
        return np.asarray(np.bincount(self.rows, terms, len(self.row_lower)), dtype=np.float64)

    def objective(self, values: Values) -> float:
        """Raises ValueError unless the values are feasible."""
        if values.shape != (self.size,):
            raise ValueError(f"{len(values)} values for {self.size} variables")
        if (values != values.round())[self.whole].any():
            raise ValueError("an integer variable is fractional")
        activities = self.activities(values)
        _require_within("variable", self.lower, values, self.upper)
        _require_within("row", self.row_lower, activities, self.row_upper)
        return float(activities[OBJECTIVE])

    def score(self, solution: Mapping[str, float]) -> float:
        if len(solution) != self.size:
            raise ValueError(f"{len(solution)} values for {self.size} variables")
        return self.objective(np.array([solution[name] for name in self.names or solution], dtype=np.float64))

    def terms_by_row(self) -> Iterator[list[tuple[int, int, float]]]:
        order = np.argsort(self.rows, kind="stable")
        for own in np.split(order, np.searchsorted(self.rows[order], np.arange(1, len(self.row_lower)))):
            yield list(zip(self.left[own].tolist(), self.right[own].tolist(), self.weights[own].tolist(), strict=True))

    def is_qubo(self) -> bool:
        return len(self.row_lower) == 1 and bool((self.whole & (self.lower == 0) & (self.upper == 1)).all())

    def as_cut(self, target: float | None) -> Model:
        """A QUBO as a graph with one more node. With that node on side 0, a cut is the gain over all zeros."""
        sign = 1 if self.maximize else -1
        gains, root = sign * self.weights, self.size
        product = (self.right != ONE) & (self.left != self.right)
        linear = ~product & (self.left != ONE)
        # For bits, xy = (x + y - (x xor y)) / 2.
        left, right, halves = self.left[product], self.right[product], gains[product] / 2
        fields = np.bincount(np.r_[self.left[linear], left, right], np.r_[gains[linear], halves, halves], root)
        heads = np.r_[left, np.arange(root)].astype(np.int32)
        tails = np.r_[right, np.full(root, root)].astype(np.int32)
        goal = None if target is None else sign * (target - self.objective(np.zeros(root)))
        return Model(True, root + 1, heads, tails, np.r_[-halves, fields], rooted=True, goal=goal)


def _require_within(what: str, lower: Values, values: Values, upper: Values) -> None:
    slack = TOLERANCE * np.maximum(1, np.abs(values))
    holds = np.isfinite(values) & (lower - slack <= values) & (values <= upper + slack)
    if not holds.all():
        k = int(holds.argmin())
        raise ValueError(f"{what} {k} is {values[k]}, outside [{lower[k]}, {upper[k]}]")
