"""Rewrites the parts of a Markdown page between `<!-- begin SUITE -->` and `<!-- end SUITE -->`."""

import re
from pathlib import Path

from suites import Suites
from tables import TABLES


class MarkerError(Exception):
    """A suite's markers are unpaired or out of order."""


def update(page: Path, suites: Suites) -> None:
    """Suites with no saved runs are left as they are. One that has no markers yet is added at the end."""
    import plots  # Only a page needs matplotlib.

    text = page.read_text() if page.exists() else "# Benchmarks\n"
    for suite, table in TABLES.items():
        if not any(suites.store.load(case) for case in suites.cases(suite)):
            continue
        begin, end = f"<!-- begin {suite} -->", f"<!-- end {suite} -->"
        if begin not in text and end not in text:
            text += f"\n## {suite}\n\n{begin}\n{end}\n"
        span = re.search(f"{re.escape(begin)}(.*?){re.escape(end)}", text, re.DOTALL)
        if not span:
            raise MarkerError(f"{page}: expected {begin} and then {end}")
        parts = [table(suites)]
        if suite in plots.PLOTS:
            draw, description = plots.PLOTS[suite]
            image = f"img/benchmark-{suite}.svg"
            plots.save(draw(suites, suite), page.parent / image)
            parts.append(f"![{description}]({image})")
        text = "\n\n".join([text[: span.start(1)], *parts, text[span.end(1) :]])
    page.parent.mkdir(parents=True, exist_ok=True)
    page.write_text(text)
