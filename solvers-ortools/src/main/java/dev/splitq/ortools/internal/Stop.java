package dev.splitq.ortools.internal;

/** Lets one thread stop a native solver that another creates and frees, without touching it after it is freed. */
final class Stop {
    private Runnable action = () -> {};
    private boolean requested;

    synchronized void request() {
        requested = true;
        action.run();
    }

    /** Takes the way to stop the solver, and returns whether it should still start. */
    synchronized boolean arm(Runnable stop) {
        action = stop;
        return !requested;
    }

    synchronized void disarm() {
        action = () -> {};
    }
}
