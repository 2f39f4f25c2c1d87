package dev.splitq.quantum.internal.circuit;

/** The size of a circuit as exported, on a device that couples every pair of qubits. Measurement is not counted. */
public final class GateCount implements GateSink {
    private final int[] levels;
    private int twoQubitGates;

    private GateCount(int qubits) {
        this.levels = new int[qubits];
    }

    public static GateCount of(Circuit circuit) {
        GateCount count = new GateCount(circuit.qubits());
        new Gates(circuit, count).all();
        return count;
    }

    public int twoQubitGates() {
        return twoQubitGates;
    }

    /** Returns the length of the longest chain of gates. */
    public int depth() {
        int depth = 0;
        for (int level : levels) {
            depth = Math.max(depth, level);
        }
        return depth;
    }

    @Override
    public void h(int qubit) {
        levels[qubit]++;
    }

    @Override
    public void x(int qubit) {
        levels[qubit]++;
    }

    @Override
    public void rx(double angle, int qubit) {
        levels[qubit]++;
    }

    @Override
    public void ry(double angle, int qubit) {
        levels[qubit]++;
    }

    @Override
    public void p(double angle, int qubit) {
        levels[qubit]++;
    }

    @Override
    public void cx(int control, int target) {
        int level = Math.max(levels[control], levels[target]) + 1;
        levels[control] = level;
        levels[target] = level;
        twoQubitGates++;
    }

    @Override
    public void cp(double angle, int first, int second) {
        cx(first, second);
    }
}
