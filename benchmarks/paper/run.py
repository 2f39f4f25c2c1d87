"""Measures splitq on the paper's problems, and prints a table."""

import argparse
import math
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import instances
from solvers import Solvers

SMALL_SITES = [100 + 130 * k // 19 for k in range(20)]
MEDIUM_SITES = [300, 450, 600, 800, 1000]


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.7g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def header(*names: str) -> None:
    row(*names)
    print("|---" * len(names) + "|")


def partition(options: argparse.Namespace, _: Solvers) -> None:
    """G81 into 48 blocks, timed as a whole process."""
    if options.data is None:
        raise SystemExit("the partition suite needs --data, a directory with maxcut/G81")
    began = time.perf_counter()
    graph = options.data / "maxcut" / "G81"
    subprocess.run([instances.SPLITQ, "plan", graph, "--method", "paper", "--parts", "48"], check=True)
    print(f"{time.perf_counter() - began:.1f} s")


def blobs(options: argparse.Namespace, solvers: Solvers) -> None:
    """The paper's method with four exact blocks, against CPLEX at the same time and the best cut known."""
    ratios: dict[str, list[float]] = {"paper's method": [], "CPLEX at equal time": []}
    times = []
    proofs = 0
    for seed in range(1, 31):
        model = instances.blobs(options.results / "models", seed)
        paper = solvers.splitq(model, "--method", "paper", "--parts", "4", "--backend", "exact")
        hurried = solvers.cplex(model, math.ceil(100 * paper.seconds) / 100)
        references = [solvers.cplex_exact(model, options.cplex_seconds)]
        if not references[0].proven:
            limit = ("--time-limit", f"{options.seconds:g}s")
            references += [solvers.splitq(model, "--backend", name, *limit) for name in ("sa", "tabu")]
        best = max(outcome.objective for outcome in (paper, *references))
        ratios["paper's method"].append(paper.objective / best)
        ratios["CPLEX at equal time"].append(0 if math.isnan(hurried.objective) else hurried.objective / best)
        times.append(paper.seconds)
        proofs += any(outcome.proven for outcome in references)
    header("Solver", "Mean ratio", "Least ratio", "Best cut reached")
    for name, values in ratios.items():
        row(name, f"{statistics.mean(values):.4f}", f"{min(values):.4f}", sum(v > 1 - 1e-9 for v in values))
    print(f"\nMedian time {statistics.median(times):.2f} s. The best cut is proven on {proofs} of 30.")


def antennas(options: argparse.Namespace, solvers: Solvers) -> None:
    """Default settings against CPLEX, with its own limit and at equal time."""
    header("Sites", "splitq", "Paper's method", "CPLEX at equal time", "CPLEX", "Proven in (s)")
    matched = 0
    for seed, sites in enumerate(SMALL_SITES + MEDIUM_SITES, start=1):
        model = instances.antennas(options.results / "models", sites, seed)
        exact = solvers.cplex_exact(model, options.cplex_seconds)
        hurried = exact if exact.proven and exact.seconds <= options.seconds else solvers.cplex(model, options.seconds)
        # A run that reaches a proven optimum can gain nothing from the rest of its time.
        target = [f"--target={exact.objective + 1e-6:.6f}"] if exact.proven else []
        ours = solvers.splitq(model, "--time-limit", f"{options.seconds:g}s", *target)
        paper = solvers.splitq(model, "--method", "paper", "--parts", str(max(4, sites // 50)))
        matched += not ours.objective > exact.objective + 1e-6
        proof = f"{exact.seconds:.2f}" if exact.proven else "not proven"
        row(sites, ours.objective, paper.objective, hurried.objective, exact.objective, proof)
    print(f"\nsplitq matches or beats CPLEX on {matched} of {len(SMALL_SITES + MEDIUM_SITES)}.")


def large(options: argparse.Namespace, solvers: Solvers) -> None:
    """10,000 sites: a short run against a long one."""
    model = instances.antennas(options.results / "models", 10_000, 1)
    long = solvers.splitq(model, "--time-limit", f"{options.long_seconds:g}s", "--seed", "2")
    header("Run", "Objective", "Gap to the long run", "Seconds")
    for name, outcome in (
        ("long", long),
        ("short", solvers.splitq(model, "--time-limit", "5s")),
        ("paper's method", solvers.splitq(model, "--method", "paper", "--parts", "200")),
    ):
        row(name, outcome.objective, f"{1 - outcome.objective / long.objective:.3%}", f"{outcome.seconds:.1f}")


def devices(options: argparse.Namespace, solvers: Solvers) -> None:
    """200 sites on the simulated quantum backends, beside the random control."""
    model = instances.antennas(options.results / "models", 200, 1)
    best = solvers.cplex_exact(model, options.cplex_seconds)
    print(f"CPLEX: {best.objective:.7g}, {'proven' if best.proven else 'not proven'}\n")
    header("Backend", "Objective", "Gap", "Largest block")
    for backend in ("qaoa --qubits 14", "random --qubits 14", "dwave-sim"):
        flags = ("--backend", *backend.split(), "--fallback", "none", "--time-limit", f"{options.seconds:g}s")
        outcome = solvers.splitq(model, *flags)
        row(f"`{backend}`", outcome.objective, f"{1 - outcome.objective / best.objective:.2%}", outcome.largest)


def main() -> None:
    suites: dict[str, Callable[[argparse.Namespace, Solvers], None]] = {
        suite.__name__: suite for suite in (partition, blobs, antennas, large, devices)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suite", choices=suites)
    parser.add_argument("--data", type=Path, help="the directory that holds maxcut/G81")
    parser.add_argument("--results", type=Path, default=Path(__file__).parent / "results", help="saved runs")
    parser.add_argument("--seconds", type=float, default=2, help="splitq's time limit (default: 2)")
    parser.add_argument("--cplex-seconds", type=float, default=60, help="CPLEX's time limit (default: 60)")
    parser.add_argument("--long-seconds", type=float, default=120, help="the long run of `large` (default: 120)")
    parser.add_argument("--threads", type=int, default=2)
    options = parser.parse_args()
    suites[options.suite](options, Solvers(options.results, options.threads))


if __name__ == "__main__":
    main()
