import itertools
import json
import unittest

import dimod
import dimod.testing
import numpy as np
import pytest

from splitq import InvalidInputError, SplitqCQMSampler, SplitqSampler


@dimod.testing.load_sampler_bqm_tests(SplitqSampler)
class TestDimodsOwn(unittest.TestCase):
    def test_interface(self):
        dimod.testing.assert_sampler_api(SplitqSampler())


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_returns_the_best_distinct_solutions_under_any_labels(glass, vartype):
    labels = [1, "1", (1, 2), frozenset({3}), b"x", 2.5, "", "\ud800 é\n", object(), -4]
    bqm = glass(10, vartype).relabel_variables(dict(enumerate(labels)), inplace=False)
    sampleset = SplitqSampler().sample(bqm, num_reads=7, seed=1)
    assert sampleset.vartype is bqm.vartype
    assert list(sampleset.variables) == list(bqm.variables)
    assert len(np.unique(sampleset.record.sample, axis=0)) == 7
    assert sampleset.record.energy == pytest.approx(np.sort(dimod.ExactSolver().sample(bqm).record.energy)[:7])


@pytest.mark.parametrize(("size", "reads", "count"), [(3, 20, 8), (80, 30, 30)])
def test_returns_as_many_solutions_as_exist(glass, size, reads, count):
    sampleset = SplitqSampler(rounds=2).sample(glass(size), num_reads=reads, seed=1)
    assert len(sampleset) == len(np.unique(sampleset.record.sample, axis=0)) == count


def test_keeps_the_order_of_shuffled_integer_labels():
    bqm = dimod.BQM({2: 1, 0: -1, 1: 3}, {(2, 1): -1}, 5, "BINARY")
    assert SplitqSampler().sample(bqm).first[:2] == ({0: 1, 1: 0, 2: 0}, 4)


def test_info_is_plain_data(glass):
    sampleset = SplitqSampler().sample(glass(8))
    info = json.loads(json.dumps(sampleset.to_serializable()))["info"]
    assert (info["status"], info["qpu_seconds"]) == ("optimal", 0)
    assert info["bound"] == pytest.approx(sampleset.first.energy)
    assert info["credit"] == sampleset.info["credit"]


def test_only_a_seed_repeats_a_run(glass):
    sampler, bqm = SplitqSampler(backend="random", qubits=8, rounds=1), glass(60)
    first = sampler.sample(bqm)
    assert sampler.sample(bqm, seed=first.info["seed"]).first == first.first
    assert sampler.sample(bqm).info["seed"] != first.info["seed"]


def test_holds_variables(glass):
    bqm = glass(9).relabel_variables({0: ("a", 0)}, inplace=False)
    for value in (-1, 1):
        rest = bqm.copy()
        rest.fix_variable(("a", 0), value)
        best = SplitqSampler().sample(bqm, fix={("a", 0): np.int8(value)}).first
        assert best.sample["a", 0] == value
        assert best.energy == pytest.approx(dimod.ExactSolver().sample(rest).first.energy)


def test_refuses_the_other_kind_of_model():
    with pytest.raises(InvalidInputError, match="takes a BinaryQuadraticModel, not ConstrainedQuadraticModel"):
        SplitqSampler().sample(dimod.CQM())


def mixed_model(seed):
    """Each expression lists its variables in an order of its own, and has a constant."""
    random = np.random.default_rng(seed)
    cqm = dimod.CQM()
    variables = [dimod.Binary(("b", 0)), dimod.Spin(7), dimod.Integer("i", lower_bound=-2, upper_bound=3)]
    variables += dimod.Binaries("xyz")

    def expression(products):
        chosen = [variables[k] for k in random.permutation(len(variables))]
        pairs = itertools.islice(itertools.combinations_with_replacement(chosen, 2), products)
        terms = [*chosen, *(u * v for u, v in pairs)]
        return dimod.quicksum(int(random.integers(-5, 6)) * term for term in terms) + 2

    cqm.add_constraint(expression(0) <= 4, label=("row", 1))
    cqm.add_constraint(expression(0) >= 3, weight=1.5, penalty="linear")
    cqm.add_constraint(expression(3) >= -3)
    cqm.add_discrete("xyz")
    cqm.set_objective(expression(15))
    return cqm


@pytest.mark.parametrize("seed", range(6))
def test_constrained_models_match_enumeration(seed):
    cqm = mixed_model(seed)
    truth = dimod.ExactCQMSolver().sample_cqm(cqm).filter(lambda row: row.is_feasible)
    sampleset = SplitqCQMSampler().sample_cqm(cqm, num_reads=3, seed=1)
    assert len(sampleset) == min(3, len(truth))
    assert sampleset.record.is_feasible.all()
    assert sampleset.record.energy[0] == pytest.approx(truth.first.energy)


def test_reals_keep_their_fractions():
    x, n = dimod.Real("x", upper_bound=10), dimod.Integer("n")
    cqm = dimod.CQM()
    cqm.set_objective(-x - 3 * n)
    cqm.add_constraint(2 * x + 5 * n == 1003)
    assert SplitqCQMSampler().sample_cqm(cqm).first.sample == pytest.approx({"x": 1.5, "n": 200})


def test_an_infeasible_model_says_so():
    cqm = dimod.CQM()
    cqm.add_constraint(sum(dimod.Binaries("ab")) >= 3)
    with SplitqCQMSampler() as sampler:
        sampleset = sampler.sample_cqm(cqm, num_reads=4)
    assert sampleset.info["status"] == "infeasible"
    assert sampleset.record.is_feasible.tolist() == [False]
