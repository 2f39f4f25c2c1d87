"""The instances: those listed in a data directory's best-known.tsv, and seeded ones that are written on demand."""

import csv
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TextIO

import models
import numpy as np

SEED = 1


@dataclass(frozen=True)
class Instance:
    path: Path
    format: str = "maxcut"
    maximize: bool = True
    best: float | None = None
    generator: Callable[[TextIO], None] | None = None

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
        with self.file().open() as lines:
            return int(lines.readline().split()[0])

    def model(self) -> models.Model:
        return models.read(self.file(), self.format)

    def gap(self, objective: float) -> float:
        """How far short of the best known value, in percent."""
        if self.best is None:
            raise ValueError(f"{self.name} has no best known value")
        return 100 * (self.best - objective if self.maximize else objective - self.best) / abs(self.best)


def listed(data: Path) -> dict[str, Instance]:
    with (data / "best-known.tsv").open() as lines:
        instances = [
            Instance(data / row["file"], row["format"], row["sense"] == "max", float(row["best"]))
            for row in csv.DictReader(lines, delimiter="\t")
            if row["format"] in ("maxcut", "orlib", "biqmac")
        ]
    return {instance.name: instance for instance in instances}


def torus(directory: Path, height: int, width: int) -> Instance:
    return Instance(directory / f"torus-{height}x{width}", generator=partial(_write_torus, height, width))


def dense(directory: Path, size: int) -> Instance:
    return Instance(directory / f"dense-{size}", generator=partial(_write_dense, size))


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
