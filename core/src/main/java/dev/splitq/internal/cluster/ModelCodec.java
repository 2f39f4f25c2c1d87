package dev.splitq.internal.cluster;

import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.Arrays;

/**
 * Sends models to workers. A copy keeps each variable's neighbours in their order, so its sums round as the original's
 * do and a seeded backend gives the same samples. Variables lose their names.
 */
final class ModelCodec {
    private ModelCodec() {}

    static void write(Encoder out, Ising ising) {
        Couplings couplings = ising.couplings();
        out.putInt(ising.size()).putInt(couplings.start(ising.size()));
        for (int i = 0; i < ising.size(); i++) {
            out.putDouble(ising.field(i)).putInt(couplings.end(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                out.putInt(couplings.neighbour(k)).putDouble(couplings.weight(k));
            }
        }
        out.putDouble(ising.offset());
    }

    static Ising readIsing(Decoder in) {
        double[] fields = new double[in.getInt()];
        int[] starts = new int[fields.length + 1];
        int[] neighbours = new int[in.getInt()];
        double[] weights = new double[neighbours.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = in.getDouble();
            starts[i + 1] = in.getInt();
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                neighbours[k] = in.getInt();
                weights[k] = in.getDouble();
            }
        }
        return new Ising(fields, Couplings.wrap(starts, neighbours, weights), in.getDouble());
    }

    static void write(Encoder out, Model model) {
        out.putInt(model.size()).putEnum(model.sense()).putDouble(model.offset());
        for (int i = 0; i < model.size(); i++) {
            boolean newDomain = i == 0
                    || model.type(i) != model.type(i - 1)
                    || model.lower(i) != model.lower(i - 1)
                    || model.upper(i) != model.upper(i - 1);
            out.putBoolean(newDomain);
            if (newDomain) {
                out.putEnum(model.type(i)).putDouble(model.lower(i)).putDouble(model.upper(i));
            }
            out.putDouble(model.linear(i));
            if (!model.type(i).isTwoValued()) {
                out.putDouble(model.square(i));
            }
        }
        writePairs(out, model.couplings());
        out.putAll(model.constraints(), constraint -> write(out, constraint));
    }

    static Model readModel(Decoder in) {
        ModelBuilder model = Model.builder()
                .numbered(in.getInt(), 0, VarType.BINARY)
                .sense(in.getEnum(Sense.class))
                .constant(in.getDouble());
        VarType type = VarType.BINARY;
        double lower = 0;
        double upper = 1;
        for (int i = 0; i < model.size(); i++) {
            if (in.getBoolean()) {
                type = in.getEnum(VarType.class);
                lower = in.getDouble();
                upper = in.getDouble();
            }
            model.domain(i, type, lower, upper).linear(i, in.getDouble());
            if (!type.isTwoValued()) {
                model.quadratic(i, i, in.getDouble());
            }
        }
        for (int left = in.getInt(); left > 0; left--) {
            model.quadratic(in.getInt(), in.getInt(), in.getDouble());
        }
        for (int left = in.getInt(); left > 0; left--) {
            readConstraint(in, model);
        }
        return model.build();
    }

    /**
     * Lists the pairs in an order from which a builder makes the same rows: a pair is due when it heads what is left of
     * both its rows. The order in which the model was built is one such order, so the chain of waiting rows always ends.
     */
    private static void writePairs(Encoder out, Couplings couplings) {
        out.putInt(couplings.pairCount());
        int[] head = new int[couplings.size()];
        Arrays.setAll(head, couplings::start);
        int[] waiting = new int[couplings.size()];
        for (int first = 0; first < couplings.size(); first++) {
            int top = 0;
            waiting[0] = first;
            while (head[first] < couplings.end(first)) {
                int i = waiting[top];
                int j = couplings.neighbour(head[i]);
                if (couplings.neighbour(head[j]) == i) {
                    out.putInt(i).putInt(j).putDouble(couplings.weight(head[i]));
                    head[i]++;
                    head[j]++;
                    top = Math.max(0, top - 1);
                } else {
                    waiting[++top] = j;
                }
            }
        }
    }

    private static void write(Encoder out, Constraint constraint) {
        Constraint linear = constraint.linearPart();
        out.putText(constraint.name()).putInt(linear.size());
        for (int term = 0; term < linear.size(); term++) {
            out.putInt(linear.variable(term)).putDouble(linear.coefficient(term));
        }
        out.putInt(constraint.productCount());
        for (int k = 0; k < constraint.productCount(); k++) {
            out.putInt(constraint.firstFactor(k))
                    .putInt(constraint.secondFactor(k))
                    .putDouble(constraint.productCoefficient(k));
        }
        out.putBoolean(constraint.isHard());
        if (!constraint.isHard()) {
            out.putDouble(constraint.weight()).putEnum(constraint.penalty());
        }
        out.putDouble(constraint.lower()).putDouble(constraint.upper());
    }

    private static void readConstraint(Decoder in, ModelBuilder model) {
        ConstraintBuilder constraint = model.constraint(in.getText());
        for (int left = in.getInt(); left > 0; left--) {
            constraint.linear(in.getInt(), in.getDouble());
        }
        for (int left = in.getInt(); left > 0; left--) {
            constraint.quadratic(in.getInt(), in.getInt(), in.getDouble());
        }
        if (!in.getBoolean()) {
            constraint.soft(in.getDouble(), in.getEnum(Penalty.class));
        }
        constraint.between(in.getDouble(), in.getDouble());
    }
}
