package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Settings;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.internal.wire.Solutions;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The task that improves some variables of an unconstrained model by an ordinary run, with the others held. It replies
 * with a {@link TaskResult}, whose one solution has a bit for each of those variables.
 */
final class Region {
    private Region() {}

    static Task.Work work(BitSet members, byte[] packedSolution, long seed) {
        return new Task.Work(
                Task.Kind.REGION,
                new Encoder()
                        .putBytes(members.toByteArray())
                        .putBytes(packedSolution)
                        .putLong(seed)
                        .toBytes());
    }

    /** Runs on the worker. */
    static Receipt perform(Decoder in, Model model, Settings settings) {
        int[] members = BitSet.valueOf(in.getBytes()).stream().toArray();
        double[] values = new Solutions(model).unpack(in.getBytes());
        double[] start = Arrays.stream(members).mapToDouble(i -> values[i]).toArray();
        return TaskResult.solve(
                restrict(model, members, values), settings.startingFrom(List.of(start), in.getLong()), 0);
    }

    /** Returns the model of some variables, with the others at their values, up to a constant. */
    private static Model restrict(Model model, int[] members, double[] values) {
        ModelBuilder part = Model.builder().sense(model.sense()).numbered(members.length, 0, VarType.BINARY);
        int[] position = new int[model.size()];
        Arrays.fill(position, -1);
        Couplings couplings = model.couplings();
        for (int p = 0; p < members.length; p++) {
            position[members[p]] = p;
        }
        for (int p = 0; p < members.length; p++) {
            int i = members[p];
            part.domain(p, model.type(i), model.lower(i), model.upper(i)).linear(p, model.linear(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int j = couplings.neighbour(k);
                if (position[j] < 0) {
                    part.linear(p, couplings.weight(k) * values[j]);
                } else if (j < i) {
                    part.quadratic(position[j], p, couplings.weight(k));
                }
            }
        }
        return part.build();
    }
}
