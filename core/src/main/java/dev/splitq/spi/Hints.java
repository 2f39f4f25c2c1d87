package dev.splitq.spi;

/** How the engine would like one subproblem to be sampled. Immutable. */
public final class Hints {
    private final long seed;
    private final Deadline deadline;
    private final long effort;
    private final int samples;
    private final boolean usesStructure;
    private final boolean resumes;

    private Hints(long seed, Deadline deadline, long effort, int samples, boolean usesStructure, boolean resumes) {
        if (effort < 0 || samples < 1) {
            throw new IllegalArgumentException("effort must be 0 or more, and samples 1 or more");
        }
        this.seed = seed;
        this.deadline = deadline;
        this.effort = effort;
        this.samples = samples;
        this.usesStructure = usesStructure;
        this.resumes = resumes;
    }

    /** Asks for one sample, at the backend's usual effort, with no deadline. */
    public static Hints ofSeed(long seed) {
        return new Hints(seed, Deadline.none(), 0, 1, true, false);
    }

    public Hints withDeadline(Deadline other) {
        return new Hints(seed, other, effort, samples, usesStructure, resumes);
    }

    public Hints withEffort(long sweeps) {
        return new Hints(seed, deadline, sweeps, samples, usesStructure, resumes);
    }

    public Hints withSamples(int count) {
        return new Hints(seed, deadline, effort, count, usesStructure, resumes);
    }

    public Hints withStructure(boolean used) {
        return new Hints(seed, deadline, effort, samples, used, resumes);
    }

    public Hints withResumption(boolean allowed) {
        return new Hints(seed, deadline, effort, samples, usesStructure, allowed);
    }

    /** Returns the source of all the call's randomness. */
    public long seed() {
        return seed;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Returns the work wanted, in passes over the subproblem's terms, or 0 to leave it to the backend. */
    public long effort() {
        return effort;
    }

    /** Returns how many different samples the engine can use. A backend may return more or fewer. */
    public int samples() {
        return samples;
    }

    /** Returns false if the user switched the analysis of structure off, so that a backend should look for none. */
    public boolean usesStructure() {
        return usesStructure;
    }

    /**
     * Returns whether this is one of a series of calls, one after another, on the same {@link Subproblem#model()}
     * instance. A backend may then keep its search between them, and spend each call's effort on going on with it.
     */
    public boolean resumes() {
        return resumes;
    }
}
