package dev.splitq.quantum.internal.circuit;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Qubits of which a fixed number are 1. Immutable. */
public final class Group {
    private final int[] qubits;
    private final int ones;

    public Group(int[] qubits, int ones) {
        this.qubits = qubits.clone();
        this.ones = ones;
    }

    /** Returns a model's constraints as groups, if it has only free binaries under disjoint cardinality equalities. */
    public static Optional<List<Group>> allOf(Model model) {
        for (int i = 0; i < model.size(); i++) {
            if (model.type(i) != VarType.BINARY || model.lower(i) == model.upper(i)) {
                return Optional.empty();
            }
        }
        boolean[] taken = new boolean[model.size()];
        List<Group> groups = new ArrayList<>();
        for (Constraint row : model.constraints()) {
            double unit = row.size() == 0 ? 1 : row.coefficient(0);
            double ones = Math.rint(row.lower() / unit);
            if (!row.isHard()
                    || row.lower() != row.upper()
                    || ones < 0
                    || ones > row.size()
                    || !row.admits(ones * unit)) {
                return Optional.empty();
            }
            int[] qubits = new int[row.size()];
            for (int term = 0; term < qubits.length; term++) {
                qubits[term] = row.variable(term);
                if (row.coefficient(term) != unit || taken[qubits[term]]) {
                    return Optional.empty();
                }
                taken[qubits[term]] = true;
            }
            if (qubits.length > 0) {
                groups.add(new Group(qubits, (int) ones));
            }
        }
        return Optional.of(groups);
    }

    public int size() {
        return qubits.length;
    }

    public int qubit(int member) {
        return qubits[member];
    }

    /** Returns how many of the qubits are 1. */
    public int ones() {
        return ones;
    }

    boolean isKeptBy(boolean[] bits) {
        return Arrays.stream(qubits).filter(qubit -> bits[qubit]).count() == ones;
    }

    /** Returns the pairs that the XY mixer acts on, in order: a ring's even links and then its odd ones. */
    List<Move> ring() {
        int size = qubits.length;
        int links = ones == 0 || ones == size ? 0 : size == 2 ? 1 : size;
        List<Move> ring = new ArrayList<>(links);
        for (int parity = 0; parity < 2; parity++) {
            for (int link = parity; link < links; link += 2) {
                ring.add(new Move(qubits[link], qubits[(link + 1) % size]));
            }
        }
        return ring;
    }
}
