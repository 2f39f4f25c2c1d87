"""The paper's problems, written by splitq's generators, and read and scored by CPLEX."""

import subprocess
from collections.abc import Mapping
from pathlib import Path

import cplex

SPLITQ = Path(__file__).resolve().parents[2] / "splitq"


def generate(path: Path, *arguments: object) -> Path:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([SPLITQ, "generate", *map(str, arguments), "--out", path], check=True, capture_output=True)
    return path


def antennas(folder: Path, sites: int, seed: int) -> Path:
    return generate(folder / f"antennas-{sites}-{seed}.lp", "antennas", "--sites", sites, "--seed", seed)


def blobs(folder: Path, seed: int) -> Path:
    """Like the paper's instances, these differ in seed, spread and longest edge."""
    spread = (1.0, 1.5, 2.0)[seed % 3]
    distance = (2.0, 2.5)[seed % 2]
    options = ("--nodes", 90, "--spread", spread, "--distance", distance, "--seed", seed)
    return generate(folder / f"blobs-{seed}.txt", "blobs", *options)


def read(path: Path) -> cplex.Cplex:
    """Reads an LP file or an edge list. The community edition reads models that are too large for it to solve."""
    problem = cplex.Cplex()
    for silence in (problem.set_log_stream, problem.set_results_stream, problem.set_warning_stream):
        silence(None)
    if path.suffix == ".lp":
        problem.read(str(path))
        return problem
    header, *edges = (line.split() for line in path.read_text().splitlines())
    linear = [0.0] * int(header[0])
    products = []
    for first, second, weight in edges:
        linear[int(first) - 1] += float(weight)
        linear[int(second) - 1] += float(weight)
        products.append((int(first) - 1, int(second) - 1, -2 * float(weight)))
    problem.objective.set_sense(problem.objective.sense.maximize)
    problem.variables.add(obj=linear, types="B" * len(linear), names=[str(i + 1) for i in range(len(linear))])
    problem.objective.set_quadratic_coefficients(products)
    return problem


def score(path: Path, solution: Mapping[str, float]) -> float:
    """Returns the objective, without splitq's help. These models have only binaries and equalities."""
    problem = read(path)
    values = [solution[name] for name in problem.variables.get_names()]

    def dot(row: cplex.SparsePair) -> float:
        return float(sum(value * values[index] for index, value in zip(row.ind, row.val, strict=True)))

    rows = problem.linear_constraints
    if not set(values) <= {0, 1} or [dot(row) for row in rows.get_rows()] != rows.get_rhs():
        raise ValueError(f"the solution of {path.name} is infeasible")
    terms = zip(values, problem.objective.get_linear(), problem.objective.get_quadratic(), strict=True)
    return float(problem.objective.get_offset() + sum(x * (linear + dot(row) / 2) for x, linear, row in terms))
