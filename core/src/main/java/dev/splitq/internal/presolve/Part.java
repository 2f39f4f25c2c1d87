package dev.splitq.internal.presolve;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spins that have no coupling to the rest of a model, as a model of their own without the offset.
 *
 * @param spins the index in the whole model of each of the part's spins
 */
@SuppressWarnings("ArrayRecordComponent")
public record Part(Ising ising, int[] spins) {
    /**
     * Returns the connected components, in linear time. Each numbers its spins breadth first, which puts neighbours
     * close together in memory however the user numbered them.
     */
    public static List<Part> components(Ising ising) {
        Couplings couplings = ising.couplings();
        int[] position = new int[ising.size()];
        Arrays.fill(position, -1);
        int[] queue = new int[ising.size()];
        List<Part> parts = new ArrayList<>();
        for (int root = 0; root < position.length; root++) {
            if (position[root] >= 0) {
                continue;
            }
            int count = 0;
            position[root] = count;
            queue[count++] = root;
            for (int head = 0; head < count; head++) {
                for (int k = couplings.start(queue[head]); k < couplings.end(queue[head]); k++) {
                    if (position[couplings.neighbour(k)] < 0) {
                        position[couplings.neighbour(k)] = count;
                        queue[count++] = couplings.neighbour(k);
                    }
                }
            }
            parts.add(extract(ising, Arrays.copyOf(queue, count), position));
        }
        return parts;
    }

    /** Returns some components of a model as one part. */
    public static Part union(Ising ising, List<Part> components) {
        if (components.size() == 1) {
            return components.get(0);
        }
        int[] spins = components.stream()
                .flatMapToInt(part -> Arrays.stream(part.spins()))
                .toArray();
        int[] position = new int[ising.size()];
        for (int p = 0; p < spins.length; p++) {
            position[spins[p]] = p;
        }
        return extract(ising, spins, position);
    }

    private static Part extract(Ising ising, int[] spins, int[] position) {
        Couplings couplings = ising.couplings();
        int[] starts = new int[spins.length + 1];
        double[] fields = new double[spins.length];
        boolean unchanged = spins.length == ising.size();
        for (int p = 0; p < spins.length; p++) {
            starts[p + 1] = starts[p] + couplings.degree(spins[p]);
            fields[p] = ising.field(spins[p]);
            unchanged &= spins[p] == p;
        }
        if (unchanged) {
            return new Part(new Ising(fields, couplings, 0), spins);
        }
        int[] neighbours = new int[starts[spins.length]];
        double[] weights = new double[neighbours.length];
        for (int p = 0, at = 0; p < spins.length; p++) {
            for (int k = couplings.start(spins[p]); k < couplings.end(spins[p]); k++, at++) {
                neighbours[at] = position[couplings.neighbour(k)];
                weights[at] = couplings.weight(k);
            }
        }
        return new Part(new Ising(fields, Couplings.wrap(starts, neighbours, weights), 0), spins);
    }

    /** Returns the values of a whole state at some indices. */
    public static byte[] gather(byte[] whole, int[] indices) {
        byte[] part = new byte[indices.length];
        for (int p = 0; p < part.length; p++) {
            part[p] = whole[indices[p]];
        }
        return part;
    }

    /** Writes values into a whole state at some indices. */
    public static void scatter(byte[] part, int[] indices, byte[] whole) {
        for (int p = 0; p < part.length; p++) {
            whole[indices[p]] = part[p];
        }
    }
}
