package dev.splitq.internal.io;

import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.BitSet;

/** The variables of an LP or MPS file, whose types and bounds arrive after their first use. */
public final class Columns {
    /** What dimod writes for an integer without a bound. */
    private static final double LARGEST_EXACT_INTEGER = 0x1p53 - 1;

    private final ModelBuilder model;
    private final boolean escaped;
    private final BitSet integers = new BitSet();
    private final BitSet binaries = new BitSet();
    private double[] lower = new double[0];
    private double[] upper = new double[0];

    /** Starts with no variables. {@code escaped} says that the file's names come from {@link PortableNames}. */
    public Columns(ModelBuilder model, boolean escaped) {
        this.model = model;
        this.escaped = escaped;
    }

    /** Sets a domain, in which an integer within [0, 1] is a binary. */
    public static void setDomain(ModelBuilder model, int variable, boolean integer, double lower, double upper) {
        VarType type = !integer ? VarType.REAL : lower > -1 && upper < 2 ? VarType.BINARY : VarType.INTEGER;
        model.domain(variable, type, widened(lower, integer), widened(upper, integer));
    }

    private static double widened(double bound, boolean integer) {
        return integer && Math.abs(bound) >= LARGEST_EXACT_INTEGER
                ? bound * Double.POSITIVE_INFINITY
                : Numbers.widened(bound);
    }

    /** Returns the model's name for a variable or row of the file. */
    public String original(String name) {
        return escaped ? PortableNames.unescape(name) : name;
    }

    /** Returns the index of a variable, or -1. */
    public int find(String name) {
        return model.indexOf(original(name));
    }

    /** Returns the index of a variable. A new one is continuous, from 0 upwards. */
    public int findOrAdd(String name) {
        int index = find(name);
        if (index >= 0) {
            return index;
        }
        InputLimits.check(model.size() + 1L, InputLimits.VARIABLES, "variables");
        index = model.real(original(name), 0, Double.POSITIVE_INFINITY).index();
        if (index == lower.length) {
            lower = Arrays.copyOf(lower, 2 * index + 8);
            upper = Arrays.copyOf(upper, 2 * index + 8);
        }
        upper[index] = Double.POSITIVE_INFINITY;
        return index;
    }

    public void setLower(int variable, double value) {
        lower[variable] = value;
    }

    public void setUpper(int variable, double value) {
        upper[variable] = value;
    }

    public void setInteger(int variable) {
        integers.set(variable);
    }

    /** Keeps any bound that is tighter than [0, 1]. */
    public void setBinary(int variable) {
        integers.set(variable);
        binaries.set(variable);
    }

    /** Hands the types and bounds to the model. */
    public void finish() {
        for (int i = 0; i < model.size(); i++) {
            if (binaries.get(i)) {
                setDomain(model, i, true, Math.max(0, lower[i]), Math.min(1, upper[i]));
            } else {
                setDomain(model, i, integers.get(i), lower[i], upper[i]);
            }
        }
    }
}
