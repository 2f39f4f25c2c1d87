package dev.splitq.internal.io.formats;

import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.qplib.QplibReader;
import dev.splitq.internal.io.table.MatrixMarketReader;
import dev.splitq.internal.io.triples.DimacsReader;
import dev.splitq.internal.io.triples.EdgeLine;
import dev.splitq.internal.io.triples.EdgeListReader;
import dev.splitq.internal.io.triples.QbsolvReader;
import dev.splitq.io.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a text file's format from its first lines and, where they leave it open, from its name. */
final class Detection {
    private static final int SAMPLED_LINES = 8;
    private static final int TITLE_LINES = 3;

    private static final String COMMENT_MARKS = "#%!*\\";

    private Detection() {}

    /** Returns the format that a file name suggests, or null. */
    static @Nullable Format byName(String name) {
        return switch (Source.extension(name)) {
            case "mc", "rudy", "gset", "maxcut" -> Format.MAXCUT;
            case "orlib" -> Format.ORLIB;
            case "sparse", "mat", "bq", "biqmac" -> Format.BIQMAC;
            case "col", "clq", "dimacs", "gr" -> Format.DIMACS;
            case "qs" -> Format.QS;
            case "qubo", "qbsolv" -> Format.QBSOLV;
            case "coo" -> Format.COO;
            case "bqm" -> Format.BQM;
            case "json" -> Format.BQM_JSON;
            case "cqm" -> Format.CQM;
            case "lp" -> Format.LP;
            case "mps", "qps" -> Format.MPS;
            case "qplib" -> Format.QPLIB;
            case "mtx", "mm" -> Format.MTX;
            case "csv", "tsv" -> Format.CSV;
            default -> EdgeListReader.isNamedAsOne(name) ? Format.EDGELIST : null;
        };
    }

    /** Returns the format, or null if nothing points to one. */
    static @Nullable Format of(Text text) {
        text.comments("");
        List<String> raw = text.preview(TITLE_LINES + 1);
        if (raw.isEmpty()) {
            throw new FileException(text.name(), "the file is empty");
        }
        if (raw.stream().anyMatch(MatrixMarketReader::isBanner)) {
            return Format.MTX;
        }
        Format named = byName(text.name());
        if (raw.stream()
                        .anyMatch(line -> !line.isEmpty()
                                && COMMENT_MARKS.indexOf(line.charAt(0)) < 0
                                && !line.startsWith("c ")
                                && EdgeLine.hasDictionary(line))
                && !raw.get(0).startsWith("{")) {
            return Format.EDGELIST;
        }
        if (named == Format.CSV) {
            return named;
        }
        if (raw.get(0).startsWith("{")) {
            return Format.BQM_JSON;
        }
        text.comments(COMMENT_MARKS + "c");
        List<String> head = text.preview(SAMPLED_LINES);
        text.comments(COMMENT_MARKS);
        List<String> withLetterC = text.preview(SAMPLED_LINES);
        if (head.stream().anyMatch(QbsolvReader::isHeader)) {
            return Format.QBSOLV;
        }
        if (head.stream().anyMatch(DimacsReader::isHeader)) {
            return Format.DIMACS;
        }
        if (named == Format.EDGELIST) {
            return named;
        }
        Format stated = byKeywords(withLetterC);
        if (stated != null) {
            return stated;
        }
        Format shaped = byShape(head, withLetterC);
        if (shaped == Format.MAXCUT && text.remarks().statesConstant() && named != Format.ORLIB) {
            return Format.QS;
        }
        if (named == Format.MAXCUT) {
            return shaped == Format.COO || shaped == Format.EDGELIST ? Format.EDGELIST : named;
        }
        // dimod's COO files are often named .qubo, and only the p line makes a file qbsolv's or DIMACS's.
        if (named != null && named != Format.QBSOLV && named != Format.DIMACS) {
            return named;
        }

        return shaped == null ? named : shaped;
    }

    /** Returns the reader for a file that is known to hold a graph. */
    static Format ofGraph(Text text, @Nullable Format detected) {
        if (detected == Format.MTX || detected == Format.CSV || detected == Format.DIMACS) {
            return detected;
        }
        text.comments(COMMENT_MARKS);
        List<String> lines = text.preview(SAMPLED_LINES);
        Format shaped =
                byShape(lines.stream().filter(line -> !line.startsWith("c")).toList(), lines);
        return detected == Format.EDGELIST || shaped == Format.COO || shaped == Format.EDGELIST
                ? Format.EDGELIST
                : Format.MAXCUT;
    }

    /** Returns the reader for an edge list whose variables have a stated type, which makes its weights biases. */
    static Format ofBiases(Text text) {
        text.comments(COMMENT_MARKS);
        List<String> lines = text.preview(SAMPLED_LINES);
        return byShape(lines, lines) == Format.COO ? Format.COO : Format.CSV;
    }

    private static @Nullable Format byKeywords(List<String> head) {
        if (QplibReader.nameLines(head) > 0) {
            return Format.QPLIB;
        }
        for (String line : head) {
            if (line.equalsIgnoreCase("ROWS") || firstWord(line).equalsIgnoreCase("OBJSENSE")) {
                return Format.MPS;
            }
        }
        // A title such as "Max cut of a torus" may start like an LP file, but a line of plain numbers follows it.
        boolean numeric = head.stream().limit(TITLE_LINES + 1).anyMatch(line -> numericFields(line) > 1);
        // So may the first edge of a graph in which Max knows Moritz.
        boolean edges = head.size() > 1
                && head.stream().allMatch(line -> EdgeLine.isEdge(line) && !line.matches(".*[<>=+].*|[^{]*:.*"));
        return !numeric && !edges && head.stream().limit(TITLE_LINES + 1).anyMatch(LpSection::opensFile)
                ? Format.LP
                : null;
    }

    private static @Nullable Format byShape(List<String> head, List<String> withLetterC) {
        // Among edges between words, a leading c starts a name and not a comment.
        boolean named = withLetterC.stream()
                .skip(withLetterC.size() / 2)
                .anyMatch(line -> numericFields(line) == 0 && !line.startsWith("c "));
        if (named && isEdgeList(withLetterC)) {
            return Format.EDGELIST;
        }
        for (int k = 0; k < Math.min(head.size(), TITLE_LINES + 1); k++) {
            int fields = numericFields(head.get(k));
            int next = k + 1 < head.size() ? numericFields(head.get(k + 1)) : 0;
            if (fields == 1) {
                return next == 2 && k + 2 < head.size() && numericFields(head.get(k + 2)) == 3 ? Format.ORLIB : null;
            } else if (fields == 2) {
                return head.stream()
                                                .skip(k + 1L)
                                                .filter(line -> numericFields(line) == 2)
                                                .count()
                                        * 2
                                > head.size() - k - 1
                        ? Format.EDGELIST
                        : Format.MAXCUT;
            } else if (fields > 2) {
                return fields == 3 ? Format.COO : Format.CSV;
            }
        }
        if (isEdgeList(withLetterC)) {
            return Format.EDGELIST;
        }
        return CsvReader.likeliestSeparator(withLetterC) == ' ' ? null : Format.CSV;
    }

    /** A table of words between tabs, commas or the like is CSV. A few title lines may come first. */
    private static boolean isEdgeList(List<String> lines) {
        List<String> unbracketed =
                lines.stream().map(line -> line.replaceAll("\\([^()]*\\)", "_")).toList();
        return !lines.isEmpty()
                && CsvReader.likeliestSeparator(unbracketed) == ' '
                && lines.stream().skip(Math.min(TITLE_LINES, lines.size() / 2)).allMatch(EdgeLine::isEdge);
    }

    /** Counts the numbers on a line, or returns 0 if it holds more than numbers and a comment. */
    private static int numericFields(String line) {
        int count = 0;
        for (String word : Text.words(line)) {
            if (word.startsWith("#")) {
                break;
            }
            if (Double.isNaN(Numbers.parse(word))) {
                return count > 1 ? count + 1 : 0;
            }
            count++;
        }
        return count;
    }

    private static String firstWord(String line) {
        List<String> words = Text.words(line);
        return words.isEmpty() ? "" : words.get(0);
    }
}
