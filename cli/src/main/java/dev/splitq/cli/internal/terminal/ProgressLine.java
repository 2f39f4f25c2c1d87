package dev.splitq.cli.internal.terminal;

import dev.splitq.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Redraws one line on a live terminal. It has its own thread, so the clock runs on while a backend is slow. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;

    /** A line that wraps cannot be redrawn. */
    private static final int WIDTH = 79;

    private static final int BOUND_DIGITS = 7;

    private final Terminal terminal;
    private final long began = System.nanoTime();
    private volatile @Nullable Progress latest;
    private boolean closed;

    private ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Starts drawing, if that is wanted and the terminal can show it. */
    public static ProgressLine start(Terminal terminal, boolean wanted) {
        ProgressLine line = new ProgressLine(terminal);
        if (wanted && terminal.isLive()) {
            Thread painter = new Thread(line::redrawUntilClosed, "splitq-progress");
            painter.setDaemon(true);
            painter.start();
        }
        return line;
    }

    @Override
    public void accept(Progress progress) {
        latest = progress;
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        terminal.status("");
    }

    private synchronized void redrawUntilClosed() {
        try {
            while (!closed) {
                String line = describe();
                terminal.status(line.substring(0, Math.min(WIDTH, line.length())));
                wait(REDRAW_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String describe() {
        String clock = Text.seconds((System.nanoTime() - began) / 1e9);
        Progress progress = latest;
        return clock + "  " + (progress == null ? "starting" : describe(progress));
    }

    public static String describe(Progress progress) {
        String best = progress.feasible() ? "best " + Text.number(progress.objective()) : "nothing feasible yet";
        if (progress.bound().isPresent()) {
            best += "  bound " + Text.rounded(progress.bound().getAsDouble(), BOUND_DIGITS);
        }
        if (progress.gap().isPresent()) {
            best += "  gap " + Text.percent(progress.gap().getAsDouble());
        }
        return best + "  " + Text.count(progress.rounds(), "round") + "  " + Text.count(progress.calls(), "subproblem");
    }
}
