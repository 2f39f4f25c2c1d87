package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvNumbers;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.Names;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import java.util.List;

/** Tells a matrix from an edge list by a table's first rows, and hands it to the reader of that layout. */
public final class CsvModelReader {
    /** One more than the rows of a 3 by 3 matrix with a header, the largest that is as narrow as an edge list. */
    private static final int SAMPLED_ROWS = 5;

    private CsvModelReader() {}

    public static Model read(Text text, Choices choices) {
        CsvReader csv = new CsvReader(text);
        List<List<String>> head = csv.peekRows(SAMPLED_ROWS);
        if (!csv.next()) {
            throw text.error("the table is empty");
        }
        if (EdgeColumns.areHeaded(head) || !isMatrix(csv, head)) {
            return new CsvEdgeReader(text, csv, choices).read(head);
        }
        boolean indexed = width(head) <= 4
                && head.size() > 1
                && head.get(0).get(0).isEmpty()
                && CsvNumbers.isNumber(head.get(1).get(0));
        if (indexed || (width(head) <= 3 && head.get(0).stream().allMatch(CsvNumbers::isNumber))) {
            text.notice("so small a table may be an edge list too; a header row source,target,weight says that it is");
        }
        return new CsvMatrixReader(text, csv, choices).read(head);
    }

    private static int width(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    private static boolean isMatrix(CsvReader csv, List<List<String>> head) {
        int width = width(head);
        List<String> first = head.get(0);
        if (width > 3 || first.get(0).isEmpty() || CsvMatrixReader.labelsMatch(head)) {
            return true;
        }
        boolean fractionalEnds = head.stream()
                .flatMap(row -> row.stream().limit(2))
                .anyMatch(cell -> Names.canonical(cell.replace(',', '.')).contains("."));
        if (head.size() == width || (fractionalEnds && numeric(head, 0))) {
            return numeric(head, 0);
        }
        List<List<String>> body = head.subList(1, head.size());
        if (body.size() != width || !numeric(body, 0)) {
            return head.size() == width - 1 && numeric(head, 1) && !CsvNumbers.isNumber(first.get(0));
        }
        if (!first.equals(List.of("0", "1", "2").subList(0, width))) {
            return first.stream().noneMatch(CsvNumbers::isNumber);
        }
        if (body.stream().allMatch(row -> row.stream().limit(2).allMatch(cell -> Numbers.label(cell) >= 0))) {
            throw csv.error(
                    "this row may number a matrix's columns, or be an edge; remove it from a matrix, or put the header source,target,weight above an edge list");
        }
        return true;
    }

    private static boolean numeric(List<List<String>> rows, int fromColumn) {
        return rows.stream()
                .flatMap(row -> row.stream().skip(fromColumn))
                .allMatch(cell -> cell.isEmpty() || CsvNumbers.isNumber(cell));
    }
}
