"""Solve the QPLIB and BoxQP instances of a data directory, and print a Markdown table.

The directory holds best-known.tsv (columns file, format, sense, best) and the files that it names.
Each run stops at the best known value or at the time limit. No objective is taken on trust: an LP
file is read by HiGHS, and a QPLIB file by the checker, which is run as CHECKER qplib MODEL RESULT
and prints the objective, or fails if the solution is infeasible.
"""

import argparse
import csv
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import highspy

LAUNCHER = Path(__file__).resolve().parents[2] / "splitq"
REFUSED = 2
TOLERANCE = 1e-6
# Best known values are published to about ten digits.
PUBLISHED_PRECISION = 1e-9


def within(lower: Iterable[float], values: Iterable[float], upper: Iterable[float]) -> bool:
    triples = zip(lower, values, upper, strict=True)
    return all(low - TOLERANCE <= value <= high + TOLERANCE for low, value, high in triples)


def box_objective(path: Path, solution: dict[str, float]) -> float:
    """Evaluate a continuous LP file that has bounds and no rows."""
    highs = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(path))
    model = highs.getModel()
    linear, hessian = model.lp_, model.hessian_
    x = [solution[name] for name in linear.col_names_]
    if linear.num_row_ or not x or not within(linear.col_lower_, x, linear.col_upper_):
        sys.exit(f"{path}: not a box model, or the solution is outside the box")
    total = linear.offset_ + sum(c * v for c, v in zip(linear.col_cost_, x, strict=True))
    starts, rows, values = hessian.start_, hessian.index_, hessian.value_
    for j in range(hessian.dim_):
        for k in range(starts[j], starts[j + 1]):
            total += values[k] * x[rows[k]] * x[j] * (0.5 if rows[k] == j else 1)
    return float(total)


def qplib_objective(checker: Path, path: Path, result: str) -> float:
    with tempfile.NamedTemporaryFile("w", suffix=".json") as saved:
        saved.write(result)
        saved.flush()
        command = [sys.executable, str(checker), "qplib", str(path), saved.name]
        return float(subprocess.check_output(command, text=True))


def measure(instance: dict[str, str], options: argparse.Namespace) -> str:
    path = options.data / instance["file"]
    best = float(instance["best"])
    sign = 1 if instance["sense"] == "min" else -1
    target = best + sign * PUBLISHED_PRECISION * abs(best)
    command = [str(LAUNCHER), "solve", str(path), "--json", f"--target={target}"]
    command += ["--time-limit", options.time_limit, "--seed", str(options.seed)]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode == REFUSED:
        return f"| {path.stem} | {best:.10g} | refused | | |"
    if run.returncode:
        sys.exit(f"{path}: exit code {run.returncode}: {run.stderr}")
    result = json.loads(run.stdout)
    if instance["format"] == "qplib":
        found = qplib_objective(options.checker, path, run.stdout)
    else:
        found = box_objective(path, result["solution"])
    if abs(found - result["objective"]) > TOLERANCE * max(1, abs(found)):
        sys.exit(f"{path}: splitq reports {result['objective']}, but the model gives {found}")
    gap = round(100 * sign * (found - best) / abs(best), 4) + 0.0
    return f"| {path.stem} | {best:.10g} | {found:.10g} | {gap:g}% | {result['seconds']:.2f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("checker", type=Path)
    parser.add_argument("--time-limit", default="10s")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with (options.data / "best-known.tsv").open() as table:
        instances = list(csv.DictReader(table, delimiter="\t"))
    print("| Instance | Best known | Found | Gap | Seconds |\n|---|--:|--:|--:|--:|")
    for instance in instances:
        if instance["format"] == "qplib" or instance["file"].startswith("boxqp/"):
            print(measure(instance, options), flush=True)


if __name__ == "__main__":
    main()
