package dev.splitq.classical.internal.structured.search;

/** One call's local search and crossover, which {@link Memetic} drives. No method changes a state that it is given. */
public interface Walker {
    /** Returns the work of a walk that is long enough to do a new state justice. */
    double walkWork();

    /** Returns the number of ways to walk, such as tabu tenures, of which the best depends on the model. */
    default int styles() {
        return 1;
    }

    /** Returns a cost that no state lies below. */
    default double floor() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns a random state. */
    int[] fresh();

    /** Returns a state with the traits of two others, of which the first is no worse. */
    int[] cross(int[] first, int[] second);

    /** Returns the best state of a walk. */
    Candidate walk(int[] start, int style, double work);

    /** Returns the number of decisions in which two states differ, by default entry for entry. */
    default int distance(int[] first, int[] second) {
        int distance = 0;
        for (int k = 0; k < first.length; k++) {
            distance += first[k] != second[k] ? 1 : 0;
        }
        return distance;
    }
}
