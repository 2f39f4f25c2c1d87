package dev.splitq.internal.structure.routes;

import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.internal.linear.MixedRows.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A big-M row after Miller, Tucker and Zemlin: where the arc is used, {@code later >= earlier + gap}, and where it is not,
 * {@code earlier - later <= leeway}. Either potential may be {@link #ZERO}.
 */
record Precedence(int arc, int earlier, int later, double gap, double leeway) {
    /** In place of a potential, the constant 0. */
    static final int ZERO = -1;

    /** Reads a row that has potentials. Of a lifted row, which also has the reverse arc, the stronger arc counts. */
    static Optional<Precedence> of(Row row) {
        List<Term> potentials = row.amounts();
        double size = Math.abs(potentials.get(0).coefficient());
        boolean isDifference = potentials.size() == 1
                || (potentials.size() == 2
                        && potentials.get(0).coefficient() == -potentials.get(1).coefficient());
        if (!isDifference
                || row.binaries().size() > potentials.size()
                || Double.isFinite(row.lower()) == Double.isFinite(row.upper())) {
            return Optional.empty();
        }
        double scale = (Double.isFinite(row.upper()) ? 1 : -1) / size;
        double leeway = scale * (scale > 0 ? row.upper() : row.lower());
        return row.binaries().stream()
                .max(Comparator.comparingDouble(term -> scale * term.coefficient()))
                .filter(term -> scale * term.coefficient() > 0)
                .map(arc -> new Precedence(
                        arc.variable(),
                        withSign(potentials, scale),
                        withSign(potentials, -scale),
                        scale * arc.coefficient() - leeway,
                        leeway));
    }

    private static int withSign(List<Term> potentials, double sign) {
        return potentials.stream()
                .filter(term -> sign * term.coefficient() > 0)
                .mapToInt(Term::variable)
                .findAny()
                .orElse(ZERO);
    }
}
