package dev.splitq.internal.compare;

import dev.splitq.BackendReport;
import dev.splitq.Comparison;
import dev.splitq.Result;
import dev.splitq.StopReason;
import dev.splitq.spi.Metric;
import java.util.List;

/** What is kept of one run. {@code shots} and {@code samples} leave out the fallback's. */
record Score(
        long seed,
        double objective,
        boolean feasible,
        StopReason stopReason,
        boolean complete,
        long calls,
        double seconds,
        double qpuSeconds,
        long answered,
        long unanswered,
        double shots,
        double samples)
        implements Comparison.Trial {
    static Score of(Result result, String backend) {
        List<BackendReport> reports = result.backends();
        List<BackendReport> own =
                reports.stream().filter(report -> report.name().equals(backend)).toList();
        boolean cutShort = List.of(StopReason.BACKEND_CAP, StopReason.BACKEND_FAILURE, StopReason.INTERRUPTED)
                .contains(result.stopReason());
        long failed = own.stream().mapToLong(BackendReport::failures).sum();
        long takenOver =
                reports.stream().mapToLong(BackendReport::fallbackCalls).sum();
        return new Score(
                result.seed(),
                result.objective(),
                result.status().isFeasible(),
                result.stopReason(),
                !cutShort && reports.stream().allMatch(report -> report.failures() == 0),
                result.subproblemCount(),
                result.seconds(),
                total(reports, Metric.QPU_SECONDS),
                own.stream().mapToLong(BackendReport::calls).sum() - failed,
                Math.max(failed, takenOver),
                total(own, Metric.SHOTS),
                total(own, Metric.SAMPLES));
    }

    double unansweredShare() {
        return unanswered == 0 ? 0 : (double) unanswered / (answered + unanswered);
    }

    private static double total(List<BackendReport> reports, String metric) {
        return reports.stream()
                .mapToDouble(report -> report.metrics().getOrDefault(metric, 0.0))
                .sum();
    }
}
