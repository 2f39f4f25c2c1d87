package dev.splitq.annealer.internal.sapi;

import dev.splitq.model.InvalidInputException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.ConnectionSpec;
import okhttp3.Credentials;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/** Where and as whom to reach the Solver API. Immutable. Making one checks it, and uses no network. */
public final class Connection {
    /** Ocean's, in seconds: to connect, and to read. */
    private static final String DEFAULT_TIMEOUTS = "(60, 120)";

    private static final String SECONDS = "\\s*(\\d{1,6}(?:\\.\\d*)?|\\.\\d+)\\s*";
    private static final Pattern TIMEOUTS = Pattern.compile("[(\\[]?" + SECONDS + "(?:," + SECONDS + ")?[)\\]]?");

    private final Configuration settings;
    private final String token;
    private final Optional<HttpUrl> endpoint;
    private final Headers headers;
    private final Duration connectTimeout;
    private final Duration readTimeout;

    private Connection(Configuration settings) {
        this.settings = settings;
        token = settings.get("token").orElse("").strip();
        if (token.isEmpty()) {
            throw new InvalidInputException(
                    "no D-Wave token: set DWAVE_API_TOKEN or run 'dwave config create', or use --backend dwave-sim");
        }
        if (!token.matches("[!-~]+")) {
            throw new InvalidInputException("the D-Wave token holds a space or a character outside ASCII");
        }
        endpoint = Endpoints.direct(settings);
        headers = headers(settings.get("headers").orElse(""));
        Matcher timeouts = TIMEOUTS.matcher(settings.get("request_timeout").orElse(DEFAULT_TIMEOUTS));
        if (!timeouts.matches()) {
            throw new InvalidInputException("the D-Wave request_timeout must be seconds, or a pair such as (60, 120)");
        }
        connectTimeout = duration(timeouts.group(1));
        readTimeout = timeouts.group(2) == null ? connectTimeout : duration(timeouts.group(2));
        Endpoints.proxy(settings, endpoint.orElseGet(() -> Endpoints.metadata(settings)));
    }

    /** Uses the given values alone: no file, environment variable or proxy. */
    public static Connection to(String endpoint, String token) {
        return new Connection(new Configuration(Map.of("endpoint", endpoint, "token", token)));
    }

    /**
     * Layers options over {@code DWAVE_*} variables over {@code dwave.conf}, as Ocean does.
     *
     * @throws InvalidInputException if the result lacks a token, or could expose it
     */
    public static Connection configure(Map<String, String> options, Map<String, String> environment) {
        return new Connection(new Configuration(options, environment));
    }

    private static Duration duration(String seconds) {
        return Duration.ofMillis(Math.max(1, Math.round(1000 * Double.parseDouble(seconds))));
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

    /** Returns the user's choice of solver: empty, a name, or a JSON filter. */
    public String solver() {
        return settings.get("solver").orElse("");
    }

    /** Returns a notice about the settings that have no effect, if there are any. */
    public Optional<String> notice() {
        List<String> ignored = settings.ignored();
        String advice = ignored.contains("permissive_ssl")
                ? "; certificates are always checked, against REQUESTS_CA_BUNDLE if that is set"
                : "";
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of("these D-Wave settings are ignored: " + quotable(String.join(", ", ignored)) + advice);
    }

    Configuration settings() {
        return settings;
    }

    /** Returns the endpoint, or nothing if the metadata service must be asked for it. */
    Optional<HttpUrl> endpoint() {
        return endpoint;
    }

    Duration readTimeout() {
        return readTimeout;
    }

    /** Returns the configured headers, without the token. */
    Headers anonymousHeaders() {
        return headers;
    }

    /** Returns the configured headers and the token's. */
    Headers headers() {
        return headers.newBuilder().set("X-Auth-Token", token).build();
    }

    /** Starts a client for one host. It follows no redirect, so the token stays put. */
    OkHttpClient.Builder clientFor(HttpUrl target) {
        OkHttpClient.Builder client = new OkHttpClient.Builder()
                .followRedirects(false)
                .connectTimeout(connectTimeout)
                .readTimeout(readTimeout)
                .writeTimeout(readTimeout)
                .proxy(Proxy.NO_PROXY);
        if (target.isHttps()) {
            Tls.configure(client, settings);
        } else {
            // Loading the trust store would take longer than a small run on the emulator.
            client.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
        }
        Endpoints.proxy(settings, target).ifPresent(proxy -> useProxy(client, proxy));
        return client;
    }

    private static void useProxy(OkHttpClient.Builder client, HttpUrl proxy) {
        client.proxy(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())));
        if (!proxy.username().isEmpty()) {
            String login = Credentials.basic(proxy.username(), proxy.password());
            client.proxyAuthenticator((route, refusal) -> refusal.request().header("Proxy-Authorization") != null
                    ? null
                    : refusal.request()
                            .newBuilder()
                            .header("Proxy-Authorization", login)
                            .build());
        }
    }

    /** Makes the server's text fit to show: one short line, without the token. */
    String quotable(String text) {
        String line =
                text.replace(token, "***").replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.length() > 200 ? line.substring(0, 200) + "..." : line;
    }
}
