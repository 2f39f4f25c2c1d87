package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.io.lp.LpWriter;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes free MPS with QUADOBJ and QCMATRIX sections. Every bound is stated, because readers differ in their defaults. */
public final class MpsWriter {
    private static final int FIELD_WIDTH = 10;

    private final Model model;
    private final Writer out;
    private final boolean escaped;
    private final String[] names;
    private final String[] rowNames;
    private final String objective;

    public MpsWriter(Model model, Writer out) {
        this.model = model;
        this.out = out;
        escaped = PortableNames.needsEscapes(model);
        names = PortableNames.variables(model, escaped);
        Set<String> taken = new HashSet<>();
        rowNames = model.constraints().stream()
                .map(row -> PortableNames.unique(PortableNames.spell(row.name(), escaped), taken))
                .toArray(String[]::new);
        objective = PortableNames.unique("obj", taken);
    }

    public void write() throws IOException {
        if (escaped) {
            out.write("* " + PortableNames.COMMENT + "\n");
        }
        out.write("NAME          model\n");
        if (model.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        out.write("ROWS\n");
        line("N", objective);
        for (int r = 0; r < rowNames.length; r++) {
            Constraint row = model.constraints().get(r);
            line(row.lower() == row.upper() ? "E" : isUpperRow(row) ? "L" : "G", rowNames[r]);
        }
        columns();
        rightSides();
        bounds();
        products();
        for (int r = 0; r < rowNames.length; r++) {
            products(model.constraints().get(r), rowNames[r]);
        }
        out.write("ENDATA\n");
    }

    /** A range hangs from its side nearer to 0, so that rounding in the width cannot move that side. */
    private static boolean isUpperRow(Constraint row) {
        return Math.abs(row.upper()) < Math.abs(row.lower());
    }

    private void columns() throws IOException {
        int[] ends = new int[names.length + 1];
        List<Constraint> linearParts =
                model.constraints().stream().map(Constraint::linearPart).toList();
        for (Constraint row : linearParts) {
            for (int k = 0; k < row.size(); k++) {
                ends[row.variable(k) + 1]++;
            }
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] rows = new int[ends[names.length]];
        double[] values = new double[rows.length];
        for (int r = 0; r < rowNames.length; r++) {
            Constraint row = linearParts.get(r);
            for (int k = 0; k < row.size(); k++) {
                rows[ends[row.variable(k)]] = r;
                values[ends[row.variable(k)]++] = row.coefficient(k);
            }
        }
        out.write("COLUMNS\n");
        for (int i = 0; i < names.length; i++) {
            if (isWhole(i) && !isWhole(i - 1)) {
                line("", "MARKER", "'MARKER'", "'INTORG'");
            }
            line("", names[i], objective, Numbers.format(model.linear(i)));
            for (int k = i == 0 ? 0 : ends[i - 1]; k < ends[i]; k++) {
                line("", names[i], rowNames[rows[k]], Numbers.format(values[k]));
            }
            if (isWhole(i) && !isWhole(i + 1)) {
                line("", "MARKER", "'MARKER'", "'INTEND'");
            }
        }
    }

    private boolean isWhole(int variable) {
        return variable >= 0 && variable < names.length && model.type(variable) != VarType.REAL;
    }

    private void rightSides() throws IOException {
        out.write("RHS\n");
        if (model.offset() != 0) {
            line("", "RHS", objective, Numbers.format(-model.offset()));
        }
        for (int r = 0; r < rowNames.length; r++) {
            Constraint row = model.constraints().get(r);
            line("", "RHS", rowNames[r], Numbers.format(isUpperRow(row) ? row.upper() : Math.max(-1e30, row.lower())));
        }
        String heading = "RANGES\n";
        for (int r = 0; r < rowNames.length; r++) {
            Constraint row = model.constraints().get(r);
            double width = row.upper() - row.lower();
            if (width > 0 && Double.isFinite(width)) {
                out.write(heading);
                heading = "";
                line("", "RANGES", rowNames[r], Numbers.format(width));
            }
        }
    }

    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (int i = 0; i < names.length; i++) {
            double lower = model.lower(i);
            double upper = model.upper(i);
            if (LpWriter.isFreeBit(model, i)) {
                line("BV", "BOUND", names[i]);
            } else if (lower == upper) {
                line("FX", "BOUND", names[i], Numbers.format(lower));
            } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
                line("FR", "BOUND", names[i]);
            } else {
                bound("LO", "MI", i, lower);
                bound("UP", "PL", i, upper);
            }
        }
    }

    private void bound(String finite, String infinite, int variable, double value) throws IOException {
        if (Double.isFinite(value)) {
            line(finite, "BOUND", names[variable], Numbers.format(value));
        } else {
            line(infinite, "BOUND", names[variable]);
        }
    }

    private void products() throws IOException {
        if (QuadraticTerms.inObjective(model)) {
            out.write("QUADOBJ\n");
            QuadraticTerms.forEach(
                    model,
                    (i, j, weight) -> line("", names[i], names[j], Numbers.format(i == j ? 2 * weight : weight)));
        }
    }

    /** QCMATRIX lists both triangles of the Q in x'Qx. */
    private void products(Constraint row, String name) throws IOException {
        if (row.isQuadratic()) {
            out.write("QCMATRIX   " + name + "\n");
        }
        for (int k = 0; k < row.productCount(); k++) {
            int i = row.firstFactor(k);
            int j = row.secondFactor(k);
            String entry = Numbers.format(row.productCoefficient(k) / (i == j ? 1 : 2));
            line("", names[i], names[j], entry);
            if (i != j) {
                line("", names[j], names[i], entry);
            }
        }
    }

    private void line(String type, String... fields) throws IOException {
        StringBuilder line = new StringBuilder(" ").append(type).append(" ".repeat(3 - type.length()));
        for (int k = 0; k < fields.length - 1; k++) {
            line.append(fields[k]).append(" ".repeat(Math.max(2, FIELD_WIDTH - fields[k].length())));
        }
        out.append(line.append(fields[fields.length - 1]).append('\n'));
    }
}
