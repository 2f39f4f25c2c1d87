package dev.splitq.internal.io;

import dev.splitq.model.Sense;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, under the headings that CPLEX, Gurobi, SCIP and HiGHS accept. */
public enum LpSection {
    MINIMIZE,
    MAXIMIZE,
    CONSTRAINTS,
    BOUNDS,
    GENERAL,
    BINARY,
    SEMI_CONTINUOUS,
    SEMI_INTEGER,
    SOS,
    GENERAL_CONSTRAINTS,
    PIECEWISE,
    END;

    /** Returns the section with a heading in any letter case, or null. Words are separated by one space. */
    public static @Nullable LpSection named(String heading) {
        return switch (heading.toLowerCase(Locale.ROOT)) {
            case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
            case "st", "s.t.", "st.", "s.t", "subject to", "such that", "lazy constraints", "user cuts" -> CONSTRAINTS;
            case "bound", "bounds" -> BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" -> GENERAL;
            case "bin", "binary", "binaries" -> BINARY;
            case "semi", "semis", "semi-continuous" -> SEMI_CONTINUOUS;
            case "semi-integer" -> SEMI_INTEGER;
            case "sos" -> SOS;
            case "general constraints", "general constraint", "gencons" -> GENERAL_CONSTRAINTS;
            case "pwl", "pwlobj" -> PIECEWISE;
            case "end" -> END;
            default -> null;
        };
    }

    /** Returns whether a line can be the first of an LP file. dimod leaves out an empty objective. */
    public static boolean opensFile(String line) {
        return opensObjective(line) || opening(line) == CONSTRAINTS;
    }

    public static boolean opensObjective(String line) {
        LpSection section = opening(line);
        return section != null && section.isObjective();
    }

    private static @Nullable LpSection opening(String line) {
        List<String> words = Text.words(line.replace(':', ' ').replace('\\', ' '));
        LpSection section = words.isEmpty() ? null : named(words.get(0));
        return section == null && words.size() > 1 ? named(words.get(0) + " " + words.get(1)) : section;
    }

    /** Returns the sense that a word names. MPS and QPLIB use the same words as LP. */
    public static Sense sense(Text text, String word) {
        LpSection section = named(word);
        if (section == null || !section.isObjective()) {
            throw text.expected("minimize or maximize", word);
        }
        return section == MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
    }

    /** Returns whether the section is a list of variables. */
    public boolean isList() {
        return this == GENERAL || this == BINARY || this == SEMI_CONTINUOUS || this == SEMI_INTEGER;
    }

    public boolean isObjective() {
        return this == MINIMIZE || this == MAXIMIZE;
    }
}
