package dev.splitq.internal.compare;

import dev.splitq.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The runs of one backend at one budget, as they come in. Only the best keeps its solution. Thread-safe. */
final class Series {
    private static final Comparator<Result> BEST_FIRST = Comparator.comparing(
                    (Result result) -> !result.status().isFeasible())
            .thenComparingDouble(result -> result.model().sense().sign() * result.objective())
            .thenComparingLong(Result::seed);

    private final String backend;
    private final int qubits;
    private final Map<Long, Score> bySeed = new TreeMap<>();
    private @Nullable Result best;

    Series(String backend, int qubits) {
        this.backend = backend;
        this.qubits = qubits;
    }

    synchronized void add(Result result) {
        Score score = Score.of(result, backend);
        bySeed.put(score.seed(), score);
        if (score.complete() && (best == null || BEST_FIRST.compare(result, best) < 0)) {
            best = result;
        }
    }

    String backend() {
        return backend;
    }

    int qubits() {
        return qubits;
    }

    synchronized List<Score> scores() {
        return List.copyOf(bySeed.values());
    }

    synchronized Optional<Result> best() {
        return Optional.ofNullable(best);
    }

    /** Returns the mean shots in a call, or 0 if the backend reports none. */
    int shots() {
        return perCall(Score::shots);
    }

    /** Returns the shots of a fair control. A backend cannot have taken fewer than it returned, whatever it reports. */
    int controlShots(int usual) {
        return Math.max(shots() > 0 ? shots() : usual, perCall(Score::samples));
    }

    private int perCall(ToDoubleFunction<Score> figure) {
        List<Score> complete = scores().stream().filter(Score::complete).toList();
        double total = complete.stream().mapToDouble(figure).sum();
        long calls = complete.stream().mapToLong(Score::answered).sum();
        return total <= 0 || calls == 0 ? 0 : (int) Math.max(1, Math.rint(total / calls));
    }
}
