package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvNumbers;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Names;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a square table, with or without names above its columns and beside its rows. An empty cell is 0. */
final class CsvMatrixReader {
    private final Text text;
    private final CsvReader csv;
    private final Choices choices;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final Map<String, Integer> looseNames = new HashMap<>();
    private final BitSet filledRows = new BitSet();
    private final Terms entries = new Terms();
    private boolean spellingNoticed;

    /** Expects the reader to stand on the first row. */
    CsvMatrixReader(Text text, CsvReader csv, Choices choices) {
        this.text = text;
        this.csv = csv;
        this.choices = choices;
    }

    /** Returns whether the first row, after its corner, and the first column hold the same names. */
    static boolean labelsMatch(List<List<String>> head) {
        List<String> header = head.get(0);
        boolean match = head.size() > 1
                && !CsvNumbers.isNumber(header.get(0))
                && (head.size() == header.size() || header.size() > 3);
        for (List<String> row : head.subList(1, head.size())) {
            match &= header.stream().skip(1).anyMatch(name -> Names.loose(name).equals(Names.loose(row.get(0))))
                    && row.stream().skip(1).allMatch(cell -> cell.isEmpty() || CsvNumbers.isNumber(cell));
        }
        return match;
    }

    Model read(List<List<String>> head) {
        String secondRowStart = head.size() > 1 ? head.get(1).get(0) : "";
        boolean corner = (csv.cell(0).isEmpty() && !secondRowStart.isEmpty()) || labelsMatch(head);
        boolean header = corner || (isName(csv.cell(0)) && (csv.size() == 1 || isName(csv.cell(csv.size() - 1))));
        boolean labelled = corner || isName(header ? secondRowStart : csv.cell(0));
        int firstColumn = labelled ? 1 : 0;
        for (int column = firstColumn; header && column < csv.size(); column++) {
            addName(csv.name(column));
        }
        int firstNumber = header || labelled ? -1 : countsFrom();

        int rows = 0;
        int size = names.size();
        int shortest = Integer.MAX_VALUE;
        int shortestLine = 0;
        for (boolean more = !header || csv.next(); more; more = csv.next()) {
            if (header && csv.size() - firstColumn > size) {
                throw csv.error("the row has " + (csv.size() - firstColumn) + " entries, but the header names " + size
                        + " columns");
            }
            if (csv.width() - firstColumn < shortest) {
                shortest = csv.width() - firstColumn;
                shortestLine = text.lineNumber();
            }
            if (labelled && !header) {
                addName(csv.name(0));
            }
            addRow(labelled && header ? labelledRow(rows) : rows, firstColumn);
            size = Math.max(size, csv.size() - firstColumn);
            rows++;
        }
        boolean numberedColumns = firstNumber >= 0 && rows == size + 1;
        if (numberedColumns) {
            text.notice("took the first row for the numbers of the columns");
            dropFirstRow();
        } else if (rows != size) {
            throw csv.error("a matrix must be square, but has " + rows + " rows and " + size + " columns"
                    + (rows < size ? ", so the file may be truncated" : "")
                    + "; an edge list has the columns source,target,weight");
        }
        if (shortest < size) {
            throw new FileException(
                    text.name() + ", line " + shortestLine,
                    "the row has " + shortest + " of the matrix's " + size + " entries");
        }
        return build(size, numberedColumns ? firstNumber : 0);
    }

    private Model build(int size, int firstNumber) {
        VarType type = Matrices.varType(text, choices, size);
        ModelBuilder model = text.remarks().newModel().numbered(names.isEmpty() ? size : 0, firstNumber, type);
        names.keySet().forEach(name -> model.variable(name, type, -1, 1));
        return Matrices.build(text, choices, model, entries, false);
    }

    private static boolean isName(String cell) {
        return !cell.isEmpty() && !CsvNumbers.isNumber(cell) && !cell.equalsIgnoreCase("nan");
    }

    /** Returns 0 or 1 if the row counts up from there, as pandas numbers its columns, and otherwise -1. */
    private int countsFrom() {
        int first = Numbers.label(csv.cell(0));
        for (int column = 0; column < csv.size(); column++) {
            if (first > 1 || Numbers.label(csv.cell(column)) != first + column) {
                return -1;
            }
        }
        return first;
    }

    private void addName(String name) {
        if (name.isEmpty() || names.putIfAbsent(name, names.size()) != null) {
            throw csv.error("the name " + FileException.quote(name) + " is empty or given twice");
        }
        String loose = Names.loose(name);
        Integer other = looseNames.put(loose, looseNames.containsKey(loose) ? -1 : names.size() - 1);
        if (other != null && other >= 0 && !spellingNoticed) {
            spellingNoticed = true;
            text.notice(Names.differ(List.copyOf(names.keySet()).get(other), name));
        }
    }

    /** Rows may come in any order under the columns' names, or in order under their own numbers. */
    private int labelledRow(int position) {
        int number = Numbers.label(csv.cell(0));
        int row = names.getOrDefault(csv.name(0), number == position || number == position + 1 ? position : -1);
        // A row's name may differ from its column's in letter case, as long as only one column matches.
        int loose = looseNames.getOrDefault(Names.loose(csv.name(0)), -1);
        if (loose >= 0 && !names.containsKey(csv.name(0))) {
            row = loose;
            if (!spellingNoticed) {
                spellingNoticed = true;
                text.notice("took the row " + FileException.quote(csv.name(0)) + " for that of the column "
                        + FileException.quote(List.copyOf(names.keySet()).get(row)));
            }
        }
        if (row < 0 || filledRows.get(row)) {
            throw csv.error("the row's name " + FileException.quote(csv.name(0))
                    + " is given twice, or is not that of a column");
        }
        filledRows.set(row);
        return row;
    }

    private void addRow(int row, int firstColumn) {
        for (int column = firstColumn; column < csv.size(); column++) {
            double value = csv.cell(column).isEmpty() ? 0 : csv.number(column, "a matrix entry");
            if (value != 0) {
                entries.add(row, column - firstColumn, value);
            }
        }
    }

    private void dropFirstRow() {
        int count = entries.size;
        entries.size = 0;
        for (int k = 0; k < count; k++) {
            if (entries.rows[k] > 0) {
                entries.add(entries.rows[k] - 1, entries.columns[k], entries.values[k]);
            }
        }
    }
}
