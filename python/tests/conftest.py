import os
import time

import dimod
import numpy as np
import pytest

# No test may reach a real QPU, whatever the machine is configured for.
for name in [name for name in os.environ if name.startswith("DWAVE_")]:
    del os.environ[name]
for name in ("DWAVE_API_ENDPOINT", "DWAVE_METADATA_API_ENDPOINT", "DWAVE_LEAP_API_ENDPOINT"):
    os.environ[name] = "http://127.0.0.1:9/"


@pytest.fixture
def glass():
    """Makes random models that presolve does not settle."""

    def make(size, vartype="SPIN", seed=1, density=0.5):
        return dimod.generators.gnp_random_bqm(size, density, vartype, random_state=seed, bias_generator=biases(seed))

    def biases(seed):
        return lambda count: np.random.default_rng(seed + count).normal(size=count)

    return make


@pytest.fixture
def eventually():
    def wait(condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline, "the condition never held"
            time.sleep(0.01)

    return wait
