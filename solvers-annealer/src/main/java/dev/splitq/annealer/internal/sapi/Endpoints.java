package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.model.InvalidInputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Turns Ocean's settings into the URL of the Solver API, in Ocean's order of precedence. */
final class Endpoints {
    private static final String DEFAULT_REGION = "na-west-1";
    private static final String PUBLIC_METADATA = "https://cloud.dwavesys.com/metadata/v1/";

    private Endpoints() {}

    /** Returns the endpoint, or nothing if only the {@link #metadata} service can tell it. */
    static Optional<HttpUrl> direct(Configuration settings) {
        String region = region(settings);
        Optional<HttpUrl> given = settings.get("endpoint")
                .map(text -> checked(text, "endpoint"))
                .or(() -> settings.get("leap_api_endpoint")
                        .map(text -> checked(text, "leap_api_endpoint")
                                .newBuilder()
                                .encodedPath("/sapi/")
                                .build()));
        return given.isPresent() || !metadata(settings).toString().equals(PUBLIC_METADATA)
                ? given
                : Optional.of(checked("https://" + region + ".cloud.dwavesys.com/sapi/v2/", "endpoint"));
    }

    static HttpUrl metadata(Configuration settings) {
        return checked(settings.get("metadata_api_endpoint").orElse(PUBLIC_METADATA), "metadata_api_endpoint");
    }

    /** Finds the region in the metadata service's list. Unlike Ocean, it never falls back on the public cloud. */
    static HttpUrl ofRegion(Configuration settings, JsonNode regions, UnaryOperator<String> quotable) {
        String region = region(settings);
        return Json.items(regions)
                .filter(entry -> entry.path("code").asText().equals(region))
                .findFirst()
                .map(entry -> checked(entry.path("endpoint").asText(), "endpoint of region " + region))
                .orElseThrow(() -> new InvalidInputException("the metadata service has no region '" + region
                        + "'; it has: " + quotable.apply(String.join(", ", regions.findValuesAsText("code")))));
    }

    private static String region(Configuration settings) {
        String region = settings.get("region").orElse(DEFAULT_REGION);
        if (!region.matches("[a-z0-9-]{1,40}")) {
            throw new InvalidInputException("the D-Wave region must be a code such as " + DEFAULT_REGION);
        }
        return region;
    }

    private static HttpUrl checked(String text, String what) {
        HttpUrl url = HttpUrl.parse(text.endsWith("/") ? text : text + "/");
        if (url == null || !url.username().isEmpty() || !url.password().isEmpty() || url.query() != null) {
            throw new InvalidInputException(
                    "the D-Wave " + what + " must be an http or https URL with no login or query");
        }
        if (!url.isHttps() && !isLoopback(url.host())) {
            throw new InvalidInputException("the D-Wave " + what + " is plain HTTP to " + url.host()
                    + ", which could expose the token: use https, or a loopback address");
        }
        return url;
    }

    /** Returns the proxy for a URL. Only a tunnel goes through one, and to loopback only if it is there itself. */
    static Optional<HttpUrl> proxy(Configuration settings, HttpUrl target) {
        String host = target.host();
        boolean exempt = Stream.of(
                        settings.variable("no_proxy", "NO_PROXY").orElse("").split("[,\\s]+", -1))
                .map(suffix -> suffix.replaceFirst("^\\.", ""))
                .anyMatch(suffix -> suffix.equals("*") || host.equals(suffix) || host.endsWith("." + suffix));
        Optional<String> text = settings.get("proxy")
                .or(() -> settings.variable("https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY")
                        .filter(any -> !exempt));
        if (text.isEmpty() || !target.isHttps()) {
            return Optional.empty();
        }
        HttpUrl url = HttpUrl.parse(text.get().contains("://") ? text.get() : "http://" + text.get());
        if (url == null || url.isHttps()) {
            throw new InvalidInputException("the proxy must have the form http://[user:password@]host:port");
        }
        return isLoopback(host) && !isLoopback(url.host()) ? Optional.empty() : Optional.of(url);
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
}
