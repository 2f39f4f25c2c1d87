"""splitq with Qiskit, which `pip install 'splitq[qiskit]'` brings."""

from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if find_spec("qiskit") is None:
    raise ModuleNotFoundError("splitq.qiskit needs Qiskit: pip install 'splitq[qiskit]'", name="qiskit")

from splitq.qiskit._backend import QiskitBackend

if TYPE_CHECKING:
    from splitq.qiskit._optimizer import SplitqOptimizer

__all__ = ["QiskitBackend", "SplitqOptimizer"]


def __getattr__(name: str) -> Any:
    # qiskit-optimization takes seconds to load, and the backend works without it.
    if name == "SplitqOptimizer":
        from splitq.qiskit._optimizer import SplitqOptimizer

        return SplitqOptimizer
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
