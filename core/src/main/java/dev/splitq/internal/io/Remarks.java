package dev.splitq.internal.io;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments at the top of a list or a matrix state about its model, which its format has no field for. */
public final class Remarks {
    private static final Pattern CONSTANT =
            Pattern.compile("\\bObjectiveOffset\\s*[:=]?\\s*([^\\s;\"]*)", Pattern.CASE_INSENSITIVE);

    private final Text text;
    private final List<String> lines;

    private Remarks(Text text, List<String> lines) {
        this.text = text;
        this.lines = lines;
    }

    /** Looks ahead from the start of a file, and consumes nothing. */
    public static Remarks of(Text text) {
        return new Remarks(text, text.opening());
    }

    public boolean statesConstant() {
        return !find(CONSTANT).isEmpty();
    }

    /** Returns the sum of Zimpl's {@code ObjectiveOffset} comments. */
    public double constant() {
        double sum = 0;
        for (String stated : find(CONSTANT)) {
            double value = Numbers.parse(stated.replaceFirst(",+$", ""));
            if (!Double.isFinite(value)) {
                throw text.notANumber("the value of ObjectiveOffset", stated);
            }
            sum += value;
        }
        return sum;
    }

    private List<String> find(Pattern pattern) {
        return lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::find)
                .map(match -> match.group(1))
                .toList();
    }
}
