"""The keyword arguments that all calls share, and their passage to Java, which checks their values."""

import difflib
import math
import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from datetime import timedelta
from numbers import Real
from pathlib import Path
from typing import Any, Literal, TypedDict

import numpy as np

from splitq._backend import Backend
from splitq._dimod_backend import DimodBackend
from splitq._encoding import Encoded
from splitq._errors import InvalidInputError
from splitq._result import Progress

# A backend's name, a `Backend`, or a dimod sampler.
AnyBackend = str | Backend | Any

_FILE_SETTINGS = ("format", "sense", "vartype", "problem")


class SharedSettings(TypedDict, total=False):
    """The settings that `compare` takes too. None stands for the default."""

    max_calls: int | None
    block_time_limit: float | timedelta | None
    seed: int | None
    threads: int | None
    options: Mapping[str, object] | None
    fallback: AnyBackend | None
    offline: bool | None
    plugins: Sequence[str | os.PathLike[str]] | None
    method: Literal["recombine", "paper"] | None
    presolve: bool | None
    recombination: bool | None
    structure: bool | None
    relaxed_start: bool | None
    start: Mapping[Any, float] | None
    fix: Mapping[Any, float] | None
    format: str | None
    sense: Literal["min", "max"] | None
    vartype: Literal["binary", "spin"] | None
    problem: int | None


class Settings(SharedSettings, total=False):
    """The settings of a run, named after the command line's flags. None stands for the default."""

    backend: AnyBackend | Sequence[AnyBackend] | None
    qubits: int | None
    parts: int | None
    num_reads: int | None
    time_limit: float | timedelta | None
    rounds: int | None
    target: float | None
    gap: float | None
    checkpoint: str | os.PathLike[str] | None
    on_progress: Callable[[Progress], object] | None


MODEL_SETTINGS = [name for name in Settings.__annotations__ if name not in _FILE_SETTINGS]


class Roster:
    """The Python backends of one run, under distinct names."""

    def __init__(self) -> None:
        self.backends: dict[str, Backend] = {}

    def names(self, backends: AnyBackend | Sequence[AnyBackend]) -> list[str]:
        if isinstance(backends, str):
            return [name.strip() for name in backends.split(",")]
        if isinstance(backends, list | tuple):
            return [name for backend in backends for name in self.names(backend)]
        backend = backends if isinstance(backends, Backend) else DimodBackend(backends)
        name = backend.name if backend.name not in self.backends else f"{backend.name}-{len(self.backends) + 1}"
        self.backends[name] = backend
        return [name]


def check_names(given: Iterable[str], known: Iterable[str]) -> None:
    known = list(known)
    for name in given:
        if name not in known:
            near = difflib.get_close_matches(name, known, n=1)
            hint = f"; did you mean '{near[0]}'?" if near else f"; there are {', '.join(sorted(known))}"
            raise InvalidInputError(f"this call has no setting '{name}'{hint}")


def header(settings: Mapping[str, Any], model: Encoded, roster: Roster) -> dict[str, Any]:
    """Returns the `model` and the `settings` of a request. Python backends among them join the roster."""
    given = {name: value for name, value in settings.items() if value is not None and name != "on_progress"}
    reading = {name: plain(given.pop(name)) for name in _FILE_SETTINGS if name in given}
    if reading and model.variables is not None:
        raise InvalidInputError(f"{next(iter(reading))} says how to read a file, and this model is not one")
    if reading.get("sense", "min") not in ("min", "max"):
        raise InvalidInputError(f"sense takes 'min' or 'max', not {reading['sense']!r}")
    converted = {name: _convert(name, value, model, roster) for name, value in given.items()}
    patience = [backend.block_time_limit for backend in roster.backends.values() if backend.block_time_limit]
    if patience:
        converted.setdefault("block_time_limit", max(patience))
    return {"model": {**model.description, **reading}, "settings": converted}


def _convert(name: str, value: Any, model: Encoded, roster: Roster) -> Any:
    match name:
        case "backend" | "fallback":
            return ",".join(roster.names(value))
        case "options":
            return {str(key): _option(option) for key, option in _items(name, value)}
        case "start" | "fix":
            return _assignment(name, value, model.variables)
        case "checkpoint":
            return _path(name, value)
        case "plugins":
            return [_path(name, path) for path in (value if isinstance(value, list | tuple) else [value])]
        case _:
            return plain(value)


def plain(value: Any) -> Any:
    """Returns a value as JSON can hold it. What it cannot becomes text, which Java then refuses by name."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, timedelta):
        return value.total_seconds()
    if isinstance(value, int | str):
        return value
    return float(value) if isinstance(value, Real) and math.isfinite(value) else repr(value)


def _option(value: object) -> str:
    return os.fspath(value) if isinstance(value, os.PathLike) else str(plain(value))


def _path(name: str, value: Any) -> str:
    if not isinstance(value, str | os.PathLike):
        raise InvalidInputError(f"{name} takes a path, not {value!r}")
    return str(Path(value).expanduser().absolute())


def _items(name: str, value: Any) -> Iterable[tuple[Any, Any]]:
    if not isinstance(value, Mapping):
        raise InvalidInputError(f"{name} takes a mapping, not {type(value).__name__}")
    return value.items()


def _assignment(name: str, values: Any, variables: Sequence[Hashable] | None) -> list[tuple[int | str, Any]]:
    """Names each variable of a file, and gives the position of any other."""
    positions = {variable: position for position, variable in enumerate(variables or ())}
    pairs: list[tuple[int | str, Any]] = []
    for variable, given in _items(name, values):
        if variables is not None and variable not in positions:
            raise InvalidInputError(f"{name} names {variable!r}, which is not a variable of the model")
        value = plain(given)
        pairs.append((positions.get(variable, str(variable)), int(value) if isinstance(value, bool) else value))
    return pairs
