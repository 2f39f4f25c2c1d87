"""Conversions to and from dimod, for the dwave-hybrid peers."""

import random
from typing import Any

import dimod
import hybrid
import numpy as np
from models import Bits, Model


def ising(graph: Model) -> Any:
    couplings = (graph.rows, graph.columns, graph.weights)
    return dimod.BinaryQuadraticModel.from_numpy_vectors(np.zeros(graph.size), couplings, 0.0, dimod.SPIN)


def best_spins(samples: Any) -> Bits:
    spins = np.empty(len(samples.variables), dtype=np.int8)
    spins[list(samples.variables)] = samples.record.sample[samples.record.energy.argmin()]
    return spins


def state(problem: Any, spins: Bits) -> Any:
    return hybrid.State(problem=problem, samples=hybrid.SampleSet.from_samples_bqm(spins[None], problem))


def seed_all(seed: int) -> np.random.Generator:
    """The workflows draw from the global generators, which forked workers would otherwise share."""
    random.seed(seed)
    np.random.seed(seed)
    return np.random.default_rng(seed)
