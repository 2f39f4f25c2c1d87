"""Which solver meets which instance, with what limit and flags."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from statistics import fmean

import instances
from adapters import PEERS
from instances import Instance
from store import SPLITQ, Case, Store

LARGE = 5000
TORI = ("G65", "G66", "G67", "G72", "G77", "G81")
# Every peer runs on these. One that is far behind on the large ones is spared the other graphs.
SCREENING = ("G1", "G22", "G55", "G63", "G67", "G81")
FAR_BEHIND_PERCENT = 1.0
SCALING_ROUNDS = 3
ABLATION = {
    "paper method": ("--method", "paper"),
    "fresh partitions": ("--no-recombination", "--no-presolve"),
    "with recombination": ("--no-presolve",),
    "with presolve": (),
}


def exact(qubits: int) -> tuple[str, ...]:
    return ("--backend", "exact", "--qubits", str(qubits))


def target(instance: Instance) -> tuple[str, ...]:
    return (f"--target={instance.best:.15g}",)


@dataclass(frozen=True)
class Suites:
    listed: dict[str, Instance]
    store: Store

    def cases(self, suite: str) -> list[Case]:
        return list(SUITES[suite](self))

    def graphs(self) -> list[Instance]:
        return [instance for name, instance in self.listed.items() if re.fullmatch(r"G\d+", name)]

    def named(self, *names: str) -> list[Instance]:
        return [self.listed[name] for name in names if name in self.listed]

    def screened_out(self, case: Case) -> bool:
        if case.suite != "gset" or case.solver == SPLITQ or case.instance.name in SCREENING:
            return False
        gaps = [
            100 if record.objective is None else graph.gap(record.objective)
            for graph in self.named(*SCREENING)
            if graph.size() >= LARGE
            for record in self.store.load(_gset_case(graph, case.solver))
        ]
        return bool(gaps) and fmean(gaps) > FAR_BEHIND_PERCENT

    def best_peer(self, graph: Instance) -> str | None:
        cuts = {peer: cut for peer in PEERS if (cut := self.store.mean_objective(_gset_case(graph, peer))) is not None}
        return max(cuts, key=cuts.__getitem__, default=None)

    def gset(self) -> Iterator[Case]:
        graphs = sorted(self.graphs(), key=lambda graph: graph.name not in SCREENING)
        return (_gset_case(graph, solver) for solver in (SPLITQ, *PEERS) for graph in graphs)

    def tenfold(self) -> Iterator[Case]:
        for graph in self.graphs():
            if graph.size() >= LARGE:
                yield Case("tenfold", graph, SPLITQ, 6)
                if peer := self.best_peer(graph):
                    yield Case("tenfold", graph, peer, 60)

    def optimum(self) -> Iterator[Case]:
        return (Case("optimum", graph, SPLITQ, 60, target(graph)) for graph in self.named(*TORI))

    def paper_table(self) -> Iterator[Case]:
        yield from (Case("paper-table", graph, SPLITQ, 10, variant="defaults") for graph in self.named(*TORI))
        for qubits, names in ((12, ["G81"]), (16, ["G22", "G55"])):
            for graph in self.named(*names):
                yield Case("paper-table", graph, SPLITQ, 30, exact(qubits), f"exact {qubits} qubits")

    def qubo(self) -> Iterator[Case]:
        graphs = self.graphs()
        return (Case("qubo", each, SPLITQ, 5, target(each)) for each in self.listed.values() if each not in graphs)

    def torus(self) -> Iterator[Case]:
        graph = instances.torus(self.store.root / "instances", 1000, 1000)
        yield Case("torus", graph, SPLITQ, 60)
        yield from (Case("torus", graph, peer, 600) for peer in PEERS)

    def scaling(self) -> Iterator[Case]:
        for height, width in ((250, 400), (500, 600), (1000, 1000)):
            graph = instances.torus(self.store.root / "instances", height, width)
            yield Case("scaling", graph, SPLITQ, None, ("--rounds", str(SCALING_ROUNDS)))

    def dense(self) -> Iterator[Case]:
        graph = instances.dense(self.store.root / "instances", 5000)
        return (Case("dense", graph, solver, 10) for solver in (SPLITQ, *PEERS))

    def ablation(self) -> Iterator[Case]:
        for graph in self.named("G65", "G81", "G22"):
            for variant, flags in ABLATION.items():
                yield Case("ablation", graph, SPLITQ, 5, exact(12) + flags, variant)


def _gset_case(graph: Instance, solver: str) -> Case:
    return Case("gset", graph, solver, 10)


# In running order: tenfold picks its peers from the results of gset.
SUITES: dict[str, Callable[[Suites], Iterator[Case]]] = {
    "gset": Suites.gset,
    "tenfold": Suites.tenfold,
    "optimum": Suites.optimum,
    "paper-table": Suites.paper_table,
    "qubo": Suites.qubo,
    "torus": Suites.torus,
    "scaling": Suites.scaling,
    "dense": Suites.dense,
    "ablation": Suites.ablation,
}


def default_seeds(suite: str) -> int:
    return {"optimum": 5, "gset": 3}.get(suite, 1)
