"""The two builds that checks/compatibility.sh sets side by side, and how to run them."""

import json
import os
import subprocess
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SECONDS_PER_COMMAND = 120
TOOLS = Path(os.environ["SPLITQ_TOOLS"])

# Nothing may reach a real QPU, whatever the machine is configured for.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("DWAVE_", "SPLITQ_"))} | {
    f"DWAVE_{name}_ENDPOINT": "http://127.0.0.1:9" for name in ("API", "METADATA_API", "LEAP_API")
}


def run(*command: str | Path, cwd: Path | None = None, code: int = 0) -> str:
    """Returns a command's standard output, and fails unless it ends with the exit code."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=SECONDS_PER_COMMAND,
        check=False,
    )
    if done.returncode != code:
        words = " ".join(map(str, command))
        raise AssertionError(f"exit code {done.returncode}, not {code}: {words}\n{done.stdout}{done.stderr}")
    return done.stdout


def class_path(*entries: Path) -> str:
    return os.pathsep.join(map(str, entries))


@dataclass(frozen=True)
class Build:
    root: Path

    @property
    def launcher(self) -> Path:
        return self.root / "target/app/bin/splitq"

    def jars(self) -> list[Path]:
        """Returns the distribution's jars with their libraries, and the testkit."""
        testkit = max(self.root.glob("testkit/target/splitq-testkit-*[0-9].jar"), key=lambda jar: jar.stat().st_mtime)
        return [*sorted(self.root.glob("target/app/lib/*.jar")), testkit]

    def splitq(self, arguments: str, cwd: Path | None = None, code: int = 0) -> str:
        return run(self.launcher, *arguments.split(), cwd=cwd, code=code)

    def json(self, arguments: str, cwd: Path) -> Any:
        return json.loads(self.splitq(f"{arguments} --json", cwd))


RELEASE = Build(Path(os.environ["SPLITQ_RELEASE"]).resolve())
TODAY = Build(Path(os.environ["SPLITQ_TODAY"]).resolve())


def pack_plugin(source: Path, provider: str, folder: Path) -> None:
    """Compiles a backend against the release, and puts its jar in a new folder."""
    with tempfile.TemporaryDirectory() as classes:
        run("javac", "-proc:none", "-cp", class_path(*RELEASE.jars()), "-d", classes, source)
        services = Path(classes, "META-INF/services")
        services.mkdir(parents=True)
        (services / "dev.splitq.spi.BackendProvider").write_text(provider)
        folder.mkdir()
        run("jar", "-cf", folder / "plugin.jar", "-C", classes, ".")


class InScratch(unittest.TestCase):
    """Gives each test an empty directory, but for the release's examples."""

    def setUp(self) -> None:
        self.scratch = self.new_scratch()

    def new_scratch(self) -> Path:
        scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (scratch / "examples").symlink_to(RELEASE.root / "examples")
        return scratch
