package dev.splitq.internal.dispatch;

import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.regex.Pattern;

/** Words for what went wrong with a backend. */
public final class Messages {
    private static final int LONGEST = 600;
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\s]+");

    private Messages() {}

    /** Keeps a backend's text from breaking lines, moving the terminal's cursor or flooding the screen. */
    static String oneLine(String text) {
        String line = BREAKS.matcher(text).replaceAll(" ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
    }

    /** Names the cause of a fault, with its class unless the message was written for users. */
    static String explain(Throwable fault) {
        Throwable cause = fault.getCause();
        String message = fault.getMessage();
        if (cause != null
                && (fault instanceof ServiceConfigurationError || fault instanceof ExceptionInInitializerError)) {
            return explain(cause);
        } else if (fault instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, which is "
                    + Runtime.version().feature();
        } else if (message == null) {
            return fault.getClass().getSimpleName();
        }
        boolean forUsers = fault instanceof BackendException || fault instanceof InvalidInputException;
        return forUsers ? message : fault.getClass().getSimpleName() + ": " + message;
    }

    static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos / 1_000_000, 3).stripTrailingZeros().toPlainString() + " s";
    }

    /** Ends an error about an unknown name with the nearest known one, or with all of them if none is near. */
    public static String suggest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        String nearest = "";
        int least = 2 + typed.length() / 3;
        for (String candidate : known) {
            int distance = editDistance(typed, candidate);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        if (!nearest.isEmpty()) {
            return "; did you mean '" + nearest + "'?";
        }
        return known.isEmpty() ? "" : "; choose from " + String.join(", ", known);
    }

    private static int editDistance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
