"""What PuLP, networkx, pandas, HiGHS and CBC write with their usual calls means the same in splitq."""

import random
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import highspy
import networkx as nx
import pandas as pd
import pulp
import pytest
from probe import Splitq

KEYWORDS = [
    *("int", "gen", "bin", "st", "end", "min", "max", "free", "inf", "nan", "bound", "bounds", "semi", "sos"),
    *("End", "Int", "Bin", "Max", "Bounds", "Generals", "Binaries", "subject", "to", "RHS", "MARKER", "a;", "#k"),
]


@pytest.mark.parametrize("extension", ["lp", "mps"])
def test_pulp_names(splitq: Splitq, tmp_path: Path, extension: str) -> None:
    verdicts = set()
    for seed in range(150):
        rng = random.Random(seed)
        problem = pulp.LpProblem("p", pulp.LpMaximize)
        kinds = [(0, 1, "Binary"), (0, 3, "Integer"), (0, None, "Integer"), (0, 2, "Continuous"), (None, None)]
        variables = [problem.add_variable(name, *rng.choice(kinds)) for name in rng.sample(KEYWORDS, rng.randint(1, 6))]
        problem += pulp.lpSum(rng.choice([1, 1, -2]) * v for v in variables)
        problem += rng.choice(variables) <= 3, rng.choice(KEYWORDS[:14])
        path = tmp_path / f"p.{extension}"
        (problem.writeLP if extension == "lp" else problem.writeMPS)(str(path))
        for moved in variables:
            for value in (0.5, 2):
                x = {v.name: value if v is moved else 1 for v in variables}
                problem.assignVarsVals(x)
                assert splitq.evaluate(path, x) == (True, problem.objective.value(), problem.valid()), path.read_text()
                verdicts.add(problem.valid())
    assert verdicts == {True, False}


def table(graph: Any, headings: Any) -> Any:
    rows = graph.edges(data="weight") if nx.is_weighted(graph) else graph.edges
    return pd.DataFrame(rows, columns=headings and headings[: 2 + nx.is_weighted(graph)])


WRITERS: dict[str, Callable[[Any, Path], object]] = {
    "dictionaries": nx.write_edgelist,
    "dictionaries.edgelist.gz": nx.write_edgelist,
    "commas.csv": lambda graph, path: nx.write_edgelist(graph, path, delimiter=","),
    "weighted.edgelist": nx.write_weighted_edgelist,
    "tabs.edgelist": lambda graph, path: nx.write_weighted_edgelist(graph, path, delimiter="\t"),
    "directed.edgelist": lambda graph, path: nx.write_edgelist(graph.to_directed(), path),
    "indexed.csv": lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path),
    "plain.csv": lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path, index=False),
    "twice.csv": lambda graph, path: nx.to_pandas_edgelist(graph).reset_index().to_csv(path),
    "labelled.tsv": lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path, sep="\t", index_label="id"),
    "unnamed.csv": lambda graph, path: table(graph, None).to_csv(path),
    "own.csv": lambda graph, path: table(graph, ["city", "neighbour", "km"]).to_csv(path),
}
NODES: dict[str, Callable[[int], object]] = {
    "numbers": lambda k: k,
    "words": lambda k: ["chur", "Zürich", "c", "p", "min", "e", "cham", "end"][k],
    "tuples": lambda k: divmod(k, 3),
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("nodes", NODES)
def test_graphs(splitq: Splitq, tmp_path: Path, name: str, nodes: str) -> None:
    for seed in range(10):
        rng = random.Random(seed)
        graph = nx.relabel_nodes(nx.random_regular_graph(3, 8, seed), NODES[nodes])
        if seed % 2:
            nx.set_edge_attributes(graph, {edge: rng.choice([-2, 1, 2.5, 7]) for edge in graph.edges}, "weight")
        WRITERS[name](graph, tmp_path / name)
        side = rng.sample(list(graph), 4)
        x = {str(node): float(node in side) for node in graph}
        assert splitq.evaluate(tmp_path / name, x) == (True, nx.cut_size(graph, side, weight="weight"), True)


@pytest.fixture(params=["General\n k\n", ""], ids=["integer", "continuous"])
def knapsack(tmp_path: Path, request: pytest.FixtureRequest) -> Path:
    """The optimum is 13, with a at 0."""
    path = tmp_path / "model.lp"
    path.write_text(
        "Maximize\n obj: - a + 7 b + 3 k\nSubject To\n cap: 2 a + 3 b + 2 k <= 7\n lid: a + k <= 9\n"
        f"Bounds\n b <= 1\n{request.param}End\n"
    )
    return path


@pytest.mark.parametrize("style", [0, 1, 4], ids=["raw", "pretty", "sparse"])
def test_highs_solutions(splitq: Splitq, knapsack: Path, style: int) -> None:
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.readModel(str(knapsack))
    highs.run()
    highs.writeSolution(str(knapsack.with_suffix(".sol")), style)
    assert splitq.evaluate_file(knapsack, knapsack.with_suffix(".sol")) == (True, 13, True)


@pytest.mark.parametrize("printing", ["normal", "rows", "all", "csv"])
def test_cbc_solutions(splitq: Splitq, knapsack: Path, printing: str) -> None:
    solution = knapsack.with_suffix(".sol")
    command = [pulp.PULP_CBC_CMD().path, knapsack, "solve", "printingOptions", printing, "solution", solution]
    subprocess.run(command, check=True, capture_output=True)
    assert splitq.evaluate_file(knapsack, solution) == (True, 13, True)
