"""What a backend that is written in Python implements."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field

from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Capabilities:
    """What a backend takes.

    Attributes:
        max_size: The most spins in a subproblem.
        preferred_size: The size of subproblems in a run that has no `qubits`; by default `max_size`.
        batch_size: The most subproblems in one call.
        qaoa_layers: If set, each subproblem comes with its QAOA circuits of up to this many layers.
    """

    max_size: int
    preferred_size: int | None = None
    batch_size: int = 1
    qaoa_layers: int | None = None


@dataclass(frozen=True)
class Subproblem:
    """Minimise `offset + sum(linear[i] * s[i]) + sum(w * s[i] * s[j] for i, j, w in quadratic)`, for s of -1 and +1.

    Attributes:
        current: The spins as they are now.
        seed: The source of all randomness, below 2**31.
        samples: How many different samples the solver can use. More or fewer will do.
        circuits: OpenQASM 3 programs of one layer, two layers and so on. Bit `c[i]` reads 1 for `s[i]` = +1.
    """

    linear: Sequence[float]
    quadratic: Sequence[tuple[int, int, float]]
    offset: float
    current: Sequence[int]
    seed: int
    samples: int
    circuits: Sequence[str] = ()


@dataclass(frozen=True)
class Call:
    """A batch of independent subproblems, and the seconds within which to answer."""

    subproblems: Sequence[Subproblem]
    seconds: float
    _abandonment: Future[None] = field(default_factory=Future, repr=False)

    @property
    def abandoned(self) -> bool:
        """Whether the solver has stopped waiting for the answer."""
        return self._abandonment.done()

    def on_abandon(self, action: Callable[[], object]) -> None:
        """Has an action run, on any thread, if the call is or gets abandoned. Use it to cancel paid work."""
        self._abandonment.add_done_callback(lambda _: action())


@dataclass(frozen=True)
class Answer:
    """What a call found.

    Attributes:
        samples: For each subproblem, rows of -1 and +1. The solver evaluates them itself.
        metrics: Figures of this call, such as `shots` and `qpuSeconds`. They add up over a run, except those with
            names like `maxDepth` and `meanDepth`.
    """

    samples: Sequence[ArrayLike]
    metrics: Mapping[str, float] = field(default_factory=dict)


class Backend(ABC):
    """Samples Ising subproblems. Pass an instance as `backend=`.

    Attributes:
        name: What results call it: lower-case letters, digits and hyphens.
        concurrency: How many threads may be in `sample` at once.
        block_time_limit: The default of that setting, in seconds, for a backend whose calls wait in a queue.
    """

    name: str = "python"
    concurrency: int = 1
    block_time_limit: float | None = None

    def _identity(self) -> object:
        """Returns the object that `concurrency` protects."""
        return self

    @property
    @abstractmethod
    def capabilities(self) -> Capabilities:
        """What the backend takes. It is asked as each run begins."""

    @abstractmethod
    def sample(self, call: Call) -> Answer:
        """Answers a call, on a thread of splitq's. An exception fails the call, and `CapReached` ends the run."""
