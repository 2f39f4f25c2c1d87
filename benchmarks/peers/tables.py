"""Markdown tables of the saved runs, one function for each suite."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import fmean, median

from adapters import PEERS
from instances import Instance
from store import SPLITQ, Case, Record
from suites import ABLATION, SCALING_ROUNDS, Suites

NOT_RUN = "not run"
USAGE_HEADER = ("Solving, s", "Process, s", "CPU, s", "Peak RSS, MB")


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    rule = ["---", *["--:"] * (len(header) - 1)]
    padded = ([*row, *[""] * (len(header) - len(row))] for row in rows)
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in (header, rule, *padded))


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


def by_instance(suites: Suites, suite: str) -> dict[Instance, dict[str, Case]]:
    groups: dict[Instance, dict[str, Case]] = defaultdict(dict)
    for case in suites.cases(suite):
        groups[case.instance][case.label] = case
    return groups


def best_of_peers(suites: Suites, cases: dict[str, Case]) -> float | None:
    cuts = (suites.store.mean_objective(case) for case in cases.values() if case.solver != SPLITQ)
    return max((cut for cut in cuts if cut is not None), default=None)


def gset(suites: Suites) -> str:
    store, solvers, groups = suites.store, (SPLITQ, *PEERS), by_instance(suites, "gset")
    cuts = []
    for graph in suites.graphs():
        cases = groups[graph]
        against = verdict(store.mean_objective(cases[SPLITQ]), best_of_peers(suites, cases))
        outcomes = (outcome(store.load(cases[solver])) for solver in solvers)
        cuts.append([graph.name, graph.size(), number(graph.best), *outcomes, against])
    summary = []
    for solver in solvers:
        own = [cases[solver] for cases in groups.values()]
        runs = [store.load(case) for case in own]
        gaps = [case.instance.gap(cut) for case in own if (cut := store.mean_objective(case)) is not None]
        figures = [f"{fmean(gaps):.3f}%", f"{max(gaps):.3f}%"] if gaps else ["", ""]
        answered = f"{len(gaps)} of {sum(map(bool, runs))}"
        records = [record for run in runs for record in run]
        summary.append([solver, answered, len(records), *figures, *usage(records)])
    return "\n\n".join(
        [
            "Mean cut over the seeds.",
            markdown(["Graph", "Nodes", "Best known", *solvers, "splitq against the best peer"], cuts),
            "Gaps are to the best known cut, over the graphs answered. Times and memory are the largest of any run.",
            markdown(["Solver", "Graphs answered", "Runs", "Mean gap", "Worst gap", *USAGE_HEADER], summary),
        ]
    )


def tenfold(suites: Suites) -> str:
    store, rows = suites.store, []
    for graph, cases in by_instance(suites, "tenfold").items():
        row = [graph.name, number(graph.best), outcome(store.load(cases[SPLITQ]))]
        if peer := suites.best_peer(graph):
            against = verdict(store.mean_objective(cases[SPLITQ]), store.mean_objective(cases[peer]))
            row += [peer, outcome(store.load(cases[peer])), against]
        rows.append(row)
    return markdown(["Graph", "Best known", "splitq, 6 s", "Best peer at 10 s", "That peer, 60 s", "splitq"], rows)


def time_to_target(suites: Suites, suite: str) -> str:
    rows = []
    for case in suites.cases(suite):
        records = suites.store.load(case)
        times = [
            record.seconds or 0
            for record in records
            if record.objective is not None and case.instance.gap(record.objective) <= 0
        ]
        reached = f"{len(times)} of {len(records)}" if records else ""
        spread = [f"{pick(times):.2f}" for pick in (min, median, max)] if times else []
        rows.append([case.instance.name, number(case.instance.best), outcome(records), reached, *spread])
    header = ["Instance", "Target", "Mean objective", "Seeds that reach it", "Fastest, s", "Median, s", "Slowest, s"]
    return "Times are those of the seeds that reach the target.\n\n" + markdown(header, rows)


def paper_table(suites: Suites) -> str:
    rows = []
    for case in suites.cases("paper-table"):
        graph, records = case.instance, suites.store.load(case)
        blocks = [record.reported.get("subproblems") for record in records]
        largest = max((block["largest"] for block in blocks if isinstance(block, dict)), default="")
        quality = [number(graph.best), outcome(records), share(graph, suites.store.mean_objective(case))]
        rows.append([graph.name, case.variant, number(case.seconds), *quality, largest, *usage(records)])
    return markdown(
        ["Graph", "Settings", "Limit, s", "Best known", "Cut", "Share", "Largest block", *USAGE_HEADER], rows
    )


def spin_glass(suites: Suites, suite: str) -> str:
    rows = []
    for case in suites.cases(suite):
        records, cut = suites.store.load(case), suites.store.mean_objective(case)
        energy = "" if cut is None else f"{case.instance.model().energy_per_spin(cut):.5f}"
        rows.append([case.solver, number(case.seconds), outcome(records), energy, *usage(records)])
    return markdown(["Solver", "Limit, s", "Cut", "Ising energy per spin", *USAGE_HEADER], rows)


def scaling_points(suites: Suites) -> list[tuple[int, float, float]]:
    """Variables, seconds per round and peak RSS, for each size that has been solved."""
    points = []
    for case in suites.cases("scaling"):
        records = suites.store.load(case)
        if times := [record.seconds for record in records if record.seconds is not None]:
            memory = max(record.peak_rss_mb for record in records)
            points.append((case.instance.size(), fmean(times) / SCALING_ROUNDS, memory))
    return points


def scaling(suites: Suites) -> str:
    rows: list[list[object]] = [
        [size, f"{seconds:.2f}", f"{1e6 * seconds / size:.2f}", f"{memory:.0f}", f"{2**20 * memory / size:.0f}"]
        for size, seconds, memory in scaling_points(suites)
    ]
    for case in suites.cases("scaling"):
        if suites.store.mean_objective(case) is None:
            rows.append([case.instance.name, outcome(suites.store.load(case))])
    header = ["Variables", "Seconds per round", "Microseconds per variable", "Peak RSS, MB", "Bytes per variable"]
    return markdown(header, rows)


def ablation(suites: Suites) -> str:
    groups = by_instance(suites, "ablation")

    def cell(case: Case) -> str:
        percent = share(case.instance, suites.store.mean_objective(case))
        return outcome(suites.store.load(case)) + (f", {percent}" if percent else "")

    rows = [
        [variant, f"`{' '.join(flags)}`" if flags else "defaults", *(cell(cases[variant]) for cases in groups.values())]
        for variant, flags in ABLATION.items()
    ]
    return markdown(["Method", "Flags", *(f"{graph.name} (best {number(graph.best)})" for graph in groups)], rows)


TABLES: dict[str, Callable[[Suites], str]] = {
    "gset": gset,
    "tenfold": tenfold,
    "optimum": lambda suites: time_to_target(suites, "optimum"),
    "paper-table": paper_table,
    "qubo": lambda suites: time_to_target(suites, "qubo"),
    "torus": lambda suites: spin_glass(suites, "torus"),
    "scaling": scaling,
    "dense": lambda suites: spin_glass(suites, "dense"),
    "ablation": ablation,
}
