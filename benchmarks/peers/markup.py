"""What the tables share: Markdown, numbers, and the sentences that say how figures were obtained."""

from collections.abc import Iterable, Sequence

from store import SPLITQ
from suites import Suites


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    rule = ["---", *["--:"] * (len(header) - 1)]
    padded = ([*row, *[""] * (len(header) - len(row))] for row in rows)
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in (header, rule, *padded))


def precise(objective: float | None) -> str:
    return "none" if objective is None else f"{objective:.10g}"


def _span(counts: list[int]) -> str:
    return str(counts[0]) if min(counts) == max(counts) else f"{min(counts)} to {max(counts)}"


def method(suites: Suites, suite: str) -> str:
    """Says what the saved runs cover, so that an unfinished pass cannot be taken for a whole one."""
    cases = suites.cases(suite)
    runs = {case: own for case in cases if (own := suites.store.load(case))}
    ours = [case for case in runs if case.solver == SPLITQ]
    if not ours:
        return "splitq has not been run."
    stop = ", or until the best known value" if ours[0].target is not None else ""
    sentences = [f"Runs last {(ours[0].seconds or 0) * suites.time_scale:g} s{stop}."]
    sentences.append(f"Seeds for each model: {_span([len(runs[case]) for case in ours])}.")
    if theirs := [len(own) for case, own in runs.items() if case.solver != SPLITQ]:
        sentences.append(f"Seeds for each peer that was run here: {_span(theirs)}.")
    if missing := sum(case.solver == SPLITQ for case in cases) - len(ours):
        sentences.append(f"**Models not run: {missing}.**")
    if faults := sum(run.is_fault for case in ours for run in runs[case]):
        sentences.append(f"**Runs of splitq that failed or were wrong: {faults}.**")
    if late := [run.seconds or 0 for case in ours for run in runs[case] if run.status == "late"]:
        sentences.append(f"Runs of splitq that overran: {len(late)}, the longest with {max(late):.1f} s.")
    tables = (suites.earlier_table(case) for case in cases if case not in runs)
    for origin in dict.fromkeys(table.origin for table in tables if table):
        scope = "The other peers" if theirs else "The peers"
        sentences.append(f"{scope} were not run again: their objectives are from a table of earlier runs ({origin}).")
    return " ".join(sentences)
