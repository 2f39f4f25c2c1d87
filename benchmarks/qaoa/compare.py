"""Times one six-layer QAOA circuit on splitq's simulator, Strange, Qiskit Aer, Qulacs and QOKit, and prints a table.

Build first with ./mvnw -Pbenchmarks -DskipTests package. Every peer must reproduce splitq's probability.
"""

import argparse
import json
import math
import os
import subprocess
from collections.abc import Callable
from pathlib import Path

JAR = Path(__file__).resolve().parents[1] / "jmh" / "target" / "benchmarks.jar"
SECONDS_FOR_EACH_PEER = 0.5
STRANGE_QUBITS = 16
UNCACHED_QUBITS = 24

# For each state, a layer reads amplitude and cost and writes the amplitude, then reads and writes it once more for the
# three highest qubits. The start state, cost table and shots take at least one pass each.
BYTES_PER_STATE_AND_LAYER = 12 + 8 + 8 + 8
BYTES_PER_STATE_ONCE = 8 + 4 + 8


def describe(qubits: int) -> str:
    """Returns the benchmark's circuit as JSON."""
    java = ["java", "--add-modules=jdk.incubator.vector", "-cp", str(JAR), "dev.splitq.benchmarks.QaoaCircuits"]
    return subprocess.run([*java, "describe", str(qubits)], check=True, capture_output=True, text=True).stdout


def jmh(directory: Path, benchmark: str, *options: str) -> float:
    """Returns a benchmark's mean score."""
    report = directory / "jmh.json"
    command = ["java", "-jar", str(JAR), benchmark, "-foe", "true", "-rf", "json", "-rff", str(report), *options]
    subprocess.run(command, check=True, capture_output=True)
    return float(json.loads(report.read_text())[0]["primaryMetric"]["score"])


def best_milliseconds(run: Callable[[], tuple[float, float]], expected: float) -> float:
    """Returns the fastest of a peer's runs."""
    times: list[float] = []
    while sum(times) < SECONDS_FOR_EACH_PEER:
        seconds, probability = run()
        if not math.isclose(probability, expected, rel_tol=1e-3):
            raise SystemExit(f"a peer has probability {probability} where splitq has {expected}")
        times.append(seconds)
    return 1000 * min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path, help="where to build QOKit and keep JMH's report")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--qubits", type=int, nargs="+", default=[12, 16, 20, 24])
    parser.add_argument("--no-strange", action="store_true", help="leave out Strange, which uses one thread")
    arguments = parser.parse_args()
    directory, threads = arguments.directory, arguments.threads
    directory.mkdir(parents=True, exist_ok=True)

    # OpenMP reads these when the peers are loaded.
    os.environ["OMP_NUM_THREADS"] = os.environ["QULACS_NUM_THREADS"] = str(threads)
    import simulators

    library = simulators.build_qokit(directory)
    print("| Qubits | Threads | splitq, ms | Aer | Qulacs | QOKit | Strange |\n|---|---|---|---|---|---|---|")
    for qubits in arguments.qubits:
        circuit = simulators.Circuit(**json.loads(describe(qubits)))
        size = ["-p", f"qubits={qubits}"]
        ours = jmh(directory, "QaoaBenchmark", *size, "-p", f"threads={threads}")
        peers = [
            best_milliseconds(simulators.aer(circuit, threads), circuit.probability),
            best_milliseconds(simulators.qulacs_gates(circuit), circuit.probability),
            best_milliseconds(simulators.qokit(circuit, library), circuit.probability),
        ]
        if qubits <= STRANGE_QUBITS and not arguments.no_strange:
            peers.append(jmh(directory, "QaoaBenchmark", *size, "-p", "simulator=strange", "-wi", "1", "-i", "1"))
        cells = " | ".join(f"{time:.4g} ({time / ours:.1f}x)" for time in peers)
        print(f"| {qubits} | {threads} | {ours:.3g} | {cells} |", flush=True)
        if qubits == UNCACHED_QUBITS:
            traffic = 2**qubits * (BYTES_PER_STATE_AND_LAYER * len(circuit.layers) + BYTES_PER_STATE_ONCE)
            reached, ceiling = traffic / (ours / 1000), jmh(directory, "MemoryBenchmark", "-t", str(threads))
            print(f"\nMemory traffic: {reached / 1e9:.1f} of {ceiling / 1e9:.1f} GB/s ({reached / ceiling:.0%})\n")


if __name__ == "__main__":
    main()
