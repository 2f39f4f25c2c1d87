"""Compares the cut that splitq and dwave-hybrid's QPU decomposition reach for their QPU time and round trips.

Both use one `splitq serve` on loopback, with and without noise. Needs benchmarks/annealer/requirements.txt. Prints
Markdown tables, and exits with 1 if splitq needs more than a fifth of dwave-hybrid's QPU time for the same cut.
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import dimod
import hybrid
from dwave.system import DWaveSampler

# These pay for 1, 2, 4, 6, 9 and 16 problems.
CAPS = (0.04, 0.07, 0.13, 0.19, 0.28, 0.5)
HYBRID_READS = 100
GREATEST_SHARE = 0.2


class Point(NamedTuple):
    qpu_seconds: float
    round_trips: int
    cut: float


@contextmanager
def emulator(splitq: Path, noise: float) -> Iterator[None]:
    """Serves a chip, and points every endpoint that either client knows at it."""
    command = [str(splitq), "serve", "--port", "0", "--noise", str(noise)]
    with (
        tempfile.NamedTemporaryFile() as config,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process,
    ):
        try:
            assert process.stdout is not None
            url = process.stdout.readline().strip()
            if not url.startswith("http://127.0.0.1:"):
                sys.exit("the emulator did not start")
            for name in [name for name in os.environ if name.startswith("DWAVE_") or name.lower().endswith("_proxy")]:
                del os.environ[name]
            os.environ.update({f"DWAVE_{api}_ENDPOINT": url for api in ("API", "METADATA_API", "LEAP_API")})
            os.environ.update(DWAVE_API_TOKEN="any", DWAVE_CONFIG_FILE=config.name)
            yield
        finally:
            process.terminate()


def run_splitq(splitq: Path, graph: Path, cap: float, seed: int) -> Point:
    flags = f"--backend dwave --fallback none --json --seed {seed} -O max-qpu-time={cap}s"
    output = subprocess.run([splitq, "solve", graph, *flags.split()], check=True, capture_output=True).stdout
    result = json.loads(output)
    metrics = result["backends"][0]["metrics"]
    return Point(metrics["qpuSeconds"], round(metrics["roundTrips"]), result["objective"])


def run_hybrid(graph: Path, block: int, qpu_seconds: float, seed: int) -> list[Point]:
    """The QPU branch of Kerberos, with a rolling history that covers the graph. Returns a point for each problem."""
    edges = [line.split() for line in graph.read_text().splitlines()[1:] if line.strip()]
    model = dimod.BQM({}, {(int(u), int(v)): float(weight) for u, v, weight in edges}, 0, "SPIN")
    total = sum(model.quadratic.values())
    draw = random.Random(seed)
    state = hybrid.State.from_sample({v: draw.choice([-1, 1]) for v in model.variables}, model)
    points = [Point(0, 0, (total - state.samples.first.energy) / 2)]
    with DWaveSampler() as qpu:
        step = (
            hybrid.EnergyImpactDecomposer(size=block, rolling=True, rolling_history=1, traversal="bfs")
            | hybrid.QPUSubproblemAutoEmbeddingSampler(num_reads=HYBRID_READS, qpu_sampler=qpu)
            | hybrid.SplatComposer()
        )
        while points[-1].qpu_seconds < qpu_seconds:
            after = step.run(state, executor=hybrid.immediate_executor).result()
            if after.samples.first.energy <= state.samples.first.energy:
                state = after.updated(subsamples=None)
            spent = points[-1].qpu_seconds + after.subsamples.info["timing"]["qpu_access_time"] / 1e6
            points.append(Point(spent, len(points), (total - state.samples.first.energy) / 2))
    return points[1:]


def first_with(cut: float, points: list[Point]) -> Point | None:
    return next((point for point in points if point.cut >= cut), None)


def compare(arguments: argparse.Namespace, graph: Path, noise: float) -> bool:
    """Prints one graph's rows, and returns whether splitq was cheap enough."""

    def show(solver: str, point: Point, share: str = "") -> None:
        figures = f"{point.qpu_seconds:.2f} | {point.round_trips} | {point.cut:g} | {share}"
        print(f"| {graph.name} | {noise:g} | {solver} | {figures} |", flush=True)

    ours = [run_splitq(arguments.splitq, graph, cap, arguments.seed) for cap in CAPS]
    for point in ours:
        show("splitq", point)
    cheap = True
    for block in arguments.blocks:
        theirs = run_hybrid(graph, block, arguments.hybrid_seconds, arguments.seed)
        best = first_with(theirs[-1].cut, theirs) or theirs[-1]
        match = first_with(best.cut, ours)
        share = match.qpu_seconds / best.qpu_seconds if match else float("inf")
        cheap &= share <= GREATEST_SHARE
        solver = f"dwave-hybrid, blocks of {block}"
        for point in theirs:
            if point != best and point.round_trips in (len(theirs) // 4, len(theirs)):
                show(solver, point)
            elif point == best:
                show(solver, point, f"{share:.1%}")
    return cheap


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", nargs="+", type=Path, help="MaxCut graphs in Gset's format")
    parser.add_argument("--noise", nargs="+", type=float, default=[0, 0.03])
    parser.add_argument("--blocks", nargs="+", type=int, default=[50, 200], help="dwave-hybrid's; its default is 50")
    parser.add_argument("--hybrid-seconds", type=float, default=2.5, help="the QPU time that dwave-hybrid gets")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--splitq", type=Path, default=Path(__file__).resolve().parents[2] / "splitq")
    arguments = parser.parse_args()
    print("| Graph | Noise | Solver | QPU seconds | Round trips | Cut | splitq's QPU time for that cut |")
    print("|---|---|---|---|---|---|---|")
    cheap = True
    for noise in arguments.noise:
        with emulator(arguments.splitq, noise):
            for graph in arguments.graphs:
                cheap &= compare(arguments, graph, noise)
    sys.exit(0 if cheap else 1)


if __name__ == "__main__":
    main()
