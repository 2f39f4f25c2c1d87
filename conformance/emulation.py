"""Runs `splitq serve` on loopback, and keeps every D-Wave client away from anything else."""

import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest

SPLITQ = Path(__file__).resolve().parents[1] / "splitq"
TOKEN = "conformance-token"
NOWHERE = "http://127.0.0.1:9/"


def isolate(monkeypatch: pytest.MonkeyPatch, directory: Path) -> None:
    """Hides the user's D-Wave configuration and caches, and leaves no default endpoint in force."""
    for name in list(os.environ):
        if name.startswith("DWAVE_") or name.lower().endswith(("_proxy", "_ca_bundle")):
            monkeypatch.delenv(name)
    config = directory / "dwave.conf"
    config.write_text("[defaults]\n")
    monkeypatch.setenv("DWAVE_CONFIG_FILE", str(config))
    monkeypatch.setenv("DWAVE_API_TOKEN", TOKEN)
    for name in ("DWAVE_API_ENDPOINT", "DWAVE_METADATA_API_ENDPOINT", "DWAVE_LEAP_API_ENDPOINT"):
        monkeypatch.setenv(name, NOWHERE)
    for name in ("XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(directory))


@dataclass
class Emulator:
    """The totals are those that it prints when it ends."""

    url: str
    problems: int = -1
    repeats: int = -1
    qpu_seconds: float = -1


@contextmanager
def emulator(*flags: str) -> Iterator[Emulator]:
    command = [str(SPLITQ), "serve", "--port", "0", "--token", TOKEN, *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout is not None
            served = Emulator(process.stdout.readline().strip())
            assert served.url.startswith("http://127.0.0.1:")
            yield served
        finally:
            process.terminate()
        totals = re.search(r"accepted: (\d+).*them: (\d+).*billed: ([\d.]+)", process.communicate()[1], re.DOTALL)
        assert totals is not None
        served.problems, served.repeats, served.qpu_seconds = int(totals[1]), int(totals[2]), float(totals[3])
