package dev.splitq.cli.internal.session;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.Method;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.dispatch.Messages;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies Python's keyword arguments to a solver. The builder checks their ranges, and this class their types. */
final class Settings {
    private Settings() {}

    static void apply(JsonNode settings, Splitq.Builder builder, Model model) {
        settings.properties().forEach(setting -> apply(setting.getKey(), setting.getValue(), builder, model));
    }

    private static void apply(String key, JsonNode value, Splitq.Builder builder, Model model) {
        switch (key) {
            case "backend" -> builder.backend(text(key, value));
            case "fallback" -> builder.fallback(text(key, value));
            case "options" ->
                value.properties()
                        .forEach(option -> builder.option(
                                option.getKey(), option.getValue().asText()));
            case "plugins" -> value.forEach(directory -> builder.plugins(Path.of(text(key, directory))));
            case "offline" -> builder.offline(flag(key, value));
            case "qubits" -> builder.qubits(count(key, value));
            case "parts" -> builder.parts(count(key, value));
            case "method" -> builder.method(choice(key, value, Method.class));
            case "presolve" -> builder.presolve(flag(key, value));
            case "recombination" -> builder.recombination(flag(key, value));
            case "structure" -> builder.structure(flag(key, value));
            case "relaxed_start" -> builder.relaxedStart(flag(key, value));
            case "start" -> builder.startFrom(values(key, value, model));
            case "fix" -> builder.fix(values(key, value, model));
            case "num_reads" -> builder.solutions(count(key, value));
            case "time_limit" -> builder.timeLimit(seconds(key, value));
            case "block_time_limit" -> builder.blockTimeLimit(seconds(key, value));
            case "rounds" -> builder.rounds(whole(key, value));
            case "max_calls" -> builder.maxCalls(whole(key, value));
            case "target" -> builder.target(number(key, value));
            case "gap" -> builder.gap(number(key, value));
            case "seed" -> builder.seed(whole(key, value));
            case "threads" -> builder.threads(count(key, value));
            case "checkpoint" -> builder.checkpoint(Path.of(text(key, value)));
            default -> throw new InvalidInputException("there is no setting '" + key + "'");
        }
    }

    static int count(String key, JsonNode value) {
        require(value.isInt(), key, "a whole number up to " + Integer.MAX_VALUE, value);
        return value.intValue();
    }

    static <E extends Enum<E>> E choice(String key, JsonNode value, Class<E> type) {
        List<String> words =
                Arrays.stream(type.getEnumConstants()).map(Text::word).toList();
        int index = words.indexOf(text(key, value));
        if (index < 0) {
            throw new InvalidInputException(
                    "there is no " + key + " '" + value.asText() + "'" + Messages.suggest(value.asText(), words));
        }
        return type.getEnumConstants()[index];
    }

    /** Reads pairs of a variable, by its name or its position, and a value. */
    private static Map<String, Double> values(String key, JsonNode pairs, Model model) {
        Map<String, Double> values = new HashMap<>();
        for (JsonNode pair : pairs) {
            JsonNode variable = pair.path(0);
            String name = variable.isInt() ? model.name(variable.intValue()) : variable.asText();
            values.put(name, number(key + "['" + name + "']", pair.path(1)));
        }
        return values;
    }

    private static long whole(String key, JsonNode value) {
        require(value.isIntegralNumber() && value.canConvertToLong(), key, "a whole number of 64 bits", value);
        return value.longValue();
    }

    private static double number(String key, JsonNode value) {
        require(value.isNumber(), key, "a finite number", value);
        return value.doubleValue();
    }

    private static Duration seconds(String key, JsonNode value) {
        require(value.isNumber(), key, "a finite number of seconds", value);
        return Duration.ofNanos(Math.round(value.doubleValue() * 1e9));
    }

    private static boolean flag(String key, JsonNode value) {
        require(value.isBoolean(), key, "True or False", value);
        return value.booleanValue();
    }

    private static String text(String key, JsonNode value) {
        require(value.isTextual(), key, "text", value);
        return value.asText();
    }

    private static void require(boolean suits, String key, String expected, JsonNode value) {
        if (!suits) {
            throw new InvalidInputException(key + " takes " + expected + ", not " + value);
        }
    }
}
