package dev.splitq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.internal.io.Numbers;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Small files and random models, and a description of a model that tests can compare. */
final class Fixtures {
    static final List<String> AWKWARD_NAMES = List.of(
            "x",
            "_x",
            "1",
            "\"1\"",
            "a b",
            "=1+1",
            "-y",
            "'=q",
            "x[0,1]",
            "[0,\"a\"]",
            "st",
            "End",
            "free",
            "e1",
            "inflow",
            "RHS",
            "name",
            "Zürich",
            "日本",
            "a;b",
            "two\nlines",
            "#3",
            "_#41",
            "back\\slash",
            "",
            " padded ",
            "no\u00a0break",
            "1.0",
            "obj");

    private Fixtures() {}

    static Model read(String name, String text) {
        return read(name, text, ReadOptions.defaults());
    }

    static Model read(String name, String text, ReadOptions options) {
        return read(name, text.getBytes(UTF_8), options);
    }

    static Model read(String name, byte[] bytes, ReadOptions options) {
        return Models.read(new ByteArrayInputStream(bytes), name, options);
    }

    /** Reads a file whose lines are separated by bars, and describes its model. */
    static String described(String name, String lines) {
        return describe(read(name, lines.replace('|', '\n')));
    }

    /** Reads such a file, and returns its notices as one text. */
    static String notices(String name, String lines) {
        StringJoiner notices = new StringJoiner("\n");
        read(name, lines.replace('|', '\n'), ReadOptions.defaults().withNotices(notices::add));
        return notices.toString();
    }

    static void assertRefused(String name, String lines, String... parts) {
        assertThatThrownBy(() -> described(name, lines))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(name)
                .hasMessageContainingAll(parts);
    }

    /** Lists the sense, the terms, the rows and the domains other than binary. */
    static String describe(Model model) {
        StringJoiner out = new StringJoiner(" ").add(model.sense() == Sense.MAXIMIZE ? "max" : "min");
        addTerm(out, model.offset(), "");
        for (int i = 0; i < model.size(); i++) {
            addTerm(out, model.linear(i), "*" + model.name(i));
            addTerm(out, model.square(i), "*" + model.name(i) + "^2");
        }
        Couplings couplings = model.couplings();
        for (int i = 0; i < model.size(); i++) {
            Map<Integer, Double> row = new TreeMap<>();
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                row.put(couplings.neighbour(k), couplings.weight(k));
            }
            for (int j = i + 1; j < model.size(); j++) {
                addTerm(out, row.getOrDefault(j, 0.0), "*" + model.name(i) + "*" + model.name(j));
            }
        }
        for (Constraint row : model.constraints()) {
            out.add("| " + row.name() + ":");
            Constraint linear = row.linearPart();
            for (int k = 0; k < linear.size(); k++) {
                addTerm(out, linear.coefficient(k), "*" + model.name(linear.variable(k)));
            }
            for (int k = 0; k < row.productCount(); k++) {
                addTerm(
                        out,
                        row.productCoefficient(k),
                        "*" + model.name(row.firstFactor(k)) + "*" + model.name(row.secondFactor(k)));
            }
            out.add(range(row.lower(), row.upper()) + (row.isHard() ? "" : " " + row.penalty() + " " + row.weight()));
        }
        for (int i = 0; i < model.size(); i++) {
            if (model.type(i) != VarType.BINARY || model.lower(i) == model.upper(i)) {
                out.add("| " + model.name(i) + " " + model.type(i) + " " + range(model.lower(i), model.upper(i)));
            }
        }
        return out.toString();
    }

    /** Returns a random model that a format can hold, with no ranged row. */
    static Model random(Random random, Format format) {
        boolean program = format == Format.LP || format == Format.MPS;
        boolean numbered = format == Format.QBSOLV || format == Format.COO;
        VarType bits = program || format == Format.QBSOLV || random.nextBoolean() ? VarType.BINARY : VarType.SPIN;
        List<String> names = new ArrayList<>(AWKWARD_NAMES);
        Collections.shuffle(names, random);
        ModelBuilder model = Model.builder();
        int size = 1 + random.nextInt(7);
        for (int i = 0; i < size; i++) {
            String name = numbered ? Integer.toString(format == Format.COO ? i * i * 1000 : i) : names.get(i);
            model.variable(name, bits, -1, 1);
            if (program) {
                randomDomain(random, model, i);
            }
            model.linear(i, coefficient(random));
        }
        for (int k = 0; k < 2 * size; k++) {
            int i = random.nextInt(size);
            int j = random.nextInt(size);
            model.quadratic(i, j, program || i != j ? coefficient(random) : 0);
        }
        for (int r = program ? random.nextInt(4) : 0; r > 0; r--) {
            ConstraintBuilder row = model.constraint(names.get(10 + r));
            random.ints(random.nextInt(4), 0, size).forEach(i -> row.linear(i, 1 + random.nextInt(5)));
            random.ints(random.nextInt(3), 0, size)
                    .forEach(i -> row.quadratic(i, random.nextInt(size), coefficient(random)));
            double limit = coefficient(random);
            int kind = random.nextInt(4);
            row.between(kind % 2 == 0 ? limit : Double.NEGATIVE_INFINITY, kind < 2 ? limit : Double.POSITIVE_INFINITY);
        }
        return model.constant(numbered ? 0 : coefficient(random))
                .sense(program && random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .build();
    }

    private static void randomDomain(Random random, ModelBuilder model, int variable) {
        double lower = random.nextBoolean() ? -3 - random.nextInt(3) : Double.NEGATIVE_INFINITY;
        double upper = random.nextBoolean() ? random.nextInt(9) - 3 : Double.POSITIVE_INFINITY;
        switch (random.nextInt(4)) {
            case 0 -> model.domain(variable, VarType.INTEGER, lower, upper);
            case 1 -> model.domain(variable, VarType.REAL, lower, upper);
            case 2 -> model.domain(variable, VarType.BINARY, random.nextInt(2), 1);
            default -> {}
        }
    }

    private static double coefficient(Random random) {
        return random.nextBoolean()
                ? random.nextInt(7) - 3
                : random.nextGaussian() * Math.pow(10, random.nextInt(30) - 18);
    }

    private static String range(double lower, double upper) {
        return "[" + Numbers.format(lower) + "," + Numbers.format(upper) + "]";
    }

    private static void addTerm(StringJoiner out, double coefficient, String factors) {
        if (coefficient != 0) {
            out.add(Numbers.format(coefficient) + factors);
        }
    }

    /** One clean file for each text reader, under a name that gives nothing away unless it must. */
    static Map<String, String> textFiles() {
        Map<String, String> files = new TreeMap<>();
        files.put("graph", "3 2\n1 2 1.5\n2 3 -2\n");
        files.put("orlib", "1\n3 2\n1 1 4\n2 3 -2\n");
        files.put("q.sparse", "3 2\n1 1 4\n2 3 -2\n");
        files.put("qs", "# ObjectiveOffset 10\n3 2\n1 1 4\n2 3 -2\n");
        files.put("g.edgelist", "a b {'weight': 1.5}\nb é {}\n");
        files.put("counted", "4 2\n1 2\n2 3\n");
        files.put("dimacs", "c note\np edge 3 2\ne 1 2\ne 2 3 -2\n");
        files.put(
                "logic.lp",
                "min\n x + y\nst\n i: b = 1 -> x + y >= 1\n q: [ x * y ] <= 2\nbounds\n 1 <= x <= 3\n y <= 4\nbin\n b\nsemi\n x\nsos\n s: S1:: x:1 y:2\nend\n");
        files.put(
                "logic.mps",
                "ROWS\n N o\n G i\nCOLUMNS\n x o 1 i 1\n b o 1\nRHS\n r i 1\nBOUNDS\n SC b x 3\n BV b b\nSOS\n S1 s\n  x 1\n  b 2\nINDICATORS\n IF i b 1\nENDATA\n");
        files.put("qbsolv", "c note\np qubo 0 3 1 1\n0 0 4\n1 2 -2.5\n");
        files.put("coo", "# vartype=SPIN\n0 0 4\n1 7 -2.5\n");
        files.put("mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n1 1 4\n3 2 -2.5\n");
        files.put("edges", "source,target,weight\nZürich,Köln,1.5\nKöln,\"a, b\",-2\n");
        files.put("matrix", ",a,b,é\na,1,2,0\nb,0,3,4.5\né,0,0,-1\n");
        files.put(
                "lp",
                "Maximize\n obj: 2 é - y + [ 4 é * y - y ^ 2 ] / 2 + 1\nSubject To\n c: é + 2 y <= 4\nBounds\n -1 <= y <= 3\nBinary\n é\nGeneral\n y\nEnd\n");
        files.put(
                "mps",
                "NAME t\nROWS\n N o\n L c\nCOLUMNS\n x o 1 c 2\n y c 1\nRHS\n r c 4\nRANGES\n r c 1\nBOUNDS\n UP b x 3\n BV b y\nQUADOBJ\n x y 2\nENDATA\n");
        files.put(
                "qplib",
                "t\nQML\nminimize\n2\n1\n2\n1 1 4\n2 1 6\n1\n1\n2 -3\n5\n2\n1 1 1\n1 2 2\n1e30\n-1e30\n0\n4\n0\n0\n0\n1\n1\n1 9\n0\n1\n2 1\n0\n0\n0\n0\n0\n0\n1\n2 b\n0\n");
        files.put("json", """
                {"version": {"bqm_schema": "3.0.0"}, "use_bytes": false, "variable_labels": [1, "1", ["é", [2]]],
                 "variable_type": "BINARY", "offset": 1.5, "info": {}, "linear_biases": [1, 2, 3],
                 "quadratic_biases": [4], "quadratic_head": [0], "quadratic_tail": [2]}
                """);
        return files;
    }
}
