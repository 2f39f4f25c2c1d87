package dev.splitq.internal.penalty;

import dev.splitq.Finding;
import java.util.Locale;

/** What a recovered row is called, for users. */
enum RowKind {
    ONE_HOT("one-hot group", "one-hot groups"),
    CARDINALITY("cardinality row", "cardinality rows"),
    EQUALITY("equality", "equalities"),
    INEQUALITY("inequality", "inequalities"),
    CONFLICT("at-most-one conflict", "at-most-one conflicts"),
    PRODUCT("product of two variables", "products of two variables");

    private final String singular;
    private final String plural;

    RowKind(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    static RowKind of(UserRow row) {
        boolean count = row.body().isCount();
        if (row.lower() == row.upper()) {
            return !count ? EQUALITY : row.upper() == 1 ? ONE_HOT : CARDINALITY;
        }
        return count && row.upper() == 1 ? CONFLICT : INEQUALITY;
    }

    String rowName(int number) {
        return name().toLowerCase(Locale.ROOT) + "_" + number;
    }

    Finding finding(int count, int slackBits) {
        String slack = slackBits == 0 ? "" : ", with " + slackBits + (slackBits == 1 ? " slack bit" : " slack bits");
        return new Finding(
                "penalty-" + name().toLowerCase(Locale.ROOT).replace('_', '-'),
                count,
                count + " " + (count == 1 ? singular + " written as a penalty" : plural + " written as penalties")
                        + slack);
    }
}
