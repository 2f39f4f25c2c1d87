"""The Python end of FormatProbe.java."""

import json
import subprocess
from pathlib import Path

Point = dict[str, float]


class Splitq:
    """A JVM that reads and writes files on request."""

    def __init__(self, process: subprocess.Popen[str]) -> None:
        self.process = process

    def ask(self, *request: object) -> str:
        assert self.process.stdin and self.process.stdout
        print(*request, sep="\t", file=self.process.stdin, flush=True)
        answer: str = self.process.stdout.readline().strip()
        assert answer and not answer.startswith("refused"), answer
        return answer

    def evaluate(self, model: Path, x: Point) -> tuple[bool, float, bool]:
        """Return whether the model is maximised, its objective, and whether the point is feasible."""
        solution = model.with_name("point.json")
        solution.write_text(json.dumps(x))
        return self.evaluate_file(model, solution)

    def evaluate_file(self, model: Path, solution: Path) -> tuple[bool, float, bool]:
        sense, objective, feasible = self.ask("evaluate", model, solution).split()
        return sense == "MAXIMIZE", float(objective), feasible == "true"

    def convert(self, model: Path, file_format: str) -> Path:
        output = model.with_name(f"ours.{file_format}")
        self.ask("convert", model, output, file_format)
        return output
