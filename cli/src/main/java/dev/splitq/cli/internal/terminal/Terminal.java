package dev.splitq.cli.internal.terminal;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** All that a command sees of its process, so that tests can supply their own. Messages may come from any thread. */
public final class Terminal {
    private static final int LABEL_WIDTH = 13;
    private static final int VALUE_WIDTH = 87;
    private static final int FEW = 5;

    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean live;
    private final Map<String, String> environment;
    private final Interruption interruption;
    private int statusWidth;

    /** With {@code live}, standard error is a screen on which a line can be redrawn. */
    public Terminal(
            InputStream in,
            PrintStream out,
            PrintStream err,
            boolean live,
            Map<String, String> environment,
            Interruption interruption) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.live = live;
        this.environment = environment;
        this.interruption = interruption;
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output, for results only. Text that may hold a user's names goes through {@link #print}. */
    public PrintStream out() {
        return out;
    }

    boolean isLive() {
        return live;
    }

    /** Returns an environment variable, or the empty string. */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    /** See {@link Interruption#watch()}. */
    public BooleanSupplier watchInterruption() {
        return interruption.watch();
    }

    /** Prints one line of the result. */
    public void print(String line) {
        out.println(Text.printable(line));
    }

    /** Prints a row of a two-column summary. A long value goes on over several lines. */
    public void printRow(String label, String value) {
        String heading = label;
        for (String line : Text.wrap(value, VALUE_WIDTH)) {
            print(heading + " ".repeat(Math.max(1, LABEL_WIDTH - heading.length())) + line);
            heading = "";
        }
    }

    /** Prints a row for each of the first few items of a list, and counts the rest. */
    public <T> void printFirst(String label, List<T> items, Function<T, String> describe) {
        for (int k = 0; k < Math.min(FEW, items.size()); k++) {
            printRow(k == 0 ? label : "", describe.apply(items.get(k)));
        }
        if (items.size() > FEW) {
            printRow("", "and " + (items.size() - FEW) + " more");
        }
    }

    /** Prints a notice or an error on standard error. */
    public synchronized void tell(String message) {
        status("");
        err.println("splitq: " + Text.printable(message));
    }

    public synchronized void printStackTrace(Throwable fault) {
        fault.printStackTrace(err);
    }

    /** Replaces the live line on standard error. The empty string removes it. */
    public synchronized void status(String line) {
        if (live && (statusWidth > 0 || !line.isEmpty())) {
            // Spaces and carriage returns work on every terminal, which escape codes do not.
            err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())) + "\r");
            err.flush();
            statusWidth = line.length();
        }
    }
}
