package dev.splitq.internal.io;

import dev.splitq.model.Model;
import java.util.Locale;

/** The spellings under which tables and lists give the same name. */
public final class Names {
    private Names() {}

    /** Joins accents to their letters, and spells a whole number with a decimal point, as in 2.0, without it. */
    public static String canonical(String name) {
        if (name.indexOf('.') > 0) {
            double value = Numbers.parse(name);
            // Beyond this, a float has lost digits of the name.
            if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                return Numbers.format(value);
            }
        }
        return Encodings.composed(name);
    }

    /** Returns what is left of a name without its letter case, or of a number without its spelling. */
    public static String loose(String name) {
        double value = Numbers.parse(name);
        return Math.abs(value) < 1e15
                ? Numbers.format(value)
                : Encodings.composed(name).toLowerCase(Locale.ROOT);
    }

    /** Returns the notice for two names that are loosely the same. */
    public static String differ(String one, String other) {
        return FileException.quote(one) + " and " + FileException.quote(other) + " differ only in "
                + (Double.isNaN(Numbers.parse(one)) ? "letter case" : "spelling") + ", and are read as two variables";
    }

    /** Returns the index of the variable that a name in another file stands for, or -1. */
    public static int find(Model model, String name) {
        int variable = model.indexOf(name);
        return variable >= 0 ? variable : model.indexOf(canonical(name));
    }
}
