"""Time the readers: one edge list of ten million edges, and every format at two sizes.

The files, about 450 MB, are written to the data directory on the first run. Needs dimod, Linux, and a built ./splitq.
"""

import argparse
import json
import os
import subprocess
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import chain
from pathlib import Path

import dimod
import numpy as np

HERE = Path(__file__).resolve().parent
LIB = HERE.parent.parent / "target" / "app" / "lib"
HUGE, LARGE, SMALL = 10_000_000, 1_000_000, 100_000
EDGES_PER_NODE = 10
LAUNCHER_HEAP = ("-XX:+UseParallelGC", "-Xms192m", "-Xmn96m")


class Graph:
    """Distinct random edges i < j counted from 0, in random order, with whole weights."""

    def __init__(self, edges: int) -> None:
        rng = np.random.default_rng(edges)
        self.n, self.m = edges // EDGES_PER_NODE, edges
        ends = np.sort(rng.integers(self.n, size=(edges + edges // 20, 2)), axis=1)
        keys = np.unique((ends[:, 0] * self.n + ends[:, 1])[ends[:, 0] != ends[:, 1]])
        self.heads, self.tails = np.divmod(rng.permutation(keys)[:edges], self.n)
        self.weights = rng.integers(1, 100, size=edges) * rng.choice([-1, 1], size=edges)

    def edges(self, template: str, base: int = 0) -> Iterator[str]:
        return map(template.format, (self.heads + base).tolist(), (self.tails + base).tolist(), self.weights.tolist())

    def nodes(self, template: str) -> Iterator[str]:
        return map(template.format, range(self.n))

    def bqm(self) -> dimod.BQM:
        return dimod.BQM.from_numpy_vectors(np.zeros(self.n), (self.heads, self.tails, self.weights), 0, "BINARY")


def text(*parts: str | Iterable[str]) -> bytes:
    lines = chain.from_iterable([part] if isinstance(part, str) else part for part in parts)
    return ("\n".join(lines) + "\n").encode()


def cqm(graph: Graph) -> bytes:
    model = dimod.CQM()
    model.set_objective(graph.bqm())
    return bytes(model.to_file().read())


WRITERS: dict[str, Callable[[Graph], bytes]] = {
    "maxcut": lambda g: text(f"{g.n} {g.m}", g.edges("{} {} {}", 1)),
    "orlib": lambda g: text(f"1\n{g.n} {g.m}", g.edges("{} {} {}", 1)),
    "biqmac": lambda g: text(f"{g.n} {g.m}", g.edges("{} {} {}", 1)),
    "qbsolv": lambda g: text(f"p qubo 0 {g.n} 0 {g.m}", g.edges("{} {} {}")),
    "coo": lambda g: text("# vartype=BINARY", g.edges("{} {} {}")),
    "bqm": lambda g: bytes(g.bqm().to_file().read()),
    "bqm-json": lambda g: json.dumps(g.bqm().to_serializable()).encode(),
    "cqm": cqm,
    "lp": lambda g: text("Minimize\n[", g.edges(" {2:+} x{0} * x{1}"), "] / 2\nBinary", g.nodes(" x{}"), "End"),
    "mps": lambda g: text("ROWS\n N o\nCOLUMNS", g.nodes(" x{} o 1"), "QUADOBJ", g.edges(" x{} x{} {}"), "ENDATA"),
    "qplib": lambda g: text(f"g\nQBN\nminimize\n{g.n}\n{g.m}", g.edges("{1} {0} {2}", 1), "0\n0\n0\n1e30", ["0"] * 6),
    "mtx": lambda g: text(f"%%MatrixMarket matrix coordinate real general\n{g.n} {g.n} {g.m}", g.edges("{} {} {}", 1)),
    "csv": lambda g: text("source,target,weight", g.edges("n{},n{},{}")),
}


def generate(data: Path) -> None:
    data.mkdir(parents=True, exist_ok=True)
    for edges, formats in ((SMALL, list(WRITERS)), (LARGE, list(WRITERS)), (HUGE, ["maxcut"])):
        missing = [name for name in formats if not (data / f"{edges}.{name}").exists()]
        if missing:
            graph = Graph(edges)
            for name in missing:
                (data / f"{edges}.{name}").write_bytes(WRITERS[name](graph))
    subprocess.run(["javac", "-cp", f"{LIB}/*", "-d", str(data), str(HERE / "TimeRead.java")], check=True)


def read(data: Path, name: str, sizes: list[int], repeats: int) -> tuple[list[float], float]:
    """Return the best seconds for each size, and the peak resident megabytes, with the launcher's JVM options."""
    command = ["java", f"@{LIB}/jvm.options", *LAUNCHER_HEAP, "-cp", f"{LIB}/*:{data}", "TimeRead", str(repeats)]
    process = subprocess.Popen(command + [str(data / f"{size}.{name}") for size in sizes], stdout=subprocess.PIPE)
    assert process.stdout
    rows = [line.split() for line in process.stdout]
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0 or [int(couplings) for _, couplings in rows] != sizes:
        raise SystemExit(f"{name}: expected {sizes} couplings, got {rows}")
    return [float(seconds) for seconds, _ in rows], usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--generate-only", action="store_true")
    arguments = parser.parse_args()
    # A child inherits its parent's peak memory, so the files are made in a process of their own.
    with ProcessPoolExecutor(1) as pool:
        pool.submit(generate, arguments.data).result()
    if arguments.generate_only:
        return
    start = time.perf_counter()
    _, megabytes = read(arguments.data, "maxcut", [HUGE], repeats=1)
    print(f"{HUGE:,} edges: {time.perf_counter() - start:.2f} s with JVM start, {megabytes:.0f} MB resident at peak\n")
    print(f"| Format | {SMALL:,} terms | {LARGE:,} terms | Ratio |\n|---|---|---|---|")
    for name in WRITERS:
        # The large file goes first, so that the small one is not timed on a cold JVM.
        (large, small), _ = read(arguments.data, name, [LARGE, SMALL], repeats=3)
        print(f"| `{name}` | {1000 * small:.0f} ms | {1000 * large:.0f} ms | {large / small:.1f} |", flush=True)


if __name__ == "__main__":
    main()
