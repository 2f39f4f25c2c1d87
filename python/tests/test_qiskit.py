"""Only simulators and fake devices appear here. No client of a service is ever made."""

import itertools
import threading

import dimod
import pytest
from qiskit.primitives import StatevectorSampler
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.transpiler import InstructionProperties
from qiskit_aer.primitives import SamplerV2
from qiskit_ibm_runtime.fake_provider import FakeGuadalupeV2
from qiskit_optimization import QuadraticProgram
from qiskit_optimization.algorithms import OptimizationResultStatus

import splitq
from splitq import InvalidInputError, SplitqWarning
from splitq.qiskit import QiskitBackend, SplitqOptimizer

# The subproblems are then plain blocks of the model.
PLAIN = {"presolve": False, "structure": False, "fallback": "none"}


class Recording:
    """Keeps each job's circuits, and bills two seconds for it."""

    def __init__(self, sampler):
        self.sampler = sampler
        self.jobs = []

    def run(self, circuits, *, shots):
        self.jobs.append(circuits)
        job = self.sampler.run(circuits, shots=shots)
        job.usage = lambda partial: 2
        return job


class Watched(QiskitBackend):
    def sample(self, call):
        answer = super().sample(call)
        self.last = (call.subproblems, answer.samples)
        return answer


def ring(size):
    return dimod.generators.ran_r(1, (range(size), [(k, (k + 1) % size) for k in range(size)]), seed=1)


@pytest.mark.parametrize("routed", [False, True])
def test_shots_come_back_in_the_right_order(routed):
    # The fields all but decide each spin, and the pattern is unlike its mirror image.
    couplings = dict.fromkeys(itertools.combinations(range(5), 2), 0.01)
    bqm = dimod.BQM.from_ising({0: 1, 1: 1, 2: -1, 3: 1, 4: -1}, couplings)
    line = GenericBackendV2(7, coupling_map=[[k, k + 1] for k in range(6)], noise_info=False) if routed else None
    backend = Watched(SamplerV2(seed=1), line, shots=1, layers=12)
    result = splitq.solve(bqm, backend=backend, qubits=5, max_calls=1, **PLAIN)
    (subproblem,), (rows,) = backend.last
    assert rows.tolist() == [[-1 if field > 0 else 1 for field in subproblem.linear]]
    assert rows.tolist()[0] != rows.tolist()[0][::-1]
    assert (result.backends[0].metrics["maxTwoQubitGates"] > 12 * 2 * len(couplings)) == routed


def test_a_noisy_device_gets_its_own_gates_in_few_jobs():
    device = FakeGuadalupeV2()
    sampler = Recording(SamplerV2.from_backend(device, seed=1))
    backend = QiskitBackend(sampler, device, shots=8)
    result = splitq.solve(ring(40), backend=backend, qubits=4, max_calls=8, **PLAIN)
    circuits = [circuit for job in sampler.jobs for circuit in job]
    for circuit in circuits:
        for step in circuit.data:
            qubits = tuple(circuit.find_bit(qubit).index for qubit in step.qubits)
            assert step.name == "barrier" or device.target.instruction_supported(step.name, qubits)
    metrics = result.backends[0].metrics
    assert metrics["jobs"] == len(sampler.jobs) < len(circuits) == metrics["circuits"] == 8
    assert metrics["maxTwoQubitGates"] == max(circuit.count_ops().get("cx", 0) for circuit in circuits)
    assert (metrics["shots"], result.qpu_seconds) == (64, 2 * len(sampler.jobs))


def test_worse_gates_get_smaller_and_shallower_circuits():
    def fitted(error):
        target = GenericBackendV2(14, coupling_map=[[k, k + 1] for k in range(13)], seed=1).target
        for pair in target["cx"]:
            target.update_instruction_properties("cx", pair, InstructionProperties(error=error))
        backend = QiskitBackend(SamplerV2(), target, shots=1)
        result = splitq.solve(dimod.generators.ran_r(1, 4, seed=1), backend=backend, qubits=4, max_calls=1, **PLAIN)
        metrics = result.backends[0].metrics
        assert metrics["meanFidelity"] >= 0.5
        return backend.capabilities.preferred_size, metrics["meanLayers"]

    good, fair, poor = fitted(0.001), fitted(0.01), fitted(0.03)
    assert good == (14, 6)
    assert (fair[0], poor) == (7, (4, 1))
    assert 1 < fair[1] < 6


@pytest.mark.parametrize(("caps", "circuits"), [({"max_jobs": 2}, 6), ({"max_shots": 25}, 2)])
def test_caps_hold_over_all_runs(caps, circuits):
    sampler = Recording(StatevectorSampler())
    backend = QiskitBackend(sampler, shots=10, layers=1, circuits_per_job=3, **caps)
    for _ in range(2):
        with pytest.warns(SplitqWarning, match="reached its cap"):
            result = splitq.solve(ring(60), backend=backend, qubits=3, presolve=False, time_limit=60)
        assert result.stop_reason == "backend-cap"
    assert 0 < sum(map(len, sampler.jobs)) <= circuits
    assert backend.jobs_submitted == len(sampler.jobs) <= caps.get("max_jobs", 2)


def test_a_job_that_is_no_longer_wanted_is_cancelled():
    cancelled = threading.Event()

    class Queued:
        def run(self, circuits, *, shots):
            return self

        def result(self):
            cancelled.wait(60)
            raise RuntimeError("cancelled")

        cancel = cancelled.set

    result = splitq.solve(ring(9), backend=QiskitBackend(Queued()), qubits=3, presolve=False, time_limit=2)
    assert cancelled.is_set()
    assert [report.name for report in result.backends] == ["qiskit"]


@pytest.mark.parametrize("wrong", [{"shots": 0}, {"layers": 1.5}, {"max_shots": 3}, {"min_fidelity": 2}])
def test_wrong_arguments_are_named(wrong):
    with pytest.raises(InvalidInputError, match=next(iter(wrong))):
        QiskitBackend(StatevectorSampler(), **wrong)


def test_a_quadratic_program_matches_enumeration():
    program = QuadraticProgram()
    program.binary_var_list(3, name="x")
    program.integer_var(-2, 4, "n")
    program.maximize(5, {"x0": 3, "x2": -1, "n": 5}, {("x0", "x1"): 2, ("n", "x2"): 3, ("n", "n"): -1})
    program.linear_constraint({"x0": 2, "x1": 1, "n": 1}, "<=", 5)
    program.linear_constraint({"x1": 1, "x2": 1}, "==", 1)
    program.quadratic_constraint({"x0": 9}, {("n", "x2"): -3}, ">=", -1)
    points = [list(x) for x in itertools.product([0, 1], [0, 1], [0, 1], range(-2, 5)) if program.is_feasible(list(x))]
    result = SplitqOptimizer(num_reads=2).solve(program)
    assert result.status is OptimizationResultStatus.SUCCESS
    assert result.fval == program.objective.evaluate(result.x) == max(map(program.objective.evaluate, points))
    assert [program.is_feasible(sample.x) for sample in result.samples] == [True, True]
    assert splitq.solve(program).solution == result.variables_dict
    program.linear_constraint({"x0": 1}, ">=", 2)
    assert SplitqOptimizer().solve(program).status is OptimizationResultStatus.INFEASIBLE
