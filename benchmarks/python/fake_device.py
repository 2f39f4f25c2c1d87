"""`compare` on a fake IBM device, simulated by Aer with its calibrated noise. No service is contacted."""

import argparse
from typing import Any

import dimod
import networkx
import numpy as np
from qiskit_aer.primitives import SamplerV2
from qiskit_ibm_runtime import fake_provider

import splitq
from splitq.qiskit import QiskitBackend


def graph() -> Any:
    """A spin glass on a random 4-regular graph of 48 nodes."""
    return dimod.generators.ran_r(1, networkx.random_regular_graph(4, 48, seed=1), seed=1)


def assignment() -> Any:
    """A quadratic assignment of 12 facilities to places, with random flows and distances."""
    random = np.random.default_rng(1)
    distances, flows = (np.triu(random.integers(0, 10, (12, 12)), 1) for _ in range(2))
    return dimod.generators.quadratic_assignment(distances + distances.T, flows + flows.T)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    models = {"graph": graph, "assignment": assignment}
    parser.add_argument("model", choices=models)
    parser.add_argument("--device", default="FakeGuadalupeV2")
    parser.add_argument("--calls", type=int, default=18)
    parser.add_argument("--seeds", type=int, default=6)
    parser.add_argument("--shots", type=int, default=8)
    parser.add_argument("--circuits-per-job", type=int, default=3, help="the control makes one call at a time")
    arguments = parser.parse_args()
    device = getattr(fake_provider, arguments.device)()
    sampler = SamplerV2.from_backend(device, seed=1)
    backend = QiskitBackend(
        sampler, device, shots=arguments.shots, circuits_per_job=arguments.circuits_per_job, max_jobs=None
    )
    model = models[arguments.model]()
    settings = {"max_calls": arguments.calls, "options": {"qaoa.shots": arguments.shots}}
    print(splitq.compare(model, [backend, "qaoa"], seeds=arguments.seeds, **settings))
    print("One run's circuits:", splitq.solve(model, backend=backend, max_calls=arguments.calls).backends[0].metrics)


if __name__ == "__main__":
    main()
