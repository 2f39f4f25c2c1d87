"""Carries out one run in a process of its own, and judges what comes back."""

import json
import math
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

import readers
from instances import TRIPLE_FORMATS, Instance
from models import Model
from programs import Program
from store import SPLITQ, Case, Record, Status, Store

HERE = Path(__file__).resolve().parent
OUT_OF_MEMORY = re.compile(r"MemoryError|bad_alloc|can't allocate memory")
# Reading, model building and calibration are outside the limit, and take minutes on the largest models.
SETUP_SECONDS = 300
UNLIMITED_SECONDS = 3600
EXIT_NO_SOLUTION = 3


class HarnessError(Exception):
    """The run says nothing about the solver, so nothing is recorded."""


def _complete(command: list[str], out: TextIO) -> tuple[int, str]:
    """Like subprocess.run, which on an interrupt would kill measure.py before it could stop its solver."""
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.PIPE, text=True) as process:
        try:
            _, errors = process.communicate()
        except KeyboardInterrupt:
            process.terminate()
            raise
    return process.returncode, errors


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
        # Read first: a file that the harness cannot read is no fault of the solver, and a peer needs the cached parse.
        model = self._model(case.instance)
        with tempfile.TemporaryDirectory() as directory:
            output, usage_file = Path(directory, "result.json"), Path(directory, "usage.json")
            timeout = 2 * limit + SETUP_SECONDS if limit else UNLIMITED_SECONDS
            measure = [sys.executable, str(HERE / "measure.py"), str(usage_file), str(self.cores), str(timeout)]
            with output.open("w") as out:
                status_code, errors = _complete([*self.wrap, *measure, *self._command(case, seed, limit)], out)
            if not usage_file.exists():
                raise HarnessError(f"the run was cut short with exit code {status_code}\n{errors}")
            usage = json.loads(usage_file.read_text())
            exit_code, timed_out = usage.pop("exit_code"), usage.pop("timed_out")
            status: Status
            if timed_out:
                status, detail = "no answer in time", f"killed after {timeout:g} s"
            elif exit_code and (case.solver, exit_code) != (SPLITQ, EXIT_NO_SOLUTION):
                status = "out of memory" if OUT_OF_MEMORY.search(errors) else "failed"
                detail = f"exit code {exit_code}: {errors.strip()[-1000:]}"
            else:
                try:
                    return self._judge(case, model, seed, limit, output, usage)
                except (ValueError, KeyError, TypeError) as error:
                    status, detail = "wrong", repr(error)
            return Record(seed, status, None, None, detail=detail, reported={}, **usage)

    def _model(self, instance: Instance) -> Model | Program:
        if instance.program:
            return instance.program()
        if instance.format in TRIPLE_FORMATS:
            return instance.model()
        return readers.read(instance.path, instance.format, self.store.parsed_models())

    def _command(self, case: Case, seed: int, limit: float | None) -> list[str]:
        options = [str(case.instance.file()), f"--format={case.instance.format}", f"--seed={seed}"]
        if case.target is not None:
            options.append(f"--target={case.target:.15g}")
        if case.solver == SPLITQ:
            stop = ["--time-limit", f"{limit:g}s"] if limit else []
            return [str(self.splitq), "solve", *options, "--json", *stop, *case.flags]
        options += [f"--calibration={self.store.calibration(case)}", f"--cache={self.store.parsed_models()}"]
        return [sys.executable, str(HERE / "peer.py"), case.solver, *options, f"--seconds={limit}"]

    def _judge(
        self, case: Case, model: Model | Program, seed: int, limit: float | None, output: Path, usage: dict[str, Any]
    ) -> Record:
        result = json.loads(output.read_text())
        seconds, solution = float(result["seconds"]), result.pop("solution", None)
        if result["status"] not in ("optimal", "feasible"):
            if result["status"] == "infeasible":
                raise ValueError("claims that a model with a known solution has none")
            status: Status = "no solution" if case.solver == SPLITQ else result["status"]
            return Record(seed, status, None, seconds, detail="", reported=result, **usage)
        objective = model.score(solution)
        if case.solver == SPLITQ:
            if not math.isclose(result["objective"], objective, rel_tol=1e-9, abs_tol=1e-6):
                raise ValueError(f"claims {result['objective']}, is {objective}")
            if result["status"] == "optimal" and case.instance.best is not None and case.instance.gap(objective) > 0:
                raise ValueError(f"claims that {objective} is optimal, but {case.instance.best} is known")
            self._check_outside(case, output)
        late = limit is not None and seconds > 1.1 * limit + 0.1
        return Record(seed, "late" if late else "ok", objective, seconds, detail="", reported=result, **usage)

    def _check_outside(self, case: Case, output: Path) -> None:
        if self.check:
            # A Python checker need not be executable.
            checker = [sys.executable, str(self.check)] if self.check.suffix == ".py" else [str(self.check)]
            kind = case.instance.format if case.instance.format in (*TRIPLE_FORMATS, "qplib") else "model"
            arguments = [kind, str(case.instance.path), str(output)]
            process = subprocess.run([*checker, *arguments], capture_output=True, text=True)
            if process.returncode:
                raise ValueError(f"{self.check.name} disagrees: {process.stderr.strip()}")
