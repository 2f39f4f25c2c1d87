"""The peers' objectives from tables of earlier runs, for a machine that has no time to run them again."""

import csv
from dataclasses import dataclass
from pathlib import Path

from adapters import PEERS, PROGRAM_PEERS
from store import Record, Status


@dataclass(frozen=True)
class Earlier:
    """One run of 10 s for each instance and peer. The origin says when and where, and is printed with the figures."""

    origin: str
    runs: dict[str, dict[str, Record]]


def read(path: Path, origin: str) -> Earlier:
    """A column `file`, and one for each peer: an objective, `none` for no feasible solution, or empty for no run."""
    with path.open() as lines:
        table = csv.DictReader(lines, delimiter="\t")
        columns = table.fieldnames or []
        peers = [name for name in columns if name in (*PEERS, *PROGRAM_PEERS)]
        if "file" not in columns or not peers:
            raise ValueError(f"{path} needs a column 'file' and one named after a peer")
        return Earlier(origin, {row["file"]: {peer: _run(row[peer]) for peer in peers if row[peer]} for row in table})


def _run(cell: str) -> Record:
    objective = None if cell == "none" else float(cell)
    status: Status = "no solution" if objective is None else "ok"
    return Record(1, status, objective, None, wall_seconds=0, cpu_seconds=0, peak_rss_mb=0, detail="", reported={})
