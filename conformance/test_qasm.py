"""Qiskit loads the circuits that `-O dump` writes, and finds the probabilities and sizes that splitq reports."""

import itertools
import json
import random
import re
import subprocess
from pathlib import Path

import pytest
from qiskit import qasm3
from qiskit.quantum_info import Statevector

LAUNCHER = Path(__file__).resolve().parents[1] / "splitq"
MEASURED = re.compile(r"^// measured ([01]+) with probability (\S+)$", re.MULTILINE)
VARIABLES = [f"x{index}" for index in range(7)]


def dense_model(constrained: bool) -> str:
    """Returns an LP file that presolve cannot shrink."""
    draw = random.Random(1)
    linear = " ".join(f"{draw.uniform(-1, 1):+.3f} {name}" for name in VARIABLES)
    products = " ".join(f"{draw.uniform(-4, 4):+.3f} {a} * {b}" for a, b in itertools.combinations(VARIABLES, 2))
    rows = " pair: x0 + x2 + x3 + x5 + x6 = 2\n" if constrained else ""
    return f"Minimize\n cost: {linear} + [ {products} ] / 2\nSubject To\n{rows}Binary\n {' '.join(VARIABLES)}\nEnd\n"


@pytest.mark.parametrize("constrained", [False, True], ids=["x-mixer", "xy-mixer"])
@pytest.mark.parametrize("option", ["simulator=fast", "simulator=strange", "warm-start=true", "angles=cvar"])
def test_qiskit_gets_our_probabilities(tmp_path: Path, constrained: bool, option: str) -> None:
    model = tmp_path / "model.lp"
    model.write_text(dense_model(constrained))
    dump = tmp_path / "circuits"
    command = [str(LAUNCHER), "solve", str(model), "--backend", "qaoa", "--max-calls", "3", "--seed", "1", "--json"]
    command.append("--no-structure")  # Blocks keep their rows, and so need the XY mixer; moves would not.
    for setting in (option, "layers=2", "shots=5000", f"dump={dump}"):
        command += ["-O", setting]
    result = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, timeout=120).stdout)

    circuits = []
    for file in dump.glob("*.qasm"):
        text = file.read_text()
        circuit = qasm3.loads(text)
        circuit.remove_final_measurements()
        circuits.append(circuit)
        ours = {bits: float(probability) for bits, probability in MEASURED.findall(text)}
        theirs = Statevector(circuit).probabilities_dict()
        assert sum(ours.values()) > 0.98
        assert ours == pytest.approx({bits: theirs[bits] for bits in ours}, abs=1e-5)

    (backend,) = result["backends"]
    assert (backend["name"], backend["calls"]) == ("qaoa", len(circuits))
    assert any("cx" in circuit.count_ops() for circuit in circuits) == constrained
    # An angle search also counts circuits that are not measured, and so not written.
    if option != "angles=cvar":
        assert backend["metrics"]["maxDepth"] == max(circuit.depth() for circuit in circuits)
        assert backend["metrics"]["maxTwoQubitGates"] == max(circuit.num_nonlocal_gates() for circuit in circuits)
