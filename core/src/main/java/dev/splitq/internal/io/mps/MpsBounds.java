package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Reads the section BOUNDS. */
final class MpsBounds {
    private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

    private final Text text;
    private final Columns columns;
    private final MpsSets sets;
    /** The integers between markers that no line has named yet. */
    private final BitSet unboundedIntegers = new BitSet();

    MpsBounds(Text text, Columns columns, MpsSets sets) {
        this.text = text;
        this.columns = columns;
        this.sets = sets;
    }

    void addMarkedInteger(int variable) {
        columns.setInteger(variable);
        unboundedIntegers.set(variable);
    }

    void read(MpsLine line) {
        String type = line.keyword();
        List<String> fields =
                line.fields(f -> f.size() > 1 && f.size() < 5 && columns.find(f.get(column(type, f))) >= 0);
        boolean valued =
                !WITHOUT_VALUE.contains(type) && !(type.equals("SC") && column(type, fields) == fields.size() - 1);
        line.require(fields.size() > (valued ? 2 : 1) && fields.size() < 5, "a bound's type, set, column and value");
        int column = column(type, fields);
        int variable = columns.declared(fields.get(column));
        double value = valued ? line.number(fields.get(fields.size() - 1), true) : Double.POSITIVE_INFINITY;
        if (column == 2 && !sets.isFirst("BOUNDS", fields.get(1))) {
            return;
        }
        unboundedIntegers.clear(variable);
        if (type.equals("LI") || type.equals("UI") || type.equals("SI")) {
            columns.setInteger(variable);
        }
        switch (type) {
            case "LO", "LI" -> columns.setLower(variable, value);
            case "UP", "UI", "PL" -> setUpper(variable, fields.get(column), value);
            case "MI" -> columns.setLower(variable, Double.NEGATIVE_INFINITY);
            case "FX", "FR" -> {
                columns.setLower(variable, valued ? value : Double.NEGATIVE_INFINITY);
                columns.setUpper(variable, value);
            }
            case "SC", "SI" -> {
                columns.setSemiContinuous(variable);
                columns.setUpper(variable, value);
            }
            case "BV" -> columns.setBinary(variable);
            default -> throw text.expected("a bound type such as UP or LO", fields.get(0));
        }
    }

    void finish() {
        if (!unboundedIntegers.isEmpty()) {
            text.notice("integer columns without bounds (" + unboundedIntegers.cardinality()
                    + ") are read as binary, as is the convention");
            unboundedIntegers.stream().forEach(columns::setBinary);
        }
    }

    /** The set's name is optional, and so is the value of a bound that needs none. */
    private int column(String type, List<String> fields) {
        boolean named = fields.size() == 3
                && (WITHOUT_VALUE.contains(type) || (type.equals("SC") && !Numbers.leads(fields.get(2))))
                && (columns.find(fields.get(2)) >= 0 || columns.find(fields.get(1)) < 0);
        return fields.size() == 4 || named ? 2 : 1;
    }

    private void setUpper(int variable, String name, double value) {
        if (value < 0 && !columns.hasLower(variable)) {
            text.notice(FileException.quote(name)
                    + " has a negative upper bound, so its lower bound is -infinity unless one follows");
            columns.setLower(variable, Double.NEGATIVE_INFINITY);
        }
        columns.setUpper(variable, value);
    }
}
