"""Runs the examples in Markdown pages. checks/docs.sh states the convention."""

import os
import re
import subprocess
import sys
import tempfile
import textwrap
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# The examples run on this checkout's build, or on an unpacked archive.
ARCHIVE = os.environ.get("SPLITQ_ARCHIVE")
LAUNCHER = Path(ARCHIVE, "bin/splitq") if ARCHIVE else ROOT / "splitq"
JARS = Path(ARCHIVE or ROOT / "target/app", "lib/*")
FENCE = re.compile(r"^( *)```([^\n]*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
IMPORT = re.compile(r"^import .*;\n", re.MULTILINE)
TYPE = re.compile(r"^(?:public |final |abstract )*(?:class|record|interface|enum) (\w+)", re.MULTILINE)
PACKAGES = [
    "dev.splitq",
    "dev.splitq.generate",
    "dev.splitq.io",
    "dev.splitq.model",
    "dev.splitq.spi",
    "java.nio.file",
    "java.time",
    "java.util",
    "java.util.concurrent.atomic",
]
SECONDS_PER_COMMAND = 120


@dataclass(frozen=True)
class Example:
    place: str
    kind: str
    code: str


def examples_in(page: Path) -> list[Example]:
    text = page.read_text(encoding="utf-8")
    return [
        Example(f"{page}:{len(text[: fence.start()].splitlines()) + 1}", fence[2], textwrap.dedent(fence[3]))
        for fence in FENCE.finditer(text)
        if fence[2] in ("java", "sh run")
    ]


def java_commands(code: str, classes: Path) -> list[list[str]]:
    """Writes the example as a source file, and returns the commands that compile it and run it."""
    imports = "".join(f"import {package}.*;\n" for package in PACKAGES) + "".join(IMPORT.findall(code))
    body = re.sub(r"^package .*;\n", "", IMPORT.sub("", code))
    declared = TYPE.search(body)
    if declared is None:
        body = f"class Example {{ public static void main(String[] args) throws Exception {{\n{body}}} }}\n"
    name = declared[1] if declared else "Example"
    source = classes / f"{name}.java"
    source.write_text(imports + body, encoding="utf-8")
    class_path = os.pathsep.join([str(classes), str(JARS)])
    commands = [["javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", class_path, str(source)]]
    if "static void main(" in body:
        commands.append(["java", "--add-modules=jdk.incubator.vector", "-ea", "-cp", class_path, name])
    return commands


def passes(example: Example, directory: Path) -> bool:
    # No example may reach a real QPU, whatever the machine is configured for.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DWAVE_")}
    for name in ("API", "METADATA_API", "LEAP_API"):
        environment[f"DWAVE_{name}_ENDPOINT"] = "http://127.0.0.1:9/sapi"
    environment["PATH"] = f"{directory}{os.pathsep}{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as classes:
        shell = [["bash", "-e", "-o", "pipefail", "-c", example.code]]
        for command in java_commands(example.code, Path(classes)) if example.kind == "java" else shell:
            done = subprocess.run(
                command,
                cwd=directory,
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                timeout=SECONDS_PER_COMMAND,
                check=False,
            )
            if done.returncode != 0:
                print(f"{example.place}: exit code {done.returncode}\n{done.stdout}{done.stderr}", file=sys.stderr)
                return False
    return True


def main(pages: list[str]) -> int:
    outcomes: list[bool] = []
    for page in pages:
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "examples").symlink_to(ROOT / "examples")
            Path(scratch, "splitq").symlink_to(LAUNCHER)
            outcomes += [passes(example, Path(scratch)) for example in examples_in(Path(page))]
    print(f"{sum(outcomes)} of {len(outcomes)} examples in the docs work")
    return 0 if outcomes and all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
