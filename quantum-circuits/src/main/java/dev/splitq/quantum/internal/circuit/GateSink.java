package dev.splitq.quantum.internal.circuit;

/** Receives a circuit gate by gate. The names and meanings are those of OpenQASM 3's standard library. */
public interface GateSink {
    void h(int qubit);

    void x(int qubit);

    void rx(double angle, int qubit);

    void ry(double angle, int qubit);

    /** Multiplies the amplitudes in which the qubit is 1 by {@code exp(i angle)}. */
    void p(double angle, int qubit);

    void cx(int control, int target);

    /** Multiplies the amplitudes in which both qubits are 1 by {@code exp(i angle)}. */
    void cp(double angle, int first, int second);
}
