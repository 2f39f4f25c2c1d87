package dev.splitq.internal.io;

import dev.splitq.model.Model;
import java.text.Normalizer;
import java.util.Locale;

/** The spellings under which tables and lists give the same name. */
public final class Names {
    /** Beyond this, a float has lost digits of the name. */
    private static final double LARGEST_EXACT = 1e15;

    private Names() {}

    /** Joins accents to their letters, and spells a whole number such as 2.0 or 2e+00 plainly. */
    public static String canonical(String name) {
        if (name.indexOf('.') > 0 || name.indexOf('+') > 1) {
            double value = Numbers.parse(name);

            if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
                return Numbers.format(value);
            }
        }
        return Encodings.composed(name);
    }

    /** Returns what is left of a name without its letter case, or of a number without its spelling. */
    public static String loose(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
        double value = Numbers.parse(plain);
        return Math.abs(value) < LARGEST_EXACT ? Numbers.format(value) : plain.toLowerCase(Locale.ROOT);
    }

    /** Returns the notice for two names that are loosely the same. */
    public static String differ(String one, String other) {
        return FileException.quote(one) + " and " + FileException.quote(other) + " differ only in "
                + (one.equalsIgnoreCase(other) ? "letter case" : "spelling") + ", and are read as two variables";
    }

    /** Returns the index of the variable that a name in another file stands for, or -1. */
    public static int find(Model model, String name) {
        int variable = model.indexOf(name);
        return variable >= 0 ? variable : model.indexOf(canonical(name));
    }
}
