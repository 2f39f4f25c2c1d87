package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.stream.IntStream;

/** Walks the products and squares of an objective or a row, each once and with the lower index first. */
public final class QuadraticTerms {
    /** Receives {@code weight * first * second}. */
    public interface Visitor<E extends Exception> {
        void visit(int first, int second, double weight) throws E;
    }

    private QuadraticTerms() {}

    public static <E extends Exception> void forEach(Model model, Visitor<E> visitor) throws E {
        Couplings couplings = model.couplings();
        for (int i = 0; i < model.size(); i++) {
            if (model.square(i) != 0) {
                visitor.visit(i, i, model.square(i));
            }
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (couplings.neighbour(k) > i) {
                    visitor.visit(i, couplings.neighbour(k), couplings.weight(k));
                }
            }
        }
    }

    public static <E extends Exception> void forEach(Constraint row, Visitor<E> visitor) throws E {
        for (int k = 0; k < row.productCount(); k++) {
            visitor.visit(row.firstFactor(k), row.secondFactor(k), row.productCoefficient(k));
        }
    }

    public static boolean inObjective(Model model) {
        return model.couplings().pairCount() > 0
                || IntStream.range(0, model.size()).anyMatch(i -> model.square(i) != 0);
    }

    /** Returns how many the objective and the rows have together. */
    public static long count(Model model) {
        return model.couplings().pairCount()
                + IntStream.range(0, model.size())
                        .filter(i -> model.square(i) != 0)
                        .count()
                + model.constraints().stream()
                        .mapToLong(Constraint::productCount)
                        .sum();
    }
}
