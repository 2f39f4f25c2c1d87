"""Every command, flag, exit code and JSON field of the release stays."""

import functools
import json
import re
import subprocess
import urllib.request
from pathlib import Path
from typing import Any

from builds import ENVIRONMENT, RELEASE, SECONDS_PER_COMMAND, TODAY, Build, InScratch, pack_plugin

FILES = {
    "pairs.txt": "0 0 -1\n0 1 2\n1 1 -1\n1 2 -3\n",
    "two.txt": "2\n2 2\n1 1 1\n1 2 -3\n2 2\n1 1 2\n2 2 1\n",
    "infeasible.lp": "Minimize\n o: a + b\nSubject To\n c: a + b >= 3\nBinary\n a b\nEnd\n",
    "wrong.sol": "a 2\nb 0\n",
    "spins.sol": "0 1\n1 -1\n2 1\n",
    "second.sol": "1 1\n2 1\n",
}
TRIPLES = "pairs.txt --format coo --vartype spin --minimize"
SECOND = "two.txt --format orlib --problem 2 --maximize"
SITES = "examples/antennas.lp"
METHOD = "--offline --plugins plugins --method recombine --no-presolve --seed 3"
CALLS = "--no-recombination --fallback sa --threads 2 --block-time-limit 20s"
REPORT = "--report page.html --coordinates examples/antennas.csv"
# Nothing listens on this port.
UNREACHABLE = "--backend dwave -O endpoint=http://127.0.0.1:9 -O token=none --time-limit 2s"

# Each line with its exit code.
LINES = {
    "--version": 0,
    "-V": 0,
    "completion": 0,
    "backends --plugins plugins --json": 0,
    "backends qaoa": 0,
    f"solve {SITES} --backend qaoa -O shots=8 --qubits 8 --max-calls 20 {METHOD} {CALLS} {REPORT} -q --json": 0,
    f"solve {SITES} --method paper --parts 4 --rounds 1 --checkpoint run.ckpt --out best.json --quiet --json": 0,
    f"solve {SITES} --start best.json --target 0 --time-limit 20s --json": 0,
    f"solve {TRIPLES} --json": 0,
    f"solve {SECOND} --json": 0,
    "solve missing.lp": 2,
    f"solve {SITES} --no-such-flag": 2,
    "solve infeasible.lp --json": 3,
    f"solve {SITES} {UNREACHABLE} --fallback none": 4,
    f"solve {SITES} --backend hostile --plugins plugins --fallback none --json": 4,
    f"plan {SITES} --backend qaoa -O shots=8 --qubits 14 --parts 5 {METHOD} --json": 0,
    f"plan {TRIPLES}": 0,
    f"plan {SECOND}": 0,
    f"evaluate {TRIPLES} spins.sol --json": 0,
    f"evaluate {SECOND} second.sol": 0,
    "evaluate infeasible.lp wrong.sol --json": 3,
    f"convert {TRIPLES} a.txt --to qbsolv --to-binary --renumber --drop-constant": 0,
    f"convert {SECOND} b.bqm --negate": 0,
    f"compare {SITES} --backend qaoa -O shots=8 --qubits 6 --seeds 3 --max-calls 20 {METHOD} --json": 0,
    f"compare {TRIPLES} --backend sa --seeds 2 {CALLS} -q": 0,
    f"compare {SITES} --backend random --seeds 2 --max-calls 5 {REPORT}": 0,
    f"compare {SECOND} --backend sa --seeds 2 --quiet": 0,
    "generate antennas --sites 20 --devices 90 --antennas 5 --radius 20 --seed 2 --out sites.lp": 0,
    "generate blobs --nodes 30 --blobs 2 --spread 1 --distance 2 --seed 2 --out blobs.txt": 0,
    "generate torus --side 5 --rows 4 --columns 6 --weights gaussian --seed 2 --out torus.txt": 0,
}
SERVE = (
    "serve --port 0 --host 127.0.0.1 --token secret --topology chimera --lattice-size 2 --yield 1 --seed 2"
    " --threads 1 --latency 1ms --inject drop=0"
)
FORMATS = "maxcut orlib biqmac qbsolv coo bqm bqm-json cqm lp mps qplib mtx csv"
# The check spark.sh uses --spark.
NOT_RUN = {"-h", "--help", "--spark"}
# The keys of these objects depend on how a run went.
TALLIES = {"credit", "metrics", "sizes"}


@functools.cache
def help_of(build: Build, command: str) -> str:
    return build.splitq(f"{command} --help")


def flags_in_help(build: Build, command: str) -> set[tuple[str, bool]]:
    """Returns each flag of a command, and whether it takes a value."""
    listed = re.findall(r"(?m)^ {2,6}(?:(-\w), )?(--?[\w-]+)( \S)?", help_of(build, command))
    return {(name, bool(value)) for short, long, value in listed for name in (short, long) if name}


def commands_in_help(command: str) -> list[str]:
    """Returns a command of the release, and all those below it."""
    section = re.search(r"(?ms)^(?:Commands|Kinds):\n(.*?)^$", help_of(RELEASE, command))
    names = re.findall(r"(?m)^  (\w+)", section[1]) if section else []
    return [command, *(below for name in names for below in commands_in_help(f"{command} {name}".strip()))]


def fields(value: Any, path: str = "") -> set[tuple[str, str]]:
    """Returns the path and the type of each field of some JSON."""
    if isinstance(value, dict):
        children = {} if path.rpartition(".")[2] in TALLIES else value
        return {(path, "object")}.union(*(fields(child, f"{path}.{key}") for key, child in children.items()))
    if isinstance(value, list):
        return {(path, "array")}.union(*(fields(child, f"{path}[]") for child in value if isinstance(child, dict)))
    return {(path, "number" if type(value) in (int, float) else type(value).__name__)}


class CommandLineTest(InScratch):
    def with_inputs(self) -> Path:
        scratch = self.new_scratch()
        for name, text in FILES.items():
            (scratch / name).write_text(text)
        pack_plugin(RELEASE.root / "benchmarks/hostile/Hostile.java", "Hostile", scratch / "plugins")
        return scratch

    def test_every_flag_stays_and_is_tried_here(self) -> None:
        commands = commands_in_help("")
        self.assertIn("generate torus", commands)
        for command in commands:
            with self.subTest(command):
                flags = flags_in_help(RELEASE, command)
                self.assertIn(("--help", False), flags)
                self.assertEqual(flags - flags_in_help(TODAY, command), set())
                tried = {word for line in (*LINES, SERVE) if line.startswith(command) for word in line.split()}
                self.assertEqual({name for name, _ in flags} - tried - NOT_RUN, set())

    def test_exit_codes_fields_and_files_stay(self) -> None:
        old, new = self.with_inputs(), self.with_inputs()
        for line, code in LINES.items():
            with self.subTest(line):
                before, after = RELEASE.splitq(line, old, code), TODAY.splitq(line, new, code)
                if "--json" in line:
                    self.assert_same_fields(json.loads(before), json.loads(after))
        self.assertEqual({file.name for file in old.iterdir()} - {file.name for file in new.iterdir()}, set())
        for generated in ("sites.lp", "sites.csv", "blobs.txt", "torus.txt"):
            self.assertEqual((new / generated).read_text(), (old / generated).read_text())

    def assert_same_fields(self, before: Any, after: Any) -> None:
        self.assertEqual(fields(before) - fields(after), set())
        for field in ("schema", "sense", "seed", "method", "feasible"):
            self.assertEqual(after.get(field) if field in before else None, before.get(field), field)

    def test_every_backend_keeps_its_options(self) -> None:
        def options(build: Build) -> set[str]:
            backends = build.json("backends", self.scratch)["backends"]
            keys = {f"{backend['name']}.{option['key']}" for backend in backends for option in backend["options"]}
            return keys | {backend["name"] for backend in backends}

        released = options(RELEASE)
        self.assertIn("qaoa.shots", released)
        self.assertEqual(released - options(TODAY), set())

    def test_every_format_keeps_its_name(self) -> None:
        for build in (RELEASE, TODAY):
            words = re.findall(r"[\w-]+", help_of(build, "solve").partition("--format NAME")[2])
            self.assertEqual(set(FORMATS.split()) - set(words), set())

    def test_the_emulator_keeps_its_solvers_and_their_fields(self) -> None:
        before, after = self.served_solvers(RELEASE), self.served_solvers(TODAY)
        names = [solver["identity"]["name"] for solver in after]
        for solver in before:
            self.assertIn(solver["identity"]["name"], names)
        self.assertEqual(fields(before) - fields(after), set())

    def served_solvers(self, build: Build) -> Any:
        command: list[str | Path] = [build.launcher, *SERVE.split()]
        with subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout is not None
                endpoint = server.stdout.readline().strip().rstrip("/")
                request = urllib.request.Request(f"{endpoint}/solvers/remote/", headers={"X-Auth-Token": "secret"})
                without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                with without_proxy.open(request, timeout=SECONDS_PER_COMMAND) as answer:
                    solvers = json.load(answer)
            finally:
                server.terminate()
            self.assertEqual(server.wait(SECONDS_PER_COMMAND), 0)
        return solvers
