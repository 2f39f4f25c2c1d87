"""Reads instances into dimod's models, to minimise, with none of splitq's code."""

from pathlib import Path
from typing import Any

import dimod
import numpy as np


def _triples(path: Path) -> tuple[int, Any, Any, Any]:
    with path.open() as lines:
        size = int(lines.readline().split()[0])
        rows, columns, weights = np.loadtxt(lines).T
    return size, rows.astype(int) - 1, columns.astype(int) - 1, weights


def maxcut(path: Path) -> Any:
    """The energy is minus the cut."""
    size, rows, columns, weights = _triples(path)
    return dimod.BQM.from_numpy_vectors(np.zeros(size), (rows, columns, weights / 2), -weights.sum() / 2, "SPIN")


def orlib(path: Path) -> Any:
    """The file holds one triangle of a symmetric matrix to maximise, so the energy is minus its objective."""
    size, rows, columns, weights = _triples(path)
    linear, pairs = np.zeros(size), rows != columns
    linear[rows[~pairs]] = -weights[~pairs]
    return dimod.BQM.from_numpy_vectors(linear, (rows[pairs], columns[pairs], -2 * weights[pairs]), 0, "BINARY")


def lp(path: Path) -> Any:
    """The file must have only binaries, and no constraint."""
    objective = dimod.lp.load(str(path)).objective
    return dimod.BQM(objective.linear, objective.quadratic, objective.offset, "BINARY")
