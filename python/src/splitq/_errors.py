"""What the package raises and warns of."""

import sys
import warnings
from pathlib import Path
from typing import Any

_PACKAGE = str(Path(__file__).parent)


class SplitqError(Exception):
    """The base of splitq's errors."""


class InvalidInputError(SplitqError, ValueError):
    """A model, a file or a setting is wrong."""


class JavaError(SplitqError, RuntimeError):
    """Java is missing, or the solver's process died or ran into a fault."""


class BackendError(SplitqError, RuntimeError):
    """A backend did not open, or failed with no fallback. `result` holds the best so far, if the run had begun."""

    def __init__(self, message: str, result: Any = None) -> None:
        super().__init__(message)
        self.result = result


class CapReached(SplitqError):
    """Raised by a backend whose spending cap is used up. The run then ends normally, with its best solution."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C ended a run. `result` holds what the call would have returned."""

    def __init__(self, result: Any) -> None:
        super().__init__("the best so far is in this exception's `result`")
        self.result = result


class SplitqWarning(UserWarning):
    """A notice from a run."""


def warn(message: str) -> None:
    """Warns at the line that called into the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SplitqWarning, stacklevel=level)
