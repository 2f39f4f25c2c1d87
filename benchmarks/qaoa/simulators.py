"""The peers, each set up to run one QAOA circuit as fast as it can.

Building the circuit, and QOKit's cost table, is left out of their times.
"""

import ctypes
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

import numpy as np
import qulacs
from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator


@dataclass(frozen=True)
class Circuit:
    """Layers of exp(-i gamma sum w ZZ) and exp(i beta sum X), with splitq's probability of its likeliest state."""

    qubits: int
    shots: int
    edges: list[tuple[int, int, float]]
    layers: list[tuple[float, float]]
    state: int
    probability: float


# One run, which returns its seconds and the probability of the circuit's likeliest state.
Run = Callable[[], tuple[float, float]]


def aer(circuit: Circuit, threads: int) -> Run:
    """Single precision with gate fusion, timed by Aer itself so that Python's overhead does not count."""
    program = QuantumCircuit(circuit.qubits)
    program.h(range(circuit.qubits))
    for gamma, beta in circuit.layers:
        for first, second, weight in circuit.edges:
            program.rzz(2 * gamma * weight, first, second)
        program.rx(-2 * beta, range(circuit.qubits))
    program.save_amplitudes_squared([circuit.state], label="probability")
    program.measure_all()
    simulator = AerSimulator(method="statevector", precision="single", max_parallel_threads=threads)

    def run() -> tuple[float, float]:
        result = simulator.run(program, shots=circuit.shots).result()
        return result.results[0].time_taken, result.data()["probability"][0]

    return run


def qulacs_gates(circuit: Circuit) -> Run:
    """Double precision, its only one, on a state that is allocated beforehand."""
    program = qulacs.QuantumCircuit(circuit.qubits)
    for qubit in range(circuit.qubits):
        program.add_H_gate(qubit)
    for gamma, beta in circuit.layers:
        # Qulacs rotates by exp(+i angle P / 2).
        for first, second, weight in circuit.edges:
            program.add_multi_Pauli_rotation_gate([first, second], [3, 3], -2 * gamma * weight)
        for qubit in range(circuit.qubits):
            program.add_RX_gate(qubit, 2 * beta)
    state = qulacs.QuantumState(circuit.qubits)

    def run() -> tuple[float, float]:
        start = time.perf_counter()
        state.set_zero_state()
        program.update_quantum_state(state)
        state.sampling(circuit.shots)
        return time.perf_counter() - start, abs(state.get_amplitude(circuit.state)) ** 2

    return run


def build_qokit(directory: Path) -> ctypes.CDLL:
    """Compiles QOKit's C simulator for this processor. The binary in its wheel has neither OpenMP nor AVX."""
    sources = Path(str(metadata.distribution("qokit").locate_file("qokit/fur/c/csim/src")))
    units = ["diagonal", "fur", "qaoa_fur"]
    # The wheel lacks the headers, whose prototypes a single translation unit does not need.
    for unit in units:
        (directory / f"{unit}.h").write_text("#include <stddef.h>\n")
    whole = directory / "qokit.c"
    whole.write_text("".join(f'#include "{sources / unit}.c"\n' for unit in units))
    library = directory / "libqokit.so"
    flags = ["-O3", "-march=native", "-fopenmp", "-shared", "-fPIC", f"-I{directory}"]
    subprocess.run(["cc", *flags, str(whole), "-o", str(library), "-lm"], check=True)
    return ctypes.CDLL(str(library.resolve()))


def qokit(circuit: Circuit, library: ctypes.CDLL) -> Run:
    """Double precision, its only one. It draws no shots."""
    table = np.zeros([2] * circuit.qubits)
    for first, second, weight in circuit.edges:
        shape = [2 if qubit in (first, second) else 1 for qubit in reversed(range(circuit.qubits))]
        table += np.array([weight, -weight, -weight, weight]).reshape(shape)
    # QOKit applies exp(-i gamma cost / 2) and exp(-i beta X).
    gammas = np.array([2 * gamma for gamma, _ in circuit.layers])
    betas = np.array([-beta for _, beta in circuit.layers])
    real, imaginary = np.ones(table.size), np.ones(table.size)
    arrays = (real, imaginary, gammas, betas, table)

    def run() -> tuple[float, float]:
        start = time.perf_counter()
        real.fill(table.size**-0.5)
        imaginary.fill(0)
        sizes = ctypes.c_uint(circuit.qubits), ctypes.c_size_t(table.size), ctypes.c_size_t(len(gammas))
        library.apply_qaoa_furx(*(ctypes.c_void_p(array.ctypes.data) for array in arrays), *sizes)
        return time.perf_counter() - start, real[circuit.state] ** 2 + imaginary[circuit.state] ** 2

    return run
