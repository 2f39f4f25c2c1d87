package dev.splitq.internal.io.solution;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Names;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The values that a file gives to a model's own variables. */
public final class Assignment {
    /** Gurobi's default: it reports an integer this far from a whole number as it is. */
    private static final double INTEGER_TOLERANCE = 1e-5;

    private final Text text;
    private final Model model;
    private final double[] values;
    private final BitSet given = new BitSet();
    private boolean omitsZeros;

    Assignment(Text text, Model model) {
        this.text = text;
        this.model = model;
        values = new double[model.size()];
    }

    boolean knows(String name) {
        return Names.find(model, name) >= 0;
    }

    /** Another solver's answer to one of our LP files has escaped names, and nothing that says so. */
    String original(String name) {
        return knows(name) || !knows(PortableNames.unescape(name)) ? name : PortableNames.unescape(name);
    }

    /** Notes that the file's layout leaves out the variables that are 0. */
    void omitZeros() {
        omitsZeros = true;
    }

    void set(String name, double value) {
        int variable = Names.find(model, name);
        if (variable < 0) {
            throw text.error("the model has no variable " + FileException.quote(name));
        }
        if (given.get(variable)) {
            throw text.error(FileException.quote(name) + " is given twice");
        }
        given.set(variable);
        boolean whole = model.type(variable) != VarType.REAL && Math.abs(value - Math.rint(value)) <= INTEGER_TOLERANCE;
        values[variable] = (whole ? Math.rint(value) : value) + 0.0;
    }

    /** Returns a value for each variable, in range or not. */
    public double[] whole() {
        int missing = given.nextClearBit(0);
        if (missing < model.ownSize() && !omitsZeros) {
            throw new FileException(
                    text.name(),
                    "has no value for " + FileException.quote(model.name(missing)) + "; it gives " + given.cardinality()
                            + " of the model's " + model.ownSize() + " variables");
        }
        return Arrays.copyOf(values, model.ownSize());
    }

    /** Returns the values that the file names. */
    public Map<String, Double> named() {
        if (omitsZeros && given.nextClearBit(0) < model.ownSize()) {
            text.notice("its layout leaves out zeros, but only the " + given.cardinality()
                    + " values that it names are taken");
        }
        return byName(given::get);
    }

    /** Returns the values that the file names, and the zeros that its layout leaves out. */
    public Map<String, Double> implied() {
        return byName(i -> given.get(i) || (omitsZeros && model.admits(i, 0)));
    }

    private Map<String, Double> byName(IntPredicate wanted) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, model.ownSize()).filter(wanted).forEach(i -> named.put(model.name(i), checked(i)));
        if (named.isEmpty() && model.size() > 0) {
            throw new FileException(text.name(), "gives no variable a value");
        }
        return Collections.unmodifiableMap(named);
    }

    private double checked(int variable) {
        if (!model.admits(variable, values[variable])) {
            throw new FileException(
                    text.name(),
                    FileException.quote(model.name(variable)) + " cannot take the value "
                            + Numbers.format(values[variable]) + ": it is "
                            + model.type(variable).name().toLowerCase(Locale.ROOT)
                            + ", from " + Numbers.format(model.lower(variable)) + " to "
                            + Numbers.format(model.upper(variable)));
        }
        return values[variable];
    }
}
