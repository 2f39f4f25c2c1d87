package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;

/** One problem's progress, under a unique label. A {@link Submission} moves it on. Not thread-safe. */
public final class Ticket {
    /** Where a problem stands, as far as the client knows. */
    public enum State {
        /** It certainly has not reached the solver's queue. */
        UNSENT,
        /** It may have arrived, and the service has not said. */
        LOST,
        /** It may have been sent, but the service said again and again that it has no such label. */
        ABSENT,
        WAITING,
        COMPLETED,
        /** The service says that it failed or was cancelled. */
        ABORTED
    }

    private final String label;
    private final ObjectNode problem;
    private State state;
    private String id = "";
    private JsonNode answer = Json.object();
    private String error = "";
    private boolean rejected;
    private boolean endsAccess;

    private Ticket(String label, ObjectNode problem, State state) {
        this.label = label;
        this.problem = problem.put("label", label);
        this.state = state;
    }

    /** Labels a problem that is yet to be sent. */
    public static Ticket of(ObjectNode problem) {
        return new Ticket("splitq " + UUID.randomUUID(), problem, State.UNSENT);
    }

    /** Stands for a problem that another process may have sent. */
    public static Ticket submittedEarlier(String label) {
        return new Ticket(label, Json.object(), State.LOST);
    }

    public String label() {
        return label;
    }

    public State state() {
        return state;
    }

    /** Returns the answer, which is empty unless the problem completed and its answer was fetched. */
    public JsonNode answer() {
        return answer;
    }

    /** Returns why there is no answer. */
    public String error() {
        return error;
    }

    public void explain(String why) {
        error = why;
    }

    /** Returns whether the service refused the problem, or ended it without an answer. */
    public boolean wasRejected() {
        return rejected;
    }

    /** Returns whether the reason was a quota or a permission, so that no other problem need be tried. */
    public boolean endsAccess() {
        return endsAccess;
    }

    public boolean mayHaveArrived() {
        return state != State.UNSENT && state != State.ABSENT;
    }

    /** Returns whether what the problem cost is known. */
    public boolean isSettled() {
        return !mayHaveArrived() || state == State.ABORTED || !answer.isEmpty();
    }

    /** Returns the microseconds billed. Without an answer to say otherwise, a problem that may have run counts in full. */
    public double accessTime(double estimate) {
        return mayHaveArrived() && state != State.ABORTED
                ? answer.at("/timing/qpu_access_time").asDouble(estimate)
                : 0;
    }

    ObjectNode problem() {
        return problem;
    }

    String id() {
        return id;
    }

    void moveTo(State next) {
        state = next;
    }

    void reject(State next, String why, boolean forGood) {
        state = next;
        error = why;
        rejected = true;
        endsAccess = forGood;
    }

    void answer(JsonNode found) {
        answer = found;
    }

    /** Takes in a status that the service gave for this problem. */
    void update(JsonNode status, Transport transport) {
        id = status.path("id").asText();
        answer = status.path("answer");
        error = "";
        switch (status.path("status").asText()) {
            case "COMPLETED" -> state = State.COMPLETED;
            case "FAILED", "CANCELLED" -> {
                String why = status.path("error_message").asText("it was cancelled");
                reject(
                        State.ABORTED,
                        "the problem did not complete: " + transport.quotable(why),
                        Refusals.endsAccess(status.path("error_code").asInt(), why));
            }
            default -> state = State.WAITING;
        }
    }
}
