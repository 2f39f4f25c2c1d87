package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.Unsupported;
import dev.splitq.internal.io.lp.LpTokens.Kind;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what an LP file says about its variables after the rows: bounds, semi-continuity and SOS sets. */
final class LpDeclarations {
    private final Text text;
    private final LpTokens tokens;
    private final Columns columns;
    private final ModelBuilder model;
    private int setCount;
    /** The name of an SOS set, read while it might have been a member of the set before. */
    private @Nullable String nextSetName;

    LpDeclarations(Text text, LpTokens tokens, Columns columns, ModelBuilder model) {
        this.text = text;
        this.tokens = tokens;
        this.columns = columns;
        this.model = model;
    }

    void bound() {
        if (tokens.kind == Kind.NAME
                && (!tokens.isInfinity() || (columns.find(tokens.word()) >= 0 && !tokens.comparesWithTerms()))) {
            int variable = tokens.variable();
            if (tokens.kind == Kind.NAME && tokens.word().equalsIgnoreCase("free")) {
                tokens.advance();
                columns.setLower(variable, Double.NEGATIVE_INFINITY);
                columns.setUpper(variable, Double.POSITIVE_INFINITY);
            } else {
                setBound(variable, tokens.relation(), tokens.limit());
            }
            return;
        }
        double limit = tokens.limit();
        int relation = tokens.relation();
        int variable = tokens.variable();
        setBound(variable, -relation, limit);
        if (tokens.kind == Kind.RELATION) {
            setBound(variable, tokens.relation(), tokens.limit());
        }
    }

    private void setBound(int variable, int relation, double limit) {
        if (relation >= 0) {
            columns.setLower(variable, limit);
        }
        if (relation <= 0) {
            columns.setUpper(variable, limit);
        }
    }

    void semiContinuous(boolean integer) {
        int variable = tokens.variable();
        columns.setSemiContinuous(variable);
        if (integer) {
            columns.setInteger(variable);
        }
    }

    /** Reads {@code name: S1:: x:1 y:2}. The weights only order the members, which SOS1 does not need. */
    void orderedSet() {
        String name = nextSetName == null ? "sos" + ++setCount : nextSetName;
        nextSetName = null;
        if (tokens.kind == Kind.LABEL) {
            name = columns.original(tokens.word());
            tokens.advance();
        }
        if (tokens.kind != Kind.SET_TYPE || !tokens.word().matches("[sS][1-3]")) {
            throw tokens.expected("the type of an SOS set, S1::");
        }
        if (!tokens.word().endsWith("1")) {
            throw text.error(Unsupported.orderedSet(name, tokens.word()));
        }
        tokens.advance();
        List<Variable> members = new ArrayList<>();
        while (tokens.kind == Kind.LABEL && nextSetName == null) {
            String label = tokens.word();
            tokens.advance();
            if (tokens.kind == Kind.SET_TYPE) {
                nextSetName = columns.original(label);
            } else {
                tokens.limit();
                members.add(new Variable(columns.findOrAdd(label)));
            }
        }
        model.sos1(name, members.toArray(Variable[]::new));
    }
}
