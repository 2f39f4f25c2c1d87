package dev.splitq.internal.io.dimod;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.Remarks;
import dev.splitq.internal.io.Terms;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A quadratic function as dimod stores it, in indices of its own.
 *
 * @param labels each variable's label as JSON
 * @param domains each variable's type and bounds
 * @param terms products of two variables, and linear terms, whose column is {@link #LINEAR}
 */
public record DimodModel(List<String> labels, List<Domain> domains, double offset, Terms terms) {
    public static final int LINEAR = -1;
    public static final String BQM_MAGIC = "DIMODBQM";
    public static final String QM_MAGIC = "DIMODQM";

    private static final List<VarType> TYPE_CODES =
            List.of(VarType.BINARY, VarType.SPIN, VarType.INTEGER, VarType.REAL);

    public record Domain(VarType type, double lower, double upper) {}

    /** Returns the type of a model whose variables are all binaries or all spins. */
    public static VarType varType(Model model) {
        return model.size() == 0 ? VarType.BINARY : model.type(0);
    }

    public static DimodModel binary(List<String> labels, VarType type, double offset, Terms terms) {
        return new DimodModel(labels, Collections.nCopies(labels.size(), new Domain(type, -1, 1)), offset, terms);
    }

    /** Reads a BQM file. It lists each coupling from both ends, at its full value. */
    public static DimodModel readBqm(InputStream stream) throws IOException {
        DimodInput in = new DimodInput(stream, BQM_MAGIC);
        int size = in.variables();
        int entries = 2 * in.products();
        int bias = in.width("dtype");
        int index = in.width("itype");
        int position = in.width("ntype");
        double offset = DimodInput.real(in.block(bias), bias);
        ByteBuffer linear = in.block((long) size * (position + bias));
        Terms terms = new Terms();
        int[] starts = new int[size + 1];
        starts[size] = entries;
        for (int i = 0; i < size; i++) {
            starts[i] = DimodInput.index(linear, position, entries + 1L);
            terms.add(i, LINEAR, DimodInput.real(linear, bias));
        }
        for (int i = 0; i < size && starts[i] <= starts[i + 1]; i++) {
            ByteBuffer row = in.block((long) (starts[i + 1] - starts[i]) * (index + bias));
            while (row.hasRemaining()) {
                int j = DimodInput.index(row, index, size);
                double weight = DimodInput.real(row, bias);
                if (j < i) {
                    terms.add(i, j, weight);
                }
            }
        }
        checkProducts(terms.size - size, in);
        return binary(in.labels(), Remarks.varType(in.value("vartype")), offset, terms);
    }

    /** Reads a QM file, which has a type and bounds for each variable, and a lower triangle of couplings. */
    public static DimodModel readQm(InputStream stream) throws IOException {
        DimodInput in = new DimodInput(stream, QM_MAGIC);
        int size = in.variables();
        int bias = in.width("dtype");
        int index = in.width("itype");
        List<Domain> domains = readDomains(stream, size, bias);
        double offset = DimodInput.real(in.section("OFFS", bias), bias);
        Terms terms = readLinear(in, bias);
        for (int i = 0; i < size; i++) {
            ByteBuffer row = in.section("NEIG", Long.BYTES);
            int count = DimodInput.index(row, Long.BYTES, (row.remaining() - Long.BYTES) / (index + bias) + 1L);
            for (int k = 0; k < count; k++) {
                terms.add(i, DimodInput.index(row, index, size), DimodInput.real(row, bias));
            }
        }
        checkProducts(terms.size - size, in);
        return new DimodModel(in.labels(), domains, offset, terms);
    }

    public static List<Domain> readDomains(InputStream stream, int size, int bias) throws IOException {
        ByteBuffer data = DimodInput.section(stream, "VTYP", size * (1L + 2L * bias));
        List<Domain> domains = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int code = data.get();
            if (code < 0 || code >= TYPE_CODES.size()) {
                throw new InvalidInputException("the variable type " + code + " is not supported");
            }
            domains.add(new Domain(TYPE_CODES.get(code), DimodInput.real(data, bias), DimodInput.real(data, bias)));
        }
        return domains;
    }

    public static Terms readLinear(DimodInput in, int bias) throws IOException {
        int size = in.variables();
        ByteBuffer data = in.section("LINB", (long) size * bias);
        Terms terms = new Terms();
        for (int i = 0; i < size; i++) {
            terms.add(i, LINEAR, DimodInput.real(data, bias));
        }
        return terms;
    }

    private static void checkProducts(int found, DimodInput in) {
        if (found != in.products()) {
            throw new InvalidInputException("the file is damaged: it has " + found + " of the " + in.products()
                    + " quadratic terms that its header announces");
        }
    }

    /** Returns a builder with the variables and this function as its objective, and empties the terms. */
    public ModelBuilder toBuilder() throws IOException {
        ModelBuilder model = Model.builder();
        if (Labels.isRange(labels)) {
            model.numbered(labels.size(), 0, VarType.BINARY);
        } else {
            Labels.names(labels).forEach(model::binary);
        }
        for (int i = 0; i < labels.size(); i++) {
            Domain domain = domains.get(i);
            if (domain.type().isTwoValued()) {
                model.domain(i, domain.type(), domain.lower(), domain.upper());
            } else {
                Columns.setDomain(model, i, domain.type() == VarType.INTEGER, domain.lower(), domain.upper());
            }
        }
        for (int k = 0; k < terms.size; k++) {
            if (terms.columns[k] == LINEAR) {
                model.linear(terms.rows[k], terms.values[k]);
            } else {
                model.quadratic(terms.rows[k], terms.columns[k], terms.values[k]);
            }
        }
        terms.clear();
        return model.constant(offset);
    }
}
