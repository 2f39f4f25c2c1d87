"""What a run reports. The fields are those of the command line's JSON."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from splitq import _tables

_VALUES_SHOWN = 12


@dataclass(frozen=True)
class Progress:
    """A run's best solution at one moment."""

    seconds: float
    objective: float
    feasible: bool
    rounds: int
    calls: int
    bound: float | None
    gap: float | None

    @staticmethod
    def of(json: Mapping[str, Any]) -> "Progress":
        return Progress(*(json[field.name] for field in fields(Progress)))

    def __str__(self) -> str:
        standing = "" if self.feasible else " (infeasible)"
        return f"{self.seconds:.2f} s: objective {self.objective}{standing}, {self.rounds} rounds, {self.calls} calls"


@dataclass(frozen=True)
class Solution:
    """A feasible solution."""

    objective: float
    values: dict[Hashable, float]


@dataclass(frozen=True)
class Finding:
    """One kind of structure that the analysis found."""

    kind: str
    count: int
    description: str


@dataclass(frozen=True)
class BackendReport:
    """What one backend did. A call is an improvement, a tie or a shortfall beside its subproblem's current values."""

    name: str
    calls: int
    failures: int
    improvements: int
    ties: int
    shortfalls: int
    fallback_calls: int
    seconds: float
    metrics: dict[str, float]

    @staticmethod
    def of(json: Mapping[str, Any]) -> "BackendReport":
        renamed = {**json, "fallback_calls": json["fallbackCalls"]}
        return BackendReport(*(renamed[field.name] for field in fields(BackendReport)))


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The outcome of a run.

    Attributes:
        status: `optimal` and `infeasible` are proven. With `unknown`, no feasible solution was found.
        objective: The model's objective at `solution`, in its own sense and with its constant.
        bound: A value that no feasible objective beats, if one is known.
        credit: Who moved the objective from its starting point, and by how much. A gain is positive in either sense.
        violations: By how much an infeasible solution breaks its worst constraints.
        variables: The model's labels, in the order of the columns of `values`.
        values: A row for each of `solutions`. With no feasible solution, the one row is the least violated.
        objectives: The objective of each of `solutions`.
    """

    status: Literal["optimal", "feasible", "infeasible", "unknown"]
    stop_reason: str
    sense: Literal["min", "max"]
    objective: float
    bound: float | None
    gap: float | None
    seed: int
    seconds: float
    rounds: int
    subproblems: int
    largest_subproblem: int
    structure: tuple[Finding, ...]
    credit: dict[str, float]
    backends: tuple[BackendReport, ...]
    warnings: tuple[str, ...]
    violations: dict[str, float]
    variables: Sequence[Hashable]
    values: NDArray[np.float64]
    objectives: tuple[float, ...]

    @staticmethod
    def of(header: Mapping[str, Any], payload: bytearray, variables: Sequence[Hashable] | None) -> "Result":
        json = header["result"]
        labels = header["names"] if variables is None else variables
        return Result(
            status=json["status"],
            stop_reason=json["stopReason"],
            sense=json["sense"],
            objective=float("nan" if json["objective"] is None else json["objective"]),
            bound=json.get("bound"),
            gap=json.get("gap"),
            seed=json["seed"],
            seconds=json["seconds"],
            rounds=json["rounds"],
            subproblems=json["subproblems"]["count"],
            largest_subproblem=json["subproblems"]["largest"],
            structure=tuple(
                Finding(found["kind"], found["count"], found["description"]) for found in json["structure"]
            ),
            credit=json["credit"],
            backends=tuple(map(BackendReport.of, json["backends"])),
            warnings=tuple(json["warnings"]),
            violations={row["name"]: row["amount"] for row in json.get("violations", ())},
            variables=labels,
            values=np.frombuffer(payload, "<f8").reshape(max(1, len(header["objectives"])), len(labels)),
            objectives=tuple(header["objectives"]),
        )

    @property
    def feasible(self) -> bool:
        return self.status in ("optimal", "feasible")

    @property
    def qpu_seconds(self) -> float:
        """The time that quantum devices billed."""
        return float(sum(backend.metrics.get("qpuSeconds", 0) for backend in self.backends))

    @cached_property
    def solution(self) -> dict[Hashable, float]:
        """The best solution by label. With no feasible one, it is the least violated."""
        return self._labelled(self.values[0])

    @cached_property
    def solutions(self) -> tuple[Solution, ...]:
        """The best distinct feasible solutions, best first, and at most `num_reads`."""
        return tuple(Solution(objective, self._labelled(self.values[k])) for k, objective in enumerate(self.objectives))

    def _labelled(self, row: NDArray[np.float64]) -> dict[Hashable, float]:
        return dict(zip(self.variables, (int(x) if x.is_integer() else x for x in row.tolist()), strict=False))

    def _summary(self) -> list[tuple[str, str]]:
        first = self._labelled(self.values[0, :_VALUES_SHOWN])
        rest = len(self.variables) - len(first)
        rows = [
            ("status", f"{self.status} (stopped: {self.stop_reason})"),
            ("objective", f"{self.objective:.15g} ({self.sense})"),
            ("bound", "" if self.bound is None else f"{self.bound:.15g}"),
            ("gap", "" if self.gap is None else f"{100 * self.gap:.3g}%"),
            ("time", f"{self.seconds:.3g} s"),
            ("QPU time", f"{self.qpu_seconds:.3g} s" if self.qpu_seconds else ""),
            ("structure", "; ".join(finding.description for finding in self.structure)),
            ("calls", ", ".join(f"{backend.name} {backend.calls}" for backend in self.backends)),
            ("credit", ", ".join(f"{source} {gain:+.6g}" for source, gain in self.credit.items())),
            ("violated", ", ".join(f"{name} by {amount}" for name, amount in self.violations.items())),
            ("solution", ", ".join(f"{v}={x}" for v, x in first.items()) + (f" and {rest} more" if rest else "")),
            *(("warning", warning) for warning in self.warnings),
        ]
        return [row for row in rows if row[1]]

    def __repr__(self) -> str:
        return _tables.as_text(self._summary())

    def _repr_html_(self) -> str:
        return _tables.as_html(self._summary(), headed=False)
