"""Runs splitq's QAOA circuits on a Qiskit sampler."""

import logging
from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import Any

import numpy as np
from numpy.typing import NDArray

from splitq._backend import Answer, Backend, Call, Capabilities
from splitq._errors import CapReached, InvalidInputError
from splitq.qiskit._device import Device, Routed

# As many as the `qaoa` backend simulates.
_MOST_LAYERS = 6
_DAY = 86_400.0

_log = logging.getLogger("splitq")


class QiskitBackend(Backend):
    """Answers each subproblem with the shots of its QAOA circuit, whose angles are a fixed ramp.

    Args:
        sampler: Any sampler with the interface of Qiskit's `BaseSamplerV2`.
        device: The Qiskit backend or `Target` to transpile for; by default the sampler's own, if it has one.
        shots: The shots of each circuit.
        layers: The depth of each circuit; by default the most, up to 6, that keeps `min_fidelity`.
        min_fidelity: The least chance of a shot without error, by the device's calibration. It also decides the size of
            subproblems in a run that has no `qubits`.
        circuits_per_job: The most circuits in one job.
        max_jobs: A cap on the jobs of this object, over all its runs. None lifts it.
        max_shots: The same for shots.

    Attributes:
        jobs_submitted: What counts against `max_jobs`. A job that failed or was cancelled counts too.
        shots_submitted: What counts against `max_shots`.
    """

    name = "qiskit"
    # A job waits in its device's queue for an unknown time.
    block_time_limit = _DAY

    def __init__(
        self,
        sampler: Any,
        device: Any | None = None,
        *,
        shots: int = 128,
        layers: int | None = None,
        min_fidelity: float = 0.5,
        circuits_per_job: int = 64,
        max_jobs: int | None = 100,
        max_shots: int | None = None,
    ) -> None:
        if isinstance(sampler, type) or not callable(getattr(sampler, "run", None)) or hasattr(sampler, "target"):
            raise InvalidInputError(
                f"expected a Qiskit sampler, such as BackendSamplerV2(backend=...), not {sampler!r}"
            )
        optional = {"layers": layers, "max_jobs": max_jobs, "max_shots": max_shots}
        counts = {name: count for name, count in optional.items() if count is not None}
        for name, count in {"shots": shots, "circuits_per_job": circuits_per_job, **counts}.items():
            if not isinstance(count, int | np.integer) or count < 1:
                raise InvalidInputError(f"{name} must be a whole number from 1, not {count!r}")
        if max_shots is not None and max_shots < shots:
            raise InvalidInputError(f"max_shots, {max_shots}, does not cover one circuit of {shots} shots")
        if not 0 < min_fidelity <= 1:
            raise InvalidInputError(f"min_fidelity must be above 0 and at most 1, not {min_fidelity}")
        chosen = _device_of(sampler) if device is None else device
        self._device = Device(getattr(chosen, "target", chosen), min_fidelity)
        self._sampler = sampler
        self._shots = int(shots)
        self._layers = layers
        self._circuits_per_job = circuits_per_job
        self._max_jobs = max_jobs
        self._max_shots = max_shots
        self.jobs_submitted = 0
        self.shots_submitted = 0

    @property
    def capabilities(self) -> Capabilities:
        batch_size = self._circuits_per_job
        if self._max_shots is not None:
            batch_size = max(1, min(batch_size, (self._max_shots - self.shots_submitted) // self._shots))
        return Capabilities(self._device.qubits, self._device.block_size(), batch_size, self._layers or _MOST_LAYERS)

    def sample(self, call: Call) -> Answer:
        shots = self._shots * len(call.subproblems)
        self._check_caps(shots)
        routed = []
        for subproblem in call.subproblems:
            programs = subproblem.circuits
            routed.append(
                self._device.route(programs, self._layers) if self._layers else self._device.deepest(programs)
            )
            if call.abandoned:
                raise TimeoutError("the call was abandoned before its job was submitted")
        # Counted first: a submission that raises may still have reached the service.
        self.jobs_submitted += 1
        self.shots_submitted += shots
        job = self._sampler.run([each.circuit for each in routed], shots=self._shots)
        call.on_abandon(job.cancel)
        samples = [_spins(outcome.join_data().get_counts()) for outcome in job.result()]
        return Answer(samples, {"jobs": 1, "shots": shots, **_figures(routed), **_billed(job)})

    def _check_caps(self, shots: int) -> None:
        if self._max_jobs is not None and self.jobs_submitted >= self._max_jobs:
            raise CapReached(f"max_jobs is {self._max_jobs}")
        if self._max_shots is not None and self.shots_submitted + shots > self._max_shots:
            raise CapReached(f"the next job would go beyond max_shots, {self._max_shots}")


def _device_of(sampler: Any) -> Any | None:
    """Qiskit's samplers have a property, IBM's a method, and Aer's only a private field."""
    backend = getattr(sampler, "backend", None) or getattr(sampler, "_backend", None)
    return backend() if callable(backend) else backend


def _spins(shots: Iterable[str]) -> NDArray[np.int8]:
    # Qiskit writes bit 0 last.
    return np.array([[1 if bit == "1" else -1 for bit in reversed(shot)] for shot in shots], dtype=np.int8)


def _figures(routed: Sequence[Routed]) -> dict[str, float]:
    return {
        "circuits": len(routed),
        "meanTwoQubitGates": fmean(each.two_qubit_gates for each in routed),
        "maxTwoQubitGates": max(each.two_qubit_gates for each in routed),
        "meanLayers": fmean(each.layers for each in routed),
        "meanFidelity": fmean(each.fidelity for each in routed),
    }


def _billed(job: Any) -> dict[str, float]:
    """Only a service's job knows its cost, and asking for it must not lose the shots that were paid for."""
    if not hasattr(job, "usage"):
        return {}
    try:
        return {"qpuSeconds": float(job.usage(partial=True))}
    except Exception as error:
        _log.warning("the QPU time of a job is unknown, and is missing from the result: %s", error)
        return {}
