package dev.splitq.spi;

import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;

/**
 * One immutable piece of work for a backend: a function to minimise, its variables' current values, and hints.
 *
 * <p>It is an {@link Ising} model unless the backend declares constraints, integers or reals. Such a backend also gets
 * general {@link Model}s, of binary, integer and real variables.
 */
public abstract sealed class Subproblem {
    private final Hints hints;

    private Subproblem(Hints hints, int size, int valueCount) {
        if (size != valueCount) {
            throw new IllegalArgumentException(valueCount + " current values for " + size + " variables");
        }
        this.hints = hints;
    }

    /** Creates an Ising subproblem. */
    public static Subproblem of(Ising ising, byte[] current, Hints hints) {
        return new OfSpins(ising, current.clone(), hints);
    }

    /** Creates a general subproblem from a model to minimise. The current values may violate its constraints. */
    public static Subproblem of(Model model, double[] current, Hints hints) {
        if (model.sense() != Sense.MINIMIZE) {
            throw new IllegalArgumentException("a subproblem is always minimised");
        }
        return new General(model, current.clone(), hints);
    }

    public Hints hints() {
        return hints;
    }

    /** Returns the same subproblem with other hints. */
    public abstract Subproblem withHints(Hints other);

    /** Returns the number of variables. */
    public abstract int size();

    /** Returns whether {@link #ising()} and {@link #currentSpins()} apply. */
    public boolean isIsing() {
        return this instanceof OfSpins;
    }

    /**
     * Returns the function to minimise.
     *
     * @throws IllegalStateException unless {@link #isIsing()}
     */
    public Ising ising() {
        throw notIsing();
    }

    /**
     * Returns a copy of the current spins.
     *
     * @throws IllegalStateException unless {@link #isIsing()}
     */
    public byte[] currentSpins() {
        throw notIsing();
    }

    /** Returns the function to minimise as a model. For an Ising subproblem, each call converts it anew. */
    public abstract Model model();

    /** Returns a copy of the current values. */
    public abstract double[] currentValues();

    private static IllegalStateException notIsing() {
        return new IllegalStateException("this subproblem is a general model");
    }

    private static final class OfSpins extends Subproblem {
        private final Ising ising;
        private final byte[] current;

        OfSpins(Ising ising, byte[] current, Hints hints) {
            super(hints, ising.size(), current.length);
            this.ising = ising;
            this.current = current;
        }

        @Override
        public Subproblem withHints(Hints other) {
            return new OfSpins(ising, current, other);
        }

        @Override
        public int size() {
            return current.length;
        }

        @Override
        public Ising ising() {
            return ising;
        }

        @Override
        public byte[] currentSpins() {
            return current.clone();
        }

        @Override
        public Model model() {
            return ising.toModel();
        }

        @Override
        public double[] currentValues() {
            return Samples.widen(current);
        }
    }

    private static final class General extends Subproblem {
        private final Model model;
        private final double[] current;

        General(Model model, double[] current, Hints hints) {
            super(hints, model.size(), current.length);
            this.model = model;
            this.current = current;
        }

        @Override
        public Subproblem withHints(Hints other) {
            return new General(model, current, other);
        }

        @Override
        public int size() {
            return current.length;
        }

        @Override
        public Model model() {
            return model;
        }

        @Override
        public double[] currentValues() {
            return current.clone();
        }
    }
}
