package dev.splitq.spi;

import dev.splitq.model.InvalidInputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed, immutable setting of a backend, which users give as {@code -O key=value}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,12}(?:\\.\\d{0,30})?|\\.\\d{1,30})\\s*(us|ms|s|m|min|h|d|)");

    private final String key;
    private final String description;
    private final String expected;
    private final String defaultText;
    private final Function<String, Optional<T>> parser;
    private final boolean secret;
    private final @Nullable String cappedMetric;

    private Option(
            String key, String description, String expected, Object fallback, Function<String, Optional<T>> parser) {
        this.key = key;
        this.description = description;
        this.expected = expected;
        this.defaultText = fallback.toString();
        this.parser = parser;
        this.secret = false;
        this.cappedMetric = null;
    }

    private Option(Option<T> base, boolean secret, @Nullable String cappedMetric) {
        this.key = base.key;
        this.description = base.description;
        this.expected = base.expected;
        this.defaultText = base.defaultText;
        this.parser = base.parser;
        this.secret = secret;
        this.cappedMetric = cappedMetric;
    }

    public static Option<Integer> ofInt(String key, int fallback, int min, int max, String description) {
        return new Option<>(
                key,
                description,
                "a whole number from " + min + " to " + max,
                fallback,
                text -> Optional.of(Integer.parseInt(text.strip())).filter(value -> value >= min && value <= max));
    }

    public static Option<Double> ofDouble(String key, double fallback, double min, double max, String description) {
        return new Option<>(
                key,
                description,
                "a number from " + min + " to " + max,
                fallback,
                text -> Optional.of(new BigDecimal(text.strip()).doubleValue())
                        .filter(value -> value >= min && value <= max));
    }

    public static Option<Boolean> ofBoolean(String key, boolean fallback, String description) {
        return new Option<>(
                key,
                description,
                "true or false",
                fallback,
                text -> Optional.of(normal(text))
                        .filter(List.of("true", "false")::contains)
                        .map(Boolean::valueOf));
    }

    /** Creates an option that takes one of some lower-case words. The first is the default. */
    public static Option<String> ofChoice(String key, List<String> choices, String description) {
        List<String> words = List.copyOf(choices);
        return new Option<>(
                key,
                description,
                "one of " + String.join(", ", words),
                words.get(0),
                text -> Optional.of(normal(text)).filter(words::contains));
    }

    public static Option<String> ofText(String key, String fallback, String description) {
        return new Option<>(key, description, "text", fallback, Optional::of);
    }

    /** Creates an option that takes a time such as {@code 250ms}, {@code 10s} or {@code 2m}; a bare number is seconds. */
    public static Option<Duration> ofDuration(String key, Duration fallback, String description) {
        String seconds =
                BigDecimal.valueOf(fallback.toNanos(), 9).stripTrailingZeros().toPlainString();
        return new Option<>(key, description, "a time such as 500ms, 10s, 2m or 1h", seconds + "s", Option::duration);
    }

    /** Marks the value as one that must never be shown, stored or sent to a cluster. */
    public Option<T> asSecret() {
        return new Option<>(this, true, cappedMetric);
    }

    /**
     * Marks the option as a hard cap on a total {@link Metric}, in seconds for a duration. A resumed run or a cluster's
     * task then opens the backend with its share of what is left.
     */
    public Option<T> asCapOn(String metric) {
        return new Option<>(this, secret, metric);
    }

    public String key() {
        return key;
    }

    public String description() {
        return description;
    }

    /** Returns the values that the option takes, in words. */
    public String expected() {
        return expected;
    }

    /** Returns the default as a user would type it. */
    public String defaultText() {
        return defaultText;
    }

    public boolean isSecret() {
        return secret;
    }

    public Optional<String> cappedMetric() {
        return Optional.ofNullable(cappedMetric);
    }

    /**
     * Reads a value.
     *
     * @throws InvalidInputException if the text is not a value of this option
     */
    public T parse(String text) {
        try {
            return parser.apply(text).orElseThrow(() -> refusal(text));
        } catch (NumberFormatException e) {
            throw refusal(text);
        }
    }

    private InvalidInputException refusal(String text) {
        return new InvalidInputException(key + " takes " + expected + (secret ? "" : ", not '" + text + "'"));
    }

    private static String normal(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private static Optional<Duration> duration(String text) {
        Matcher match = DURATION.matcher(normal(text));
        if (!match.matches()) {
            return Optional.empty();
        }
        double nanosPerUnit = switch (match.group(2)) {
            case "us" -> 1e3;
            case "ms" -> 1e6;
            case "m", "min" -> 60e9;
            case "h" -> 3600e9;
            case "d" -> 86_400e9;
            default -> 1e9;
        };
        return Optional.of(Duration.ofNanos(Math.round(Double.parseDouble(match.group(1)) * nanosPerUnit)));
    }
}
