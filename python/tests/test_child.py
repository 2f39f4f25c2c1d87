"""The life of the Java process."""

import os
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psutil
import pytest

import splitq
import splitq_java
from splitq import JavaError, SplitqWarning

ENDLESS = {"backend": "random", "qubits": 5, "time_limit": 3600, "threads": 1}


def java(pid=None):
    (child,) = [child for child in psutil.Process(pid).children() if child.cmdline()[-1:] == ["session"]]
    return child


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@contextmanager
def script(code):
    """Runs Python in a process group of its own, as a terminal would."""
    prelude = f"import dimod, os, splitq, time\nbqm = dimod.generators.ran_r(1, 40, seed=1)\nENDLESS = {ENDLESS}\n"
    command = [sys.executable, "-u", "-c", prelude + textwrap.dedent(code)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True) as process:
        try:
            yield process
        finally:
            process.kill()


def test_one_child_serves_all_threads_and_listens_on_no_port():
    splitq.solve({})
    child = java()
    with ThreadPoolExecutor(4) as threads:
        objectives = list(threads.map(lambda k: splitq.solve({(0, 0): -k}).objective, range(20)))
    assert objectives == [-k for k in range(20)]
    assert java() == child
    assert child.net_connections("inet") == []


def test_a_dead_child_is_reported_and_replaced(glass):
    with pytest.raises(JavaError, match="signal 9"):
        killed = []
        splitq.solve(glass(40), **ENDLESS, on_progress=lambda _: killed or killed.append(java().kill()))
    splitq.solve({})
    java().kill()
    with pytest.warns(SplitqWarning, match="starting Java again: .* signal 9"):
        assert splitq.solve({(0, 0): -1}).objective == -1


def test_ctrl_c_gives_the_best_so_far_and_keeps_the_child():
    code = """
        said = []
        try:
            splitq.SplitqSampler().sample(bqm, **ENDLESS, on_progress=lambda _: said or said.append(print("running")))
        except KeyboardInterrupt as interrupted:
            print(interrupted.result.info["stop_reason"], len(interrupted.result.variables))
        print(splitq.solve({(0, 0): -1}).objective)
        time.sleep(60)
    """
    with script(code) as python:
        assert python.stdout.readline() == "running\n"
        child = java(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        assert [python.stdout.readline(), python.stdout.readline()] == ["interrupted 40\n", "-1.0\n"]
        assert java(python.pid) == child


def test_the_child_ends_with_a_killed_python_although_a_fork_lives(eventually):
    code = """
        splitq.solve({})
        if os.fork() == 0:
            print(splitq.solve({(0, 0): -1}).objective, os.getpid())
            time.sleep(60)
            os._exit(0)
        splitq.solve(bqm, **ENDLESS)
    """
    with script(code) as python:
        objective, fork = python.stdout.readline().split()
        children = [java(python.pid), java(int(fork))]
        try:
            python.kill()
            eventually(lambda: has_ended(children[0]))
            assert (objective, has_ended(children[1])) == ("-1.0", False)
        finally:
            os.kill(int(fork), signal.SIGKILL)
        eventually(lambda: has_ended(children[1]))


def test_a_child_that_cannot_start_says_why(monkeypatch, eventually):
    splitq.solve({})
    before = java()
    monkeypatch.setenv("SPLITQ_OPTS", "-Xno-such-option")
    with pytest.raises(JavaError, match="Xno-such-option"):
        splitq.solve({})
    eventually(lambda: has_ended(before))


def test_a_missing_or_old_java_is_one_message(monkeypatch, tmp_path):
    launcher = tmp_path / "splitq"
    launcher.write_text("#!/bin/sh\necho 'java version \"1.8.0_392\"' >&2\nexit 1\n")
    launcher.chmod(0o755)
    monkeypatch.setenv("SPLITQ_LAUNCHER", str(launcher))
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaError, match=r"^splitq needs Java 17 or later, and found none in JAVA_HOME[^\n]*$"):
        splitq.solve({})
    assert splitq_java.main() == 2
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").symlink_to(launcher)
    with pytest.raises(JavaError, match=r"^splitq needs Java 17 or later, but .* is version 8$"):
        splitq.solve({})


def test_a_python_backend_serves_the_command_line(glass, tmp_path):
    program = tmp_path / "my backend.py"
    program.write_text(
        textwrap.dedent("""
        import dimod, splitq
        class Chatty(dimod.ExactSolver):
            def sample(self, bqm):
                print("sampling", flush=True)
                return super().sample(bqm)
        splitq.serve(splitq.DimodBackend(Chatty()))
        """)
    )
    options = {"command": f"'{sys.executable}' '{program}'"}
    with pytest.warns(SplitqWarning, match="external: sampling"):
        result = splitq.solve(glass(30), backend="external", options=options, qubits=6, max_calls=10, fallback="none")
    assert [(report.name, report.calls, report.shortfalls) for report in result.backends] == [("external", 10, 0)]
