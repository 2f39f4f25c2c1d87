"""Lays models out for Java's `ModelDecoder`.

The payload is little-endian: a domain for each variable, the objective's constant and terms, and then each constraint's
two bounds and terms. Terms are a count of linear records, those records, a count of products, and theirs.
"""

import math
import os
import struct
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import dimod
import numpy as np
from numpy.typing import ArrayLike

from splitq._errors import InvalidInputError

_DOMAIN = np.dtype([("type", "u1"), ("lower", "<f8"), ("upper", "<f8")])
_LINEAR = np.dtype([("variable", "<i4"), ("bias", "<f8")])
_PRODUCT = np.dtype([("first", "<i4"), ("second", "<i4"), ("bias", "<f8")])
_TYPE_CODES = {"BINARY": 0, "SPIN": 1, "INTEGER": 2, "REAL": 3, "CONTINUOUS": 3}

# Names serve only messages, and more than these would slow the crossing. Messages then give positions.
_MOST_NAMES = 100_000


@dataclass(frozen=True)
class Encoded:
    """A model on its way to Java. That of a file has no `variables` until Java has read it."""

    description: dict[str, Any]
    payload: Sequence[bytes] = ()
    variables: Sequence[Hashable] | None = None


def encode(model: Any) -> Encoded:
    if isinstance(model, str | os.PathLike):
        return Encoded({"path": str(Path(model).expanduser().absolute())})
    if isinstance(model, dimod.BinaryQuadraticModel):
        return _of_bqm(model)
    if isinstance(model, dimod.ConstrainedQuadraticModel):
        return _of_dimod(model, model.objective, model.constraints)
    if isinstance(model, dimod.QuadraticModel):
        return _of_dimod(model, model, {})
    if isinstance(model, Mapping):
        if not all(isinstance(pair, tuple) and len(pair) == 2 for pair in model):
            raise InvalidInputError("the keys of a QUBO must be pairs of variables")
        return _of_bqm(dimod.BinaryQuadraticModel.from_qubo(model))
    # Whoever has such a program has imported its package.
    qiskit = sys.modules.get("qiskit_optimization")
    if qiskit and isinstance(model, qiskit.QuadraticProgram):
        return _of_program(model)
    raise InvalidInputError(
        "expected a path, a QUBO as a dict, dimod's BQM, QM or CQM, or Qiskit's QuadraticProgram,"
        f" not {type(model).__name__}"
    )


def _of_bqm(bqm: Any) -> Encoded:
    variables = list(bqm.variables)
    linear, (first, second, biases), offset = bqm.to_numpy_vectors(sort_labels=False)[:3]
    domains = np.empty(len(variables), _DOMAIN)
    domains[:] = (_TYPE_CODES[bqm.vartype.name], -1, 1)
    terms = _terms(_records(_LINEAR, np.arange(len(variables)), linear), _records(_PRODUCT, first, second, biases))
    return Encoded(_describe(variables, "min", []), [domains.tobytes(), _doubles(offset), *terms], variables)


def _of_dimod(model: Any, objective: Any, constraints: Mapping[Hashable, Any]) -> Encoded:
    payload = [_domains(model).tobytes(), _doubles(objective.offset), *_expression(objective, model.variables)]
    rows = []
    for name, constraint in zip(_names(list(constraints)), constraints.values(), strict=True):
        lhs = constraint.lhs
        rows.append({"name": name, **({"penalty": lhs.penalty(), "weight": lhs.weight()} if lhs.is_soft() else {})})
        if not all(map(math.isfinite, [lhs.offset, rows[-1].get("weight", 0)])):
            raise InvalidInputError(f"constraint '{name}' has a constant or a weight that is not finite")
        payload += [_bounds(constraint.sense.name, constraint.rhs - lhs.offset), *_expression(lhs, model.variables)]
    variables = list(model.variables)
    return Encoded(_describe(variables, "min", rows), payload, variables)


# dimod has no public way to get a constrained model as arrays. The private ones, which its own file format is written
# with, are twenty times as fast, so these two functions take them where they exist.


def _domains(model: Any) -> np.ndarray[Any, Any]:
    if hasattr(model, "_ivarinfo"):
        info = model._ivarinfo()
        return _records(_DOMAIN, info["vartype"], info["lb"], info["ub"])
    return np.fromiter(
        ((_TYPE_CODES[model.vartype(v).name], model.lower_bound(v), model.upper_bound(v)) for v in model.variables),
        _DOMAIN,
    )


def _expression(expression: Any, variables: Any) -> list[bytes]:
    if all(hasattr(expression, method) for method in ("_iindices", "_ilinear", "_iquadratic")):
        own, products = np.asarray(expression._iindices()), expression._iquadratic()
        return _terms(
            _records(_LINEAR, own, expression._ilinear()),
            _records(_PRODUCT, own[products["u"]], own[products["v"]], products["bias"]),
        )
    return _listed_terms(
        ((variables.index(v), bias) for v, bias in expression.iter_linear()),
        ((variables.index(u), variables.index(v), bias) for u, v, bias in expression.iter_quadratic()),
    )


def _of_program(program: Any) -> Encoded:
    def terms(expression: Any) -> list[bytes]:
        products = expression.quadratic.to_dict() if hasattr(expression, "quadratic") else {}
        return _listed_terms(expression.linear.to_dict().items(), ((*pair, bias) for pair, bias in products.items()))

    domains = ((_TYPE_CODES[v.vartype.name], v.lowerbound, v.upperbound) for v in program.variables)
    objective = program.objective
    payload = [np.fromiter(domains, _DOMAIN).tobytes(), _doubles(objective.constant), *terms(objective)]
    constraints = [*program.linear_constraints, *program.quadratic_constraints]
    for constraint in constraints:
        payload += [_bounds(constraint.sense.name, constraint.rhs), *terms(constraint)]
    variables = [variable.name for variable in program.variables]
    sense = "max" if objective.sense.name == "MAXIMIZE" else "min"
    return Encoded(_describe(variables, sense, [{"name": row.name} for row in constraints]), payload, variables)


def _describe(variables: Sequence[Hashable], sense: str, constraints: list[dict[str, Any]]) -> dict[str, Any]:
    texts = _names(variables) if len(variables) <= _MOST_NAMES else []
    names = {} if texts == list(map(str, range(len(texts)))) else {"names": texts}
    return {"size": len(variables), "sense": sense, "constraints": constraints, **names}


def _names(labels: Sequence[Hashable]) -> list[str]:
    """Returns distinct names, even for labels such as 1 and "1"."""
    names = [str(label) for label in labels]
    return names if len(set(names)) == len(names) else [f"{label!r} at {k}" for k, label in enumerate(labels)]


def _bounds(sense: str, rhs: float) -> bytes:
    return _doubles(-math.inf if sense.upper() == "LE" else rhs, math.inf if sense.upper() == "GE" else rhs)


def _doubles(*values: float) -> bytes:
    return struct.pack(f"<{len(values)}d", *values)


def _records(layout: np.dtype[Any], *columns: ArrayLike) -> np.ndarray[Any, Any]:
    records = np.empty(np.size(columns[0]), layout)
    for name, column in zip(layout.names or (), columns, strict=True):
        records[name] = column
    return records


def _listed_terms(linear: Iterable[Any], products: Iterable[Any]) -> list[bytes]:
    return _terms(np.fromiter(linear, _LINEAR), np.fromiter(products, _PRODUCT))


def _terms(linear: np.ndarray[Any, Any], products: np.ndarray[Any, Any]) -> list[bytes]:
    return [struct.pack("<i", len(linear)), linear.tobytes(), struct.pack("<i", len(products)), products.tobytes()]
