package dev.splitq.internal.penalty;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The recovered rows that a point breaks, and the weight that would have kept them. */
final class Breaches {
    private static final int SHOWN_DIGITS = 4;

    /** @param size what the breach costs for each unit of weight */
    private record Breach(String row, double weight, double size) {}

    private final List<Breach> breaches = new ArrayList<>();

    Breaches(List<UserRow> rows, List<Gadget> gadgets, Model recovered, double[] bits) {
        int constraint = 0;
        for (UserRow row : rows) {
            if (!row.isRedundant()) {
                note(recovered.constraints().get(constraint++).name(), row.weight(), row.breach(bits));
            }
        }
        for (Gadget gadget : gadgets) {
            double size = Math.abs(gadget.value(bits) - bits[gadget.output()]);
            note(recovered.constraints().get(constraint++).name(), gadget.weight(), size);
        }
    }

    private void note(String row, double weight, double size) {
        if (size > 0) {
            breaches.add(new Breach(row, weight, size));
        }
    }

    /** @param lead by how much the point beats the best one known that keeps every row */
    Optional<String> notice(double lead) {
        if (lead <= 0) {
            return subject()
                    .map(subject -> subject + ". The weight is not at fault: a point that keeps every row is as good.");
        }
        double size = breaches.stream().mapToDouble(Breach::size).sum();
        double paid = breaches.stream()
                .mapToDouble(breach -> breach.weight() * breach.size())
                .sum();
        return subject()
                .map(subject -> subject + ", and is better by " + shown(lead, RoundingMode.HALF_EVEN)
                        + " than the best found that keeps every row. The penalty is too weak: a weight above "
                        + shown((paid + lead) / size, RoundingMode.CEILING)
                        + " would have been enough to rule this solution out.");
    }

    /** With no feasible point to compare, only a weight above the objective's whole range is sure to be enough. */
    Optional<String> notice(Model recovered) {
        return subject()
                .map(subject -> subject + ". If the rows can all be kept, a weight above "
                        + shown(range(recovered), RoundingMode.CEILING) + " would have been enough.");
    }

    private Optional<String> subject() {
        if (breaches.isEmpty()) {
            return Optional.empty();
        }
        Breach first = breaches.get(0);
        String named = first.row() + ", whose penalty has weight " + shown(first.weight(), RoundingMode.HALF_EVEN);
        return Optional.of(
                breaches.size() == 1
                        ? "The solution breaks the recovered row " + named
                        : "The solution breaks " + breaches.size() + " recovered rows, among them " + named);
    }

    private static double range(Model model) {
        Couplings couplings = model.couplings();
        double range = 0;
        for (int i = 0; i < model.size(); i++) {
            double width = model.upper(i) - model.lower(i);
            range += (Math.abs(model.linear(i)) + Math.abs(model.square(i)) * width) * width;
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int j = couplings.neighbour(k);
                range += Math.abs(couplings.weight(k)) * width * (model.upper(j) - model.lower(j)) / 2;
            }
        }
        return range;
    }

    private static String shown(double value, RoundingMode mode) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int digits = Math.max(SHOWN_DIGITS, exact.precision() - exact.scale());
        return exact.round(new MathContext(digits, mode)).stripTrailingZeros().toPlainString();
    }
}
