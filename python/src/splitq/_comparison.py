"""What `compare` reports. docs/compare.md explains the verdicts."""

import html
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from splitq import _tables

_TEXT_WIDTH = 100


@dataclass(frozen=True)
class Trial:
    """One run. It is `complete`, and counts, if no call failed and nothing cut it short."""

    seed: int
    objective: float
    feasible: bool
    complete: bool
    stop_reason: str
    calls: int
    seconds: float
    qpu_seconds: float

    @staticmethod
    def of(json: Mapping[str, Any]) -> "Trial":
        keys = ("seed", "objective", "feasible", "complete", "stopReason", "calls", "seconds", "qpuSeconds")
        return Trial(*(json[key] for key in keys))


@dataclass(frozen=True)
class Gain:
    """The mean gain over the control at equal seeds, and its interval. Above zero is better in either sense."""

    mean: float
    lower: float
    upper: float
    pairs: int


@dataclass(frozen=True)
class Entry:
    """One backend at one budget. `median` is that of the complete, feasible runs."""

    backend: str
    qubits: int
    shots: int
    median: float | None
    gain: Gain | None
    verdict: str
    trials: tuple[Trial, ...]

    @staticmethod
    def of(json: Mapping[str, Any]) -> "Entry":
        gain = Gain(*(json["gain"][key] for key in ("mean", "lower", "upper", "pairs"))) if "gain" in json else None
        trials = tuple(map(Trial.of, json["runs"]))
        return Entry(json["backend"], json["qubits"], json["shots"], json["median"], gain, json["verdict"], trials)


@dataclass(frozen=True, repr=False)
class Comparison:
    """How some backends did beside the `random` control. It prints as the command line's table.

    Attributes:
        entries: By ascending budget. Within a budget the backends come first, and then their controls.
        calls: The calls that each run was allowed.
        confidence: The level of each interval, chosen so that all hold together with 95% confidence.
    """

    entries: tuple[Entry, ...]
    seeds: int
    calls: int
    confidence: float
    warnings: tuple[str, ...]
    _table: _tables.Rows
    _key: str

    @staticmethod
    def of(json: Mapping[str, Any]) -> "Comparison":
        return Comparison(
            tuple(map(Entry.of, json["entries"])),
            json["seeds"],
            json["calls"],
            json["confidence"],
            tuple(json["warnings"]),
            json["table"],
            json["key"],
        )

    def __repr__(self) -> str:
        return f"{_tables.as_text(self._table)}\n\n{textwrap.fill(self._key, _TEXT_WIDTH)}"

    def _repr_html_(self) -> str:
        return f"{_tables.as_html(self._table, headed=True)}<p>{html.escape(self._key)}</p>"
