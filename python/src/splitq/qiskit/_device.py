"""Fits QAOA circuits to a device's gates, couplers and error rates."""

import math
import re
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qiskit import qasm2
from qiskit.transpiler import generate_preset_pass_manager

# Without error rates to go by, blocks are as large as simulators run quickly.
_SIZE_WITHOUT_NOISE = 12
_LARGEST_WITHOUT_DEVICE = 24

# A swap network couples every pair on a line of qubits, with three gates for each.
_GATES_PER_COUPLING = 3
_OPTIMIZATION_LEVEL = 2

_TO_VERSION_2 = [
    (r"OPENQASM 3.0;\ninclude \"stdgates.inc\";", 'OPENQASM 2.0;\ninclude "qelib1.inc";'),
    (r"\bqubit\[(\d+)\] q;", r"qreg q[\1];"),
    (r"\bbit\[(\d+)\] c;", r"creg c[\1];"),
    (r"\bc = measure q;", "measure q -> c;"),
]


def load(program: str) -> Any:
    """Reads one of splitq's circuits. Qiskit reads OpenQASM 2 a hundred times as fast as 3, and the gates are alike."""
    for pattern, replacement in _TO_VERSION_2:
        program = re.sub(pattern, replacement, program, count=1)
    return qasm2.loads(program, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)


@dataclass(frozen=True)
class Routed:
    """A circuit in the device's own terms, with the chances that its gates and its measurements make no error."""

    circuit: Any
    layers: int
    two_qubit_gates: int
    gate_fidelity: float
    readout_fidelity: float

    @property
    def fidelity(self) -> float:
        return self.gate_fidelity * self.readout_fidelity


class Device:
    """A Qiskit `Target`, or None for a sampler that takes any circuit. Decay in idle qubits is ignored."""

    def __init__(self, target: Any | None, min_fidelity: float) -> None:
        self._min_fidelity = min_fidelity
        self._errors: dict[tuple[str, tuple[int, ...]], float] = {}
        self._passes = None
        self.qubits = _LARGEST_WITHOUT_DEVICE
        if target is not None:
            self.qubits = target.num_qubits or self.qubits
            self._passes = generate_preset_pass_manager(_OPTIMIZATION_LEVEL, target=target, seed_transpiler=1)
            self._errors = {
                (name, qubits): properties.error
                for name in target.operation_names
                for qubits, properties in target[name].items()
                if qubits and properties and properties.error
            }

    def block_size(self) -> int:
        """Returns the most qubits on which one layer keeps the least fidelity, even if every pair is coupled."""
        gates = [error for (_, qubits), error in self._errors.items() if len(qubits) == 2]
        if not gates:
            return min(_SIZE_WITHOUT_NOISE, self.qubits)
        gate = statistics.median(gates)
        readout = statistics.median([error for (name, _), error in self._errors.items() if name == "measure"] or [0])

        def fidelity(size: int) -> float:
            return (1 - gate) ** (_GATES_PER_COUPLING * math.comb(size, 2)) * (1 - readout) ** size

        fitting = [size for size in range(2, self.qubits + 1) if fidelity(size) >= self._min_fidelity]
        return max(fitting, default=min(2, self.qubits))

    def deepest(self, programs: Sequence[str]) -> Routed:
        """Returns the deepest of a subproblem's circuits that keeps the least fidelity, or else that of one layer."""
        if not self._errors or len(programs) == 1:
            return self.route(programs, len(programs))
        shallowest = tried = self.route(programs, 1)
        ceiling = len(programs)
        # Each routing costs time, so the last one's loss for each layer predicts how many will fit.
        while (layers := min(ceiling, self._layers_within_reach(tried))) > 1:
            tried = self.route(programs, layers)
            if tried.fidelity >= self._min_fidelity:
                return tried
            ceiling = layers - 1
        return shallowest

    def _layers_within_reach(self, routed: Routed) -> int:
        per_layer = routed.gate_fidelity ** (1 / routed.layers)
        allowed = self._min_fidelity / routed.readout_fidelity if routed.readout_fidelity else math.inf
        if per_layer <= allowed:
            return 1
        return int(math.log(allowed) / math.log(min(per_layer, math.nextafter(1, 0))))

    def route(self, programs: Sequence[str], layers: int) -> Routed:
        circuit = load(programs[layers - 1])
        if self._passes is not None:
            circuit = self._passes.run(circuit)
        positions = {qubit: position for position, qubit in enumerate(circuit.qubits)}
        two_qubit_gates, gate_fidelity, readout_fidelity = 0, 1.0, 1.0
        for step in circuit.data:
            qubits = tuple(positions[qubit] for qubit in step.qubits)
            success = 1 - self._errors.get((step.name, qubits), 0)
            if step.name == "measure":
                readout_fidelity *= success
            elif step.name != "barrier":
                gate_fidelity *= success
                two_qubit_gates += len(qubits) == 2
        return Routed(circuit, layers, two_qubit_gates, gate_fidelity, readout_fidelity)
