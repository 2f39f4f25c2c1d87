package dev.splitq.quantum.internal.circuit;

/** One term of a mixer: X on a qubit, or (XX + YY) / 2 on two, which exchanges them where they differ. */
public record Move(int first, int second) {
    static Move flip(int qubit) {
        return new Move(qubit, qubit);
    }

    public boolean isFlip() {
        return first == second;
    }
}
