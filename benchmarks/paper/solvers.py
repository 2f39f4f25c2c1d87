"""Runs splitq and CPLEX. Each outcome is saved, so that an interrupted benchmark resumes."""

import json
import math
import subprocess
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

from instances import SPLITQ, read, score

PROVEN = {101, 102}  # CPLEX's codes for an optimum, exactly and within the gap.


@dataclass(frozen=True)
class Outcome:
    objective: float  # NaN if there was no solution.
    seconds: float
    proven: bool
    largest: int = 0


@dataclass(frozen=True)
class Solvers:
    folder: Path
    threads: int

    def splitq(self, model: Path, *flags: str) -> Outcome:
        def solve() -> Outcome:
            command = [str(SPLITQ), "solve", str(model), "--json", "--threads", str(self.threads), *flags]
            result = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
            objective = score(model, result["solution"])
            if not math.isclose(objective, result["objective"], rel_tol=1e-9):
                raise ValueError(f"splitq reports {result['objective']} on {model.name}, which scores {objective}")
            return Outcome(
                objective, result["seconds"], result["status"] == "optimal", result["subproblems"]["largest"]
            )

        return self.saved(model, "splitq" + "".join(flags), solve)

    def cplex(self, model: Path, seconds: float) -> Outcome:
        def solve() -> Outcome:
            problem = read(model)
            problem.parameters.timelimit.set(seconds)
            problem.parameters.threads.set(self.threads)
            problem.parameters.mip.tolerances.mipgap.set(0)
            began = time.perf_counter()
            problem.solve()
            took = time.perf_counter() - began
            solution = problem.solution
            objective = solution.get_objective_value() if solution.is_primal_feasible() else math.nan
            return Outcome(objective, took, solution.get_status() in PROVEN)

        return self.saved(model, f"cplex-{seconds:g}s", solve)

    def cplex_exact(self, model: Path, seconds: float) -> Outcome:
        """A proof from any earlier run stands, so raising the limit reruns only the open instances."""
        earlier = (load(path) for path in sorted((self.folder / model.stem).glob("cplex-*.json")))
        return next((outcome for outcome in earlier if outcome.proven), None) or self.cplex(model, seconds)

    def saved(self, model: Path, name: str, solve: Callable[[], Outcome]) -> Outcome:
        path = self.folder / model.stem / f"{name}-{self.threads}t.json"
        if not path.exists():
            text = json.dumps(asdict(solve()))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
        return load(path)


def load(path: Path) -> Outcome:
    return Outcome(**json.loads(path.read_text()))
