"""Compares splitq's largest clique embeddings with those of minorminer's busclique on the same chips.

Needs conformance/requirements.txt, and one earlier run of ./splitq to build the jars. Prints a Markdown table, and
exits with 1 if a clique is under 90% of busclique's or takes 5 s.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import dwave.graphs
import networkx as nx
from minorminer import busclique
from minorminer.utils import verify_embedding

HERE = Path(__file__).resolve().parent
JARS = HERE.parents[1] / "target" / "app" / "lib" / "*"
SIZES = {"chimera": 16, "pegasus": 16, "zephyr": 12}


@dataclass(frozen=True)
class Clique:
    size: int
    longest_chain: int
    seconds: float


def measure(family: str, working: float, seed: int, classes: str) -> tuple[Clique, Clique]:
    """Returns splitq's clique, checked by minorminer, and busclique's."""
    command = ["java", "-cp", f"{JARS}{os.pathsep}{classes}", "LargestClique", family, str(working), str(seed)]
    found = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    generate = getattr(dwave.graphs, f"{family}_graph")
    chip = generate(SIZES[family], node_list=found["qubits"], edge_list=map(tuple, found["couplers"]))
    chains = found["chains"]
    verify_embedding(dict(enumerate(chains)), nx.complete_graph(len(chains)), chip)
    began = time.perf_counter()
    theirs = busclique.busgraph_cache(chip).largest_clique().values()
    return (
        Clique(len(chains), max(map(len, chains)), found["seconds"]),
        Clique(len(theirs), max(map(len, theirs)), time.perf_counter() - began),
    )


def cells(cliques: tuple[Clique, ...]) -> str:
    sizes = ", ".join(str(clique.size) for clique in cliques)
    return f"{sizes} | {max(c.longest_chain for c in cliques)} | {max(c.seconds for c in cliques):.2f} s"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chips", type=int, default=3, help="random chips of each family at 97%% yield")
    chips = parser.parse_args().chips
    met = True
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XDG_DATA_HOME"] = scratch  # busclique would otherwise answer from its cache on disk
        subprocess.run(["javac", "-cp", JARS, "-d", scratch, HERE / "LargestClique.java"], check=True)
        print("| Chip | Yield | splitq | Longest chain | Slowest | busclique | Longest chain | Slowest |")
        print("|---" * 8 + "|")
        for family, size in SIZES.items():
            for working, count in ((1.0, 1), (0.97, chips)):
                pairs = [measure(family, working, seed, scratch) for seed in range(1, count + 1)]
                ours, theirs = zip(*pairs, strict=True)
                print(f"| {family[0].upper()}{size} | {working:.0%} | {cells(ours)} | {cells(theirs)} |", flush=True)
                met &= all(a.size >= 0.9 * b.size and a.seconds < 5 for a, b in pairs)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
