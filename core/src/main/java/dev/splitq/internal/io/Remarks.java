package dev.splitq.internal.io;

import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the comments at the top of a list or a matrix state about its model, which its format has no field for. */
public final class Remarks {
    private static final Pattern CONSTANT =
            Pattern.compile("\\bObjectiveOffset\\s*[:=]?\\s*([^\\s;\"]*)", Pattern.CASE_INSENSITIVE);

    private static final Pattern VARTYPE =
            Pattern.compile("\\bvartype['\"]?\\s*[:=]\\s*[<'\"]*(?:Vartype\\.)?(\\w*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_CONSTANT = Pattern.compile(
            "^(?:[#%]|c\\s).*?\\b((?:offset|constant)\\s*[:=]?\\s*[-+]?[0.]*[1-9][\\d.]*)", Pattern.CASE_INSENSITIVE);

    private final Text text;
    private final List<String> lines;

    Remarks(Text text, List<String> lines) {
        this.text = text;
        this.lines = lines;
    }

    public boolean statesConstant() {
        return !find(CONSTANT).isEmpty();
    }

    /** Returns the type that a comment such as dimod's {@code # vartype=SPIN} states, or null. */
    public @Nullable VarType varType() {
        List<VarType> stated =
                find(VARTYPE).stream().map(Remarks::varType).distinct().toList();
        if (stated.size() > 1) {
            throw new InvalidInputException("the comments state both the vartype BINARY and SPIN");
        }
        return stated.isEmpty() ? null : stated.get(0);
    }

    public static VarType varType(String name) {
        if (!name.equalsIgnoreCase("BINARY") && !name.equalsIgnoreCase("SPIN")) {
            throw new InvalidInputException("expected the vartype BINARY or SPIN, found " + FileException.quote(name));
        }
        return name.equalsIgnoreCase("SPIN") ? VarType.SPIN : VarType.BINARY;
    }

    /** Returns a builder that holds the stated constant. A constant in other words is only pointed out. */
    public ModelBuilder newModel() {
        if (!statesConstant()) {
            find(OTHER_CONSTANT).stream()
                    .limit(1)
                    .forEach(words -> text.notice("the comment " + FileException.quote(words)
                            + " adds nothing to the objective; a comment 'ObjectiveOffset N' does"));
        }
        return Model.builder().constant(constant());
    }

    /** Returns the sum of Zimpl's {@code ObjectiveOffset} comments. */
    private double constant() {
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
