package dev.splitq.classical.internal.structured.search;

import dev.splitq.internal.evaluator.IndexSet;

/** The best state of a walk. Keeping a new one takes time in the entries that changed, not in the state's length. */
public final class BestState {
    /** Costs that differ by less than this share are equal: running sums drift. */
    private static final double ROUNDING = 1e-11;

    private final int[] current;
    private final int[] best;
    private final IndexSet changed;
    private double cost;

    /** Follows a state that the caller changes in place. */
    public BestState(int[] current) {
        this.current = current;
        best = new int[current.length];
        changed = new IndexSet(current.length);
    }

    /** Forgets the best, and takes the current state at the given cost. */
    public void restart(double currentCost) {
        System.arraycopy(current, 0, best, 0, best.length);
        changed.clear();
        cost = currentCost;
    }

    /** Notes that an entry of the state has changed. */
    public void touch(int index) {
        changed.add(index);
    }

    /** Keeps the current state if it is better, and returns whether it was. */
    public boolean offer(double currentCost) {
        if (!(currentCost + ROUNDING * Math.abs(currentCost) < cost)) {
            return false;
        }
        for (int k = 0; k < changed.size(); k++) {
            best[changed.get(k)] = current[changed.get(k)];
        }
        changed.clear();
        cost = currentCost;
        return true;
    }

    public double cost() {
        return cost;
    }

    public Candidate candidate() {
        return new Candidate(best.clone(), cost);
    }
}
