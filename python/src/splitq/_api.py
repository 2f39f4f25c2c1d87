"""`solve` and `compare`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar, Unpack

from splitq import _settings
from splitq._comparison import Comparison
from splitq._encoding import encode
from splitq._result import Result
from splitq._run import Request, run
from splitq._settings import AnyBackend, Roster, Settings, SharedSettings

T = TypeVar("T")


def solve(model: Any, **settings: Unpack[Settings]) -> Result:
    """Solves a model. The first stop rule that is met ends the run, and with none it ends when it stops improving.

    Args:
        model: The path of a file, a QUBO as a dict, dimod's `BinaryQuadraticModel`, `QuadraticModel` or
            `ConstrainedQuadraticModel`, or Qiskit's `QuadraticProgram`.
        settings: See `Settings`.

    Raises:
        InvalidInputError: If the model or a setting is wrong.
        BackendError: If a backend does not open, or fails with no fallback.
        JavaError: If Java is missing, or the solver's process dies.
        Interrupted: After Ctrl-C, with the best so far.
    """
    _settings.check_names(settings, Settings.__annotations__)
    return solve_as(model, settings, lambda result: result)


def solve_as(model: Any, settings: Mapping[str, Any], present: Callable[[Result], T]) -> T:
    """Solves, and converts the result wherever it ends up, exceptions included."""
    encoded, roster = encode(model), Roster()
    header = {"type": "solve", **_settings.header(settings, encoded, roster)}
    request = Request(header, encoded.payload, roster.backends, settings.get("on_progress"))
    return run(request, lambda frame: present(Result.of(frame.header, frame.payload, encoded.variables)))


def compare(
    model: Any,
    backends: AnyBackend | Sequence[AnyBackend],
    *,
    qubits: int | Iterable[int] | None = None,
    seeds: int = 10,
    **settings: Unpack[SharedSettings],
) -> Comparison:
    """Runs backends beside the `random` control, with the same budget, seeds and number of calls.

    Args:
        model: As for `solve`.
        backends: Names, instances of `Backend`, or dimod samplers.
        qubits: The budgets to try; by default the least size that any contender prefers.
        seeds: The runs of each backend at each budget.
        settings: Those of `solve`, but no stop rule other than `max_calls`.
    """
    _settings.check_names(settings, SharedSettings.__annotations__)
    encoded, roster = encode(model), Roster()
    budgets = qubits if isinstance(qubits, Iterable) else [] if qubits is None else [qubits]
    header = {
        "type": "compare",
        "backends": roster.names(backends),
        "qubits": [_settings.plain(budget) for budget in budgets],
        "seeds": _settings.plain(seeds),
        **_settings.header(settings, encoded, roster),
    }
    return run(Request(header, encoded.payload, roster.backends, None), lambda frame: Comparison.of(frame.header))
