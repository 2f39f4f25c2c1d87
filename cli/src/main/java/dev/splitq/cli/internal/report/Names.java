package dev.splitq.cli.internal.report;

import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the names of cities, sites or nodes off those of their variables: {@code x_3_1} and {@code x_3_2} give "3". */
final class Names {
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /**
     * Names each set of variables by the words that they share and that tell the sets apart. Where that does not give
     * distinct names, it numbers the sets from 1.
     */
    static List<String> of(Model model, List<int[]> sets) {
        List<String[]> shared =
                sets.stream().map(set -> sharedWords(model, set)).toList();
        String[] everywhere = shared.stream().reduce(Names::common).orElse(new String[0]);
        List<String> names = shared.stream()
                .map(words -> IntStream.range(0, words.length)
                        .filter(k -> !words[k].isEmpty() && (k >= everywhere.length || everywhere[k].isEmpty()))
                        .mapToObj(k -> words[k])
                        .collect(Collectors.joining(" ")))
                .map(Text::shortened)
                .toList();
        return !names.contains("") && new HashSet<>(names).size() == names.size()
                ? names
                : IntStream.rangeClosed(1, sets.size()).mapToObj(k -> "#" + k).toList();
    }

    private static String[] sharedWords(Model model, int[] set) {
        return Arrays.stream(set)
                .mapToObj(variable -> SEPARATOR.split(model.name(variable)))
                .reduce(Names::common)
                .orElse(new String[0]);
    }

    /** Keeps the words that stand at the same place in both, and leaves the other places empty. */
    private static String[] common(String[] first, String[] second) {
        String[] common = new String[Math.min(first.length, second.length)];
        Arrays.setAll(common, k -> first[k].equals(second[k]) ? first[k] : "");
        return common;
    }
}
