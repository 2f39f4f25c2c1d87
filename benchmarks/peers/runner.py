"""Carries out one run in a process of its own, and judges what comes back."""

import json
import math
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from store import SPLITQ, Case, Record, Status, Store

HERE = Path(__file__).resolve().parent
OUT_OF_MEMORY = re.compile(r"MemoryError|bad_alloc|can't allocate memory")
# Reading, model building and calibration are outside the limit, and take minutes on the largest models.
SETUP_SECONDS = 300
UNLIMITED_SECONDS = 3600


class HarnessError(Exception):
    """The run says nothing about the solver, so nothing is recorded."""


@dataclass(frozen=True)
class Runner:
    store: Store
    splitq: Path
    cores: int
    time_scale: float
    wrap: list[str]
    check: Path | None

    def warm_up(self) -> None:
        """The launcher builds on first use, which must not be charged to a run."""
        if subprocess.run([*self.wrap, self.splitq, "backends"], stdout=subprocess.DEVNULL).returncode:
            raise HarnessError(f"'{self.splitq} backends' failed")

    def run(self, case: Case, seed: int) -> Record:
        limit = case.seconds and case.seconds * self.time_scale
        with tempfile.TemporaryDirectory() as directory:
            output, usage_file = Path(directory, "result.json"), Path(directory, "usage.json")
            timeout = 2 * limit + SETUP_SECONDS if limit else UNLIMITED_SECONDS
            measure = [sys.executable, str(HERE / "measure.py"), str(usage_file), str(self.cores), str(timeout)]
            with output.open("w") as out:
                process = subprocess.run(
                    [*self.wrap, *measure, *self._command(case, seed, limit)],
                    stdin=subprocess.DEVNULL,
                    stdout=out,
                    stderr=subprocess.PIPE,
                    text=True,
                )
            if not usage_file.exists():
                raise HarnessError(f"the run was cut short with exit code {process.returncode}\n{process.stderr}")
            usage = json.loads(usage_file.read_text())
            exit_code, timed_out = usage.pop("exit_code"), usage.pop("timed_out")
            status: Status
            if timed_out:
                status, detail = "no answer in time", f"killed after {timeout:g} s"
            elif exit_code:
                status = "out of memory" if OUT_OF_MEMORY.search(process.stderr) else "failed"
                detail = f"exit code {exit_code}: {process.stderr.strip()[-1000:]}"
            else:
                try:
                    return self._judge(case, seed, limit, output, usage)
                except (ValueError, KeyError, TypeError) as error:
                    status, detail = "wrong", repr(error)
            return Record(seed, status, None, None, detail=detail, reported={}, **usage)

    def _command(self, case: Case, seed: int, limit: float | None) -> list[str]:
        file = str(case.instance.file())
        if case.solver == SPLITQ:
            stop = ["--time-limit", f"{limit:g}s"] if limit else []
            options = ["--format", case.instance.format, "--json", *stop, "--seed", str(seed), *case.flags]
            return [str(self.splitq), "solve", file, *options]
        options = [f"--seconds={limit}", f"--seed={seed}", f"--calibration={self.store.calibration(case)}"]
        return [sys.executable, str(HERE / "peer.py"), case.solver, file, *options]

    def _judge(self, case: Case, seed: int, limit: float | None, output: Path, usage: dict[str, Any]) -> Record:
        result = json.loads(output.read_text())
        seconds = float(result["seconds"])
        if case.solver != SPLITQ and "solution" not in result:
            return Record(seed, "no answer in time", None, seconds, detail="", reported=result, **usage)
        model, solution = case.instance.model(), result.pop("solution")
        if len(solution) != model.size or not set(solution.values()) <= {0, 1}:
            raise ValueError(f"the solution is not {model.size} values of 0 or 1")
        objective = model.objective(np.array([solution[str(k + 1)] for k in range(model.size)], dtype=np.int8))
        if case.solver == SPLITQ:
            if not math.isclose(result["objective"], objective, rel_tol=1e-9, abs_tol=1e-6):
                raise ValueError(f"claims {result['objective']}, is {objective}")
            self._check_outside(case, output)
        late = limit is not None and seconds > 1.1 * limit + 0.1
        return Record(seed, "late" if late else "ok", objective, seconds, detail="", reported=result, **usage)

    def _check_outside(self, case: Case, output: Path) -> None:
        if self.check:
            # A Python checker need not be executable.
            checker = [sys.executable, str(self.check)] if self.check.suffix == ".py" else [str(self.check)]
            arguments = [case.instance.format, str(case.instance.path), str(output)]
            process = subprocess.run([*checker, *arguments], capture_output=True, text=True)
            if process.returncode:
                raise ValueError(f"{self.check.name} disagrees: {process.stderr.strip()}")
