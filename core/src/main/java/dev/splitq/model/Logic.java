package dev.splitq.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A builder's semi-continuous variables, SOS1 sets and indicator constraints, which wait for the final bounds. */
final class Logic {
    record Sos1(String name, List<Variable> members) {}

    /** A constraint that holds only if a binary has a value. */
    record Indicator(Constraint row, int binary, boolean value) {}

    final BitSet semiContinuous = new BitSet();
    final List<Sos1> sets = new ArrayList<>();
    final List<Indicator> indicators = new ArrayList<>();

    boolean isEmpty() {
        return semiContinuous.isEmpty() && sets.isEmpty() && indicators.isEmpty();
    }
}
