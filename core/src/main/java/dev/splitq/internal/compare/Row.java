package dev.splitq.internal.compare;

import dev.splitq.Comparison;
import dev.splitq.Comparison.Entry;
import dev.splitq.Result;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The {@link Entry} of a finished series. */
record Row(
        String backend,
        int qubits,
        int shots,
        List<Comparison.Trial> trials,
        Optional<Result> best,
        Optional<Entry> control,
        Optional<Comparison.Gain> gain,
        Comparison.Verdict verdict)
        implements Entry {
    static Row ofControl(Series series) {
        return of(series, Optional.empty(), new Judgement(Optional.empty(), Comparison.Verdict.CONTROL));
    }

    static Row of(Series series, Optional<Entry> control, Judgement judgement) {
        return new Row(
                series.backend(),
                series.qubits(),
                series.shots(),
                List.copyOf(series.scores()),
                series.best(),
                control,
                judgement.gain(),
                judgement.verdict());
    }

    @Override
    public double median() {
        return new Median()
                .evaluate(trials.stream()
                        .filter(trial -> trial.complete() && trial.feasible())
                        .mapToDouble(Comparison.Trial::objective)
                        .toArray());
    }
}
