"""Reads model files as programs: LP with dimod's reader, MPS with that of HiGHS, and the rest here."""

import math
import pickle
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import models
import numpy as np
from programs import OBJECTIVE, ONE, Program

Term = tuple[int, int, int, float]
TERM = np.dtype([("row", np.int32), ("left", np.int32), ("right", np.int32), ("weight", np.float64)])
# dimod's bound for an integer that has none, and more than any that is meant.
UNBOUNDED = 2**53 - 1


def read(path: Path, file_format: str, cache: Path) -> Program:
    """Parses a file once, and then loads it from the cache directory until it changes."""
    stat = path.stat()
    saved = cache / f"{path.name}-{stat.st_size}-{stat.st_mtime_ns}.pickle"
    if not saved.exists():
        cache.mkdir(parents=True, exist_ok=True)
        unfinished = saved.with_suffix(".part")
        unfinished.write_bytes(pickle.dumps(READERS[file_format](path)))
        unfinished.replace(saved)
    program: Program = pickle.loads(saved.read_bytes())
    return program


def _program(
    maximize: bool,
    names: list[str],
    variables: Iterable[tuple[float, float, bool]],
    limits: Iterable[tuple[float, float]],
    terms: Iterable[Term],
) -> Program:
    columns = np.array(list(variables), dtype=np.float64).reshape(-1, 3).T
    lower, upper = (np.where(abs(bound) >= UNBOUNDED, np.copysign(np.inf, bound), bound) for bound in columns[:2])
    row_lower, row_upper = np.array([(-math.inf, math.inf), *limits], dtype=np.float64).T
    table = np.fromiter((term for term in terms if term[3]), TERM)
    rows, left, right, weights = (table[field].copy() for field in ("row", "left", "right", "weight"))
    return Program(maximize, names, lower, upper, columns[2] != 0, row_lower, row_upper, rows, left, right, weights)


def _lp(path: Path) -> Program:
    import dimod

    dimod.REAL_INTERACTIONS = True
    cqm = dimod.lp.load(str(path))
    # The reader negates an objective that is to be maximised, and does not say so.
    with path.open() as lines:
        maximize = next(line for line in map(str.strip, lines) if line and line[0] != "\\").lower().startswith("max")
    index = {name: k for k, name in enumerate(cqm.variables)}
    constraints = list(cqm.constraints.values())

    def terms() -> Iterator[Term]:
        for row, expression in enumerate([cqm.objective, *(constraint.lhs for constraint in constraints)]):
            sign = -1 if maximize and row == OBJECTIVE else 1
            yield row, ONE, ONE, sign * expression.offset
            yield from ((row, index[u], ONE, sign * weight) for u, weight in expression.iter_linear())
            yield from ((row, index[u], index[v], sign * weight) for u, v, weight in expression.iter_quadratic())

    variables = ((cqm.lower_bound(v), cqm.upper_bound(v), cqm.vartype(v) is not dimod.REAL) for v in index)
    limits = (
        (-math.inf if row.sense.value == "<=" else row.rhs, math.inf if row.sense.value == ">=" else row.rhs)
        for row in constraints
    )
    return _program(maximize, list(index), variables, limits, terms())


def _mps(path: Path) -> Program:
    import highspy

    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    if highs.readModel(str(path)) == highspy.HighsStatus.kError or highs.getHessianNumNz():
        raise ValueError(f"{path}: not a linear MPS file")
    lp = highs.getLp()
    matrix = lp.a_matrix_
    columns = np.arange(lp.num_col_).repeat(np.diff(matrix.start_)).tolist()
    terms = [(OBJECTIVE, ONE, ONE, lp.offset_), *((OBJECTIVE, k, ONE, cost) for k, cost in enumerate(lp.col_cost_))]
    terms += [(row + 1, k, ONE, value) for row, k, value in zip(matrix.index_, columns, matrix.value_, strict=True)]
    whole = [kind == highspy.HighsVarType.kInteger for kind in lp.integrality_] or [False] * lp.num_col_
    variables = zip(lp.col_lower_, lp.col_upper_, whole, strict=True)
    limits = zip(lp.row_lower_, lp.row_upper_, strict=True)
    return _program(lp.sense_ == highspy.ObjSense.kMaximize, lp.col_names_, variables, limits, terms)


def _triangle(maximize: bool, size: int, entries: Iterable[tuple[Any, ...]], offset: float = 0) -> Program:
    """One triangle of a symmetric matrix, counted from 0."""
    terms = [(OBJECTIVE, i, j, weight if i == j else 2 * weight) for i, j, weight in entries]
    names = [str(k + 1) for k in range(size)]
    return _program(maximize, names, [(0, 1, True)] * size, [], [*terms, (OBJECTIVE, ONE, ONE, offset)])


def _qs(path: Path) -> Program:
    offset = re.search(r"^#\s*ObjectiveOffset\s+(\S+)", path.read_text(), re.MULTILINE)
    lines = _words(path)
    size = int(next(lines)[0])
    entries = ((int(i) - 1, int(j) - 1, float(weight)) for i, j, weight in lines)
    return _triangle(False, size, entries, float(offset[1]) if offset else 0)


def _orlib(path: Path) -> Program:
    matrix = models.read(path, "orlib")
    return _triangle(True, matrix.size, zip(matrix.rows, matrix.columns, matrix.weights, strict=True))


def _words(path: Path) -> Iterator[list[str]]:
    return (words for words in map(str.split, path.read_text().splitlines()) if words and words[0][0] not in "#!%")


def _qplib(path: Path) -> Program:
    """Follows appendix B of Furini et al., "QPLIB". Each quadratic entry counts half, as in the library's files."""
    lines = _words(path)

    def scalar() -> str:
        return next(lines)[0]

    def section(indices: int) -> Iterator[tuple[list[int], float]]:
        for _ in range(int(scalar())):
            words = next(lines)
            yield [int(word) - 1 for word in words[:indices]], float(words[indices])

    def with_default(length: int) -> list[float]:
        default = float(scalar())
        listed = {k: value for (k,), value in section(1)}
        return [listed.get(k, default) for k in range(length)]

    _name, kind, sense, size = scalar(), scalar(), scalar(), int(scalar())
    has_rows = kind[2] not in "NB"
    count = int(scalar()) if has_rows else 0
    terms: list[Term] = []
    if kind[0] != "L":
        terms += [(OBJECTIVE, i, j, value / 2) for (i, j), value in section(2)]
    terms += [(OBJECTIVE, k, ONE, value) for k, value in enumerate(with_default(size))]
    terms.append((OBJECTIVE, ONE, ONE, float(scalar())))
    if has_rows and kind[2] != "L":
        terms += [(row + 1, i, j, value / 2) for (row, i, j), value in section(3)]
    if has_rows:
        terms += [(row + 1, k, ONE, value) for (row, k), value in section(2)]
    _infinity = scalar()
    limits = list(zip(with_default(count), with_default(count), strict=True)) if has_rows else []
    lower, upper = ([0.0] * size, [1.0] * size) if kind[1] == "B" else (with_default(size), with_default(size))
    whole = [bool(code) for code in with_default(size)] if kind[1] in "MG" else [kind[1] != "C"] * size
    return _program(sense.lower().startswith("max"), [], zip(lower, upper, whole, strict=True), limits, terms)


READERS: dict[str, Callable[[Path], Program]] = {"lp": _lp, "mps": _mps, "qs": _qs, "qplib": _qplib, "orlib": _orlib}
