"""The instances: those that a data directory lists, and seeded ones that are written on demand."""

import csv
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TextIO

import models
import numpy as np
from programs import ONE, Indices, Program

SEED = 1
COLOURS = 4
EDGES_PER_NODE = 3
APPLICATIONS, CLASSICS = "suite.tsv", "best-known.tsv"
TRIPLE_FORMATS = ("maxcut", "orlib", "biqmac")
# Values that are not whole are published to about seven digits.
PUBLISHED_PRECISION = 1e-6


@dataclass(frozen=True)
class Instance:
    path: Path
    format: str = "maxcut"
    maximize: bool = True
    best: float | None = None
    generator: Callable[[TextIO], None] | None = None
    # The class of an application model.
    kind: str = ""
    # A generated program that is too large for the harness's readers.
    program: Callable[[], Program] | None = None

    @property
    def name(self) -> str:
        return self.path.name

    def file(self) -> Path:
        """The path, after writing the file if it is a generated one and missing."""
        if self.generator and not self.path.exists():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            unfinished = self.path.with_suffix(".part")
            with unfinished.open("w") as out:
                self.generator(out)
            unfinished.replace(self.path)
        return self.path

    def size(self) -> int:
        if self.program:
            return self.program().size
        with self.file().open() as lines:
            return int(lines.readline().split()[0])

    def model(self) -> models.Model:
        return models.read(self.file(), self.format)

    def cost(self, objective: float | None) -> float:
        """Lower is better, and no solution is worst."""
        return math.inf if objective is None else -objective if self.maximize else objective

    def ties(self, one: float | None, other: float | None) -> bool:
        if one is None or other is None or (one % 1 == other % 1 == 0):
            return one == other
        return math.isclose(one, other, rel_tol=PUBLISHED_PRECISION, abs_tol=1e-9)

    def target(self) -> float | None:
        """The best known value, eased by less than a tie allows where it may have been rounded."""
        if self.best is None or self.best.is_integer():
            return self.best
        return self.best + (-1 if self.maximize else 1) * abs(self.best) * PUBLISHED_PRECISION / 2

    def is_reached(self, objective: float | None) -> bool:
        return objective is not None and self.gap(objective) <= 0

    def gap(self, objective: float) -> float:
        """How far short of the best known value, in percent. Where that is 0, any shortfall is infinite."""
        if self.best is None:
            raise ValueError(f"{self.name} has no best known value")
        if self.ties(objective, self.best):
            return 0
        shortfall = self.cost(objective) - self.cost(self.best)
        return 100 * shortfall / abs(self.best) if self.best else math.copysign(math.inf, shortfall)


def listed(directories: list[Path]) -> dict[str, Instance]:
    instances = []
    for directory in directories:
        tables = [table for name in (APPLICATIONS, CLASSICS) if (table := directory / name).is_file()]
        if not tables:
            raise ValueError(f"{directory} has neither {APPLICATIONS} nor {CLASSICS}")
        for table in tables:
            for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t"):
                path = directory / row["file"]
                file_format, kind = row.get("format", path.suffix[1:]), row.get("class", "")
                instances.append(Instance(path, file_format, row["sense"] == "max", float(row["best"]), kind=kind))
    return {instance.name: instance for instance in instances}


def torus(directory: Path, height: int, width: int) -> Instance:
    return Instance(directory / f"torus-{height}x{width}", generator=partial(_write_torus, height, width))


def dense(directory: Path, size: int) -> Instance:
    return Instance(directory / f"dense-{size}", generator=partial(_write_dense, size))


def colouring(directory: Path, nodes: int) -> Instance:
    """The fewest edges of a random graph that join nodes of one colour, with a one-hot row for each node."""
    path = directory / f"colouring-{nodes}.lp"
    return Instance(path, "lp", False, generator=partial(_write_colouring, nodes), program=partial(_colouring, nodes))


def _clashes(nodes: int) -> tuple[Indices, Indices]:
    random = np.random.default_rng(SEED)
    first = random.integers(nodes, size=EDGES_PER_NODE * nodes)
    second = (first + random.integers(1, nodes, size=first.size)) % nodes
    left, right = ((COLOURS * ends[:, None] + np.arange(COLOURS)).ravel().astype(np.int32) for ends in (first, second))
    return left, right


def _colouring(nodes: int) -> Program:
    size, (left, right) = COLOURS * nodes, _clashes(nodes)
    bits = np.arange(size, dtype=np.int32)
    rows = np.r_[np.zeros_like(left), 1 + bits // COLOURS]
    limits = np.r_[-np.inf, np.ones(nodes)], np.r_[np.inf, np.ones(nodes)]
    factors = np.r_[left, bits], np.r_[right, np.full_like(bits, ONE)]
    domains = np.zeros(size), np.ones(size), np.ones(size, dtype=np.bool_)
    return Program(False, [f"x{k}" for k in range(size)], *domains, *limits, rows, *factors, np.ones(rows.size))


def _write_colouring(nodes: int, out: TextIO) -> None:
    left, right = _clashes(nodes)
    out.write("Minimize\n [\n")
    out.writelines(f" + 2 x{i} * x{j}\n" for i, j in zip(left.tolist(), right.tolist(), strict=True))
    out.write(" ] / 2\nSubject To\n")
    out.writelines(f" {' + '.join(f'x{COLOURS * node + c}' for c in range(COLOURS))} = 1\n" for node in range(nodes))
    out.write("Binary\n")
    out.writelines(f" x{k}\n" for k in range(COLOURS * nodes))
    out.write("End\n")


def _write_torus(height: int, width: int, out: TextIO) -> None:
    nodes = np.arange(1, height * width + 1).reshape(height, width)
    neighbours = np.stack([np.roll(nodes, -1, axis=1), np.roll(nodes, -1, axis=0)], axis=-1).ravel()
    weights = np.random.default_rng(SEED).choice([-1, 1], neighbours.size)
    out.write(f"{nodes.size} {neighbours.size}\n")
    edges = zip(nodes.repeat(2).tolist(), neighbours.tolist(), weights.tolist(), strict=True)
    out.writelines(f"{i} {j} {weight}\n" for i, j, weight in edges)


def _write_dense(size: int, out: TextIO) -> None:
    """A complete graph with Gaussian weights: the Sherrington-Kirkpatrick spin glass."""
    random = np.random.default_rng(SEED)
    out.write(f"{size} {size * (size - 1) // 2}\n")
    for i in range(1, size):
        weights = random.standard_normal(size - i).tolist()
        out.writelines(f"{i} {j} {weight:.6f}\n" for j, weight in enumerate(weights, start=i + 1))
