"""What is to be run, what came of it, and the directory that keeps one file per run."""

import json
import shutil
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import fmean
from typing import Literal

from instances import Instance

SPLITQ = "splitq"

# A late run has an answer that took too long. The statuses after it have none.
Status = Literal["ok", "late", "no answer in time", "out of memory", "wrong", "failed"]


@dataclass(frozen=True)
class Case:
    """One solver, set up one way, on one instance. It is run once for each seed."""

    suite: str
    instance: Instance
    solver: str
    seconds: float | None
    flags: tuple[str, ...] = ()
    variant: str = ""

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

    def mean_objective(self, case: Case) -> float | None:
        objectives = [record.objective for record in self.load(case) if record.objective is not None]
        return fmean(objectives) if objectives else None

    def forget(self, case: Case) -> None:
        shutil.rmtree(self._directory(case), ignore_errors=True)
        self.calibration(case).unlink(missing_ok=True)

    def calibration(self, case: Case) -> Path:
        return self.root / "calibration" / case.solver / case.instance.name

    def _directory(self, case: Case) -> Path:
        return self.root / case.suite / case.label.replace(" ", "-") / case.instance.name

    def _file(self, case: Case, seed: int) -> Path:
        return self._directory(case) / f"seed-{seed}.json"
