import logging
import math
import re
import tomllib
from datetime import timedelta
from pathlib import Path

import dimod
import pytest

import splitq
from splitq import InvalidInputError, SplitqWarning

CHECKOUT = Path(__file__).parents[2]
PETERSEN = CHECKOUT / "examples/petersen.txt"


def test_the_version_is_that_of_the_jars():
    project = tomllib.loads((CHECKOUT / "python/pyproject.toml").read_text())["project"]
    pom = re.search(r"splitq-parent</artifactId>\s*<version>(.*)</version>", (CHECKOUT / "pom.xml").read_text())
    assert splitq.__version__ == project["version"] == pom[1]


def test_solves_a_file_by_a_relative_path(monkeypatch):
    splitq.solve({})
    monkeypatch.chdir(PETERSEN.parent)
    result = splitq.solve(PETERSEN.name, format="maxcut", time_limit=timedelta(seconds=30), fix={1: 1})
    edges = [line.split()[:2] for line in PETERSEN.read_text().splitlines()[-15:]]
    assert (result.status, result.sense, result.objective, result.solution["1"]) == ("optimal", "max", 12, 1)
    assert sum(result.solution[u] != result.solution[v] for u, v in edges) == 12
    assert splitq.solve(PETERSEN, format="maxcut", sense="min").objective == 0


def test_solves_a_quadratic_model():
    n, s = dimod.Integer("n", lower_bound=-9, upper_bound=9), dimod.Spin("s")
    result = splitq.solve((n - 4) * (n - 4) + 3 * n * s, num_reads=2)
    assert result.objective == -14
    assert {tuple(solution.values.items()) for solution in result.solutions} == {
        (("n", 5), ("s", -1)),
        (("n", 6), ("s", -1)),
    }


def test_a_large_model_needs_no_names():
    size = 100_001
    result = splitq.solve(dimod.BQM({(k,): k % 2 - 0.5 for k in range(size)}, {}, 0, "SPIN"), fix={(4,): -1})
    assert (result.objective, result.solution[3,], result.solution[4,]) == (1 - size / 2, -1, -1)


def test_labels_stay_text_in_a_notebook():
    result = splitq.solve({("<b>&", "<b>&"): -1})
    assert "&lt;b&gt;&amp;=1" in result._repr_html_()
    assert "<b>&=1" in repr(result)


def test_progress_reaches_the_callback_and_the_log(glass, caplog):
    heard = []
    with caplog.at_level(logging.INFO, "splitq"):
        result = splitq.solve(glass(60), backend="tabu", qubits=10, rounds=2, on_progress=heard.append)
    objectives = [progress.objective for progress in heard]
    assert objectives == sorted(objectives, reverse=True)
    assert objectives[-1] == pytest.approx(result.objective)
    assert [str(progress) for progress in heard] == caplog.messages


def test_a_callback_that_raises_ends_the_run(glass):
    with pytest.raises(ZeroDivisionError):
        splitq.solve(glass(60), backend="random", qubits=5, time_limit=3600, on_progress=lambda _: 1 / 0)
    assert splitq.solve({(0, 0): -1}).objective == -1


def test_a_warning_points_at_the_caller(glass):
    with pytest.warns(SplitqWarning, match="offline: using 'dwave-sim'") as caught:
        result = splitq.solve(glass(20), backend="dwave", offline=True, qubits=6, max_calls=2)
    assert caught[0].filename == __file__
    assert result.qpu_seconds > 0


@pytest.mark.parametrize(
    ("model", "settings", "message"),
    [
        ("missing.lp", {}, "missing.lp"),
        ([[1]], {}, "not list"),
        ({1: 2}, {}, "pairs of variables"),
        ({("a", "b"): math.nan}, {}, r"coefficient of '[ab]' is NaN"),
        ({}, {"timelimit": 1}, "did you mean 'time_limit'"),
        ({}, {"time_limit": -1}, "above zero"),
        ({}, {"time_limit": math.inf}, "finite number of seconds"),
        ({}, {"qubits": 2.5}, "qubits takes a whole number"),
        ({}, {"num_reads": 0}, "1 or more"),
        ({}, {"seed": 2**64}, "64 bits"),
        ({}, {"presolve": "no"}, "True or False"),
        ({}, {"method": "papre"}, "did you mean 'paper'"),
        ({}, {"backend": "qoaa"}, "did you mean 'qaoa'"),
        ({}, {"backend": "qaoa", "options": {"layers": 0}}, "layers takes"),
        ({}, {"sense": "max"}, "how to read a file"),
        ({("a", "a"): 1}, {"fix": {"b": 1}}, "'b', which is not a variable"),
        ({("a", "a"): 1}, {"fix": {"a": 2}}, "'a'"),
        (PETERSEN, {"sense": "maximise"}, "'min' or 'max'"),
    ],
)
def test_bad_input_names_its_cause(model, settings, message):
    with pytest.raises(InvalidInputError, match=message):
        splitq.solve(model, **settings)


def test_java_knows_every_setting(glass, tmp_path):
    settings = {
        **dict.fromkeys(["offline", "presolve", "recombination", "structure"], True),
        **dict.fromkeys(["max_calls", "block_time_limit", "time_limit", "rounds", "qubits", "seed"], 20),
        **dict.fromkeys(["threads", "parts", "num_reads"], 1),
        **{"relaxed_start": False, "target": -1e9, "gap": 0, "method": "recombine", "on_progress": str},
        **{"backend": ["exact", "sa"], "fallback": "tabu", "options": {}, "plugins": [tmp_path]},
        **{"start": dict.fromkeys(range(6), 1), "fix": {}, "checkpoint": tmp_path / "run.ckpt"},
    }
    assert set(settings) == set(splitq.SplitqSampler().parameters)
    assert splitq.solve(glass(6), **settings).seed == 20
    assert settings["checkpoint"].is_file()
