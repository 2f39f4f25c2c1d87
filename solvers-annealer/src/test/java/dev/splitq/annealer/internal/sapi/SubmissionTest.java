package dev.splitq.annealer.internal.sapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.annealer.internal.sapi.Ticket.State;
import dev.splitq.spi.Deadline;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The client against scripted replies, to see exactly what it sends. */
class SubmissionTest {
    private static final String TOKEN = "SECRET-123";
    private static final String PENDING = "[{'id':'p','status':'PENDING'}]";
    private static final String DONE = "[{'id':'p','status':'COMPLETED','answer':{'format':'qp'}}]";

    private final MockWebServer server = new MockWebServer();
    private final List<String> methods = new CopyOnWriteArrayList<>();

    private final List<Ticket> tickets = new ArrayList<>(List.of(Ticket.of(Json.object())));

    @AfterEach
    void stop() {
        server.close();
    }

    private Ticket run(Deadline deadline, Function<RecordedRequest, MockResponse.Builder> script) throws IOException {
        server.setDispatcher(new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                methods.add(request.getMethod());
                return script.apply(request).build();
            }
        });
        server.start(InetAddress.getLoopbackAddress(), 0);
        try (Transport transport = new Transport(Connection.to("http://127.0.0.1:" + server.getPort(), TOKEN))) {
            new Submission(transport, tickets).run(deadline);
            return tickets.get(0);
        }
    }

    private static MockResponse.Builder reply(int status, String json) {
        return new MockResponse.Builder().code(status).body(json.replace('\'', '"'));
    }

    /** 0 stands for a dropped connection, and 200 for a reply that is cut short. */
    private static MockResponse.Builder unclear(int status) {
        return status == 0
                ? new MockResponse.Builder().onResponseStart(new SocketEffect.CloseSocket())
                : reply(status, "[{").addHeader("Retry-After", "0");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200, 408, 500, 503})
    void aSubmitWithAnUnclearReplyIsFoundByItsLabel(int status) throws IOException {
        Ticket ticket = run(Deadline.none(), request -> {
            String label = request.getUrl().queryParameter("label");
            return request.getMethod().equals("POST")
                    ? unclear(status)
                    : reply(200, label == null ? DONE : "[{'id':'p','status':'PENDING','label':'" + label + "'}]");
        });
        assertThat(ticket.state()).isEqualTo(State.COMPLETED);
        assertThat(methods).containsExactly("POST", "GET", "GET");
    }

    @Test
    void aSubmitThatCannotBeFoundIsNotSentAgain() throws IOException {
        Ticket ticket = run(
                Deadline.none(),
                request -> request.getMethod().equals("POST")
                        ? unclear(0)
                        : reply(200, "[{'id':'other','status':'PENDING','label':'another'}]"));
        assertThat(ticket.state()).isEqualTo(State.ABSENT);
        assertThat(ticket.error()).contains("not sent again");
        assertThat(methods).containsOnlyOnce("POST");
    }

    @Test
    void aThrottledSubmitWaitsAsToldAndIsSentAgain() throws IOException {
        Deadline oneSecond = Deadline.after(Duration.ofSeconds(1));
        Ticket ticket = run(
                Deadline.none(),
                request ->
                        oneSecond.expired() ? reply(200, DONE) : reply(429, "").addHeader("Retry-After", "1"));
        assertThat(ticket.state()).isEqualTo(State.COMPLETED);
        assertThat(methods.size()).isLessThanOrEqualTo(2);
    }

    @Test
    void pollsSurviveErrorsAndAMissingAnswerIsFetched() throws IOException {
        List<MockResponse.Builder> replies = List.of(
                reply(200, PENDING),
                reply(500, "oops"),
                reply(200, "[{'id':'p','status':'COMPLETED'}]"),
                reply(200, "{'id':'p','answer':{'format':'qp'}}"));
        Ticket ticket = run(Deadline.none(), request -> replies.get(methods.size() - 1));
        assertThat(ticket.answer().path("format").asText()).isEqualTo("qp");
    }

    @Test
    void answersAreFetchedSideBySide() throws IOException {
        tickets.add(Ticket.of(Json.object()));
        Phaser bothAsked = new Phaser(2);
        run(Deadline.after(Duration.ofSeconds(20)), request -> {
            if (request.getMethod().equals("POST")) {
                return reply(200, "[{'id':'p','status':'COMPLETED'},{'id':'q','status':'COMPLETED'}]");
            }
            bothAsked.arriveAndAwaitAdvance();
            return reply(200, "{'answer':{'path':'" + request.getUrl().encodedPath() + "'}}");
        });
        assertThat(tickets)
                .extracting(ticket -> ticket.answer().path("path").asText())
                .containsExactly("/problems/p/", "/problems/q/");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "403 | {'error_msg':'Not for you'}",
                "429 | {'error_msg':'Not for you: the quota is used up'}",
                "200 | [{'error_code':403,'error_msg':'Not for you'}]",
                "200 | [{'id':'p','status':'FAILED','error_message':'Not for you: insufficient remaining time'}]"
            })
    void aQuotaOrAPermissionEndsAccessInTheServicesWords(int status, String body) throws IOException {
        Ticket ticket = run(Deadline.none(), request -> reply(status, body));
        assertThat(ticket.endsAccess()).isTrue();
        assertThat(ticket.error()).contains("Not for you");
        assertThat(methods).containsExactly("POST");
    }

    @Test
    void theDeadlineCutsALongPollShortAndCancels() throws IOException {
        Deadline oncePolling = () -> methods.contains("GET") ? Duration.ZERO : Duration.ofDays(1);
        Ticket ticket = run(oncePolling, request -> switch (request.getMethod()) {
            case "POST" -> reply(200, PENDING);
            case "DELETE" ->
                reply(200, request.getBody().utf8().equals("[\"p\"]") ? "[{'id':'p','status':'CANCELLED'}]" : "[]");
            default -> reply(200, DONE).headersDelay(1, TimeUnit.SECONDS);
        });
        assertThat(ticket.state()).isEqualTo(State.ABORTED);
        assertThat(methods).containsExactly("POST", "GET", "DELETE");
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        try (MockWebServer other = new MockWebServer()) {
            other.start(InetAddress.getLoopbackAddress(), 0);
            Ticket ticket = run(
                    Deadline.none(),
                    request -> reply(302, "").addHeader("Location", "http://127.0.0.1:" + other.getPort()));
            assertThat(ticket.error()).contains("redirects");
            assertThat(other.getRequestCount()).isZero();
        }
    }

    @Test
    void anEchoedTokenIsHidden() throws IOException {
        Ticket ticket = run(Deadline.none(), request -> reply(403, "{'error_msg':'no quota for\\n" + TOKEN + "'}"));
        assertThat(ticket.state()).isEqualTo(State.UNSENT);
        assertThat(ticket.error()).endsWith("no quota for ***");
    }
}
