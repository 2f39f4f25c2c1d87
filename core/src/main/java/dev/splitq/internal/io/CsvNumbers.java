package dev.splitq.internal.io;

import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, which may use a decimal comma and group their thousands. */
public final class CsvNumbers {
    private static final char UNKNOWN = '?';

    private final Text text;
    private final char separator;
    private char decimalMark = UNKNOWN;

    CsvNumbers(Text text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    public static boolean isNumber(String cell) {
        String plain = Encodings.plain(cell).strip();
        return Double.isFinite(read(plain, '.')) || Double.isFinite(read(plain, ','));
    }

    double parse(String cell, String what) {
        String plain = Encodings.plain(cell).strip();
        if (decimalMark == UNKNOWN && (plain.indexOf('.') >= 0 || plain.indexOf(',') >= 0)) {
            decimalMark = markOf(plain);
        }
        double value = read(plain, decimalMark == ',' ? ',' : '.');
        if (Double.isFinite(value)) {
            return value;
        }
        if (isNumber(plain)) {
            throw text.error(FileException.quote(cell) + " does not use the decimal mark '" + decimalMark
                    + "' of the numbers before it; save the table with one mark and no thousands separators");
        }
        throw text.expected(what + " (a finite number)", cell);
    }

    /** Decides from the first number with a point or a comma. Only one like 1,234 or 1.234 reads both ways. */
    private char markOf(String number) {
        boolean point = Double.isFinite(read(number, '.'));
        boolean comma = Double.isFinite(read(number, ','));
        if (!point || !comma) {
            return comma ? ',' : '.';
        }
        char mark = number.indexOf(',') >= 0 ? ',' : '.';
        if (mark == ',' && separator != ';') {
            throw text.error("the comma in " + FileException.quote(number) + " may mark decimals or thousands;"
                    + " save the table with decimal points and no thousands separators");
        }
        if (mark == '.' && separator == ';') {
            text.notice("took the point in " + FileException.quote(number) + " for a decimal point");
        }
        return mark;
    }

    private static double read(String number, char mark) {
        if (mark == '.') {
            double value = Numbers.parse(number);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        int fraction = number.indexOf(mark) < 0 ? number.length() : number.indexOf(mark);
        String whole = ungrouped(number.substring(0, fraction), mark == '.' ? ", '" : ". '");
        return whole == null
                ? Double.NaN
                : Numbers.parse(whole + number.substring(fraction).replace(mark, '.'));
    }

    /** Removes thousands separators, or returns null if they do not stand between groups of three digits. */
    private static @Nullable String ungrouped(String whole, String groupMarks) {
        int first = whole.startsWith("-") || whole.startsWith("+") ? 1 : 0;
        int marks = 0;
        StringBuilder digits = new StringBuilder();
        for (int k = 0; k < whole.length(); k++) {
            if (groupMarks.indexOf(whole.charAt(k)) < 0) {
                digits.append(whole.charAt(k));
            } else if (k == first || whole.charAt(first) == '0' || (whole.length() - k) % 4 != 0) {
                return null;
            } else {
                marks++;
            }
        }
        return marks == 0 || marks == (whole.length() - first) / 4 ? digits.toString() : null;
    }
}
