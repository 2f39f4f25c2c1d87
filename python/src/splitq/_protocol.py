"""A backend's end of the protocol in docs/external.md."""

import json
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import Any

import numpy as np

from splitq._backend import Backend, Call, Subproblem
from splitq._errors import CapReached

_VERSION = 1


class _Slots:
    """Holds each backend to its concurrency. An abandoned call keeps its slot until it returns, even in later runs."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self._changed = threading.Condition()
        self._busy: list[int] = []

    @contextmanager
    def taken(self, backend: Backend) -> Iterator[None]:
        key = id(backend._identity())
        with self._changed:
            self._changed.wait_for(lambda: self._busy.count(key) < backend.concurrency)
            self._busy.append(key)
        try:
            yield
        finally:
            with self._changed:
                self._busy.remove(key)
                self._changed.notify_all()


_slots = _Slots()
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_slots.reset)


class Responder:
    """Replies to the requests of one channel, which come one at a time."""

    def __init__(self, backend: Backend, on_fault: Callable[[BaseException], object]) -> None:
        self._backend = backend
        self._on_fault = on_fault
        self._call: Call | None = None
        self._closed = False

    def reply_to(self, line: bytes | bytearray) -> bytes:
        request = json.loads(line)
        try:
            reply = self._hello() if request["type"] == "hello" else self._sample(request)
            return json.dumps({"id": request["id"], **reply}, allow_nan=False, default=_plain).encode()
        except CapReached as cap:
            reply = {"error": str(cap), "capReached": True}
        except (Exception, SystemExit) as fault:
            self._on_fault(fault)
            reply = {"error": f"{type(fault).__name__}: {fault}"}
        return json.dumps({"id": request["id"], **reply}).encode()

    def close(self) -> None:
        """Abandons the call under way."""
        self._closed = True
        call = self._call
        if call:
            call._abandonment.cancel()

    def _hello(self) -> dict[str, Any]:
        capabilities = self._backend.capabilities
        return {
            "version": _VERSION,
            "maxSize": capabilities.max_size,
            "preferredSize": capabilities.preferred_size,
            "batchSize": capabilities.batch_size,
            "concurrency": self._backend.concurrency,
            "qaoaLayers": capabilities.qaoa_layers,
        }

    def _sample(self, request: dict[str, Any]) -> dict[str, Any]:
        with _slots.taken(self._backend):
            self._call = call = Call([_subproblem(fields) for fields in request["subproblems"]], request["seconds"])
            try:
                if self._closed:
                    return {"error": "the call was abandoned"}
                answer = self._backend.sample(call)
            finally:
                self._call = None
        return {"answers": [{"samples": np.asarray(rows)} for rows in answer.samples], "metrics": dict(answer.metrics)}


def _subproblem(fields: dict[str, Any]) -> Subproblem:
    return Subproblem(
        fields["linear"],
        fields["quadratic"],
        fields["offset"],
        fields["current"],
        fields["seed"],
        fields["samples"],
        fields.get("circuits", ()),
    )


def _plain(value: np.ndarray[Any, Any] | np.generic) -> Any:
    return value.tolist()


def serve(backend: Backend) -> None:
    """Makes this script a program for `splitq solve --backend external`. What it prints goes to standard error."""
    responder = Responder(backend, traceback.print_exception)
    replies = sys.stdout.buffer

    def stop(*_: object) -> None:
        responder.close()
        raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    with redirect_stdout(sys.stderr), suppress(KeyboardInterrupt):
        for line in sys.stdin.buffer:
            replies.write(responder.reply_to(line) + b"\n")
            replies.flush()
