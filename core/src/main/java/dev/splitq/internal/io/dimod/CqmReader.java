package dev.splitq.internal.io.dimod;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.dimod.DimodModel.Domain;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads dimod's constrained quadratic model. Version 2 lists the variables once, and each expression points into that
 * list. Version 1 embeds a whole model for each expression, and their labels tie them together.
 */
public final class CqmReader {
    public static final String MAGIC = "DIMODCQM";

    private static final String CONSTRAINTS = "constraints/";
    private static final String LEFT_SIDE = "/lhs";

    private final DimodInput header;
    private final CqmArchive archive;
    private final List<String> labels = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();

    /** A function whose terms use the indices of the whole model. */
    private record Expression(double offset, Terms terms) {}

    public CqmReader(InputStream in) throws IOException {
        header = new DimodInput(in, MAGIC);
        archive = new CqmArchive(in);
    }

    public CqmFile read() throws IOException {
        int size = header.count("num_variables", "variables");
        if (header.version > 1) {
            domains.addAll(
                    DimodModel.readDomains(new ByteArrayInputStream(archive.bytes("varinfo")), size, Double.BYTES));
            labels.addAll(
                    archive.has("variable_labels.json")
                            ? Labels.parse(archive.bytes("variable_labels.json"), size)
                            : Labels.range(size));
        }
        Expression objective = expression("objective");
        Map<String, Expression> rows = new LinkedHashMap<>();
        for (String entry : archive.names()) {
            // A label may hold slashes, so it is all that lies between the two fixed parts.
            int end = entry.length() - LEFT_SIDE.length();
            if (entry.startsWith(CONSTRAINTS) && entry.endsWith(LEFT_SIDE) && end > CONSTRAINTS.length()) {
                rows.put(entry.substring(CONSTRAINTS.length(), end), expression(entry));
            }
        }
        if (rows.size() != header.count("num_constraints", "constraints") || labels.size() != size) {
            throw new InvalidInputException(
                    "the file is damaged: its variables or constraints are not as many as its header announces");
        }
        ModelBuilder model = new DimodModel(labels, domains, objective.offset(), objective.terms()).toBuilder();
        for (Map.Entry<String, Expression> row : rows.entrySet()) {
            addConstraint(model, row.getKey(), row.getValue());
        }
        return new CqmFile(model.build(), List.copyOf(labels), List.copyOf(rows.keySet()));
    }

    private Expression expression(String entry) throws IOException {
        byte[] bytes = archive.bytes(entry);
        InputStream in = new ByteArrayInputStream(bytes);
        if (header.version > 1) {
            return indexedExpression(new DimodInput(in, "DIMODEXPR"));
        }
        boolean binary = new String(bytes, 0, Math.min(bytes.length, DimodModel.BQM_MAGIC.length()), ISO_8859_1)
                .equals(DimodModel.BQM_MAGIC);
        DimodModel embedded = binary ? DimodModel.readBqm(in) : DimodModel.readQm(in);
        int[] global = new int[embedded.labels().size()];
        for (int i = 0; i < global.length; i++) {
            String label = embedded.labels().get(i);
            global[i] = indices.computeIfAbsent(label, added -> labels.size());
            if (global[i] == labels.size()) {
                labels.add(label);
                domains.add(embedded.domains().get(i));
            }
        }
        return new Expression(embedded.offset(), remapped(embedded.terms(), global));
    }

    private Expression indexedExpression(DimodInput in) throws IOException {
        int size = in.variables();
        int bias = in.width("dtype");
        int index = in.width("itype");
        ByteBuffer positions = in.section("INDX", (long) size * index);
        int[] global = new int[size];
        for (int i = 0; i < size; i++) {
            global[i] = DimodInput.index(positions, index, labels.size());
        }
        double offset = DimodInput.real(in.section("OFFS", bias), bias);
        Terms terms = DimodModel.readLinear(in, bias);
        ByteBuffer products = in.section("QUAD", in.products() * (2L * index + bias));
        for (int left = in.products(); left > 0; left--) {
            terms.add(
                    DimodInput.index(products, index, size),
                    DimodInput.index(products, index, size),
                    DimodInput.real(products, bias));
        }
        return new Expression(offset, remapped(terms, global));
    }

    private static Terms remapped(Terms terms, int[] global) {
        for (int k = 0; k < terms.size; k++) {
            terms.rows[k] = global[terms.rows[k]];
            terms.columns[k] = terms.columns[k] == DimodModel.LINEAR ? DimodModel.LINEAR : global[terms.columns[k]];
        }
        return terms;
    }

    /** A discrete constraint needs no special care: it is stored as the equation that makes it one-hot. */
    private void addConstraint(ModelBuilder model, String label, Expression left) throws IOException {
        String name = Labels.name(label);
        String folder = CONSTRAINTS + label + "/";
        ConstraintBuilder row = model.constraint(name);
        Terms terms = left.terms();
        for (int k = 0; k < terms.size; k++) {
            if (terms.columns[k] == DimodModel.LINEAR) {
                row.linear(terms.rows[k], terms.values[k]);
            } else {
                row.quadratic(terms.rows[k], terms.columns[k], terms.values[k]);
            }
        }
        if (archive.has(folder + "weight") || archive.has(folder + "penalty")) {
            soften(row, archive.number(folder + "weight"), archive.text(folder + "penalty"));
        }
        double right = archive.number(folder + "rhs") - left.offset();
        String sense = archive.text(folder + "sense");
        switch (sense) {
            case "<=" -> row.atMost(right);
            case ">=" -> row.atLeast(right);
            case "==" -> row.equalTo(right);
            default ->
                throw new InvalidInputException(
                        "the constraint sense " + FileException.quote(sense) + " is not supported");
        }
    }

    private static void soften(ConstraintBuilder row, double weight, String penalty) {
        if (!penalty.equals("linear") && !penalty.equals("quadratic")) {
            throw new InvalidInputException("the penalty " + FileException.quote(penalty) + " is not supported");
        }
        if (weight != Double.POSITIVE_INFINITY) {
            row.soft(weight, penalty.equals("linear") ? Penalty.LINEAR : Penalty.QUADRATIC);
        }
    }
}
