package dev.splitq.quantum.internal.circuit;

/** Spells a circuit out in gates, up to a global phase. */
public final class Gates {
    private final Circuit circuit;
    private final Problem problem;
    private final GateSink sink;
    private final double[] slopes;

    public Gates(Circuit circuit, GateSink sink) {
        this.circuit = circuit;
        this.problem = circuit.problem();
        this.sink = sink;
        // In bits rather than spins, a coupling is one controlled phase instead of two CNOTs and a rotation.
        this.slopes = new double[problem.qubits()];
        for (int qubit = 0; qubit < slopes.length; qubit++) {
            slopes[qubit] = 2 * problem.field(qubit);
        }
        for (int pair = 0; pair < problem.pairCount(); pair++) {
            slopes[problem.first(pair)] -= 2 * problem.weight(pair);
            slopes[problem.second(pair)] -= 2 * problem.weight(pair);
        }
    }

    /** Emits the whole circuit. */
    public void all() {
        start();
        for (int layer = 0; layer < circuit.layers(); layer++) {
            layer(layer);
        }
    }

    /** Emits the gates that prepare the start state from all zeros. */
    public void start() {
        if (problem.isConstrained()) {
            constrainedStart();
            return;
        }
        for (int qubit = 0; qubit < slopes.length; qubit++) {
            if (circuit.isWarm()) {
                sink.ry(tilt(qubit), qubit);
            } else {
                sink.h(qubit);
            }
        }
    }

    /** Emits one layer's phase and mixer. */
    public void layer(int layer) {
        double gamma = circuit.angles().gamma(layer);
        for (int pair = 0; pair < problem.pairCount(); pair++) {
            sink.cp(-4 * gamma * problem.weight(pair), problem.first(pair), problem.second(pair));
        }
        for (int qubit = 0; qubit < slopes.length; qubit++) {
            sink.p(-gamma * slopes[qubit], qubit);
        }
        mixer(circuit.angles().beta(layer));
    }

    private void constrainedStart() {
        if (circuit.isWarm()) {
            for (int qubit = 0; qubit < slopes.length; qubit++) {
                if (circuit.startsAtOne(qubit)) {
                    sink.x(qubit);
                }
            }
            return;
        }
        for (Group group : problem.groups()) {
            DickeState.prepare(group, sink);
        }
        for (Move move : problem.moves()) {
            if (move.isFlip()) {
                sink.h(move.first());
            }
        }
    }

    private void mixer(double beta) {
        if (problem.isConstrained()) {
            for (Move move : problem.moves()) {
                if (move.isFlip()) {
                    sink.rx(-2 * beta, move.first());
                } else {
                    exchange(beta, move.first(), move.second());
                }
            }
            return;
        }
        for (int qubit = 0; qubit < slopes.length; qubit++) {
            if (circuit.isWarm()) {
                sink.ry(-tilt(qubit), qubit);
                sink.p(-2 * beta, qubit);
                sink.ry(tilt(qubit), qubit);
            } else {
                sink.rx(-2 * beta, qubit);
            }
        }
    }

    /** The CNOTs turn X and Z into XX and ZZ, and the quarter turns make YY of ZZ. */
    private void exchange(double beta, int first, int second) {
        sink.rx(Math.PI / 2, first);
        sink.rx(Math.PI / 2, second);
        sink.cx(first, second);
        sink.rx(-beta, first);
        sink.p(-beta, second);
        sink.cx(first, second);
        sink.rx(-Math.PI / 2, first);
        sink.rx(-Math.PI / 2, second);
    }

    private double tilt(int qubit) {
        return 2 * Math.asin(Math.sqrt(circuit.startProbability(qubit)));
    }
}
