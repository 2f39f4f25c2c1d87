package dev.splitq.internal.penalty;

import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Makes a QUBO as modelling tools do. Bits are numbered in order of creation, and named by their numbers. */
final class Folding {
    /** What may have happened to a QUBO on its way to a file. Its variables are shuffled in any case. */
    enum Form {
        BINARY,
        MAXIMISED,
        SPIN,
        REVERSED_SPIN,
        SCALED_WITHOUT_CONSTANT,
        SINGLE_PRECISION;

        double factor() {
            return switch (this) {
                case MAXIMISED -> -1;
                case SCALED_WITHOUT_CONSTANT, SINGLE_PRECISION -> 0.37;
                default -> 1;
            };
        }
    }

    enum Slack {
        BOUNDED,
        UNARY,
        ONE_HOT
    }

    private record Pair(int low, int high) {}

    final Random random;
    final int ownBits;
    private final Map<Pair, Double> objective = new HashMap<>();
    private final Map<Pair, Double> penalties = new HashMap<>();
    private double constant;
    private int bits;

    Folding(int ownBits, long seed) {
        this.random = new Random(seed);
        this.ownBits = ownBits;
        this.bits = ownBits;
    }

    int draw(int from, int to) {
        return random.nextInt(from, to + 1);
    }

    static int[] range(int from, int count, int step) {
        return IntStream.range(0, count).map(k -> from + k * step).toArray();
    }

    Map<Integer, Integer> sum(int[] members, int least, int most) {
        Map<Integer, Integer> sum = new TreeMap<>();
        for (int member : members) {
            int coefficient = draw(least, most);
            sum.put(member, coefficient == 0 ? 1 : coefficient);
        }
        return sum;
    }

    Folding cost(int first, int second, double amount) {
        add(objective, first, second, amount);
        return this;
    }

    Folding randomCosts(int least, int most, double density, int coupling) {
        for (int i = 0; i < ownBits; i++) {
            cost(i, i, draw(least, most));
            for (int j = 0; j < i; j++) {
                cost(i, j, random.nextDouble() < density ? draw(-coupling, coupling) : 0);
            }
        }
        return this;
    }

    /** Returns the original objective's coefficient of a pair, or of one bit. */
    double costOf(int first, int second) {
        return objective.getOrDefault(new Pair(Math.min(first, second), Math.max(first, second)), 0.0);
    }

    Folding equal(Map<Integer, Integer> sum, int target, double weight) {
        constant += weight * target * target;
        sum.forEach((i, a) -> {
            add(penalties, i, i, -2 * weight * target * a);
            sum.forEach((j, b) -> add(penalties, i, j, weight * a * b));
        });
        return this;
    }

    Folding count(int[] members, int target, double weight) {
        return equal(sum(members, 1, 1), target, weight);
    }

    Folding atMost(Map<Integer, Integer> sum, int limit, double weight, Slack slack) {
        Map<Integer, Integer> padded = new TreeMap<>(sum);
        int room = limit - sum.values().stream().mapToInt(a -> Math.min(0, a)).sum();
        int first = bits;
        if (slack == Slack.ONE_HOT) {
            IntStream.rangeClosed(0, room).forEach(value -> padded.put(bits++, value));
            count(range(first, room + 1, 1), 1, weight);
        } else {
            for (int step = 1; room > 0; room -= step, step *= slack == Slack.UNARY ? 1 : 2) {
                padded.put(bits++, Math.min(step, room));
            }
        }
        return equal(padded, limit, weight);
    }

    Folding conflict(int first, int second, double weight) {
        add(penalties, first, second, weight);
        return this;
    }

    /** Returns a new bit, which Rosenberg's penalty makes the product of two. */
    int product(int first, int second, double weight) {
        int output = bits++;
        add(penalties, first, second, weight);
        add(penalties, first, output, -2 * weight);
        add(penalties, second, output, -2 * weight);
        add(penalties, output, output, 3 * weight);
        return output;
    }

    /** Returns a new bit whose spin is the product of two bits' spins, as dimod's {@code make_quadratic} has it. */
    int spinProduct(int first, int second, double weight) {
        int output = bits++;
        equal(new TreeMap<>(Map.of(first, 1, second, 1, output, 1, bits++, 2)), 3, weight);
        return output;
    }

    int size() {
        return bits;
    }

    private static void add(Map<Pair, Double> terms, int first, int second, double amount) {
        terms.merge(new Pair(Math.min(first, second), Math.max(first, second)), amount, Double::sum);
    }

    Model qubo(Form form) {
        boolean spin = form == Form.SPIN || form == Form.REVERSED_SPIN;
        double origin = spin ? 0.5 : 0;
        double step = form == Form.REVERSED_SPIN ? -0.5 : spin ? 0.5 : 1;
        List<Integer> order = new ArrayList<>(IntStream.range(0, bits).boxed().toList());
        Collections.shuffle(order, new Random(bits));
        ModelBuilder builder = Model.builder().sense(form == Form.MAXIMISED ? Sense.MAXIMIZE : Sense.MINIMIZE);
        order.forEach(bit -> builder.variable("b" + bit, spin ? VarType.SPIN : VarType.BINARY, -1, 1));
        DoubleUnaryOperator stored =
                value -> form == Form.SINGLE_PRECISION ? (float) (form.factor() * value) : form.factor() * value;
        builder.constant(form == Form.SCALED_WITHOUT_CONSTANT ? 0 : form.factor() * constant);
        for (int low = 0; low < bits; low++) {
            for (int high = low; high < bits; high++) {
                double amount =
                        stored.applyAsDouble(costOf(low, high) + penalties.getOrDefault(new Pair(low, high), 0.0));
                int i = builder.indexOf("b" + low);
                int j = builder.indexOf("b" + high);
                if (low == high) {
                    builder.constant(amount * origin).linear(i, amount * step);
                } else if (amount != 0) {
                    builder.constant(amount * origin * origin).quadratic(i, j, amount * step * step);
                    builder.linear(i, amount * origin * step).linear(j, amount * origin * step);
                }
            }
        }
        return builder.build();
    }
}
