"""splitq behind dimod's interfaces."""

import secrets
from collections.abc import Callable, Mapping
from dataclasses import asdict
from typing import Any, Unpack

import dimod
import numpy as np

from splitq._api import solve_as
from splitq._dimod_backend import DEFAULT_QUBITS, DimodBackend
from splitq._errors import InvalidInputError
from splitq._result import Result
from splitq._settings import MODEL_SETTINGS, Settings, check_names

_SEED_BITS = 31

# splitq's own tolerance, so that `is_feasible` agrees with the status.
_TOLERANCE = {"atol": 1e-6, "rtol": 1e-13}


class _Configured:
    """Holds the settings that a sampler was made with, which each call may override."""

    def __init__(self, **defaults: Unpack[Settings]) -> None:
        check_names(defaults, MODEL_SETTINGS)
        self._defaults = defaults

    @property
    def parameters(self) -> dict[str, list[str]]:
        return {name: [] for name in MODEL_SETTINGS}

    @property
    def properties(self) -> dict[str, Any]:
        return {}

    def _sample(
        self, model: Any, kind: type, settings: Mapping[str, Any], present: Callable[[Any, Result], Any]
    ) -> Any:
        if not isinstance(model, kind):
            raise InvalidInputError(
                f"{type(self).__name__} takes a {kind.__name__}, not {type(model).__name__}; splitq.solve takes more"
            )
        check_names(settings, self.parameters)
        # As with dimod's samplers, calls without a seed differ.
        chosen = {"seed": secrets.randbits(_SEED_BITS), **_overridden(self._defaults, settings)}
        return solve_as(model, chosen, lambda result: present(model, result))


class SplitqSampler(_Configured, dimod.Sampler):  # type: ignore[misc]
    """A dimod sampler for binary quadratic models. Settings given here are the defaults of each call."""

    def sample(self, bqm: Any, **settings: Unpack[Settings]) -> Any:
        """Returns the `num_reads` best distinct solutions that a run finds, best first, as a `dimod.SampleSet`."""
        return self._sample(bqm, dimod.BinaryQuadraticModel, settings, _bqm_samples)


class SplitqCQMSampler(_Configured):
    """A sampler for constrained quadratic models. Settings given here are the defaults of each call."""

    def sample_cqm(self, cqm: Any, **settings: Unpack[Settings]) -> Any:
        """Returns the `num_reads` best distinct feasible solutions, or else the least violated point, best first."""
        return self._sample(cqm, dimod.ConstrainedQuadraticModel, settings, _cqm_samples)

    def close(self) -> None:
        """Does nothing, because all samplers share one Java process. `splitq.close` ends that."""

    def __enter__(self) -> "SplitqCQMSampler":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class SplitqComposite(dimod.ComposedSampler):  # type: ignore[misc]
    """Solves a model of any size with a child sampler that gets at most `qubits` variables at a time.

    A call's keyword arguments go to the child if it has that parameter and splitq does not. Those that both have, such
    as `num_reads`, reach the child through `child_parameters`. With `backend`, the child gets only what that does not
    take.

    Args:
        child: Any dimod sampler that takes models of any structure.
        qubits: The most variables in a subproblem.
        child_parameters: Keyword arguments for each call to the child.
        concurrency: How many threads may call the child at once. More than one hides a remote sampler's delays.
        defaults: The default settings of each call.
    """

    def __init__(
        self,
        child: Any,
        qubits: int = DEFAULT_QUBITS,
        *,
        child_parameters: Mapping[str, Any] | None = None,
        concurrency: int = 1,
        **defaults: Any,
    ) -> None:
        self._backend = DimodBackend(child, child_parameters, concurrency=concurrency)
        self._defaults = {"qubits": qubits, **defaults}
        check_names(defaults, self.parameters)

    @property
    def children(self) -> list[Any]:
        return [self._backend.sampler]

    @property
    def parameters(self) -> dict[str, list[str]]:
        names = [*getattr(self.child, "parameters", ()), *MODEL_SETTINGS, "child_parameters"]
        return {name: [] for name in names}

    @property
    def properties(self) -> dict[str, Any]:
        return {"child_properties": dict(getattr(self.child, "properties", {}))}

    def sample(self, bqm: Any, **settings: Any) -> Any:
        """As `SplitqSampler.sample`."""
        return self._configured(SplitqSampler, settings).sample(bqm)

    def sample_cqm(self, cqm: Any, **settings: Any) -> Any:
        """As `SplitqCQMSampler.sample_cqm`. The child still gets binary quadratic models."""
        return self._configured(SplitqCQMSampler, settings).sample_cqm(cqm)

    def _configured(self, sampler: Callable[..., Any], settings: Mapping[str, Any]) -> Any:
        check_names(settings, self.parameters)
        given = _overridden(self._defaults, settings)
        explicit = given.pop("child_parameters", {})
        passed_on = {name: given.pop(name) for name in list(given) if name not in MODEL_SETTINGS}
        parameters = {**self._backend.parameters, **passed_on, **explicit}
        child = DimodBackend(self.child, parameters, concurrency=self._backend.concurrency)
        return sampler(backend=[given.pop("backend", []), child], **given)


def _overridden(defaults: Mapping[str, Any], settings: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for given in (defaults, settings) for name, value in given.items() if value is not None}


def _bqm_samples(bqm: Any, result: Result) -> Any:
    samples = (result.values.astype(np.int8), bqm.variables)
    return dimod.SampleSet.from_samples_bqm(samples, bqm, info=_info(result), sort_labels=False)


def _cqm_samples(cqm: Any, result: Result) -> Any:
    samples = (result.values, cqm.variables)
    return dimod.SampleSet.from_samples_cqm(samples, cqm, **_TOLERANCE, info=_info(result), sort_labels=False)


def _info(result: Result) -> dict[str, Any]:
    """Holds plain values only, so that `SampleSet.to_serializable` works."""
    scalars = ("status", "stop_reason", "bound", "gap", "credit", "qpu_seconds", "seconds", "seed")
    return {
        **{name: getattr(result, name) for name in scalars},
        "subproblems": result.subproblems,
        "largest_subproblem": result.largest_subproblem,
        "structure": [asdict(finding) for finding in result.structure],
        "backends": [asdict(backend) for backend in result.backends],
        "warnings": list(result.warnings),
    }
