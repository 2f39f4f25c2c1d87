"""Measures how many steps fit in a second, so that a peer's schedule can fill the time limit."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

PROBE_SECONDS = 0.25


@dataclass(frozen=True)
class Calibration:
    cache: Path

    def steps_per_second(self, run: Callable[[int], object]) -> float:
        """`run(n)` takes n steps. The figure is kept, so later seeds and suites skip the measurement."""
        if not self.cache.exists():
            self.cache.parent.mkdir(parents=True, exist_ok=True)
            self.cache.write_text(repr(_measure(run)))
        return float(self.cache.read_text())


def _measure(run: Callable[[int], object]) -> float:
    def timed(steps: int) -> float:
        start = time.perf_counter()
        run(steps)
        return time.perf_counter() - start

    # The first call pays for lazy initialisation. The second shows the cost that every call has.
    overhead = min(timed(2), timed(2))
    steps = 16
    while (spent := timed(steps) - overhead) < max(PROBE_SECONDS / 2, overhead):
        steps = int(steps * min(8, max(2, PROBE_SECONDS / max(spent, 1e-6))))
    return (steps - 2) / spent
