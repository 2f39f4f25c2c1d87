package dev.splitq.annealer.internal.sapi;

import dev.splitq.model.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Ocean's settings under their {@code dwave.conf} names: options over variables over files. Immutable. */
final class Configuration {
    private static final Set<String> HONOURED = Set.of(
            "token",
            "endpoint",
            "region",
            "metadata_api_endpoint",
            "leap_api_endpoint",
            "solver",
            "profile",
            "proxy",
            "headers",
            "client_cert",
            "client_cert_key",
            "request_timeout");

    /** Values that ask for what splitq does anyway. */
    private static final Set<String> AGREEABLE = Set.of("client=qpu", "client=base", "permissive_ssl=false");

    /** What the name of a setting that says where to connect would hold. */
    private static final Pattern ROUTING = Pattern.compile("endpoint|region|proxy|url|host|server");

    private static final Pattern VARIABLE = Pattern.compile("DWAVE_(?:API_(\\w+)|((?:LEAP|METADATA|CACHE)_\\w+))");

    private final Map<String, String> values = new TreeMap<>();
    private final Map<String, String> environment;

    /** Uses the given values alone. */
    Configuration(Map<String, String> given) {
        environment = Map.of();
        overlay(given);
    }

    Configuration(Map<String, String> options, Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        String profile = options.getOrDefault("profile", "");
        overlay(new ConfigFiles(ConfigFiles.find(environment))
                .profile(profile.isEmpty() ? environment.getOrDefault("DWAVE_PROFILE", "") : profile));
        Map<String, String> variables = new HashMap<>();
        environment.forEach((name, value) -> {
            Matcher match = VARIABLE.matcher(name);
            if (match.matches()) {
                variables.put(match.group(match.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT), value);
            }
        });
        overlay(variables);
        overlay(options);
        for (String key : ignored()) {
            if (ROUTING.matcher(key).find()) {
                throw new InvalidInputException("splitq does not know the D-Wave setting '" + key
                        + "', and ignoring it could send the token elsewhere");
            }
        }
    }

    /** Region and endpoint answer one question, so a layer that sets either hides both of the layers below. */
    private void overlay(Map<String, String> layer) {
        if (!(layer.getOrDefault("region", "") + layer.getOrDefault("endpoint", "")).isEmpty()) {
            values.remove("region");
            values.remove("endpoint");
        }
        layer.forEach((key, value) -> {
            if (!value.isEmpty()) {
                values.put(key, value);
            }
        });
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Returns the first of some environment variables that has a value. */
    Optional<String> variable(String... names) {
        return Stream.of(names)
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** Returns the names of the settings that have no effect. */
    List<String> ignored() {
        return values.entrySet().stream()
                .filter(setting -> !HONOURED.contains(setting.getKey()))
                .filter(setting -> !AGREEABLE.contains(
                        setting.getKey() + "=" + setting.getValue().toLowerCase(Locale.ROOT)))
                .map(Map.Entry::getKey)
                .toList();
    }
}
