"""One request to the Java child, from sending it to its last frame."""

import logging
import math
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from queue import Empty
from typing import Any, TypeVar

from splitq import _session
from splitq._backend import Backend
from splitq._errors import BackendError, Interrupted, InvalidInputError, JavaError, warn
from splitq._protocol import Responder
from splitq._result import Progress
from splitq._session import Frame

T = TypeVar("T")

# Windows delivers Ctrl-C only between waits.
_POLL_SECONDS = 0.2
_STOP_SECONDS = 5
_ERRORS = {"input": InvalidInputError, "backend": BackendError, "fault": JavaError}

_log = logging.getLogger("splitq")


@dataclass(frozen=True)
class Request:
    header: dict[str, Any]
    payload: Sequence[bytes]
    backends: Mapping[str, Backend]
    on_progress: Callable[[Progress], object] | None


class _NotAccepted(JavaError):
    """A child that used to work had died before the request, which can safely go to another."""


def run(request: Request, decode: Callable[[Frame], T]) -> T:
    """Returns the decoded outcome of a request."""
    try:
        return _Run(request).outcome(decode)
    except _NotAccepted as death:
        cause = str(death)
    warn(f"starting Java again: {cause}")
    return _Run(request).outcome(decode)


class _Run:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._accepted = False
        self._last: Frame | None = None
        self._channels: dict[int, Responder] = {}
        self._faults: list[BaseException] = []
        # Only a backend's options can hold a path that was not made absolute.
        uses_directory = bool(request.header["settings"].get("options"))
        self._session, self._number, self._inbox = _session.begin(uses_directory=uses_directory)

    def outcome(self, decode: Callable[[Frame], T]) -> T:
        request = self._request
        listening = request.on_progress is not None or _log.isEnabledFor(logging.INFO)
        try:
            header = {**request.header, "progress": listening, "pythonBackends": list(request.backends)}
            self._send(header, request.payload)
            self._follow(math.inf)
        except KeyboardInterrupt:
            self._send({"type": "stop"})
            self._follow(time.monotonic() + _STOP_SECONDS)
            if self._last is None or self._last.header["type"] != "done":
                raise
            raise Interrupted(decode(self._last)) from None
        finally:
            self._end()
        return self._decoded(decode)

    def _decoded(self, decode: Callable[[Frame], T]) -> T:
        assert self._last is not None
        header = self._last.header
        cause = self._faults[-1] if self._faults else None
        if header["type"] == "error":
            raise _ERRORS[header["kind"]](header["message"]) from cause
        failure = header.get("result", {}).get("failure")
        if failure:
            raise BackendError(failure, decode(self._last)) from cause
        return decode(self._last)

    def _end(self) -> None:
        if self._last is None:
            self._send({"type": "stop"})
        self._session.end(self._number)
        for channel in self._channels.values():
            channel.close()

    def _send(self, header: dict[str, Any], payload: Sequence[bytes] = ()) -> None:
        self._session.send({**header, "run": self._number}, payload)

    def _follow(self, deadline: float) -> None:
        while self._last is None and time.monotonic() < deadline:
            try:
                frame = self._inbox.get(timeout=_POLL_SECONDS)
            except Empty:
                continue
            if frame is None:
                _session.discard(self._session)
                replaceable = self._session.has_answered and not self._accepted
                raise (_NotAccepted if replaceable else JavaError)(self._session.cause_of_death())
            self._handle(frame)

    def _handle(self, frame: Frame) -> None:
        header = frame.header
        match header["type"]:
            case "done" | "error":
                self._last = frame
            case "accepted":
                self._accepted = True
                if header["protocol"] != _session.PROTOCOL:
                    raise JavaError("SPLITQ_LAUNCHER names a release of splitq that does not match this package")
            case "warning":
                warn(header["message"])
            case "status":
                _log.info("%s", header["message"])
            case "progress":
                self._report(Progress.of(header))
            case "request":
                self._answer(header["backend"], header["channel"], frame.payload)
            case "close" if header["channel"] in self._channels:
                self._channels.pop(header["channel"]).close()

    def _report(self, progress: Progress) -> None:
        _log.info("%s", progress)
        if self._request.on_progress:
            self._request.on_progress(progress)

    def _answer(self, backend: str, channel: int, line: bytearray) -> None:
        """Answers on another thread, so that a backend that hangs holds up neither the time limit nor Ctrl-C."""
        if channel not in self._channels:
            self._channels[channel] = Responder(self._request.backends[backend], self._keep_fault)
        responder = self._channels[channel]

        def reply() -> None:
            self._send({"type": "reply", "channel": channel}, [responder.reply_to(line)])

        threading.Thread(target=reply, name="splitq-backend", daemon=True).start()

    def _keep_fault(self, fault: BaseException) -> None:
        _log.debug("a backend failed", exc_info=fault)
        self._faults[:] = [fault]
