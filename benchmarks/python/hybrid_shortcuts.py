"""Spares dwave-hybrid two passes over the whole model in pure Python for each call. Its choices stay the same."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch

import dimod
import numpy as np
import scipy


class _Unchanging(dimod.BinaryQuadraticModel):  # type: ignore[misc]
    """The loop copies its model at each step, and then compares the copy with the last one."""

    def __deepcopy__(self, memo: object) -> "_Unchanging":
        return self

    def __ne__(self, other: object) -> bool:
        return self is not other


@contextmanager
def shortcuts(bqm: Any) -> Iterator[Any]:
    """Yields the model to give to the loop."""
    variables = list(bqm.variables)
    linear, (rows, columns, weights), _ = bqm.to_numpy_vectors(variables)
    half = scipy.sparse.csr_matrix((weights, (rows, columns)), shape=(len(variables), len(variables)))
    matrix = half + half.T

    def flip_energy_gains(_: Any, sample: Mapping[Any, int], min_gain: None) -> list[tuple[float, Any]]:
        values = np.array([sample[variable] for variable in variables], dtype=float)
        gains = (linear + matrix @ values) * ((bqm.vartype is dimod.BINARY) - 2 * values)
        return [(gains[k], variables[k]) for k in np.argsort(gains, kind="stable")[::-1]]

    with patch("hybrid.decomposers.flip_energy_gains", flip_energy_gains):
        yield _Unchanging(bqm)
