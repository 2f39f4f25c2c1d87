"""Fixtures that several conformance suites share."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from probe import Splitq

HERE = Path(__file__).resolve().parent


@pytest.fixture(scope="session")
def splitq() -> Iterator[Splitq]:
    libraries = HERE.parent / "target" / "app" / "lib" / "*"
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", str(libraries), str(HERE / "FormatProbe.java")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        yield Splitq(process)
