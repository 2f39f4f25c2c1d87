package dev.splitq.quantum.internal.circuit;

/** Writes a circuit as an OpenQASM 3 program that measures qubit i into bit i. */
public final class Qasm implements GateSink {
    private final StringBuilder text = new StringBuilder("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");

    private Qasm() {}

    public static String of(Circuit circuit) {
        Qasm qasm = new Qasm();
        if (circuit.qubits() > 0) {
            qasm.text.append("qubit[" + circuit.qubits() + "] q;\nbit[" + circuit.qubits() + "] c;\n");
            new Gates(circuit, qasm).all();
            qasm.text.append("c = measure q;\n");
        }
        return qasm.text.toString();
    }

    @Override
    public void h(int qubit) {
        gate("h", qubit);
    }

    @Override
    public void x(int qubit) {
        gate("x", qubit);
    }

    @Override
    public void rx(double angle, int qubit) {
        gate("rx(" + angle + ")", qubit);
    }

    @Override
    public void ry(double angle, int qubit) {
        gate("ry(" + angle + ")", qubit);
    }

    @Override
    public void p(double angle, int qubit) {
        gate("p(" + angle + ")", qubit);
    }

    @Override
    public void cx(int control, int target) {
        gate("cx q[" + control + "],", target);
    }

    @Override
    public void cp(double angle, int first, int second) {
        gate("cp(" + angle + ") q[" + first + "],", second);
    }

    private void gate(String head, int lastQubit) {
        text.append(head).append(" q[").append(lastQubit).append("];\n");
    }
}
