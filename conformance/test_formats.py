"""Random models written by dimod, HiGHS, CPLEX and SCIP mean the same in splitq, and so do splitq's files to them."""

import json
import math
import random
import re
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cplex
import dimod
import highspy
import numpy as np
import pyscipopt
import pytest
from dimod.serialization import coo
from probe import Point, Splitq

SEEDS = range(25)
POINTS = 8
INF = math.inf


@dataclass(frozen=True)
class Column:
    whole: bool
    lower: float
    upper: float
    cost: float

    def is_bit(self) -> bool:
        return self.whole and self.lower >= 0 and self.upper <= 1


@dataclass(frozen=True)
class Row:
    terms: dict[str, float]
    lower: float
    upper: float


@dataclass(frozen=True)
class Program:
    """A quadratic program in plain Python, which is the truth that every file is held against."""

    maximise: bool
    constant: float
    columns: dict[str, Column]
    products: dict[tuple[str, str], float]
    rows: list[Row]

    def objective(self, x: Point) -> float:
        linear = sum(column.cost * x[name] for name, column in self.columns.items())
        return self.constant + linear + sum(w * x[a] * x[b] for (a, b), w in self.products.items())

    def feasible(self, x: Point) -> bool:
        return all(
            c.lower <= x[name] <= c.upper and (not c.whole or x[name] == round(x[name]))
            for name, c in self.columns.items()
        ) and all(r.lower - 1e-9 <= sum(w * x[v] for v, w in r.terms.items()) <= r.upper + 1e-9 for r in self.rows)


def close_to(expected: object) -> Any:
    return pytest.approx(expected)


def coefficient(rng: random.Random) -> float:
    return rng.choice([-1, 1]) * rng.choice([1, 2, 2000, 0.125, round(rng.uniform(0.1, 9), 5)])


def random_program(rng: random.Random) -> tuple[Program, list[Point]]:
    """Return a program, and points around a feasible one."""
    domains = [(True, 0, 1), (True, -2, 3), (True, 0, INF), (True, 1, 1), (True, -INF, 2), (True, 1, INF)]
    domains += [(False, -INF, INF), (False, 0, INF), (False, -INF, 1.5), (False, -4, -1), (False, 0.5, 2)]
    columns = {f"x{i}": Column(*rng.choice(domains), coefficient(rng)) for i in range(rng.randint(2, 7))}
    names = list(columns)
    centre = {name: min(c.upper, max(c.lower, rng.randint(-2, 3))) for name, c in columns.items()}
    products = {(a, b): coefficient(rng) for a in names for b in names if a <= b and rng.random() < 0.5}
    rows = []
    for _ in range(rng.randint(0, 4)):
        terms = {name: float(rng.choice([-3, -1, 1, 2])) for name in rng.sample(names, 2)}
        level = sum(w * centre[v] for v, w in terms.items())
        below, above = rng.choice([(0, 0), (INF, 1), (1, INF), (1, 2)])
        rows.append(Row(terms, level - below, level + above))
    moves = [(rng.choice(names), rng.choice([-3, -1, 0.5, 1, 3])) for _ in range(POINTS)]
    # The square of a binary is the binary itself only at 0 and 1, so those with one stay there.
    moves = [(v, 1 - 2 * centre[v] if (v, v) in products and columns[v].is_bit() else step) for v, step in moves]
    points = [centre] + [centre | {name: centre[name] + step} for name, step in moves]
    return Program(rng.random() < 0.5, coefficient(rng), columns, products, rows), points


def new_cplex() -> Any:
    problem = cplex.Cplex()
    for silence in (problem.set_log_stream, problem.set_results_stream, problem.set_warning_stream):
        silence(None)
    return problem


def write_cplex(program: Program, path: Path) -> None:
    problem = new_cplex()
    columns = program.columns.values()
    problem.variables.add(
        names=list(program.columns),
        obj=[c.cost for c in columns],
        lb=[max(c.lower, -cplex.infinity) for c in columns],
        ub=[min(c.upper, cplex.infinity) for c in columns],
        types=["C" if not c.whole else "B" if (c.lower, c.upper) == (0, 1) else "I" for c in columns],
    )
    problem.objective.set_sense(-1 if program.maximise else 1)
    problem.objective.set_offset(program.constant)
    for (a, b), weight in program.products.items():
        problem.objective.set_quadratic_coefficients(a, b, 2.0 * weight if a == b else float(weight))
    for row in program.rows:
        terms = [cplex.SparsePair(list(row.terms), list(row.terms.values()))]
        # CPLEX's LP files state a range with a variable of their own, so only MPS gets a ranged row.
        if path.suffix == ".mps" and math.isfinite(row.upper - row.lower):
            problem.linear_constraints.add(terms, "R", [row.lower], [row.upper - row.lower])
        else:
            for sense, limit in sides(row):
                problem.linear_constraints.add(terms, {"<=": "L", ">=": "G", "==": "E"}[sense], [limit])
    problem.write(str(path))


def sides(row: Row) -> list[tuple[str, float]]:
    if row.lower == row.upper:
        return [("==", row.lower)]
    return [(sense, limit) for sense, limit in ((">=", row.lower), ("<=", row.upper)) if math.isfinite(limit)]


def read_cplex(path: Path) -> Program:
    problem = new_cplex()
    problem.read(str(path))
    variables, constraints, objective = problem.variables, problem.linear_constraints, problem.objective
    names = variables.get_names()
    whole = (
        [t != "C" for t in variables.get_types()] if variables.get_num_integer() + variables.get_num_binary() else []
    )
    fields = whole or [False] * len(names), variables.get_lower_bounds(), variables.get_upper_bounds()
    columns = dict(zip(names, map(Column, *fields, objective.get_linear()), strict=True))
    products: dict[tuple[str, str], float] = {}
    for i, entries in enumerate(objective.get_quadratic() if objective.get_num_quadratic_nonzeros() else []):
        products |= {(names[i], names[j]): w / 2 for j, w in zip(*entries.unpack(), strict=True)}
    rows = []
    for r in range(constraints.get_num()):
        side, other = constraints.get_rhs(r), constraints.get_rhs(r) + constraints.get_range_values(r)
        limits = {"L": (-INF, side), "G": (side, INF)}.get(constraints.get_senses(r), sorted((side, other)))
        rows.append(Row({names[j]: w for j, w in zip(*constraints.get_rows(r).unpack(), strict=True)}, *limits))
    return Program(objective.get_sense() == -1, objective.get_offset(), columns, products, rows)


def new_highs() -> Any:
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    return highs


def write_highs(program: Program, path: Path) -> None:
    highs = new_highs()
    index = {name: i for i, name in enumerate(program.columns)}
    for name, column in program.columns.items():
        kind = highspy.HighsVarType.kInteger if column.whole else highspy.HighsVarType.kContinuous
        highs.addVariable(column.lower, column.upper, column.cost, kind, name)
    for row in program.rows:
        highs.addRow(row.lower, row.upper, len(row.terms), [index[v] for v in row.terms], list(row.terms.values()))
    entries = sorted((index[a], index[b], 2 * w if a == b else w) for (a, b), w in program.products.items())
    if entries:
        first, second, values = zip(*entries, strict=True)
        starts = np.searchsorted(first, range(len(index)))
        highs.passHessian(len(index), len(entries), highspy.HessianFormat.kTriangular, starts, second, values)
    highs.changeObjectiveOffset(program.constant)
    highs.changeObjectiveSense(highspy.ObjSense.kMaximize if program.maximise else highspy.ObjSense.kMinimize)
    assert highs.writeModel(str(path)) != highspy.HighsStatus.kError


def read_highs(path: Path) -> Program:
    highs = new_highs()
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    model = highs.getModel()
    lp, names = model.lp_, model.lp_.col_names_

    def entries(matrix: Any) -> Iterator[tuple[int, int, float]]:
        for j in range(len(matrix.start_) - 1):
            yield from ((matrix.index_[k], j, matrix.value_[k]) for k in range(*matrix.start_[j : j + 2]))

    whole = [kind == highspy.HighsVarType.kInteger for kind in lp.integrality_] or [False] * len(names)
    columns = dict(zip(names, map(Column, whole, lp.col_lower_, lp.col_upper_, lp.col_cost_), strict=True))
    products = {(names[i], names[j]): w / 2 if i == j else w for i, j, w in entries(model.hessian_)}
    rows = [Row({}, lower, upper) for lower, upper in zip(lp.row_lower_, lp.row_upper_, strict=True)]
    for i, j, weight in entries(lp.a_matrix_):
        rows[i].terms[names[j]] = weight
    return Program(lp.sense_ == highspy.ObjSense.kMaximize, lp.offset_, columns, products, rows)


def assert_same(splitq: Splitq, path: Path, program: Program, points: list[Point]) -> None:
    for x in points:
        expected = (program.maximise, close_to(program.objective(x)), program.feasible(x))
        assert splitq.evaluate(path, x) == expected, path.read_text(errors="replace")


def escaped(name: str) -> str:
    """Spell a name as docs/formats.md says."""
    return "_" + "".join(chr(b) if re.match(rb"[\w.,()@{}]", bytes([b])) else f"#{b:02X}" for b in name.encode())


@pytest.mark.parametrize("write", [write_cplex, write_highs])
@pytest.mark.parametrize("extension", ["lp", "mps"])
def test_their_programs(splitq: Splitq, tmp_path: Path, write: Callable[[Program, Path], None], extension: str) -> None:
    verdicts = set()
    for seed in SEEDS:
        program, points = random_program(random.Random(seed))
        path = tmp_path / f"theirs.{extension}"
        write(program, path)
        # CPLEX saves a maximum as MPS by negating it, so that file means what CPLEX itself reads back.
        negated = write is write_cplex and extension == "mps" and program.maximise
        assert_same(splitq, path, read_cplex(path) if negated else program, points)
        verdicts |= {program.feasible(x) for x in points[1:]}
    assert verdicts == {True, False}


@pytest.mark.parametrize("read", [read_cplex, read_highs])
@pytest.mark.parametrize("extension", ["lp", "mps"])
def test_our_programs(splitq: Splitq, tmp_path: Path, read: Callable[[Path], Program], extension: str) -> None:
    for seed in SEEDS:
        program, points = random_program(random.Random(seed))
        write_highs(program, tmp_path / "source.mps")
        loaded = read(splitq.convert(tmp_path / "source.mps", extension))
        assert loaded.maximise == program.maximise
        for x in points:
            assert (loaded.objective(x), loaded.feasible(x)) == (
                close_to(program.objective(x)),
                program.feasible(x),
            )


@pytest.mark.parametrize("read", [read_cplex, read_highs])
@pytest.mark.parametrize("extension", ["lp", "mps"])
def test_our_escaped_names(splitq: Splitq, tmp_path: Path, read: Callable[[Path], Program], extension: str) -> None:
    names = ["1", "a b", "st", "e1", "inflow", "free", "RHS", "name", "x[0,1]", "Zürich", "=1+1", "_x"]
    bqm = dimod.BQM({name: k + 1 for k, name in enumerate(names)}, {("st", "a b"): 3}, 0, "BINARY")
    (tmp_path / "names.bqm").write_bytes(bqm.to_file().read())
    loaded = read(splitq.convert(tmp_path / "names.bqm", extension))
    assert {name: c.cost for name, c in loaded.columns.items()} == {escaped(v): bqm.linear[v] for v in names}


def new_scip() -> Any:
    scip = pyscipopt.Model()
    scip.hideOutput()
    return scip


def write_scip(rng: random.Random, path: Path, logic: bool) -> Callable[[Point], tuple[bool, float, bool]]:
    """Write a model with quadratic rows, and perhaps an SOS1 set and an indicator. Return its truth in plain Python."""
    scip = new_scip()
    variables = {"b": scip.addVar("b", "B"), "m": scip.addVar("m", "I", -2, 2), "n": scip.addVar("n", "I", -2, 2)}
    variables["r"] = scip.addVar("r", "C", -2, 2)

    def function(products: int) -> Callable[[dict[str, Any]], Any]:
        terms = [(rng.choice([-3, -1, 0.5, 2]), rng.choices("bmnr", k=2)) for _ in range(products)]
        terms += [(rng.choice([-1, 1, 2]), [name]) for name in "bmnr"]
        return lambda x: sum(w * math.prod(x[name] for name in names) for w, names in terms)

    cost, below, above, switched = function(0), function(3), function(1), function(0)
    on, maximise = rng.random() < 0.5, rng.random() < 0.5
    scip.setObjective(cost(variables), "maximize" if maximise else "minimize")
    scip.addCons(below(variables) <= 2, name="below")
    scip.addCons(above(variables) >= -2, name="above")
    if logic:
        scip.addConsSOS1([variables["m"], variables["r"]], name="either")
        scip.addConsIndicator(switched(variables) <= 1, variables["b"], activeone=on, name="switched")
    scip.writeProblem(str(path), verbose=False)

    def truth(x: Point) -> tuple[bool, float, bool]:
        logical = x["m"] * x["r"] == 0 and (x["b"] != on or switched(x) <= 1)
        return maximise, cost(x), below(x) <= 2 and above(x) >= -2 and (logical or not logic)

    return truth


def scip_verdict(path: Path, x: Point) -> tuple[bool, float | None, bool]:
    """Let SCIP read a file, and fill in the variables that the point does not name."""
    scip = new_scip()
    scip.readProblem(str(path))
    for variable in scip.getVars():
        if variable.name in x:
            scip.fixVar(variable, x[variable.name])
    scip.optimize()
    feasible = scip.getStatus() == "optimal"
    return scip.getObjectiveSense() == "maximize", scip.getObjVal() if feasible else None, feasible


@pytest.mark.parametrize("logic", [False, True])
@pytest.mark.parametrize("theirs", ["lp", "mps"])
@pytest.mark.parametrize("ours", ["lp", "mps"])
def test_scip_both_ways(splitq: Splitq, tmp_path: Path, theirs: str, ours: str, logic: bool) -> None:
    verdicts = set()
    for seed in SEEDS[:10]:
        rng = random.Random(seed)
        path = tmp_path / f"theirs.{theirs}"
        truth = write_scip(rng, path, logic)
        converted = splitq.convert(path, ours)
        for _ in range(POINTS):
            x = {"b": rng.randint(0, 1), "m": rng.randint(-1, 1), "n": rng.randint(-2, 2), "r": rng.randint(-2, 2) / 2}
            maximise, objective, feasible = truth(x)
            assert splitq.evaluate(path, x) == (maximise, close_to(objective), feasible), path.read_text()
            assert scip_verdict(converted, x) == (maximise, close_to(objective) if feasible else None, feasible)
            verdicts.add(feasible)
    assert verdicts == {True, False}


LABELS: list[Hashable] = [0, 1, "1", 7, 2.5, "a", "a/b", "Zürich", (0, 1), ("x", (2, "y"))]


def name_of(label: Hashable, labels: list[Hashable]) -> str:
    bare = isinstance(label, str) and not (label == "1" and 1 in labels)
    return str(label) if bare else json.dumps(label, separators=(",", ":"))


def random_bqm(rng: random.Random, labels: list[Hashable], vartype: str, dtype: type = np.float64) -> Any:
    bqm = dimod.BQM(vartype, dtype=dtype)
    bqm.add_linear_from((v, coefficient(rng)) for v in labels)
    for _ in range(2 * len(labels)):
        bqm.add_quadratic(*rng.sample(labels, 2), coefficient(rng))
    # dimod's equality counts a coupling that has cancelled to zero, and splitq drops it.
    bqm.remove_interactions_from([pair for pair, bias in bqm.quadratic.items() if bias == 0])
    return bqm


def assert_same_energies(splitq: Splitq, path: Path, bqm: Any, rng: random.Random) -> None:
    for _ in range(POINTS):
        sample = {v: rng.choice(sorted(bqm.vartype.value)) for v in bqm.variables}
        x = {name_of(v, list(sample)): value for v, value in sample.items()}
        assert splitq.evaluate(path, x) == (False, close_to(dimod.BQM(bqm, dtype=float).energy(sample)), True)


@pytest.mark.parametrize("kind", ["v1", "v2", "json"])
def test_bqm_both_ways(splitq: Splitq, tmp_path: Path, kind: str) -> None:
    for seed in SEEDS:
        rng = random.Random(seed)
        labels = rng.sample(LABELS, 6) if seed % 5 else list(range(6))
        labels = [v for v in labels if v != "1" or 1 in labels]
        bqm = random_bqm(rng, labels, rng.choice(["SPIN", "BINARY"]), rng.choice([np.float32, np.float64]))
        bqm.offset = coefficient(rng)
        content = (
            json.dumps(bqm.to_serializable()).encode() if kind == "json" else bqm.to_file(version=int(kind[1])).read()
        )
        (tmp_path / "theirs").write_bytes(content)
        assert_same_energies(splitq, tmp_path / "theirs", bqm, rng)
        assert dimod.BQM.from_file(splitq.convert(tmp_path / "theirs", "bqm").read_bytes()) == bqm


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_coo_both_ways(splitq: Splitq, tmp_path: Path, vartype: str) -> None:
    for seed in SEEDS:
        rng = random.Random(seed)
        bqm = random_bqm(rng, list(rng.sample(range(40), 6)), vartype)
        (tmp_path / "theirs").write_text(coo.dumps(bqm, vartype_header=True))
        assert_same_energies(splitq, tmp_path / "theirs", bqm, rng)
        bqm.scale(1e-9)  # dimod's reader skips a bias with an exponent
        (tmp_path / "small").write_bytes(bqm.to_file().read())
        assert coo.loads(splitq.convert(tmp_path / "small", "coo").read_text()) == bqm


def random_cqm(rng: random.Random, labels: list[Hashable], plain: bool) -> Any:
    """Return a model with a one-hot group and, unless it must be plain enough for LP, a spin and soft constraints."""
    cqm = dimod.CQM()
    bits, other, integer, real = labels[:3], labels[3], labels[4], labels[5]
    terms = [*dimod.Binaries(bits), dimod.Binary(other) if plain else dimod.Spin(other)]
    terms += [dimod.Integer(integer, lower_bound=-2), dimod.Real(real, upper_bound=2.5)]
    products = sum(coefficient(rng) * rng.choice(terms[:5]) * rng.choice(terms[:5]) for _ in range(6))
    cqm.set_objective(products + sum(coefficient(rng) * term for term in terms) + coefficient(rng))
    cqm.add_discrete(bits, label="one_hot")
    for k in range(3):
        penalty = None if plain else rng.choice([None, "linear", "quadratic"])
        left = sum(rng.randint(1, 3) * t for t in rng.sample(terms[: 4 if penalty == "quadratic" else 6], 2)) + 1
        if rng.random() < 0.5:
            left += rng.choice([-3, 2]) * terms[0] * terms[3]
        soft = {"weight": rng.uniform(1, 5), "penalty": penalty} if penalty else {}
        sense = rng.choice(["<=", ">=", "=="] if penalty else ["<=", ">="])
        cqm.add_constraint(left, sense, rng.randint(1, 4), label=f"r{k}" if plain else f"in/out {k}", **soft)
    return cqm


def cqm_truth(cqm: Any, sample: dict[Hashable, float]) -> tuple[bool, float, bool]:
    row = dimod.SampleSet.from_samples_cqm(sample, cqm).first
    in_bounds = all(cqm.lower_bound(v) <= value <= cqm.upper_bound(v) for v, value in sample.items())
    return False, float(row.energy), bool(row.is_feasible) and in_bounds


@pytest.mark.parametrize("kind", ["stored", "compressed", "lp"])
def test_cqm(splitq: Splitq, tmp_path: Path, kind: str) -> None:
    verdicts = set()
    for seed in SEEDS:
        rng = random.Random(seed)
        labels: list[Hashable] = list("abcdnr") if kind == "lp" else rng.sample(LABELS, 6) if seed % 5 else [*range(6)]
        cqm = random_cqm(rng, labels, plain=kind == "lp")
        path = tmp_path / "theirs"
        path.write_bytes(
            dimod.lp.dumps(cqm).encode() if kind == "lp" else cqm.to_file(compress=kind != "stored").read()
        )
        ours = dimod.lp.load(str(splitq.convert(path, "lp"))) if kind == "lp" else cqm
        for _ in range(POINTS):
            values = [*rng.choice([(1, 0, 0), (0, 0, 1), (1, 1, 0)]), rng.choice([0 if kind == "lp" else -1, 1])]
            sample = dict(zip(labels, [*values, rng.randint(-3, 3), rng.randint(0, 6) / 2], strict=True))
            truth = close_to(cqm_truth(cqm, sample))
            assert splitq.evaluate(path, {name_of(v, labels): value for v, value in sample.items()}) == truth
            assert cqm_truth(ours, sample) == truth
            verdicts.add(cqm_truth(cqm, sample)[2])
    assert verdicts == {True, False}
