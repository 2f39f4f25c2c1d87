"""Checks splitq's Solver API client and emulator against D-Wave's own, unchanged Python packages.

Everything runs on loopback: the `isolated` fixture points every endpoint that Ocean knows at it.
"""

import functools
import json
import math
import os
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import dimod
import dwave.graphs
import networkx as nx
import pytest
from dwave.cloud import Client
from dwave.cloud.api import Problems
from dwave.cloud.coders import decode_qp_problem, encode_problem_as_qp
from dwave.cloud.exceptions import SolverAuthenticationError, SolverFailureError
from dwave.system import DWaveCliqueSampler, DWaveSampler, EmbeddingComposite, LeapHybridCQMSampler, LeapHybridSampler
from dwave.system.coupling_groups import coupling_groups
from emulation import SPLITQ, emulator, isolate
from minorminer import busclique
from minorminer.utils import verify_embedding

SMALL_SIZES = {"pegasus": 6, "zephyr": 4, "chimera": 12}
FAMILIES = list(SMALL_SIZES)
Serve = Callable[..., None]


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path):
    isolate(monkeypatch, tmp_path)


def chip_flags(family: str, perfect: bool) -> list[str]:
    """A perfect chip of full size, or a smaller one with dead qubits: busclique is slow on large ones."""
    chip = ["--yield", "1"] if perfect else ["--yield", "0.97", "--lattice-size", str(SMALL_SIZES[family])]
    return ["--topology", family, *chip]


@pytest.fixture(scope="module")
def endpoints() -> Iterator[Callable[[str, bool], str]]:
    with ExitStack() as stack:
        yield functools.cache(lambda family, perfect: stack.enter_context(emulator(*chip_flags(family, perfect))).url)


@pytest.fixture
def serve(isolated: None, endpoints: Callable[[str, bool], str], monkeypatch: pytest.MonkeyPatch) -> Serve:
    """Points Ocean and splitq at an emulator through the environment, as a user would."""

    def use(family: str = "pegasus", perfect: bool = False) -> None:
        monkeypatch.setenv("DWAVE_API_ENDPOINT", endpoints(family, perfect))

    return use


def random_model(graph: nx.Graph, vartype: str = "SPIN") -> dimod.BQM:
    """Each variable has a different field, by which it can be recognised on a chip."""
    draw = random.Random(len(graph))
    linear = {v: (k + 1) / (2 * len(graph)) for k, v in enumerate(graph)}
    quadratic = {edge: draw.choice([-1, 1]) * draw.uniform(0.5, 1) for edge in graph.edges}
    return dimod.BQM(linear, quadratic, 3.25, vartype)


def assert_solved(samples: dimod.SampleSet, model: dimod.BQM) -> None:
    assert samples.vartype is model.vartype
    assert set(samples.variables) == set(model.variables)
    assert samples.record.energy == pytest.approx(model.energies(samples))
    assert samples.first.energy == pytest.approx(dimod.ExactSolver().sample(model).first.energy)


@pytest.mark.parametrize(("family", "size"), [("pegasus", 16), ("zephyr", 12), ("chimera", 16)])
def test_topologies_equal_dwaves(serve: Serve, family: str, size: int) -> None:
    serve(family, perfect=True)
    expected = getattr(dwave.graphs, f"{family}_graph")(size)
    with DWaveSampler() as qpu:
        assert set(qpu.nodelist) == set(expected.nodes)
        assert sorted(qpu.edgelist) == sorted(tuple(sorted(edge)) for edge in expected.edges)


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_dwave_sampler(serve: Serve, vartype: str) -> None:
    serve()
    with DWaveSampler() as qpu:
        chip = qpu.to_networkx_graph()
        patch = chip.subgraph(list(nx.bfs_tree(chip, qpu.nodelist[200]))[:13])
        model = random_model(patch, vartype)
        samples = qpu.sample(model, num_reads=100, label="a patch")
        assert_solved(samples, model)
        assert samples.record.num_occurrences.sum() == 100
        assert len(qpu.sample(model, num_reads=7, answer_mode="raw")) == 7
        estimate = qpu.solver.estimate_qpu_access_time(len(patch), num_reads=100)
        assert samples.info["timing"]["qpu_access_time"] == pytest.approx(estimate)


@pytest.mark.parametrize("family", FAMILIES)
def test_embedding_composite_and_clique_sampler(serve: Serve, family: str) -> None:
    serve(family)
    model = random_model(nx.complete_graph("abcdefghij"))
    with DWaveSampler() as qpu:
        assert_solved(EmbeddingComposite(qpu).sample(model, num_reads=200), model)
    with DWaveCliqueSampler() as cliques:
        assert_solved(cliques.sample(model, num_reads=200), model)


def test_weak_chains_break(serve: Serve) -> None:
    serve()
    model = random_model(nx.complete_graph(12))
    with DWaveSampler() as qpu:
        weak = EmbeddingComposite(qpu).sample(model, num_reads=50, chain_strength=0.05)
        strong = EmbeddingComposite(qpu).sample(model, num_reads=50, chain_strength=12)
    assert weak.record.chain_break_fraction.mean() > 0.2
    assert strong.record.chain_break_fraction.max() == 0


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_leap_hybrid_sampler(serve: Serve, vartype: str) -> None:
    serve()
    labels = [0, 1, "1", "naïve", ("x", 2), 'say "a"', 7, 8, 9, 10, 11, 12]
    model = random_model(nx.complete_graph(labels), vartype)
    with LeapHybridSampler() as hybrid:
        assert_solved(hybrid.sample(model), model)


def test_leap_hybrid_sampler_with_an_upload_of_several_parts(serve: Serve) -> None:
    serve()
    size = 160_000
    model = dimod.BQM({}, {(k, k + 1): 1 for k in range(size - 1)}, 0, "SPIN")
    assert model.to_file().seek(0, os.SEEK_END) > 5 * 2**20
    with LeapHybridSampler() as hybrid:
        samples = hybrid.sample(model)
    assert samples.first.energy == model.energy(samples.first.sample) == 1 - size


def test_leap_hybrid_cqm_sampler_with_quadratic_and_soft_rows(serve: Serve) -> None:
    serve()
    x, y, spin = dimod.Binary(("x", 0)), dimod.Binary("naïve"), dimod.Spin(3)
    width, height = (dimod.Integer(name, upper_bound=9) for name in ("width", "height"))
    model = dimod.CQM()
    model.set_objective(-3 * width - 2 * height + x * y - x + spin * y + 1.5)
    model.add_constraint(width * height <= 12, label="area")
    model.add_constraint(height - 2 * x >= 1, label=7)
    model.add_constraint(width <= 4, label="narrow", weight=0.5)
    model.add_discrete([("x", 0), "naïve"], label="one")
    with LeapHybridCQMSampler() as hybrid:
        samples = hybrid.sample_cqm(model)
    expected = dimod.SampleSet.from_samples_cqm(samples, model)
    assert samples.first.is_feasible
    assert samples.first.energy == pytest.approx(expected.first.energy)
    assert dict(zip(samples.info["constraint_labels"], samples.first.is_satisfied, strict=True)) == dict(
        zip(expected.info["constraint_labels"], expected.first.is_satisfied, strict=True)
    )
    optimum = dimod.ExactCQMSolver().sample_cqm(model).filter(lambda row: row.is_feasible).first
    assert samples.first.energy == pytest.approx(optimum.energy)


def test_leap_hybrid_cqm_sampler_with_reals_or_no_feasible_point(serve: Serve) -> None:
    serve()
    level = dimod.Real("level", upper_bound=2.5)
    model = dimod.CQM()
    model.set_objective(-level)
    with LeapHybridCQMSampler() as hybrid:
        assert hybrid.sample_cqm(model).first.sample == {"level": 2.5}
        model.add_constraint(level >= 3)
        assert not hybrid.sample_cqm(model).first.is_feasible


def dwave_command(*arguments: str) -> str:
    program = Path(sys.executable).with_name("dwave")
    return subprocess.run([program, *arguments], check=True, capture_output=True, text=True).stdout


def test_dwave_solvers_lists_all_and_dwave_ping_reaches_each(serve: Serve) -> None:
    serve()
    names = [line.split()[1] for line in dwave_command("solvers").splitlines() if line.startswith("Solver:")]
    assert sorted(names) == ["splitq_hybrid_bqm", "splitq_hybrid_cqm", "splitq_pegasus6"]
    for choice in ([], ["--client", "hybrid"], ["--solver", "splitq_hybrid_cqm"]):
        assert "Submitted problem ID" in dwave_command("ping", *choice)


def test_refusals_reach_ocean_as_its_own_errors(serve: Serve) -> None:
    serve()
    with pytest.raises(SolverAuthenticationError):
        DWaveSampler(token="wrong")
    with DWaveSampler() as qpu:
        with pytest.raises(SolverFailureError, match="auto_scale is off"):
            qpu.sample_ising({qpu.nodelist[0]: 9}, {}, auto_scale=False).resolve()
        with pytest.raises(SolverFailureError, match="num_reads"):
            qpu.sample_ising({qpu.nodelist[0]: 1}, {}, num_reads=10_001).resolve()


def test_zephyr_coupling_groups_equal_dwaves(serve: Serve) -> None:
    serve("zephyr", perfect=True)
    with DWaveSampler() as qpu:
        groups = list(coupling_groups(qpu.to_networkx_graph()))
        first, second = next(pair for pair in zip(groups[::2], groups[1::2], strict=True) if min(map(len, pair)) == 10)
        # Each half of the qubit is exactly at its limit of -13, so one coupler in the wrong half would exceed it.
        qpu.sample_ising({}, dict.fromkeys(first + second, -1.3), auto_scale=False).resolve()
        with pytest.raises(SolverFailureError):
            qpu.sample_ising({}, dict.fromkeys(first, -1.31), auto_scale=False).resolve()


def submitted_by_splitq(model: dimod.BQM, directory: Path) -> dimod.BQM:
    """Has splitq send a model in one piece, and decodes what arrived with Ocean."""
    file = directory / "model.json"
    file.write_text(json.dumps(model.to_serializable()))
    flags = f"--backend dwave --fallback none --no-presolve --qubits {len(model)} --max-calls 1"
    options = "-O spin-reversals=0 -O chain-strength=50 -O reads=1"
    subprocess.run([SPLITQ, "solve", file, *flags.split(), *options.split()], check=True, capture_output=True)
    with Client.from_config() as client, Problems.from_config(client.config) as problems:
        info = problems.get_problem_info(problems.list_problems(max_results=1)[0].id)
        assert info.metadata.label.startswith("splitq ")
        solver = client.get_solver(qpu=True)
    data = {"format": "qp", "lin": info.data.lin, "quad": info.data.quad}
    # Ocean's decoder expects a value for every coupler, so it is shown only those that its encoder would write.
    view = SimpleNamespace(_encoding_qubits=solver.properties["qubits"], _encoding_couplers=[])
    linear = {q: bias for q, bias in decode_qp_problem(view, data, False)["linear"].items() if not math.isnan(bias)}
    view._encoding_couplers = [(p, q) for p, q in solver.properties["couplers"] if p in linear and q in linear]
    quadratic = decode_qp_problem(view, data, False)["quadratic"]
    assert encode_problem_as_qp(solver, linear, quadratic).items() >= data.items()
    return dimod.BQM(linear, quadratic, 0, "SPIN")


def assert_embeds(model: dimod.BQM, chip: nx.Graph, directory: Path) -> None:
    """Recovers the chains from their strong couplers, and the variables from their fields."""
    physical = submitted_by_splitq(model, directory)
    scale = sum(physical.linear.values()) / sum(model.linear.values())
    links = nx.Graph([edge for edge, bias in physical.quadratic.items() if bias < -2 * scale])
    links.add_nodes_from(physical.variables)
    chains = sorted(nx.connected_components(links), key=lambda chain: sum(physical.linear[q] for q in chain))
    embedding = dict(zip(sorted(model.variables, key=model.get_linear), chains, strict=True))
    assert verify_embedding(embedding, dimod.to_networkx_graph(model), chip)

    owner: dict[int, Any] = {qubit: variable for variable, chain in embedding.items() for qubit in chain}
    logical = dimod.BQM("SPIN")
    logical.add_linear_from((owner[q], bias / scale) for q, bias in physical.linear.items())
    logical.add_quadratic_from(
        (owner[p], owner[q], bias / scale)
        for (p, q), bias in physical.quadratic.items()
        if bias and owner[p] != owner[q]
    )
    logical.offset = model.offset
    assert logical.is_almost_equal(model, places=6)


def working_graph() -> nx.Graph:
    with DWaveSampler() as qpu:
        return qpu.to_networkx_graph()


@pytest.mark.parametrize(("family", "size"), [("pegasus", 180), ("zephyr", 184), ("chimera", 64)])
def test_largest_cliques_on_perfect_chips(serve: Serve, tmp_path: Path, family: str, size: int) -> None:
    serve(family, perfect=True)
    assert_embeds(random_model(nx.complete_graph(size)), working_graph(), tmp_path)


@pytest.mark.parametrize("family", FAMILIES)
def test_cliques_around_dead_qubits_reach_nine_tenths_of_busclique(serve: Serve, tmp_path: Path, family: str) -> None:
    serve(family)
    chip = working_graph()
    size = math.ceil(0.9 * len(busclique.busgraph_cache(chip).largest_clique()))
    assert_embeds(random_model(nx.complete_graph(size)), chip, tmp_path)


@pytest.mark.parametrize(("family", "side"), [("pegasus", 6), ("zephyr", 6), ("chimera", 5)])
def test_sparse_embeddings(serve: Serve, tmp_path: Path, family: str, side: int) -> None:
    serve(family)
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    assert_embeds(random_model(grid), working_graph(), tmp_path)
