"""What is to be run, what came of it, and the directory that keeps one file per run."""

import json
import math
import shutil
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Literal

from instances import Instance

SPLITQ = "splitq"

# A late run has an answer that took too long. The statuses after it have none.
Status = Literal["ok", "late", "no solution", "not applicable", "no answer in time", "out of memory", "wrong", "failed"]


@dataclass(frozen=True)
class Case:
    """One solver, set up one way, on one instance. It is run once for each seed."""

    suite: str
    instance: Instance
    solver: str
    seconds: float | None
    flags: tuple[str, ...] = ()
    variant: str = ""
    target: float | None = None

    @property
    def label(self) -> str:
        return self.variant or self.solver


@dataclass(frozen=True)
class Record:
    seed: int
    status: Status
    objective: float | None
    seconds: float | None
    wall_seconds: float
    cpu_seconds: float
    peak_rss_mb: float
    detail: str
    # The solver's own result, less the solution.
    reported: dict[str, object]

    @property
    def is_fault(self) -> bool:
        return self.objective is None and self.status not in ("no solution", "not applicable")

    def objective_at(self, seconds: float) -> float | None:
        """The best feasible objective by then. Without a history, only the end of the run is known."""
        if self.objective is None or seconds >= (self.seconds or 0):
            return self.objective
        history = self.reported.get("history")
        steps = history if isinstance(history, list) else []
        return next((s["objective"] for s in reversed(steps) if s["feasible"] and s["seconds"] <= seconds), None)

    def seconds_to(self, instance: Instance) -> float:
        """The length of a run that reached the best known value, and otherwise infinity."""
        return (self.seconds or 0) if instance.is_reached(self.objective) else math.inf


@dataclass(frozen=True)
class Store:
    root: Path

    def has(self, case: Case, seed: int) -> bool:
        return self._file(case, seed).exists()

    def save(self, case: Case, record: Record) -> None:
        target = self._file(case, record.seed)
        target.parent.mkdir(parents=True, exist_ok=True)
        unfinished = target.with_suffix(".part")
        unfinished.write_text(json.dumps(asdict(record), indent=1))
        unfinished.replace(target)

    def load(self, case: Case) -> list[Record]:
        return [Record(**json.loads(file.read_text())) for file in sorted(self._directory(case).glob("*.json"))]

    def forget(self, case: Case) -> None:
        shutil.rmtree(self._directory(case), ignore_errors=True)
        self.calibration(case).unlink(missing_ok=True)

    def calibration(self, case: Case) -> Path:
        return self.root / "calibration" / case.solver / case.instance.name

    def parsed_models(self) -> Path:
        return self.root / "parsed"

    def _directory(self, case: Case) -> Path:
        label = case.label.replace(" ", "-") + ("" if case.target is None else "-to-target")
        return self.root / case.suite / label / case.instance.name

    def _file(self, case: Case, seed: int) -> Path:
        return self._directory(case) / f"seed-{seed}.json"
