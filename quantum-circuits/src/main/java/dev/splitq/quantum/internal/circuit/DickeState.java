package dev.splitq.quantum.internal.circuit;

/**
 * Prepares the uniform superposition of the states of n qubits with k ones, in O(n min(k, n - k)) gates and no extra
 * qubits (Bärtschi and Eidenbenz, "Deterministic preparation of Dicke states", 2019).
 */
final class DickeState {
    private DickeState() {}

    static void prepare(Group group, GateSink sink) {
        int size = group.size();
        int ones = Math.min(group.ones(), size - group.ones());
        for (int member = size - ones; member < size; member++) {
            sink.x(group.qubit(member));
        }
        for (int last = size - 1; last > 0; last--) {
            for (int run = 1; run <= Math.min(ones, last); run++) {
                splitAndShift(group, last, run, sink);
            }
        }
        if (ones != group.ones()) {
            for (int member = 0; member < size; member++) {
                sink.x(group.qubit(member));
            }
        }
    }

    /** Where exactly {@code run} ones end at {@code last}, keeps them there or moves them all down by one place. */
    private static void splitAndShift(Group group, int last, int run, GateSink sink) {
        int end = group.qubit(last);
        int target = group.qubit(last - run);
        double angle = 2 * Math.acos(Math.sqrt(run / (last + 1.0)));
        sink.cx(target, end);
        if (run == 1) {
            alternate(angle / 2, target, end, end, sink);
        } else {
            int head = group.qubit(last - run + 1);
            alternate(angle / 4, target, end, head, sink);
            alternate(angle / 4, target, end, head, sink);
        }
        sink.cx(target, end);
    }

    /** Once with one control this is a controlled RY, and twice with two it is a doubly controlled one. */
    private static void alternate(double angle, int target, int firstControl, int secondControl, GateSink sink) {
        sink.ry(angle, target);
        sink.cx(firstControl, target);
        sink.ry(-angle, target);
        sink.cx(secondControl, target);
    }
}
