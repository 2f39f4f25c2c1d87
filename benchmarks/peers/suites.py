"""Which solver meets which instance, with what limit and flags."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from statistics import fmean

import instances
from adapters import APPLICATION_PEERS, PEERS
from earlier import Earlier
from instances import TRIPLE_FORMATS, Instance
from store import SPLITQ, Case, Record, Store

LARGE = 5000
TORI = ("G65", "G66", "G67", "G72", "G77", "G81")
# Every peer runs on these. One that is far behind on the large ones is spared the other graphs.
SCREENING = ("G1", "G22", "G55", "G63", "G67", "G81")
FAR_BEHIND_PERCENT = 1.0
SCALING_ROUNDS = 3
SCALING_SECONDS = 10
FEW_QUBITS = ("--backend", "qaoa", "--qubits", "12", "--fallback", "none")
FEW_QUBIT_MODELS = ("eil51.lp", "tho40.lp", "d05100.lp", "e10200.lp", "crack.lp", "DSJC250.1-k8.lp")
SMALL_QUBOS = ("bqp250-1.txt", "bqp500-1.txt", "bqp1000-1.txt")
ABLATION = {
    "paper method": ("--method", "paper"),
    "fresh partitions": ("--no-recombination", "--no-presolve"),
    "with recombination": ("--no-presolve",),
    "with presolve": (),
}


def exact(qubits: int) -> tuple[str, ...]:
    return ("--backend", "exact", "--qubits", str(qubits))


@dataclass(frozen=True)
class Suites:
    listed: dict[str, Instance]
    store: Store
    earlier: list[Earlier]
    full_time: bool
    time_scale: float

    def cases(self, suite: str) -> list[Case]:
        return list(SUITES[suite](self))

    def by_instance(self, suite: str) -> dict[Instance, dict[str, Case]]:
        groups: dict[Instance, dict[str, Case]] = defaultdict(dict)
        for case in self.cases(suite):
            groups[case.instance][case.label] = case
        return groups

    def earlier_table(self, case: Case) -> Earlier | None:
        """The table that stands in for a peer's runs."""
        if case.solver == SPLITQ or case.suite not in ("applications", "gset"):
            return None
        return next((table for table in self.earlier if case.instance.name in table.runs), None)

    def records(self, case: Case) -> list[Record]:
        """The saved runs, or failing those the earlier one."""
        table = self.earlier_table(case)
        run = table.runs[case.instance.name].get(case.solver) if table else None
        return self.store.load(case) or ([run] if run else [])

    def mean_objective(self, case: Case) -> float | None:
        objectives = [record.objective for record in self.records(case) if record.objective is not None]
        return fmean(objectives) if objectives else None

    def ten_seconds(self, suite: str, instance: Instance, solver: str, flags: tuple[str, ...] = ()) -> Case:
        """splitq stops at the best known value. That saves time, and can only count against it."""
        target = instance.target() if solver == SPLITQ and not self.full_time else None
        return Case(suite, instance, solver, 10, flags, target=target)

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
            for record in self.store.load(self.ten_seconds("gset", graph, case.solver))
        ]
        return bool(gaps) and fmean(gaps) > FAR_BEHIND_PERCENT

    def best_peer(self, graph: Instance) -> str | None:
        means = {peer: self.mean_objective(self.ten_seconds("gset", graph, peer)) for peer in PEERS}
        cuts = {peer: cut for peer, cut in means.items() if cut is not None}
        return max(cuts, key=cuts.__getitem__, default=None)

    def applications(self) -> Iterator[Case]:
        models = [instance for instance in self.listed.values() if instance.kind]
        solvers = (SPLITQ, *APPLICATION_PEERS)
        return (self.ten_seconds("applications", model, solver) for solver in solvers for model in models)

    def few_qubits(self) -> Iterator[Case]:
        return (self.ten_seconds("few-qubits", model, SPLITQ, FEW_QUBITS) for model in self.named(*FEW_QUBIT_MODELS))

    def first_second(self) -> Iterator[Case]:
        for model in self.named(*SMALL_QUBOS):
            yield from (Case("first-second", model, each, 5, target=model.target()) for each in (SPLITQ, "dwave-tabu"))

    def qplib(self) -> Iterator[Case]:
        """QPLIB's own files, and BoxQP's."""
        for model in self.listed.values():
            if model.format == "qplib" or model.path.parent.name == "boxqp":
                yield Case("qplib", model, SPLITQ, 10, target=model.target())

    def gset(self) -> Iterator[Case]:
        graphs = sorted(self.graphs(), key=lambda graph: graph.name not in SCREENING)
        return (self.ten_seconds("gset", graph, solver) for solver in (SPLITQ, *PEERS) for graph in graphs)

    def tenfold(self) -> Iterator[Case]:
        for graph in self.graphs():
            if graph.size() >= LARGE:
                yield Case("tenfold", graph, SPLITQ, 6)
                if peer := self.best_peer(graph):
                    yield Case("tenfold", graph, peer, 60)

    def optimum(self) -> Iterator[Case]:
        return (Case("optimum", graph, SPLITQ, 60, target=graph.target()) for graph in self.named(*TORI))

    def paper_table(self) -> Iterator[Case]:
        yield from (Case("paper-table", graph, SPLITQ, 10, variant="defaults") for graph in self.named(*TORI))
        for qubits, names in ((12, ["G81"]), (16, ["G22", "G55"])):
            for graph in self.named(*names):
                yield Case("paper-table", graph, SPLITQ, 30, exact(qubits), f"exact {qubits} qubits")

    def qubo(self) -> Iterator[Case]:
        graphs = self.graphs()
        models = (each for each in self.listed.values() if each.format in TRIPLE_FORMATS and each not in graphs)
        return (Case("qubo", each, SPLITQ, 5, target=each.target()) for each in models)

    def torus(self) -> Iterator[Case]:
        graph = instances.torus(self.store.root / "instances", 1000, 1000)
        yield Case("torus", graph, SPLITQ, 60)
        yield from (Case("torus", graph, peer, 600) for peer in PEERS)

    def scaling(self) -> Iterator[Case]:
        directory = self.store.root / "instances"
        tori = [instances.torus(directory, height, width) for height, width in ((250, 400), (500, 600), (1000, 1000))]
        for model in (*tori, *(instances.colouring(directory, nodes) for nodes in (25_000, 75_000, 250_000))):
            yield Case("scaling", model, SPLITQ, None, ("--rounds", str(SCALING_ROUNDS)), "rounds")
            yield Case("scaling", model, SPLITQ, SCALING_SECONDS, variant="timed")

    def dense(self) -> Iterator[Case]:
        graph = instances.dense(self.store.root / "instances", 5000)
        return (Case("dense", graph, solver, 10) for solver in (SPLITQ, *PEERS))

    def ablation(self) -> Iterator[Case]:
        for graph in self.named("G65", "G81", "G22"):
            for variant, flags in ABLATION.items():
                yield Case("ablation", graph, SPLITQ, 5, exact(12) + flags, variant)


# In running order: tenfold picks its peers from the results of gset.
SUITES: dict[str, Callable[[Suites], Iterator[Case]]] = {
    "applications": Suites.applications,
    "few-qubits": Suites.few_qubits,
    "first-second": Suites.first_second,
    "qplib": Suites.qplib,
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
    return {"applications": 3, "few-qubits": 3, "first-second": 3, "gset": 3, "optimum": 5}.get(suite, 1)
