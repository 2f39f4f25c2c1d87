package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.stream.IntStream;

/** Walks the products and squares of an objective or a row, each once and with the lower index first. */
public final class QuadraticTerms {
    /** Receives {@code weight * first * second}. */
    public interface Visitor {
        void visit(int first, int second, double weight);
    }

    private QuadraticTerms() {}

    public static void forEach(Model model, Visitor visitor) {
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

    public static void forEach(Constraint row, Visitor visitor) {
        for (int k = 0; k < row.productCount(); k++) {
            visitor.visit(row.firstFactor(k), row.secondFactor(k), row.productCoefficient(k));
        }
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
