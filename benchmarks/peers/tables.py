"""Markdown tables of the saved runs, one function for each suite."""

from collections.abc import Callable
from statistics import fmean

import standings
from adapters import PEERS
from instances import Instance
from markup import markdown, method
from store import SPLITQ, Case, Record
from suites import ABLATION, SCALING_ROUNDS, SCALING_SECONDS, Suites

NOT_RUN = "not run"
USAGE_HEADER = ("Solving, s", "Process, s", "CPU, s", "Peak RSS, MB")


def number(value: float | None) -> str:
    return "" if value is None else f"{value:.1f}".removesuffix(".0")


def outcome(records: list[Record]) -> str:
    """The mean objective, with whatever went wrong beside it."""
    if not records:
        return NOT_RUN
    objectives = [record.objective for record in records if record.objective is not None]
    faults = sorted({record.status for record in records if record.objective is None})
    if not objectives:
        return ", ".join(faults)
    notes = [f"{sum(record.status == fault for record in records)} of {len(records)} {fault}" for fault in faults]
    if late := [record.seconds or 0 for record in records if record.status == "late"]:
        notes.append(f"took {max(late):.1f} s")
    return number(fmean(objectives)) + (f" ({', '.join(notes)})" if notes else "")


def usage(records: list[Record]) -> list[str]:
    """The worst of each figure over the runs."""
    if not records:
        return []
    return [
        number(max((record.seconds for record in records if record.seconds is not None), default=None)),
        number(max(record.wall_seconds for record in records)),
        number(max(record.cpu_seconds for record in records)),
        f"{max(record.peak_rss_mb for record in records):.0f}",
    ]


def share(instance: Instance, objective: float | None) -> str:
    return "" if objective is None else f"{100 - instance.gap(objective):.3f}%"


def verdict(ours: float | None, theirs: float | None) -> str:
    if ours is None or theirs is None:
        return ""
    return "tie" if ours == theirs else f"{'win' if ours > theirs else 'loss'} by {number(abs(ours - theirs))}"


def gset(suites: Suites) -> str:
    groups, cuts = suites.by_instance("gset"), []
    for graph in suites.graphs():
        ours, peer = groups[graph][SPLITQ], suites.best_peer(graph)
        runs, theirs = suites.records(ours), suites.mean_objective(groups[graph][peer]) if peer else None
        seconds = number(max((run.seconds or 0 for run in runs), default=None))
        against = [peer or "", number(theirs), verdict(suites.mean_objective(ours), theirs)]
        cuts.append([graph.name, graph.size(), number(graph.best), outcome(runs), seconds, *against])
    summary = []
    for solver in (SPLITQ, *PEERS):
        means = {graph: suites.mean_objective(cases[solver]) for graph, cases in groups.items()}
        if gaps := [graph.gap(cut) for graph, cut in means.items() if cut is not None]:
            summary.append([solver, len(gaps), f"{fmean(gaps):.3f}%", f"{max(gaps):.3f}%"])
    header = ["Graph", "Nodes", "Best known", "splitq", "Longest run, s", "Best peer", "Its cut", "Result"]
    return "\n\n".join(
        [
            f"Mean cut over the seeds. {method(suites, 'gset')}",
            markdown(["Solver", "Graphs answered", "Mean gap", "Worst gap"], summary),
            markdown(header, cuts),
        ]
    )


def tenfold(suites: Suites) -> str:
    store, rows = suites.store, []
    for graph, cases in suites.by_instance("tenfold").items():
        row = [graph.name, number(graph.best), outcome(store.load(cases[SPLITQ]))]
        if peer := suites.best_peer(graph):
            against = verdict(suites.mean_objective(cases[SPLITQ]), suites.mean_objective(cases[peer]))
            row += [peer, outcome(store.load(cases[peer])), against]
        rows.append(row)
    return markdown(["Graph", "Best known", "splitq, 6 s", "Best peer at 10 s", "That peer, 60 s", "splitq"], rows)


def paper_table(suites: Suites) -> str:
    rows = []
    for case in suites.cases("paper-table"):
        graph, records = case.instance, suites.store.load(case)
        blocks = [record.reported.get("subproblems") for record in records]
        largest = max((block["largest"] for block in blocks if isinstance(block, dict)), default="")
        quality = [number(graph.best), outcome(records), share(graph, suites.mean_objective(case))]
        rows.append([graph.name, case.variant, number(case.seconds), *quality, largest, *usage(records)])
    return markdown(
        ["Graph", "Settings", "Limit, s", "Best known", "Cut", "Share", "Largest block", *USAGE_HEADER], rows
    )


def spin_glass(suites: Suites, suite: str) -> str:
    rows = []
    for case in suites.cases(suite):
        records, cut = suites.store.load(case), suites.mean_objective(case)
        energy = "" if cut is None else f"{case.instance.model().energy_per_spin(cut):.5f}"
        rows.append([case.solver, number(case.seconds), outcome(records), energy, *usage(records)])
    return markdown(["Solver", "Limit, s", "Cut", "Ising energy per spin", *USAGE_HEADER], rows)


def scaling(suites: Suites) -> str:
    rows: list[list[object]] = []
    for model, cases in suites.by_instance("scaling").items():
        counted, timed = (suites.store.load(cases[variant]) for variant in ("rounds", "timed"))
        size = model.size()
        row: list[object] = [model.name.split("-")[0], size]
        if times := [run.seconds for run in counted if run.objective is not None and run.seconds]:
            seconds, memory = fmean(times) / SCALING_ROUNDS, max(run.peak_rss_mb for run in counted)
            row += [f"{seconds:.2f}", f"{1e6 * seconds / size:.1f}", f"{memory:.0f}"]
        else:
            row += [outcome(counted), "", ""]
        longest = max((run.seconds for run in timed if run.objective is not None and run.seconds), default=None)
        rows.append([*row, outcome(timed) if longest is None else f"{longest:.2f}"])
    limited = f"A run of {SCALING_SECONDS} s takes"
    return markdown(["Model", "Variables", "A round, s", "For each variable, µs", "Peak RSS, MB", limited], rows)


def ablation(suites: Suites) -> str:
    groups = suites.by_instance("ablation")

    def cell(case: Case) -> str:
        percent = share(case.instance, suites.mean_objective(case))
        return outcome(suites.store.load(case)) + (f", {percent}" if percent else "")

    rows = [
        [variant, f"`{' '.join(flags)}`" if flags else "defaults", *(cell(cases[variant]) for cases in groups.values())]
        for variant, flags in ABLATION.items()
    ]
    return markdown(["Method", "Flags", *(f"{graph.name} (best {number(graph.best)})" for graph in groups)], rows)


TABLES: dict[str, Callable[[Suites], str]] = {
    "applications": standings.applications,
    "few-qubits": standings.few_qubits,
    "first-second": lambda suites: standings.time_to_best(suites, "first-second"),
    "qplib": lambda suites: standings.best_reached(suites, "qplib"),
    "gset": gset,
    "tenfold": tenfold,
    "optimum": lambda suites: standings.time_to_best(suites, "optimum"),
    "paper-table": paper_table,
    "qubo": lambda suites: standings.best_reached(suites, "qubo"),
    "torus": lambda suites: spin_glass(suites, "torus"),
    "scaling": scaling,
    "dense": lambda suites: spin_glass(suites, "dense"),
    "ablation": ablation,
}
