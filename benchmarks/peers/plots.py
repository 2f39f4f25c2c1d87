"""SVG plots of the saved runs."""

from collections.abc import Callable
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter
from standings import NEAR_PERCENT, median_objective, standings
from store import SPLITQ
from suites import Suites

MARKERS = "osD^vP*"
GAPS_PERCENT = (10, 1, NEAR_PERCENT, 0)
FIRST_SECONDS = 0.05


def profile(suites: Suites, suite: str) -> Figure:
    """A line for each gap, from splitq's histories. The peers have only their final values."""
    models = standings(suites, suite)
    limit = (suites.cases(suite)[0].seconds or 0) * suites.time_scale
    times = np.geomspace(FIRST_SECONDS, limit, 120)
    # The last point has the final objectives, as the tables do, although a run ends just after its limit.
    medians = [
        [median_objective(each.instance, (run.objective_at(seconds) for run in each.runs)) for each in models]
        for seconds in (*times[:-1], np.inf)
    ]

    def percent_within(gap: float, objectives: list[float | None]) -> float:
        pairs = zip(models, objectives, strict=True)
        return 100 * sum(x is not None and each.instance.gap(x) <= gap for each, x in pairs) / max(1, len(models))

    figure = Figure(figsize=(9, 3.8), layout="constrained")
    axes = figure.subplots()
    for index, gap in enumerate(GAPS_PERCENT):
        label, colour = f"splitq within {gap:g}%" if gap else "splitq at the best known", f"C{index}"
        axes.step(times, [percent_within(gap, row) for row in medians], where="post", label=label, color=colour)
        peers = percent_within(gap, [each.theirs for each in models])
        axes.plot(limit, peers, "o", color=colour, markerfacecolor="none")
    axes.plot([], [], "o", color="black", markerfacecolor="none", label=f"Best peer at {limit:g} s")
    axes.set(xscale="log", xlabel="Solving time, s", ylabel=f"Share of {len(models)} models", ylim=(0, 102))
    axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.yaxis.set_major_formatter(FormatStrFormatter("%g%%"))
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right upper", frameon=False)
    return figure


def gaps(suites: Suites, suite: str) -> Figure:
    groups = suites.by_instance(suite)
    graphs = sorted(groups, key=lambda graph: graph.size())
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    axes = figure.subplots()
    labels = dict.fromkeys(label for cases in groups.values() for label in cases)
    for index, label in enumerate(labels):
        cuts = [(graph, suites.mean_objective(groups[graph][label])) for graph in graphs if label in groups[graph]]
        if points := [(graphs.index(graph), graph.gap(cut)) for graph, cut in cuts if cut is not None]:
            x, y = zip(*points, strict=True)
            colour, fill = ("black", "black") if label == SPLITQ else (f"C{index}", "none")
            axes.plot(x, y, MARKERS[index % len(MARKERS)], label=label, color=colour, markerfacecolor=fill)
    # Gaps span three decades and are often exactly zero.
    axes.set_yscale("symlog", linthresh=0.01, linscale=0.5)
    axes.set_ylim(bottom=min(-0.002, axes.dataLim.y0 * 1.5))
    axes.yaxis.set_major_formatter(FormatStrFormatter("%g%%"))
    axes.set_xticks(range(len(graphs)), [graph.name for graph in graphs], fontsize=8)
    axes.set_ylabel("Gap to the best known cut (lower is better)")
    axes.grid(alpha=0.25)
    if axes.lines:
        figure.legend(loc="outside right upper", frameon=False)
    return figure


def save(figure: Figure, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    # Text as text keeps the file small. Fixed ids and no date keep it unchanged when the results are.
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": SPLITQ}):
        figure.savefig(target, metadata={"Date": None})


# Each suite's drawing function and alternative text.
PLOTS: dict[str, tuple[Callable[[Suites, str], Figure], str]] = {
    "applications": (profile, "Share of the models within a gap of the best known value, over time"),
    "tenfold": (gaps, "Gap to the best known cut: splitq after 6 s, the best peer after 60 s"),
    "ablation": (gaps, "Gap to the best known cut as each addition to the paper's method is turned on"),
}
