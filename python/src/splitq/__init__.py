"""Solves QUBO, Ising and constrained quadratic models with splitq, which runs in a Java child process."""

from splitq._api import compare, solve
from splitq._backend import Answer, Backend, Call, Capabilities, Subproblem
from splitq._comparison import Comparison, Entry, Gain, Trial
from splitq._dimod_backend import DimodBackend
from splitq._errors import (
    BackendError,
    CapReached,
    Interrupted,
    InvalidInputError,
    JavaError,
    SplitqError,
    SplitqWarning,
)
from splitq._protocol import serve
from splitq._result import BackendReport, Finding, Progress, Result, Solution
from splitq._samplers import SplitqComposite, SplitqCQMSampler, SplitqSampler
from splitq._session import close
from splitq._settings import Settings

__version__ = "0.2.0"

__all__ = [
    "Answer",
    "Backend",
    "BackendError",
    "BackendReport",
    "Call",
    "CapReached",
    "Capabilities",
    "Comparison",
    "DimodBackend",
    "Entry",
    "Finding",
    "Gain",
    "Interrupted",
    "InvalidInputError",
    "JavaError",
    "Progress",
    "Result",
    "Settings",
    "Solution",
    "SplitqCQMSampler",
    "SplitqComposite",
    "SplitqError",
    "SplitqSampler",
    "SplitqWarning",
    "Subproblem",
    "Trial",
    "close",
    "compare",
    "serve",
    "solve",
]
