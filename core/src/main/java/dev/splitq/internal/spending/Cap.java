package dev.splitq.internal.spending;

import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Option;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** How much of a metric, such as QPU seconds, a backend's option lets it spend. */
public record Cap(String backend, Option<?> option, double amount) {
    /** Reads the value that the user gave to an option that caps a metric. */
    static Cap parse(String backend, Option<?> option, String text) {
        Object value = option.parse(text);
        if (value instanceof Duration time) {
            return new Cap(backend, option, time.toNanos() / 1e9);
        } else if (value instanceof Number number) {
            return new Cap(backend, option, number.doubleValue());
        }
        throw new InvalidInputException(
                "backend '" + backend + "' declares '" + option.key() + "' as a cap, but it is no number or time");
    }

    String metric() {
        return option.cappedMetric().orElseThrow();
    }

    Cap withAmount(double other) {
        return new Cap(backend, option, other);
    }

    /** Returns the key that overrides whatever the user gave. */
    String key() {
        return backend + "." + option.key();
    }

    /** Returns the amount as the option takes it, rounded down. */
    String text() {
        return rounded().toPlainString();
    }

    /** Returns whether the amount is above zero and within the option's range. */
    boolean isUsable() {
        try {
            option.parse(text());
            return rounded().signum() > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private BigDecimal rounded() {
        boolean whole = option.parse(option.defaultText()) instanceof Integer;
        return BigDecimal.valueOf(amount).setScale(whole ? 0 : 9, RoundingMode.FLOOR);
    }
}
