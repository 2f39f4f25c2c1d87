package dev.splitq.annealer.internal.sapi;

import dev.splitq.model.InvalidInputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.Headers;
import okhttp3.HttpUrl;

/** Where and as whom to reach the Solver API. Immutable. Making one checks it, and uses no network. */
public final class Connection {
    private static final String DEFAULT_REGION = "na-west-1";
    private static final List<String> KEYS = List.of("token", "endpoint", "region", "solver", "proxy", "headers");

    private final HttpUrl endpoint;
    private final String token;
    private final String solver;
    private final Optional<HttpUrl> proxy;
    private final Headers headers;

    private Connection(Map<String, String> values, Map<String, String> environment) {
        token = values.getOrDefault("token", "").strip();
        if (token.isEmpty()) {
            throw new InvalidInputException(
                    "no D-Wave token: set DWAVE_API_TOKEN or run 'dwave config create', or use --backend dwave-sim");
        }
        if (!token.matches("[!-~]+")) {
            throw new InvalidInputException("the D-Wave token holds a space or a character outside ASCII");
        }
        endpoint = endpoint(values);
        solver = values.getOrDefault("solver", "");
        proxy = isLoopback(endpoint.host()) ? Optional.empty() : proxy(values, environment, endpoint.host());
        headers = headers(values.getOrDefault("headers", ""));
    }

    /** Uses the given values alone: no file, environment variable or proxy. */
    public static Connection to(String endpoint, String token) {
        return new Connection(Map.of("endpoint", endpoint, "token", token), Map.of());
    }

    /**
     * Layers options over {@code DWAVE_API_*} variables over {@code dwave.conf}, as Ocean does.
     *
     * @throws InvalidInputException if the result lacks a token, or would expose it
     */
    public static Connection configure(Map<String, String> options, Map<String, String> environment) {
        String profile = options.getOrDefault("profile", "");
        Map<String, String> values = new HashMap<>();
        overlay(
                values,
                new ConfigFiles(ConfigFiles.find(environment))
                        .profile(profile.isEmpty() ? environment.getOrDefault("DWAVE_PROFILE", "") : profile));
        Map<String, String> variables = new HashMap<>();
        for (String key : KEYS) {
            variables.put(key, environment.getOrDefault("DWAVE_API_" + key.toUpperCase(Locale.ROOT), ""));
        }
        overlay(values, variables);
        overlay(values, options);
        return new Connection(values, environment);
    }

    /** Region and endpoint answer one question, so a layer that sets either hides both of the layers below. */
    private static void overlay(Map<String, String> values, Map<String, String> layer) {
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

    private static HttpUrl endpoint(Map<String, String> values) {
        String region = values.getOrDefault("region", DEFAULT_REGION);
        if (!region.matches("[a-z0-9-]{1,40}")) {
            throw new InvalidInputException("the D-Wave region must be a code such as " + DEFAULT_REGION);
        }
        String text = values.getOrDefault("endpoint", "https://" + region + ".cloud.dwavesys.com/sapi/v2/");
        HttpUrl url = HttpUrl.parse(text.endsWith("/") ? text : text + "/");
        if (url == null || !url.username().isEmpty() || !url.password().isEmpty() || url.query() != null) {
            throw new InvalidInputException("the D-Wave endpoint must be an http or https URL with no login or query");
        }
        if (!url.isHttps() && !isLoopback(url.host())) {
            throw new InvalidInputException(
                    "the token is not sent over plain HTTP to " + url.host() + ": use https, or a loopback address");
        }
        return url;
    }

    /** Looks up no name: a host is loopback only if it is spelt as such. */
    private static boolean isLoopback(String host) {
        if (host.contains(":")) {
            try {
                return InetAddress.getByName("[" + host + "]").isLoopbackAddress();
            } catch (UnknownHostException e) {
                return false;
            }
        }
        return host.equals("localhost") || host.matches("127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");
    }

    private static Optional<HttpUrl> proxy(Map<String, String> values, Map<String, String> environment, String host) {
        boolean exempt = Stream.of(variable(environment, "no_proxy").split("[,\\s]+", -1))
                .map(suffix -> suffix.replaceFirst("^\\.", ""))
                .anyMatch(suffix -> suffix.equals("*") || host.equals(suffix) || host.endsWith("." + suffix));
        String text = values.getOrDefault("proxy", exempt ? "" : variable(environment, "https_proxy"));
        if (text.isEmpty()) {
            return Optional.empty();
        }
        HttpUrl url = HttpUrl.parse(text.contains("://") ? text : "http://" + text);
        if (url == null || url.isHttps()) {
            throw new InvalidInputException("the proxy must have the form http://[user:password@]host:port");
        }
        return Optional.of(url);
    }

    private static String variable(Map<String, String> environment, String name) {
        return environment.getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }

    private static Headers headers(String text) {
        Headers.Builder headers = new Headers.Builder();
        try {
            text.lines().filter(line -> !line.isBlank()).forEach(headers::add);
        } catch (IllegalArgumentException e) {
            // The cause is left out, because it quotes the header.
            throw new InvalidInputException("the D-Wave headers must be lines of the form Name: value");
        }
        return headers.build();
    }

    public HttpUrl endpoint() {
        return endpoint;
    }

    /** Returns the user's choice of solver: empty, a name, or a JSON filter. */
    public String solver() {
        return solver;
    }

    Optional<HttpUrl> proxy() {
        return proxy;
    }

    /** Returns the configured headers and the token's. */
    Headers headers() {
        return headers.newBuilder().set("X-Auth-Token", token).build();
    }

    /** Makes the server's text fit to show: one short line, without the token. */
    String quotable(String text) {
        String line =
                text.replace(token, "***").replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.length() > 200 ? line.substring(0, 200) + "..." : line;
    }
}
