"""Finds the launcher and the Java that run splitq. It stands apart so that the command need not load dimod."""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_OLDEST_JAVA = 17
_BAD_SETUP = 2


class SetupError(Exception):
    """Says what is missing."""


@dataclass(frozen=True)
class Launch:
    """How to start splitq's command line."""

    command: list[str]
    environment: dict[str, str]
    java: str

    def check_version(self) -> None:
        """Raises a `SetupError` for a Java that is too old. It starts a JVM, so it is for explaining a failure."""
        said = subprocess.run([self.java, "-version"], capture_output=True, text=True, check=False).stderr
        version = re.search(r'version "(?:1\.)?(\d+)', said)
        if version and int(version[1]) < _OLDEST_JAVA:
            raise SetupError(f"splitq needs Java {_OLDEST_JAVA} or later, but {self.java} is version {version[1]}")


def find() -> Launch:
    """Returns how to start splitq, or raises a `SetupError`."""
    environment = dict(os.environ)
    if (_HERE / "runtime").is_dir() and not environment.get("SPLITQ_LAUNCHER"):
        environment["JAVA_HOME"] = str(_HERE / "runtime")
    home = environment.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        raise SetupError(
            f"splitq needs Java {_OLDEST_JAVA} or later, and found none in {f'JAVA_HOME ({home})' if home else 'PATH'};"
            " install one, or a wheel of splitq that brings its own"
        )
    # The launcher uses a few of the system's tools.
    environment["PATH"] = os.pathsep.join(filter(None, [environment.get("PATH"), os.defpath]))
    return Launch(_launcher(), environment, java)


def _launcher() -> list[str]:
    chosen = os.environ.get("SPLITQ_LAUNCHER")
    if chosen:
        if shutil.which(chosen) is None:
            raise SetupError(f"SPLITQ_LAUNCHER names {chosen}, which cannot be run")
        return [chosen]
    if os.name == "nt":
        return [str(_HERE / "app/bin/splitq.cmd")]
    # An editable installation has no jars of its own, and uses its checkout's.
    for script in (_HERE / "app/bin/splitq", _HERE.parents[2] / "splitq"):
        if script.is_file():
            return ["/bin/sh", str(script)]
    raise SetupError(f"splitq's jars are missing from {_HERE}; install the package again")


def main() -> int:
    """Runs the `splitq` command."""
    try:
        launch = find()
    except SetupError as error:
        print(error, file=sys.stderr)
        return _BAD_SETUP
    command = launch.command + sys.argv[1:]
    if os.name == "nt":
        return subprocess.run(command, env=launch.environment, check=False).returncode
    os.execvpe(command[0], command, launch.environment)
