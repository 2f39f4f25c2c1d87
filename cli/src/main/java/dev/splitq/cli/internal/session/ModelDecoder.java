package dev.splitq.cli.internal.session;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.internal.io.Columns;
import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.io.ReadOptions;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads a request's model, from the file that it names or from the records that {@code _encoding.py} lays out. */
final class ModelDecoder {
    private static final List<VarType> TYPE_CODES =
            List.of(VarType.BINARY, VarType.SPIN, VarType.INTEGER, VarType.REAL);

    private final ByteBuffer records;
    private final ModelBuilder model = Model.builder();

    private ModelDecoder(byte[] payload) {
        this.records = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Model read(JsonNode description, byte[] payload, Consumer<String> notices) {
        return description.has("path") ? readFile(description, notices) : new ModelDecoder(payload).decode(description);
    }

    private static Model readFile(JsonNode file, Consumer<String> notices) {
        ReadOptions options = ReadOptions.defaults().withNotices(notices);
        if (file.has("format")) {
            options = options.withFormat(Format.named(file.path("format").asText()));
        }
        if (file.has("sense")) {
            options = options.withSense(sense(file));
        }
        if (file.has("vartype")) {
            options = options.withVarType(Settings.choice("vartype", file.path("vartype"), VarType.class));
        }
        if (file.has("problem")) {
            options = options.withProblem(Settings.count("problem", file.path("problem")));
        }
        return Models.read(Path.of(file.path("path").asText()), options);
    }

    private static Sense sense(JsonNode description) {
        return description.path("sense").asText().equals("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    private Model decode(JsonNode description) {
        int size = description.path("size").intValue();
        if (description.has("names")) {
            description.path("names").forEach(name -> model.binary(name.asText()));
        } else {
            model.numbered(size, 0, VarType.BINARY);
        }
        for (int i = 0; i < size; i++) {
            domain(i, TYPE_CODES.get(records.get()), records.getDouble(), records.getDouble());
        }
        model.sense(sense(description)).constant(records.getDouble());
        for (int left = records.getInt(); left > 0; left--) {
            model.linear(records.getInt(), records.getDouble());
        }
        for (int left = records.getInt(); left > 0; left--) {
            model.quadratic(records.getInt(), records.getInt(), records.getDouble());
        }
        description.path("constraints").forEach(this::constraint);
        return model.build();
    }

    private void domain(int variable, VarType type, double lower, double upper) {
        if (type.isTwoValued()) {
            model.domain(variable, type, lower, upper);
        } else {
            Columns.setDomain(model, variable, type == VarType.INTEGER, lower, upper);
        }
    }

    private void constraint(JsonNode description) {
        ConstraintBuilder row = model.constraint(description.path("name").asText());
        if (description.has("penalty")) {
            Penalty penalty = Settings.choice("penalty", description.path("penalty"), Penalty.class);
            row.soft(description.path("weight").doubleValue(), penalty);
        }
        double lower = records.getDouble();
        double upper = records.getDouble();
        for (int left = records.getInt(); left > 0; left--) {
            row.linear(records.getInt(), records.getDouble());
        }
        for (int left = records.getInt(); left > 0; left--) {
            row.quadratic(records.getInt(), records.getInt(), records.getDouble());
        }
        row.between(lower, upper);
    }
}
