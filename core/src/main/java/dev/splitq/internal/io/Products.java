package dev.splitq.internal.io;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.stream.IntStream;

/** The squares and the products of an objective, each once. */
public final class Products {
    private Products() {}

    /** Receives the coefficient of {@code first * second}, where {@code first <= second}. */
    @FunctionalInterface
    public interface Visitor<E extends Exception> {
        void visit(int first, int second, double weight) throws E;
    }

    public static boolean any(Model model) {
        return model.couplings().pairCount() > 0
                || IntStream.range(0, model.size()).anyMatch(i -> model.square(i) != 0);
    }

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
}
