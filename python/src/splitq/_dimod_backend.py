"""Any dimod sampler as a backend."""

import re
from collections.abc import Mapping
from typing import Any

import dimod
import numpy as np

from splitq._backend import Answer, Backend, Call, Capabilities, Subproblem
from splitq._errors import InvalidInputError

DEFAULT_QUBITS = 50

_ANY_SIZE = 2**31 - 1
_MICROSECONDS = 1e6


class DimodBackend(Backend):
    """Gives each subproblem to a dimod sampler, as a spin model whose variables are numbered from 0.

    Args:
        sampler: It must take models of any structure, so wrap a QPU's in an `EmbeddingComposite`.
        parameters: Keyword arguments for each of its calls. Without a `seed` among them, a sampler that takes one gets
            one that derives from the run's.
        concurrency: How many threads may call it at once. More than one hides a remote sampler's delays.
    """

    def __init__(self, sampler: Any, parameters: Mapping[str, Any] | None = None, *, concurrency: int = 1) -> None:
        if isinstance(sampler, type) or not callable(getattr(sampler, "sample", None)):
            raise InvalidInputError(f"expected an instance of a dimod sampler, not {sampler!r}")
        if isinstance(sampler, dimod.Structured):
            raise InvalidInputError(
                f"{type(sampler).__name__} takes only models that fit its own graph; wrap it in an EmbeddingComposite"
            )
        if concurrency < 1:
            raise InvalidInputError(f"concurrency must be 1 or more, not {concurrency}")
        self.sampler = sampler
        self.parameters = dict(parameters or {})
        self.concurrency = concurrency
        # The ending keeps a class's name from replacing a built-in backend's.
        words = re.findall(r"[A-Z]*[a-z0-9]+|[A-Z]+", type(sampler).__name__.removesuffix("Sampler"))
        self.name = "-".join([*words, "sampler"]).lower()

    def _identity(self) -> object:
        return self.sampler

    @property
    def capabilities(self) -> Capabilities:
        return Capabilities(max_size=_ANY_SIZE, preferred_size=DEFAULT_QUBITS)

    def sample(self, call: Call) -> Answer:
        (subproblem,) = call.subproblems
        seed = {"seed": subproblem.seed} if "seed" in getattr(self.sampler, "parameters", ()) else {}
        sampleset = self.sampler.sample(_to_bqm(subproblem), **{**seed, **self.parameters})
        if sampleset.vartype is not dimod.SPIN:
            sampleset = sampleset.change_vartype(dimod.SPIN, inplace=False)
        columns = [sampleset.variables.index(variable) for variable in range(len(subproblem.linear))]
        metrics = {"shots": float(sampleset.record.num_occurrences.sum())}
        # A QPU gives its time under `timing`, and Leap's hybrid solvers at the top.
        timing = sampleset.info.get("timing", sampleset.info)
        if isinstance(timing, Mapping) and "qpu_access_time" in timing:
            metrics["qpuSeconds"] = timing["qpu_access_time"] / _MICROSECONDS
        return Answer([sampleset.record.sample[:, columns]], metrics)


def _to_bqm(subproblem: Subproblem) -> Any:
    rows, columns, weights = np.array(subproblem.quadratic, dtype=np.float64).reshape(-1, 3).T
    return dimod.BinaryQuadraticModel.from_numpy_vectors(
        np.array(subproblem.linear, dtype=np.float64),
        (rows.astype(np.int32), columns.astype(np.int32), np.ascontiguousarray(weights)),
        subproblem.offset,
        dimod.SPIN,
    )
