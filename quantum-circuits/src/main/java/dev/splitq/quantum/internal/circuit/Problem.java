package dev.splitq.quantum.internal.circuit;

import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit minimises: an Ising cost in units of its {@linkplain #scale() scale}, and the groups whose cardinality
 * the mixer keeps. Qubit value 1 is spin +1, or binary 1. Immutable.
 */
public final class Problem {
    private final double scale;
    private final double[] fields;
    private final int[] firsts;
    private final int[] seconds;
    private final double[] weights;
    private final List<Group> groups;
    private final List<Move> moves;

    public Problem(Ising ising, List<Group> groups) {
        this.groups = List.copyOf(groups);
        this.moves = groups.isEmpty() ? List.of() : moves(ising.size(), groups);
        this.scale = groups.isEmpty() ? EnergyScale.ofFlips(ising) : EnergyScale.ofMoves(ising, groups, moves);
        this.fields = new double[ising.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = ising.field(i) / scale;
        }
        // A field common to a whole group is a constant there, and would only cost precision.
        for (Group group : groups) {
            double common = fields[group.qubit(0)];
            for (int member = 0; member < group.size(); member++) {
                fields[group.qubit(member)] -= common;
            }
        }
        int pairs = ising.couplings().pairCount();
        this.firsts = new int[pairs];
        this.seconds = new int[pairs];
        this.weights = new double[pairs];
        listPairs(ising.couplings());
        orderByMatchings();
    }

    /** Returns whether a subproblem is an Ising model, or has only binaries under disjoint cardinality equalities. */
    public static boolean supports(Subproblem subproblem) {
        return subproblem.isIsing() || Group.allOf(subproblem.model()).isPresent();
    }

    /**
     * Converts a subproblem.
     *
     * @throws InvalidInputException unless {@link #supports} holds
     */
    public static Problem of(Subproblem subproblem) {
        if (subproblem.isIsing()) {
            return new Problem(subproblem.ising(), List.of());
        }
        List<Group> groups = Group.allOf(subproblem.model())
                .orElseThrow(() -> new InvalidInputException(
                        "a QAOA circuit takes only spins, or binaries under disjoint cardinality equalities"));
        return new Problem(objectiveOf(subproblem.model()), groups);
    }

    /** Substitutes x = (1 + s) / 2, and drops the constant. */
    private static Ising objectiveOf(Model model) {
        Couplings products = model.couplings();
        Couplings.Builder couplings = Couplings.builder();
        double[] fields = new double[model.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = model.linear(i) / 2;
            for (int k = products.start(i); k < products.end(i); k++) {
                fields[i] += products.weight(k) / 4;
                if (products.neighbour(k) > i) {
                    couplings.add(i, products.neighbour(k), products.weight(k) / 4);
                }
            }
        }
        return new Ising(fields, couplings.build(fields.length), 0);
    }

    private static List<Move> moves(int size, List<Group> groups) {
        List<Move> moves = new ArrayList<>();
        boolean[] grouped = new boolean[size];
        for (Group group : groups) {
            moves.addAll(group.ring());
            for (int member = 0; member < group.size(); member++) {
                grouped[group.qubit(member)] = true;
            }
        }
        for (int qubit = 0; qubit < size; qubit++) {
            if (!grouped[qubit]) {
                moves.add(Move.flip(qubit));
            }
        }
        return List.copyOf(moves);
    }

    private void listPairs(Couplings couplings) {
        int pair = 0;
        for (int i = 0; i < fields.length; i++) {
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (couplings.neighbour(k) > i) {
                    firsts[pair] = i;
                    seconds[pair] = couplings.neighbour(k);
                    weights[pair++] = couplings.weight(k) / scale;
                }
            }
        }
    }

    /** Puts pairs that share no qubit next to each other, so that their gates run side by side on a device. */
    private void orderByMatchings() {
        int[] busyIn = new int[fields.length];
        for (int placed = 0, round = 1; placed < weights.length; round++) {
            for (int pair = placed; pair < weights.length; pair++) {
                int first = firsts[pair];
                int second = seconds[pair];
                if (busyIn[first] != round && busyIn[second] != round) {
                    busyIn[first] = round;
                    busyIn[second] = round;
                    double weight = weights[pair];
                    firsts[pair] = firsts[placed];
                    seconds[pair] = seconds[placed];
                    weights[pair] = weights[placed];
                    firsts[placed] = first;
                    seconds[placed] = second;
                    weights[placed++] = weight;
                }
            }
        }
    }

    public int qubits() {
        return fields.length;
    }

    /** Returns the energy of the subproblem that counts as 1 here. */
    public double scale() {
        return scale;
    }

    public double field(int qubit) {
        return fields[qubit];
    }

    public int pairCount() {
        return weights.length;
    }

    /** Returns the lower qubit of a coupled pair. */
    public int first(int pair) {
        return firsts[pair];
    }

    /** Returns the higher qubit of a coupled pair. */
    public int second(int pair) {
        return seconds[pair];
    }

    public double weight(int pair) {
        return weights[pair];
    }

    public boolean isConstrained() {
        return !groups.isEmpty();
    }

    public List<Group> groups() {
        return groups;
    }

    /** Returns the terms of a constrained problem's mixer, in the order of their gates. */
    public List<Move> moves() {
        return moves;
    }
}
