package dev.splitq.external.internal.process;

import dev.splitq.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Splits a command at spaces outside quotes. No other character is special, so Windows paths need no escapes. */
public final class Words {
    private static final char NO_QUOTE = 0;

    private Words() {}

    /**
     * Returns the program and its arguments.
     *
     * @throws InvalidInputException if a quote is left open
     */
    public static List<String> of(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = NO_QUOTE;
        for (char next : (command + " ").toCharArray()) {
            if (quote == NO_QUOTE && Character.isWhitespace(next)) {
                if (inWord) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                inWord = false;
                continue;
            }
            inWord = true;
            if (quote == NO_QUOTE && (next == '"' || next == '\'')) {
                quote = next;
            } else if (next == quote) {
                quote = NO_QUOTE;
            } else {
                word.append(next);
            }
        }
        if (quote != NO_QUOTE) {
            throw new InvalidInputException("the command has no closing " + quote);
        }
        return words;
    }
}
