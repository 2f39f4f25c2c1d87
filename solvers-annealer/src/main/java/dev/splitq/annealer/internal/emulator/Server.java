package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.splitq.annealer.Emulator.Fault;
import dev.splitq.annealer.internal.sapi.Daemons;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The emulator's HTTP side: the socket, the token check, injected faults, and errors as replies. */
public final class Server implements AutoCloseable {
    private static final String NO_DELAY = "sun.net.httpserver.nodelay";

    private final Optional<String> token;
    private final Faults faults;
    private final List<Solver> solvers;
    private final Problems problems;
    private final Routes routes;
    private final HttpServer http;
    private final ThreadPoolExecutor handlers = new ThreadPoolExecutor(
            Limits.REQUEST_THREADS,
            Limits.REQUEST_THREADS,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            Daemons.named("splitq-http"));

    /** Starts listening. */
    public Server(String host, int port, Optional<String> token, Hardware chip, Faults faults, int threads, long seed) {
        InetAddress address = resolve(host);
        if (!address.isLoopbackAddress() && token.isEmpty()) {
            throw new InvalidInputException("serving on " + host + ", beyond loopback, needs a token");
        }
        this.token = token;
        this.faults = faults;
        Uploads uploads = new Uploads();
        problems = new Problems(faults);
        solvers = List.of(
                new ChipSolver(chip, problems::billedSeconds, threads, seed),
                new HybridSolver(HybridFormat.BQM, uploads, threads, seed),
                new HybridSolver(HybridFormat.CQM, uploads, threads, seed));
        routes = new Routes(solvers, problems, uploads);
        // The JDK's server writes headers and body apart, which costs 40 ms a reply unless Nagle's algorithm is off.
        System.getProperties().putIfAbsent(NO_DELAY, "true");
        try {
            http = HttpServer.create(new InetSocketAddress(address, port), 0);
        } catch (IOException e) {
            solvers.forEach(Solver::close);
            throw new InvalidInputException("cannot listen on " + host + " port " + port + ": " + e.getMessage(), e);
        }
        handlers.allowCoreThreadTimeOut(true);
        http.setExecutor(handlers);
        http.createContext("/", this::handle);
        http.start();
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InvalidInputException("there is no host '" + host + "'", e);
        }
    }

    public URI endpoint() {
        InetAddress bound = http.getAddress().getAddress();
        String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + http.getAddress().getPort() + "/sapi/");
    }

    public long problemCount() {
        return problems.accepted();
    }

    public double billedSeconds() {
        return problems.billedSeconds();
    }

    public long repeatCount() {
        return problems.repeated();
    }

    /** Closing an exchange that has no reply yet drops its connection. */
    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(exchange);
            Thread.sleep(faults.delay().toMillis());
            boolean dropped = faults.strikes(Fault.DROP);
            if (dropped && faults.coin()) {
                return;
            }
            Routes.Reply reply = answer(request);
            // Closing with some of the body unread could reset the connection before the client has the reply.
            exchange.getRequestBody().readNBytes(Limits.BODY_BYTES);
            if (!dropped) {
                send(exchange, reply);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Routes.Reply answer(Request request) throws InterruptedException {
        try {
            authenticate(request);
            if (faults.strikes(Fault.THROTTLE)) {
                throw new Refusal(429, "injected fault: too many requests");
            }
            if (faults.strikes(Fault.SERVER_ERROR)) {
                if (faults.coin()) {
                    throw new Refusal(503, "injected fault: service unavailable");
                }
                routes.answer(request);
                throw new Refusal(502, "injected fault: bad gateway");
            }
            return routes.answer(request);
        } catch (Refusal refusal) {
            return Routes.Reply.of(refusal);
        } catch (IllegalArgumentException e) {
            return Routes.Reply.of(new Refusal(400, String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            return Routes.Reply.of(new Refusal(500, "internal error: " + e));
        }
    }

    /** Even an open emulator wants the header, which a web page cannot send to another origin unasked. */
    private void authenticate(Request request) {
        String given = request.header("X-Auth-Token");
        byte[] expected = token.orElse(given).getBytes(StandardCharsets.UTF_8);
        if (given.isEmpty() || !MessageDigest.isEqual(expected, given.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(401, "Invalid token or access denied");
        }
    }

    private static void send(HttpExchange exchange, Routes.Reply reply) throws IOException {
        JsonNode body = reply.body();
        byte[] bytes = Json.bytes(body);
        exchange.getResponseHeaders().set("Content-Type", reply.mediaType());
        // Ocean would otherwise keep the solver list on disk, and trust it for a later emulator on the same port.
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        if (reply.status() == 429) {
            exchange.getResponseHeaders().set("Retry-After", "1");
        }
        boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(reply.status(), headersOnly ? -1 : bytes.length);
        if (!headersOnly) {
            exchange.getResponseBody().write(bytes);
        }
    }

    @Override
    public void close() {
        problems.close();
        solvers.forEach(Solver::close);
        handlers.shutdownNow();
        http.stop(0);
    }
}
