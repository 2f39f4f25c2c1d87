"""Times splitq's largest clique embeddings, checks them with minorminer, and compares their size with busclique's.

Needs conformance/requirements.txt, and one earlier run of ./splitq to build the jars. Prints a Markdown table, and
exits with 1 if a clique takes 5 s or is under 90% of busclique's.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Collection
from pathlib import Path

import dwave.graphs
import networkx as nx
from minorminer import busclique
from minorminer.utils import verify_embedding

HERE = Path(__file__).resolve().parent
JARS = HERE.parents[1] / "target" / "app" / "lib" / "*"
SIZES = {"chimera": 16, "pegasus": 16, "zephyr": 12}


def describe(chains: Collection[Collection[int]]) -> str:
    return f"{len(chains)} ({max(map(len, chains))})"


def measure(family: str, working: float, seed: int, classes: str, compare: bool) -> bool:
    """Prints the row of one chip, which is the emulator's for that seed. Returns whether the targets are met."""
    command = ["java", "-cp", f"{JARS}{os.pathsep}{classes}", "LargestClique", family, str(working), str(seed)]
    found = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    generate = getattr(dwave.graphs, f"{family}_graph")
    chip = generate(SIZES[family], node_list=found["qubits"], edge_list=[tuple(ends) for ends in found["couplers"]])
    ours, seconds = found["chains"], found["seconds"]
    verify_embedding(dict(enumerate(ours)), nx.complete_graph(len(ours)), chip)
    theirs = busclique.busgraph_cache(chip).largest_clique().values() if compare else []
    cells = [family, f"{working:.0%}", seed, describe(ours), f"{seconds:.2f} s", describe(theirs) if compare else ""]
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    return bool(len(ours) >= 0.9 * len(theirs) and seconds < 5)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--families", nargs="+", choices=list(SIZES), default=list(SIZES))
    parser.add_argument("--seeds", nargs="+", type=int, default=[1], help="the chips at 97%% yield")
    parser.add_argument("--no-busclique", action="store_true", help="skip the comparison, which takes minutes")
    options = parser.parse_args()
    chips = [(1.0, 1)] + [(0.97, seed) for seed in options.seeds]
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XDG_DATA_HOME"] = scratch  # keeps busclique's cache out of the user's directory
        subprocess.run(["javac", "-cp", JARS, "-d", scratch, HERE / "LargestClique.java"], check=True)
        print("| Lattice | Yield | Seed | splitq (longest chain) | Time | busclique (longest chain) |")
        print("|---" * 6 + "|")
        met = [
            measure(family, working, seed, scratch, not options.no_busclique)
            for family in options.families
            for working, seed in chips
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
