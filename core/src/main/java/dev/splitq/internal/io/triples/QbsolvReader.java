package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.Arrays;
import java.util.List;

/** Reads qbsolv's format: {@code p qubo 0 maxNodes diagonals couplers}, then triples counted from 0. */
public final class QbsolvReader {
    private QbsolvReader() {}

    public static Model read(Text text, Choices choices) {
        text.comments("cC#");
        text.skipTitle(QbsolvReader::isHeader);
        text.requireLine("the line 'p qubo 0 maxNodes diagonals couplers'");
        if (!isHeader(text.rest(80))) {
            throw text.expected("the line 'p qubo 0 maxNodes diagonals couplers'", text.rest(80));
        }
        text.word("p");
        text.word("qubo");
        String topology = text.word("the topology");
        if (!topology.equals("0") && !topology.equalsIgnoreCase("unconstrained")) {
            throw text.expected("the topology 0 or unconstrained", topology);
        }
        long variables = text.whole("the number of variables");
        long diagonalCount = text.whole("the number of diagonal entries");
        int couplers = text.countOfLines("couplers", InputLimits.TERMS);
        int diagonals = text.limited(diagonalCount, InputLimits.VARIABLES, "diagonal entries");
        int size = text.limited(variables, InputLimits.VARIABLES, "variables");
        text.endLine();
        Terms terms = entries(text, size, diagonals, couplers);
        refuseRepeats(text, terms);
        ModelBuilder model = text.remarks().newModel().numbered(size, 0, choices.assumeQubo(text.name()));
        terms.moveBiasesTo(model);
        return model.build();
    }

    private static Terms entries(Text text, int size, int diagonals, int couplers) {
        Terms terms = new Terms();
        int diagonalsSeen = 0;
        while (text.nextLine()) {
            int i = text.index("a variable", 0, size);
            int j = text.index("a variable", 0, size);
            terms.add(i, j, text.number("a weight"));
            text.endLine();
            diagonalsSeen += i == j ? 1 : 0;
            if (i > j) {
                throw text.error("coupler " + i + " " + j + " must name its smaller variable first");
            }
            if (diagonalsSeen > diagonals || terms.size - diagonalsSeen > couplers) {
                throw text.error(
                        "there are more " + (i == j ? "diagonal entries" : "couplers") + " than the p line announces");
            }
        }
        if (terms.size < diagonals + couplers) {
            throw text.truncated(
                    "entry " + (terms.size + 1) + " of the " + (diagonals + couplers) + " that the p line announces");
        }
        return terms;
    }

    /** qbsolv keeps the last of two entries for a pair, and dimod adds them, so neither reading is safe. */
    private static void refuseRepeats(Text text, Terms terms) {
        long[] pairs = new long[terms.size];
        Arrays.setAll(pairs, k -> (long) terms.rows[k] << 32 | terms.columns[k]);
        Arrays.sort(pairs);
        for (int k = 1; k < pairs.length; k++) {
            if (pairs[k] == pairs[k - 1]) {
                throw new FileException(
                        text.name(),
                        "entry " + (pairs[k] >> 32) + " " + (int) pairs[k]
                                + " is given twice, which qbsolv's format forbids");
            }
        }
    }

    public static boolean isHeader(String line) {
        List<String> words = Text.words(line);
        return words.size() > 1
                && words.get(0).equalsIgnoreCase("p")
                && words.get(1).equalsIgnoreCase("qubo");
    }
}
