"""splitq's median on each model beside the best peer's, and the tables that are made of that."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import median

from adapters import APPLICATION_PEERS
from instances import Instance
from markup import markdown, method, precise
from store import SPLITQ, Record
from suites import FEW_QUBITS, Suites

NEAR_PERCENT = 0.1


def median_objective(instance: Instance, objectives: Iterable[float | None]) -> float | None:
    """No solution counts as the worst. Of two in the middle, this takes the worse."""
    ranked = sorted(objectives, key=instance.cost)
    return ranked[len(ranked) // 2] if ranked else None


def gap_text(instance: Instance, objective: float | None) -> str:
    gap = math.inf if objective is None else instance.gap(objective)
    return f"{gap:.3f}%" if math.isfinite(gap) else ""


@dataclass(frozen=True)
class Standing:
    instance: Instance
    runs: list[Record]
    # The median of each peer that applies and has been run.
    peers: dict[str, float | None]

    @property
    def ours(self) -> float | None:
        return median_objective(self.instance, (run.objective for run in self.runs))

    @property
    def best_peer(self) -> str | None:
        answers = {peer: self.instance.cost(value) for peer, value in self.peers.items() if value is not None}
        return min(answers, key=answers.__getitem__, default=None)

    @property
    def theirs(self) -> float | None:
        return self.peers[self.best_peer] if self.best_peer else None

    @property
    def verdict(self) -> str:
        if self.instance.ties(self.ours, self.theirs):
            return "tie"
        return "win" if self.instance.cost(self.ours) < self.instance.cost(self.theirs) else "loss"

    def is_near(self, objective: float | None) -> bool:
        return objective is not None and self.instance.gap(objective) <= NEAR_PERCENT


def standings(suites: Suites, suite: str) -> list[Standing]:
    """Of the models that splitq has been run on."""
    found = []
    for instance, cases in suites.by_instance(suite).items():
        runs = {case.solver: suites.records(case) for case in cases.values()}
        if ours := runs.pop(SPLITQ):
            peers = {
                peer: median_objective(instance, (run.objective for run in own))
                for peer, own in runs.items()
                if own and own[0].status != "not applicable"
            }
            found.append(Standing(instance, ours, peers))
    return found


def _class_row(name: str, members: list[Standing]) -> list[object]:
    verdicts = Counter(each.verdict for each in members)
    return [
        name,
        len(members),
        sum(each.is_near(each.ours) for each in members),
        sum(each.is_near(each.theirs) for each in members),
        *(verdicts[verdict] for verdict in ("win", "tie", "loss")),
        sum(each.ours is None for each in members),
    ]


def _shortfall_row(each: Standing) -> list[object]:
    values = [precise(each.instance.best), precise(each.ours), gap_text(each.instance, each.ours)]
    return [each.instance.name, *values, each.best_peer or "", precise(each.theirs), each.verdict]


def applications(suites: Suites) -> str:
    models = standings(suites, "applications")
    classes = dict.fromkeys(each.instance.kind for each in models)
    rows = [_class_row(kind, [each for each in models if each.instance.kind == kind]) for kind in classes]
    total = _class_row("**All**", models)
    _, count, near, peers_near, wins, ties, losses, unsolved = total
    short = [each for each in models if each.verdict == "loss" or not each.is_near(each.ours)]
    short.sort(key=lambda each: each.verdict != "loss")
    taken = {peer: sum(peer in each.peers for each in models) for peer in APPLICATION_PEERS}
    header = ["Class", "Models", f"Within {NEAR_PERCENT}%", "Best peer within", "Wins", "Ties", "Losses", "No solution"]
    return "\n\n".join(
        [
            f"splitq is within {NEAR_PERCENT}% of the best known value on **{near} of {count}** models, and the best "
            f"peer on {peers_near}. Wins, ties and losses: {wins}, {ties} and **{losses}**. "
            f"Models with no feasible solution: **{unsolved}**.",
            f"{method(suites, 'applications')} Models that each peer ran on: "
            f"{', '.join(f'`{peer}` {number}' for peer, number in taken.items())}. "
            f"Wins where no peer has a solution: {sum(e.verdict == 'win' and e.theirs is None for e in models)}.",
            markdown(header, [*rows, total]),
            f"Every loss, and every other model that is not within {NEAR_PERCENT}%:",
            markdown(
                ["Model", "Best known", "splitq", "Gap", "Best peer", "Its objective", "Result"],
                map(_shortfall_row, short),
            ),
        ]
    )


def few_qubits(suites: Suites) -> str:
    rows = []
    for each in standings(suites, "few-qubits"):
        blocks = [block for run in each.runs if isinstance(block := run.reported.get("subproblems"), dict)]
        calls = [f"{median(b['count'] for b in blocks):.0f}", max(b["largest"] for b in blocks)] if blocks else []
        model = each.instance
        rows.append([model.name, precise(model.best), precise(each.ours), gap_text(model, each.ours), *calls])
    table = markdown(["Model", "Best known", "Median", "Gap", "Subproblems", "Largest"], rows)
    return f"`{' '.join(FEW_QUBITS)}`. {method(suites, 'few-qubits')}\n\n{table}"


def time_to_best(suites: Suites, suite: str) -> str:
    """A median over all seeds, in which one that misses the value takes for ever."""

    def cell(instance: Instance, runs: list[Record]) -> str:
        if not runs:
            return "not run"
        seconds = median(run.seconds_to(instance) for run in runs)
        reached = sum(instance.is_reached(run.objective) for run in runs)
        if math.isinf(seconds):
            return f"missed: {precise(median_objective(instance, (run.objective for run in runs)))}"
        return f"{seconds:.3f}" + (f" ({reached} of {len(runs)} seeds)" if reached < len(runs) else "")

    groups = suites.by_instance(suite)
    solvers = dict.fromkeys(solver for cases in groups.values() for solver in cases)
    rows = (
        [model.name, precise(model.best), *(cell(model, suites.records(case)) for case in cases.values())]
        for model, cases in groups.items()
    )
    table = markdown(["Model", "Best known", *(f"{solver}, s" for solver in solvers)], rows)
    return f"Median solving time to the best known value. {method(suites, suite)}\n\n{table}"


def best_reached(suites: Suites, suite: str) -> str:
    """One paragraph, for a suite where nearly every run reaches the best known value."""
    models = standings(suites, suite)
    times = [median(run.seconds_to(each.instance) for run in each.runs) for each in models]
    reached = [seconds for seconds in times if math.isfinite(seconds)]
    text = f"splitq reaches the best known value on {len(reached)} of {len(models)} models"
    text += f", in a median {median(reached):.2f} s and at most {max(reached):.2f} s." if reached else "."
    for each, seconds in zip(models, times, strict=True):
        if math.isinf(seconds):
            text += f" On {each.instance.name} it has {precise(each.ours)} for {precise(each.instance.best)}."
    return f"{text} {method(suites, suite)}"
