package dev.splitq.internal.evaluator;

import dev.splitq.spi.Deadline;

/** Counts one call's work, in units of about one term visited, and reads the deadline now and then. */
public final class Meter {
    private static final long WORK_PER_CLOCK_READ = 1 << 14;

    private final Deadline deadline;
    private long work;
    private long nextRead;
    private double secondsLeft;

    public Meter(Deadline deadline) {
        this.deadline = deadline;
    }

    public void add(long units) {
        work += units;
    }

    public Deadline deadline() {
        return deadline;
    }

    public long work() {
        return work;
    }

    public boolean expired() {
        return secondsLeft() <= 0;
    }

    /** Starts a stretch of so much more work. */
    public Stretch stretch(double units) {
        return new Stretch(units);
    }

    private double secondsLeft() {
        if (work >= nextRead) {
            nextRead = work + WORK_PER_CLOCK_READ;
            var left = deadline.remaining();
            secondsLeft = left.getSeconds() + 1e-9 * left.getNano();
        }
        return secondsLeft;
    }

    /** A planned amount of work. */
    public final class Stretch {
        private final long start = work;
        private final double seconds = secondsLeft();
        private final double units;

        private Stretch(double units) {
            this.units = units;
        }

        /**
         * Returns the share that is done, from 0 to 1 or a little more. Once half of the time to the deadline is gone,
         * the clock can push it on, so that an anneal that would be cut short still cools.
         */
        public double progress() {
            return expired() ? 1 : Math.max((work - start) / units, (0.5 - secondsLeft() / seconds) / 0.45);
        }

        public boolean isOver() {
            return progress() >= 1;
        }
    }
}
