"""The warm Java child, and the frames that pass to and from it. Its end is `dev.splitq.cli.internal.session`."""

import atexit
import itertools
import json
import logging
import os
import struct
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

import splitq_java
from splitq._errors import InvalidInputError, JavaError

PROTOCOL = 1

_LENGTHS = struct.Struct(">ii")
_LARGEST_PAYLOAD = 2**31 - 16
_EXIT_SECONDS = 5
_ERROR_LINES_KEPT = 12

# A process cannot be told that its environment has changed, so a change in these replaces the child.
_VARIABLES = ("SPLITQ_", "DWAVE_", "JAVA_", "JDK_")

_log = logging.getLogger("splitq")


@dataclass(frozen=True)
class Frame:
    header: dict[str, Any]
    payload: bytearray


# A run's frames, and then None if the child has gone.
Inbox = SimpleQueue[Frame | None]


class Session:
    """One child process, which ends when its standard input closes. Any thread may use it.

    Threads of its own do all reading and writing, so that Ctrl-C never cuts a frame in two.
    """

    def __init__(self) -> None:
        try:
            self._launch = splitq_java.find()
            self._process = subprocess.Popen(
                [*self._launch.command, "session"],
                env=self._launch.environment,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                # Ctrl-C at a terminal is for Python alone.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except (splitq_java.SetupError, OSError) as error:
            raise JavaError(str(error)) from None
        self.surroundings = _Surroundings.now()
        self.has_answered = False
        self._lock = threading.Lock()
        self._numbers = itertools.count(1)
        self._inboxes: dict[int, Inbox] = {}
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._last_errors: deque[str] = deque(maxlen=_ERROR_LINES_KEPT)
        self._gone = False
        self._retired = False
        self._error_reader = _start(self._read_errors, self._process.stderr)
        _start(self._read_frames, self._process.stdout)
        _start(self._write_frames, self._process.stdin)

    def begin(self) -> tuple[int, Inbox]:
        """Returns the number and the inbox of a new run, which must be ended."""
        run, inbox = next(self._numbers), Inbox()
        with self._lock:
            self._inboxes[run] = inbox
            if self._gone:
                inbox.put(None)
        return run, inbox

    def end(self, run: int) -> None:
        with self._lock:
            del self._inboxes[run]
            if self._retired and not self._inboxes:
                self._outbox.put(None)

    def send(self, header: dict[str, Any], payload: Sequence[bytes] = ()) -> None:
        text = json.dumps(header).encode()
        size = sum(map(len, payload))
        if size > _LARGEST_PAYLOAD:
            raise InvalidInputError("the model takes over 2 GB; save it to a file, and solve that")
        self._outbox.put(b"".join([_LENGTHS.pack(len(text), size), text, *payload]))

    def retire(self) -> None:
        """Lets the child go once its runs have ended."""
        with self._lock:
            self._retired = True
            if not self._inboxes:
                self._outbox.put(None)

    def close(self) -> None:
        """Ends the child and its runs, and waits for it."""
        self._outbox.put(None)
        self._await_exit()

    def disown(self) -> None:
        """Lets go of the pipes in a forked process, whose copies would keep the child alive."""
        for pipe in (self._process.stdin, self._process.stdout, self._process.stderr):
            if pipe:
                pipe.close()
        self._process.returncode = 0

    def cause_of_death(self) -> str:
        """Says why the child has gone."""
        code = self._await_exit()
        self._error_reader.join(_EXIT_SECONDS)
        if not self.has_answered:
            try:
                self._launch.check_version()
            except splitq_java.SetupError as error:
                return str(error)
        how = f"was ended by signal {-code}" if code < 0 else f"ended with exit code {code}"
        return "\n".join([f"splitq's Java process {how}", *self._last_errors])

    def _await_exit(self) -> int:
        with suppress(subprocess.TimeoutExpired):
            return self._process.wait(_EXIT_SECONDS)
        self._process.kill()
        return self._process.wait()

    def _write_frames(self, pipe: IO[bytes]) -> None:
        # A broken pipe means that the child has gone, which the reader reports.
        with suppress(OSError), pipe:
            while (frame := self._outbox.get()) is not None:
                _write(pipe, frame)
                del frame

    def _read_frames(self, pipe: IO[bytes]) -> None:
        try:
            with suppress(EOFError), pipe:
                while True:
                    self._deliver(_read_frame(pipe))
        except ValueError as rubbish:
            self._last_errors.append(str(rubbish))
        finally:
            self._outbox.put(None)
            with self._lock:
                self._gone = True
                for inbox in self._inboxes.values():
                    inbox.put(None)
            self._await_exit()

    def _deliver(self, frame: Frame) -> None:
        self.has_answered = True
        inbox = self._inboxes.get(frame.header["run"])
        if inbox is not None:
            inbox.put(frame)

    def _read_errors(self, pipe: IO[bytes]) -> None:
        with pipe:
            for line in pipe:
                text = line.decode(errors="replace").rstrip()
                self._last_errors.append(text)
                _log.warning("%s", text)


def _start(task: Callable[[IO[bytes]], None], pipe: IO[bytes] | None) -> threading.Thread:
    thread = threading.Thread(target=task, args=[pipe], name=f"splitq{task.__name__}", daemon=True)
    thread.start()
    return thread


def _write(pipe: IO[bytes], data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        rest = rest[pipe.write(rest) :]


def _read_frame(pipe: IO[bytes]) -> Frame:
    start = _read(pipe, _LENGTHS.size + 1)
    if not start.endswith(b"{"):
        raise ValueError(f"something else wrote to its standard output: {bytes(start)!r}...")
    header_size, payload_size = _LENGTHS.unpack_from(start)
    return Frame(json.loads(b"{" + _read(pipe, header_size - 1)), _read(pipe, payload_size))


def _read(pipe: IO[bytes], size: int) -> bytearray:
    data = bytearray(size)
    rest = memoryview(data)
    while rest:
        count = pipe.readinto(rest)  # type: ignore[attr-defined]
        if not count:
            raise EOFError
        rest = rest[count:]
    return data


@dataclass(frozen=True)
class _Surroundings:
    variables: dict[str, str]
    directory: Path | None

    @staticmethod
    def now() -> "_Surroundings":
        variables = {name: os.environ[name] for name in os.environ if name.startswith(_VARIABLES)}
        try:
            return _Surroundings(variables, Path.cwd())
        except OSError:
            return _Surroundings(variables, None)


class _Shared:
    """The session that this process's calls share."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.session: Session | None = None

    def reset_after_fork(self) -> None:
        if self.session:
            self.session.disown()
        self.lock, self.session = threading.Lock(), None


_shared = _Shared()


def begin(*, uses_directory: bool) -> tuple[Session, int, Inbox]:
    """Begins a run on the warm child, which is started if there is none that suits."""
    now = _Surroundings.now()
    with _shared.lock:
        session = _shared.session
        if session and (
            session.surroundings.variables != now.variables
            or (uses_directory and session.surroundings.directory != now.directory)
        ):
            session.retire()
            session = _shared.session = None
        if session is None:
            session = _shared.session = Session()
        return session, *session.begin()


def discard(dead: Session) -> None:
    with _shared.lock:
        if _shared.session is dead:
            _shared.session = None


def close() -> None:
    """Ends the Java process, which frees its memory and stops any run. The next call starts another."""
    with _shared.lock:
        session, _shared.session = _shared.session, None
    if session:
        session.close()


atexit.register(close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_shared.reset_after_fork)
