package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Reads dimod's bare {@code i j bias} triples. Labels may have gaps, and the variables are put in their order. */
public final class CooReader {

    private CooReader() {}

    public static Model read(Text text, Choices choices) {
        text.comments("#");
        text.skipTitle(Numbers::leads);
        Terms terms = new Terms();
        while (text.nextLine()) {
            terms.add(
                    text.index("a variable", 0, Integer.MAX_VALUE),
                    text.index("a variable", 0, Integer.MAX_VALUE),
                    text.number("a bias"));
            text.endLine();
        }
        if (choices.format() == null && text.remarks().varType() == null) {
            text.notice(
                    "has no header, so each line is read as 'i j bias'; --format maxcut reads a graph, and --format csv a matrix");
        }
        ModelBuilder model = variables(text.remarks().newModel(), terms, choices.assumeQubo(text.name()));
        terms.moveBiasesTo(model);
        return model.build();
    }

    /** Declares the labels in ascending order, and replaces each label in the terms by its position. */
    private static ModelBuilder variables(ModelBuilder model, Terms terms, VarType type) {
        int[] labels = distinctLabels(terms);
        InputLimits.check(labels.length, InputLimits.VARIABLES, "variables");
        int first = labels.length == 0 ? 0 : labels[0];
        boolean consecutive = labels.length == 0 || labels[labels.length - 1] - first == labels.length - 1;
        model.numbered(consecutive ? labels.length : 0, first, type);
        for (int i = model.size(); i < labels.length; i++) {
            model.variable(Integer.toString(labels[i]), type, -1, 1);
        }
        for (int[] ends : List.of(terms.rows, terms.columns)) {
            for (int k = 0; k < terms.size; k++) {
                ends[k] = consecutive ? ends[k] - first : Arrays.binarySearch(labels, ends[k]);
            }
        }
        return model;
    }

    private static int[] distinctLabels(Terms terms) {
        // Small labels are marked in linear time. A bit for each huge one would cost more than sorting them.
        BitSet small = new BitSet();
        IntStream.Builder huge = IntStream.builder();
        for (int[] ends : List.of(terms.rows, terms.columns)) {
            for (int k = 0; k < terms.size; k++) {
                if (ends[k] / 64 <= terms.size) {
                    small.set(ends[k]);
                } else {
                    huge.add(ends[k]);
                }
            }
        }
        return IntStream.concat(small.stream(), huge.build().sorted().distinct())
                .toArray();
    }
}
