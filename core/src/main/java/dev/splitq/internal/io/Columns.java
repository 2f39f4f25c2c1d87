package dev.splitq.internal.io;

import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import java.util.Arrays;
import java.util.BitSet;

/** The variables of an LP or MPS file, whose types and bounds arrive after their first use. */
public final class Columns {
    /** What dimod writes for an integer without a bound. */
    private static final double LARGEST_EXACT_INTEGER = 0x1p53 - 1;

    private final Text text;
    private final ModelBuilder model;
    private final boolean escaped;
    private final BitSet integers = new BitSet();
    private final BitSet binaries = new BitSet();
    private final BitSet semiContinuous = new BitSet();
    private final BitSet statedLower = new BitSet();
    private final BitSet statedUpper = new BitSet();
    private boolean replacementNoticed;
    private double[] lower = new double[0];
    private double[] upper = new double[0];

    /** Starts with no variables, before the comment that may say that the names come from {@link PortableNames}. */
    public Columns(Text text, ModelBuilder model) {
        this.text = text;
        this.model = model;
        escaped = text.headerMentions(PortableNames.MARKER);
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

    /** Returns the index of a variable that an MPS file must have listed. */
    public int declared(String name) {
        int variable = find(name);
        if (variable < 0) {
            throw text.error("COLUMNS declares no column " + FileException.quote(name));
        }
        return variable;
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
        replace(lower, statedLower, variable, value);
    }

    public void setUpper(int variable, double value) {
        replace(upper, statedUpper, variable, value);
    }

    private void replace(double[] bounds, BitSet stated, int variable, double value) {
        if (stated.get(variable)
                && Double.isFinite(bounds[variable])
                && bounds[variable] != value
                && !replacementNoticed) {
            replacementNoticed = true;
            text.notice("a later bound replaces an earlier one, as " + Numbers.format(value) + " replaces "
                    + Numbers.format(bounds[variable]) + " near line " + text.lineNumber());
        }
        stated.set(variable);
        bounds[variable] = value;
    }

    public boolean hasLower(int variable) {
        return statedLower.get(variable);
    }

    public boolean hasBound(int variable) {
        return statedLower.get(variable) || statedUpper.get(variable);
    }

    /** Returns whether the file gives a variable a bound or a type. */
    public boolean isDeclared(int variable) {
        return hasBound(variable) || integers.get(variable);
    }

    public void setSemiContinuous(int variable) {
        semiContinuous.set(variable);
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
        semiContinuous.stream().forEach(i -> model.semiContinuous(new Variable(i)));
    }
}
