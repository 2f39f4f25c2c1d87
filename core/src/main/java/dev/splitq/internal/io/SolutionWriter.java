package dev.splitq.internal.io;

import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes a solution in the format that the file's extension names. */
public final class SolutionWriter {
    private SolutionWriter() {}

    public static void checkWritable(Path file) {
        extension(file);
        AtomicFiles.checkWritable(file);
    }

    public static void write(Result result, Path file) {
        write(result, result.solutions().size() > 1, file);
    }

    /** With {@code listed}, JSON gets the field {@code solutions} however few there are. */
    public static void write(Result result, boolean listed, Path file) {
        switch (extension(file)) {
            case "json" -> AtomicFiles.write(file, out -> ResultJson.write(result, listed, out));
            case "csv" -> AtomicFiles.writeText(file, out -> csv(result, out));
            default -> AtomicFiles.writeText(file, out -> sol(result, out));
        }
    }

    /** Returns whether a file's format has room for more than the best solution. */
    public static boolean holdsSeveral(Path file) {
        return !extension(file).equals("sol");
    }

    private static String extension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (!name.contains(".") || !List.of("json", "csv", "sol").contains(extension)) {
            throw new FileException(file.toString(), "the name of a solution file must end in .json, .csv or .sol");
        }
        return extension;
    }

    /** Further solutions are further columns, so that the file still reads as its best solution. */
    private static void csv(Result result, Writer out) throws IOException {
        List<double[]> columns = new ArrayList<>(List.of(result.solution()));
        List<Solution> solutions = result.solutions();
        out.write("variable,value");
        for (int k = 1; k < solutions.size(); k++) {
            columns.add(solutions.get(k).values());
            out.write(",value " + (k + 1) + " (objective "
                    + Numbers.format(solutions.get(k).objective()) + ")");
        }
        out.write("\n");
        for (int i = 0; i < result.model().ownSize(); i++) {
            out.write(CsvWriter.cell(result.model().name(i)));
            for (double[] values : columns) {
                out.write("," + CsvWriter.cell(values[i]));
            }
            out.write("\n");
        }
    }

    private static void sol(Result result, Writer out) throws IOException {
        Model model = result.model();
        double[] values = result.solution();
        boolean escaped = IntStream.range(0, model.ownSize()).anyMatch(i -> !isOneWord(model.name(i)));
        out.write("# Objective value = " + Numbers.format(result.objective()) + "\n");
        out.write("# Status = " + ResultJson.id(result.status()) + "\n");
        if (escaped) {
            out.write("# " + PortableNames.COMMENT + "\n");
        }
        for (int i = 0; i < model.ownSize(); i++) {
            out.write(PortableNames.spell(model.name(i), escaped) + " " + Numbers.format(values[i]) + "\n");
        }
    }

    /** A .sol file takes more names than LP does, but none that starts a comment or a formula. */
    private static boolean isOneWord(String name) {
        return !name.isEmpty()
                && "#={+-@\"".indexOf(name.charAt(0)) < 0
                && Encodings.plain(name).equals(name)
                && name.chars().allMatch(c -> c > ' ' && c != '\ufeff');
    }
}
