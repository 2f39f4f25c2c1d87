package dev.splitq.internal.io.qplib;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Reads the positional format of qplib.zib.de. The objective and each row are {@code x'Qx / 2 + b'x}, with Q a lower
 * triangle that is not mirrored.
 */
public final class QplibReader {
    private static final int OPENING_LINES = 6;
    private static final int CONTINUOUS = 0;
    private static final int INTEGER = 1;
    private static final int BINARY = 2;

    /** Takes memory only for the lines that were read, whatever size the file claims. */
    private record Vector(double usual, Map<Integer, Double> exceptions) {
        static Vector of(double usual) {
            return new Vector(usual, new HashMap<>());
        }

        double get(int index) {
            return exceptions.isEmpty() ? usual : exceptions.getOrDefault(index, usual);
        }
    }

    private final Text text;
    private int size;
    private int rowCount;
    private double infinity;

    public QplibReader(Text text) {
        this.text = text;
    }

    /** Returns how many lines of name and title precede the problem type and the sense, or 0 if those are absent. */
    public static int nameLines(List<String> head) {
        for (int k = 1; k + 1 < head.size(); k++) {
            List<String> words = Text.words(head.get(k));
            if (!words.isEmpty() && isProblemType(words.get(0)) && LpSection.opensObjective(head.get(k + 1))) {
                return k;
            }
        }
        return 0;
    }

    /** Returns whether a word is three letters that classify the objective, the variables and the constraints. */
    private static boolean isProblemType(String word) {
        String type = word.toUpperCase(Locale.ROOT);
        return type.length() == 3
                && "LDCQ".indexOf(type.charAt(0)) >= 0
                && "CBMIG".indexOf(type.charAt(1)) >= 0
                && "NBLDCQ".indexOf(type.charAt(2)) >= 0;
    }

    public Model read() {
        text.comments("!%#");
        String type = problemType();
        ModelBuilder model =
                Model.builder().sense(LpSection.sense(text, line("the sense").word("the sense")));
        size = line("the number of variables").count("variables", InputLimits.VARIABLES);
        boolean constrained = "NB".indexOf(type.charAt(2)) < 0;
        rowCount = constrained ? line("the number of constraints").count("constraints", InputLimits.VARIABLES) : 0;
        Terms products = type.charAt(0) == 'L' ? new Terms() : triples("quadratic terms", "a variable", size);
        Vector linear = vector("linear coefficients", size, false);
        model.constant(line("the objective's constant").number("the objective's constant"));
        Map<Integer, Terms> rowProducts = constrained && type.charAt(2) != 'L' ? rowProducts() : Map.of();
        Terms matrix = constrained ? triples("constraint terms", "a constraint", rowCount) : new Terms();
        infinity = line("the value for infinity").bound("the value for infinity");
        if (infinity <= 0) {
            throw text.error("the value for infinity must be positive");
        }
        Vector left = constrained ? vector("left-hand sides", rowCount, true) : Vector.of(0);
        Vector right = constrained ? vector("right-hand sides", rowCount, true) : Vector.of(0);
        boolean binary = type.charAt(1) == 'B';
        Vector lower = binary ? Vector.of(0) : vector("lower bounds", size, true);
        Vector upper = binary ? Vector.of(1) : vector("upper bounds", size, true);
        Vector kinds = kinds(type.charAt(1));
        skipStartingPoint(constrained);
        Map<Integer, String> variableNames = names("variable names", size);
        Map<Integer, String> rowNames = names("constraint names", rowCount);
        if (text.nextLine()) {
            text.notice("ignored all from line " + text.lineNumber() + " on, which follows the constraint names");
        }
        addVariables(model, variableNames);

        for (int i = 0; i < size; i++) {
            boolean bit = kinds.get(i) == BINARY;
            Columns.setDomain(
                    model,
                    i,
                    kinds.get(i) != CONTINUOUS,
                    bit ? Math.max(0, lower.get(i)) : lower.get(i),
                    bit ? Math.min(1, upper.get(i)) : upper.get(i));
            model.linear(i, linear.get(i));
        }
        for (int k = 0; k < products.size; k++) {
            model.quadratic(products.rows[k], products.columns[k], products.values[k] / 2);
        }
        products.clear();
        addConstraints(model, matrix, rowProducts, left, right, rowNames);
        return model.build();
    }

    private String problemType() {
        for (int left = Math.max(1, nameLines(text.preview(OPENING_LINES))); left > 0; left--) {
            text.requireLine("the problem's name");
        }
        String type = line("the problem type").word("the problem type");
        if (!isProblemType(type)) {
            boolean galahad = type.endsWith("QP") || type.endsWith("LP");
            throw galahad
                    ? text.error("the problem type " + FileException.quote(type)
                            + " is of GALAHAD's older dialect, which is not supported")
                    : text.expected("a problem type of three letters, such as QBL", type);
        }
        return type.toUpperCase(Locale.ROOT);
    }

    private Vector kinds(char letter) {
        if (letter != 'M' && letter != 'G') {
            return Vector.of(letter == 'C' ? CONTINUOUS : INTEGER);
        }
        Vector kinds = vector("variable types", size, false);
        for (double kind : DoubleStream.concat(
                        DoubleStream.of(kinds.usual()),
                        kinds.exceptions().values().stream().mapToDouble(Double::doubleValue))
                .toArray()) {
            if (kind != CONTINUOUS && kind != INTEGER && kind != BINARY) {
                throw text.expected("variable types of 0, 1 or 2", Numbers.format(kind));
            }
        }
        return kinds;
    }

    private void skipStartingPoint(boolean constrained) {
        vector("starting values", size, true);
        if (constrained) {
            vector("starting constraint duals", rowCount, true);
        }
        vector("starting bound duals", size, true);
    }

    private void addVariables(ModelBuilder model, Map<Integer, String> names) {
        if (names.isEmpty()) {
            model.numbered(size, 1, VarType.BINARY);
        }
        for (int i = model.size(); i < size; i++) {
            model.binary(names.getOrDefault(i, Integer.toString(i + 1)));
        }
    }

    private void addConstraints(
            ModelBuilder model,
            Terms matrix,
            Map<Integer, Terms> products,
            Vector left,
            Vector right,
            Map<Integer, String> names) {
        ConstraintBuilder[] rows = new ConstraintBuilder[rowCount];
        Arrays.setAll(rows, r -> model.constraint(names.getOrDefault(r, "c" + (r + 1))));
        for (int k = 0; k < matrix.size; k++) {
            rows[matrix.rows[k]].linear(matrix.columns[k], matrix.values[k]);
        }
        products.forEach((r, terms) -> {
            for (int k = 0; k < terms.size; k++) {
                rows[r].quadratic(terms.rows[k], terms.columns[k], terms.values[k] / 2);
            }
        });
        for (int r = 0; r < rowCount; r++) {
            rows[r].between(left.get(r), right.get(r));
        }
    }

    private Map<Integer, Terms> rowProducts() {
        Map<Integer, Terms> products = new HashMap<>();
        for (int left = count("quadratic constraint terms", InputLimits.TERMS); left > 0; left--) {
            int row = line("the last of the quadratic constraint terms").index("a constraint", 1, rowCount);
            products.computeIfAbsent(row, first -> new Terms())
                    .add(
                            text.index("a variable", 1, size),
                            text.index("a variable", 1, size),
                            text.number("a coefficient"));
        }
        return products;
    }

    private Terms triples(String things, String row, int rows) {
        Terms terms = new Terms();
        String end = "the last of the " + things;
        for (int left = count(things, InputLimits.TERMS); left > 0; left--) {
            terms.add(line(end).index(row, 1, rows), text.index("a variable", 1, size), text.number("a coefficient"));
        }
        return terms;
    }

    /** Reads a default, a count and that many exceptions. */
    private Vector vector(String things, int length, boolean unbounded) {
        String what = "a value among the " + things;
        line(what);
        Vector values = Vector.of(value(what, unbounded));
        for (int left = count(things, InputLimits.VARIABLES); left > 0; left--) {
            int index = line(what).index("an index", 1, length);
            if (values.exceptions().put(index, value(what, unbounded)) != null) {
                throw text.error("index " + (index + 1) + " is given twice among the " + things);
            }
        }
        return values;
    }

    private double value(String what, boolean unbounded) {
        double value = unbounded ? text.bound(what) : text.number(what);
        return unbounded && Math.abs(value) >= infinity ? value * Double.POSITIVE_INFINITY : value;
    }

    private Map<Integer, String> names(String things, int length) {
        Map<Integer, String> names = new HashMap<>();
        for (int left = count(things, InputLimits.VARIABLES); left > 0; left--) {
            names.put(line("a name").index("an index", 1, length), text.word("a name"));
        }
        return names;
    }

    private int count(String things, int limit) {
        return line("the number of " + things).countOfLines(things, limit);
    }

    private Text line(String what) {
        text.requireLine(what);
        return text;
    }
}
