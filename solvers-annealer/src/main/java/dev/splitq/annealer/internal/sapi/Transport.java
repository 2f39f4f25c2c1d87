package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import okhttp3.Call;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Authenticated HTTP exchanges that end at a deadline. Thread-safe. */
public final class Transport implements AutoCloseable {
    private static final long MAX_REPLY_BYTES = 256L << 20;
    private static final long DEADLINE_CHECK_MILLIS = 10;
    private static final int ATTEMPTS = 14;
    private static final int ATTEMPTS_TO_CONNECT = 2;

    /** A server that wants a client certificate takes the connection, and then never answers. */
    private static final int ATTEMPTS_TO_BE_ANSWERED = 7;

    private static final long FIRST_PAUSE_MILLIS = 20;
    private static final long LONGEST_PAUSE_MILLIS = 5000;

    private final Connection connection;
    private final HttpUrl endpoint;
    private final OkHttpClient http;
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("splitq-sapi"));
    private final AtomicInteger attempts = new AtomicInteger(ATTEMPTS_TO_CONNECT);

    /** What came back. The status is 0 if nothing did, and then the body says why. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reply(int status, byte[] body, Duration retryAfter) {
        static Reply lost(String reason) {
            return new Reply(0, reason.getBytes(StandardCharsets.UTF_8), Duration.ZERO);
        }

        boolean isSuccess() {
            return status / 100 == 2;
        }

        boolean isTransient() {
            return (status == 0 || status == 408 || status == 429 || status >= 500) && !endsAccess();
        }

        boolean endsAccess() {
            return status >= 400 && Refusals.endsAccess(status, new String(body, StandardCharsets.UTF_8));
        }
    }

    /**
     * Finds the endpoint, which takes a request if a private metadata service knows the regions.
     *
     * @throws BackendException if that service cannot be reached
     */
    public Transport(Connection connection) {
        this(connection, connection.endpoint().orElseGet(() -> lookUpRegion(connection)));
    }

    private Transport(Connection connection, HttpUrl endpoint) {
        this.connection = connection;
        this.endpoint = endpoint;
        http = connection
                .clientFor(endpoint)
                .addNetworkInterceptor(chain -> {
                    attempts.accumulateAndGet(ATTEMPTS_TO_BE_ANSWERED, Math::max);
                    Response response = chain.proceed(chain.request());
                    attempts.set(ATTEMPTS);
                    return response;
                })
                .build();
    }

    private static HttpUrl lookUpRegion(Connection connection) {
        try (Transport metadata = new Transport(connection, Endpoints.metadata(connection.settings()))) {
            Request request = new Request.Builder()
                    .url(metadata.endpoint
                            .newBuilder()
                            .addPathSegments("regions/")
                            .build())
                    .headers(connection.anonymousHeaders())
                    .header("Accept", "application/vnd.dwave.metadata.regions+json; version=1.0.0")
                    .build();
            JsonNode regions = metadata.fetch(request, Deadline.after(Discovery.TIME_LIMIT));
            return Endpoints.ofRegion(connection.settings(), regions, connection::quotable);
        }
    }

    public HttpUrl endpoint() {
        return endpoint;
    }

    Duration readTimeout() {
        return connection.readTimeout();
    }

    /** Makes one or more requests for each item at the same time, and when all have ended throws the first failure. */
    <T> void sideBySide(List<T> items, Consumer<T> requests) {
        try {
            CompletableFuture.allOf(items.stream()
                            .map(item -> CompletableFuture.runAsync(() -> requests.accept(item), threads))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } catch (CompletionException | RejectedExecutionException e) {
            throw e.getCause() instanceof BackendException failure ? failure : new BackendException(e.toString(), e);
        }
    }

    /** Builds a request for a path under the endpoint, with a query given as alternating names and values. */
    Request request(String method, String path, String resource, @Nullable RequestBody body, String... query) {
        HttpUrl.Builder url = endpoint.newBuilder().addPathSegments(path);
        for (int k = 0; k < query.length; k += 2) {
            url.addQueryParameter(query[k], query[k + 1]);
        }
        return new Request.Builder()
                .url(url.build())
                .headers(connection.headers())
                .header("Accept", mediaType(resource))
                .header("User-Agent", "splitq")
                .method(method, body)
                .build();
    }

    /** Returns the media type of a kind of resource, in the version of the API that splitq speaks. */
    public static String mediaType(String resource) {
        return "application/vnd.dwave.sapi." + resource + "+json; version=3.0.0";
    }

    /**
     * Makes a request that is safe to repeat.
     *
     * @throws BackendException if it is refused, keeps failing, or runs out of time
     */
    JsonNode fetch(Request request, Deadline deadline) {
        for (int attempt = 1; ; attempt++) {
            Reply reply = exchange(request, deadline);
            if (reply.isSuccess()) {
                return json(reply);
            }
            if (!awaitRetry(reply, attempt, deadline)) {
                throw failure(reply);
            }
        }
    }

    /** Returns whether to try again, after the pause that is due. An endpoint that was never reached is soon given up. */
    boolean awaitRetry(Reply reply, int attempt, Deadline deadline) {
        return reply.isTransient() && attempt < attempts.get() && pause(attempt, reply.retryAfter(), deadline);
    }

    /** Makes a request once, and abandons it when the deadline passes. */
    Reply exchange(Request request, Deadline deadline) {
        Call call = http.newCall(request);
        try {
            CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(() -> execute(call), threads);
            while (!deadline.expired()) {
                try {
                    return reply.get(DEADLINE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWaiting) {
                    // A deadline can expire early, so it has to be asked again and again.
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | RejectedExecutionException e) {
            return Reply.lost(e.toString());
        }
        call.cancel();
        return Reply.lost("no reply in time");
    }

    private static Reply execute(Call call) {
        try (Response response = call.execute()) {
            if (response.body().source().request(MAX_REPLY_BYTES)) {
                return Reply.lost("the reply is too large");
            }
            return new Reply(response.code(), response.body().bytes(), retryAfter(response));
        } catch (IOException e) {
            return Reply.lost(Optional.ofNullable(e.getMessage()).orElse(e.toString()));
        }
    }

    private static Duration retryAfter(Response response) {
        String seconds = Optional.ofNullable(response.header("Retry-After")).orElse("");
        if (seconds.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(seconds));
        }
        Instant date = response.headers().getInstant("Retry-After");
        return date == null ? Duration.ZERO : Duration.between(Instant.now(), date);
    }

    /** Waits with jittered exponential backoff, and at least as long as asked. Returns whether time is left. */
    static boolean pause(int attempt, Duration atLeast, Deadline deadline) {
        long backoff = Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(attempt - 1, 16));
        long jittered = backoff + ThreadLocalRandom.current().nextLong(backoff / 2);
        Deadline end = Deadline.after(Duration.ofMillis(Math.max(jittered, atLeast.toMillis())));
        while (!deadline.expired() && !Thread.currentThread().isInterrupted()) {
            if (end.expired()) {
                return true;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(DEADLINE_CHECK_MILLIS));
        }
        return false;
    }

    JsonNode json(Reply reply) {
        try {
            return Json.parse(reply.body(), "the reply from " + place());
        } catch (InvalidInputException e) {
            throw new BackendException(String.valueOf(e.getMessage()));
        }
    }

    /** Explains an unsuccessful reply in one line. */
    BackendException failure(Reply reply) {
        if (reply.status() == 0) {
            return new BackendException("cannot reach " + place() + ": " + detail(reply));
        }
        String cause = reply.status() == 401
                ? " refused the token"
                : reply.status() / 100 == 3 ? " redirects elsewhere; give the final URL as the endpoint" : " answered";
        String detail = reply.status() / 100 == 3 ? "" : ": " + detail(reply);
        String message = place() + cause + " (HTTP " + reply.status() + ")" + detail;
        return reply.endsAccess() ? new AccessEndedException(message) : new BackendException(message);
    }

    private String detail(Reply reply) {
        String text = new String(reply.body(), StandardCharsets.UTF_8);
        try {
            return quotable(Json.parse(reply.body(), "").path("error_msg").asText(text));
        } catch (InvalidInputException plainText) {
            return quotable(text);
        }
    }

    /** Makes the server's text fit to show: one short line, without the token. */
    public String quotable(String text) {
        return connection.quotable(text);
    }

    private String place() {
        return quotable(endpoint.toString());
    }

    @Override
    public void close() {
        http.dispatcher().cancelAll();
        http.connectionPool().evictAll();
        threads.shutdown();
    }
}
