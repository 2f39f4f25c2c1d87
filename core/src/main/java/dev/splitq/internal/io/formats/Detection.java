package dev.splitq.internal.io.formats;

import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Remarks;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.qplib.QplibReader;
import dev.splitq.internal.io.table.MatrixMarketReader;
import dev.splitq.internal.io.triples.QbsolvReader;
import dev.splitq.io.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a text file's format from its first lines and, where they leave it open, from its name. */
final class Detection {
    private static final int SAMPLED_LINES = 8;
    private static final int TITLE_LINES = 3;

    private Detection() {}

    /** Returns the format that a file name suggests, or null. */
    static @Nullable Format byName(String name) {
        return switch (Source.extension(name)) {
            case "mc", "rudy", "gset", "maxcut" -> Format.MAXCUT;
            case "orlib" -> Format.ORLIB;
            case "sparse", "mat", "bq", "biqmac" -> Format.BIQMAC;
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
            default -> null;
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
        if (named == Format.CSV) {
            return named;
        }
        if (raw.get(0).startsWith("{")) {
            return Format.BQM_JSON;
        }
        text.comments("#%!*\\c");
        List<String> head = text.preview(SAMPLED_LINES);
        text.comments("#%!*\\");
        List<String> withLetterC = text.preview(SAMPLED_LINES);
        if (head.stream().anyMatch(QbsolvReader::isHeader)) {
            return Format.QBSOLV;
        }
        Format stated = byKeywords(withLetterC);
        if (stated != null) {
            return stated;
        }
        if (Remarks.of(text).statesConstant() && byShape(head, withLetterC) == Format.MAXCUT && named != Format.ORLIB) {
            return Format.QS;
        }
        // dimod's COO files are often named .qubo, and only the p line makes a file qbsolv's.
        if (named != null && named != Format.QBSOLV) {
            return named;
        }
        Format shaped = byShape(head, withLetterC);
        return shaped == null ? named : shaped;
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
        return !numeric && head.stream().limit(TITLE_LINES + 1).anyMatch(LpSection::opensFile) ? Format.LP : null;
    }

    private static @Nullable Format byShape(List<String> head, List<String> withLetterC) {
        for (int k = 0; k < Math.min(head.size(), TITLE_LINES + 1); k++) {
            int fields = numericFields(head.get(k));
            if (fields == 1
                    && k + 2 < head.size()
                    && numericFields(head.get(k + 1)) == 2
                    && numericFields(head.get(k + 2)) == 3) {
                return Format.ORLIB;
            } else if (fields == 1) {
                return null;
            } else if (fields > 1) {
                return fields == 2 ? Format.MAXCUT : fields == 3 ? Format.COO : Format.CSV;
            }
        }
        return CsvReader.likeliestSeparator(withLetterC) == ' ' ? null : Format.CSV;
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
