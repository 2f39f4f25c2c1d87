"""Puts splitq's distribution, and a Java runtime for it, into the package."""

import os
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = [
    "java.logging",
    "java.management",
    "java.net.http",
    "java.sql",
    "java.xml",
    "jdk.charsets",
    "jdk.crypto.ec",
    "jdk.httpserver",
    "jdk.incubator.vector",
    "jdk.unsupported",
    "jdk.zipfs",
]

# The launcher writes these at its first start. Empty ones in the wheel make pip remove them with the rest.
CLASS_ARCHIVE = ["classes.jsa", "classes.jsa.key"]


class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._stage = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        stage = Path(self._stage.name)
        self._add_distribution(stage / "app")
        if self.target_name == "sdist":
            build_data["force_include"][str(stage / "app")] = "app"
            return
        jdk = os.environ.get("SPLITQ_RUNTIME") or os.environ.get("JAVA_HOME")
        if jdk != "none":
            add_runtime(jdk, stage / "runtime")
        build_data["force_include"][str(stage)] = "splitq_java"
        # Even without a runtime, the wheel holds the native library of OR-Tools.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(tag=f"py3-none-{platform}", pure_python=False)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._stage.cleanup()

    def _add_distribution(self, target: Path) -> None:
        built = Path(self.root, "app")
        if not built.is_dir():
            built = build(Path(self.root).parent)
        # A checkout's own plug-ins and its Spark module are links, and stay behind.
        shutil.copytree(built, target, ignore=shutil.ignore_patterns("built", "plugins", "spark", "classes.jsa*"))
        for name in CLASS_ARCHIVE:
            (target / "lib" / name).touch()


def build(checkout: Path) -> Path:
    """Builds the distribution, and returns its directory."""
    if os.name != "nt":
        subprocess.run(["sh", checkout / "splitq", "--version"], check=True)
        return checkout / "target/app"
    flags = ["-B", "-q", "-Dquick", "-Dlauncher", "-Dmaven.test.skip", "-pl", "cli", "-am"]
    subprocess.run([checkout / "mvnw.cmd", *flags, "package"], cwd=checkout, check=True)
    return checkout / "cli/target/launcher/app"


def add_runtime(jdk: str | None, target: Path) -> None:
    jlink = shutil.which("jlink", path=Path(jdk, "bin") if jdk else None)
    if jlink is None:
        raise RuntimeError(
            f"found no jlink in {jdk or 'PATH'}; set SPLITQ_RUNTIME to a JDK, or to none for a wheel without Java"
        )
    with tempfile.TemporaryDirectory() as scratch:
        image = Path(scratch, "image")
        trimmed = ["--no-header-files", "--no-man-pages", "--strip-java-debug-attributes"]
        subprocess.run([jlink, "--add-modules", ",".join(MODULES), *trimmed, "--output", image], check=True)
        # Without the JDK's own archive of classes, the launcher can make none and every start is slower.
        subprocess.run([image / "bin/java", "-Xshare:dump"], check=True, stdout=subprocess.DEVNULL)
        # A wheel holds no links, so this copies what they lead to.
        shutil.copytree(image, target)
