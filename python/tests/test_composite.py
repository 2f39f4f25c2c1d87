import threading
import unittest

import dimod
import dimod.testing
import pytest

import splitq
from splitq import BackendError, InvalidInputError, SplitqComposite, SplitqSampler, SplitqWarning


@dimod.testing.load_sampler_bqm_tests(SplitqComposite(dimod.ExactSolver(), qubits=2, presolve=False))
class TestDimodsOwn(unittest.TestCase):
    def test_interface(self):
        composite = SplitqComposite(dimod.ExactSolver(), qubits=2)
        dimod.testing.assert_sampler_api(composite)
        dimod.testing.assert_composite_api(composite)


class Recording(dimod.Sampler):
    """Answers exactly, in binaries and in reverse order, and bills a millisecond."""

    parameters = {"num_reads": [], "seed": [], "chain_strength": []}  # noqa: RUF012
    properties = {}  # noqa: RUF012

    def __init__(self, before=lambda: None):
        self.calls = []
        self.before = before

    def sample(self, bqm, **parameters):
        self.calls.append((len(bqm.variables), parameters))
        self.before()
        best = dimod.ExactSolver().sample(bqm.change_vartype("BINARY", inplace=False)).first
        reverse = dict(sorted(best.sample.items(), reverse=True))
        info = {"timing": {"qpu_access_time": 1000}}
        return dimod.SampleSet.from_samples(reverse, "BINARY", best.energy, info=info, sort_labels=False)


def test_the_child_does_the_work_within_the_budget(glass):
    child = Recording()
    composite = SplitqComposite(child, qubits=6, child_parameters={"num_reads": 5})
    info = composite.sample(glass(40), max_calls=30, seed=1, num_reads=2, chain_strength=3).info
    (report,) = info["backends"]
    assert (report["name"], report["calls"], report["failures"]) == ("recording-sampler", len(child.calls), 0)
    assert report["improvements"] > 0 == report["shortfalls"]
    assert info["qpu_seconds"] == pytest.approx(len(child.calls) / 1000)
    assert max(size for size, _ in child.calls) == 6
    assert {(given["num_reads"], given["chain_strength"]) for _, given in child.calls} == {(5, 3)}
    assert len({given["seed"] for _, given in child.calls}) > 1


def test_the_child_gets_constraints_as_binary_models():
    cqm = dimod.generators.random_knapsack(25, seed=1)
    sampleset = SplitqComposite(Recording(), qubits=8).sample_cqm(cqm, max_calls=20, seed=1)
    assert sampleset.first.is_feasible
    assert [report["name"] for report in sampleset.info["backends"]] == ["recording-sampler"]


def test_another_backend_has_the_first_pick(glass):
    info = SplitqComposite(Recording(), qubits=6).sample(glass(30), backend="exact", max_calls=5).info
    assert [report["name"] for report in info["backends"]] == ["exact"]


def test_a_failing_child_is_never_silent(glass):
    composite = SplitqComposite(Recording(before=lambda: 1 / 0), qubits=6, max_calls=10)
    with pytest.warns(SplitqWarning, match="ZeroDivisionError"):
        reports = {report["name"]: report for report in composite.sample(glass(30)).info["backends"]}
    assert reports["recording-sampler"]["failures"] > 0
    assert reports["auto"]["fallback_calls"] > 0
    with pytest.raises(BackendError, match="division by zero") as raised:
        composite.sample(glass(30), fallback="none")
    assert isinstance(raised.value.__cause__, ZeroDivisionError)
    assert len(raised.value.result.variables) == 30


def test_a_hanging_child_is_left_behind_and_not_called_again(glass):
    released = threading.Event()
    child = Recording(before=released.wait)
    try:
        with pytest.warns(SplitqWarning, match="in time|no answer"):
            for _ in range(2):
                SplitqComposite(child, qubits=6).sample(glass(30), block_time_limit=0.1, rounds=1)
        assert len(child.calls) == 1
    finally:
        released.set()


def test_calls_overlap_only_if_allowed(glass):
    met = threading.Event()
    inside = threading.Lock()

    def meet():
        if inside.acquire(blocking=False):
            met.wait(0.05)
            inside.release()
        else:
            met.set()

    SplitqComposite(Recording(meet), qubits=5).sample(glass(60, density=0.15), max_calls=8)
    assert not met.is_set()
    SplitqComposite(Recording(meet), qubits=5, concurrency=3).sample(glass(60, density=0.15), max_calls=40)
    assert met.is_set()


def test_the_child_may_be_splitq_itself(glass):
    info = SplitqComposite(SplitqSampler(), qubits=8).sample(glass(30), max_calls=5, fallback="none").info
    assert [(report["name"], report["calls"]) for report in info["backends"]] == [("splitq-sampler", 5)]


def test_refuses_children_that_cannot_serve():
    with pytest.raises(InvalidInputError, match="instance"):
        SplitqComposite(dimod.ExactSolver)
    with pytest.raises(InvalidInputError, match="EmbeddingComposite"):
        SplitqComposite(dimod.StructureComposite(dimod.ExactSolver(), [0, 1], [(0, 1)]))


def test_compare_takes_samplers(glass):
    comparison = splitq.compare(glass(30), [Recording(), Recording(), "sa"], qubits=6, seeds=3, max_calls=8)
    names = [entry.backend for entry in comparison.entries if entry.verdict != "control"]
    assert names == ["recording-sampler", "recording-sampler-2", "sa"]
    first = comparison.entries[0]
    assert [trial.seed for trial in first.trials if trial.complete] == [1, 2, 3]
    assert first.median == sorted(trial.objective for trial in first.trials)[1]
    assert "recording-sampler-2" in repr(comparison)
    assert comparison._repr_html_().count("<tr>") == 1 + len(comparison.entries)
