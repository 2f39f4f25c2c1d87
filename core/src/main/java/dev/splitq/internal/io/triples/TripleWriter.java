package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.dimod.DimodModel;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;

/** Writes the qbsolv and COO formats, for a model whose variables are named by numbers. */
public final class TripleWriter {
    private TripleWriter() {}

    public static void qbsolv(Model model, Writer out) throws IOException {
        out.write("p qubo 0 " + model.size() + " " + model.size() + " "
                + model.couplings().pairCount() + "\n");
        triples(model, out);
    }

    public static void coo(Model model, Writer out) throws IOException {
        out.write("# vartype=" + DimodModel.varType(model) + "\n");
        triples(model, out);
    }

    private static void triples(Model model, Writer out) throws IOException {
        int[] labels = new int[model.size()];
        Arrays.setAll(labels, i -> Numbers.label(model.name(i)));
        for (int i = 0; i < labels.length; i++) {
            triple(out, labels[i], labels[i], model.linear(i));
        }
        QuadraticTerms.forEach(model, (i, j, weight) -> triple(out, labels[i], labels[j], weight));
    }

    /** dimod skips a line whose bias has an exponent, and says nothing. */
    private static void triple(Writer out, int first, int second, double weight) throws IOException {
        String number = Numbers.format(weight);
        String plain = number.indexOf('e') < 0 ? number : new BigDecimal(number).toPlainString();
        out.write(Math.min(first, second) + " " + Math.max(first, second) + " " + plain + "\n");
    }
}
