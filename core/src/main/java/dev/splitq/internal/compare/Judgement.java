package dev.splitq.internal.compare;

import dev.splitq.Comparison.Gain;
import dev.splitq.Comparison.Verdict;
import dev.splitq.model.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A backend's runs against the control's, paired by seed. Feasibility comes first, by an exact sign test on the seeds
 * where only one of the two was feasible. Then come the objectives, by Student's t interval for the mean difference.
 * Neither counts if the fallback did more for the backend than for the control.
 */
record Judgement(Optional<Gain> gain, Verdict verdict) {
    private static final int FEWEST_PAIRS = 3;

    /** Whole-numbered objectives can differ by the same amount a few times by chance, and the interval is then a point. */
    private static final int FEWEST_PAIRS_WITHOUT_SPREAD = 6;

    /** Lower than a verdict's, because withholding a verdict is the lesser mistake. */
    private static final double HELP_CONFIDENCE = 0.9;

    private static final double ROUNDING = 1e-12;

    private record Interval(double mean, double lower, double upper, int pairs) implements Gain {}

    static Judgement of(List<Score> runs, List<Score> controls, Sense sense, double confidence) {
        Map<Long, Score> bySeed =
                controls.stream().filter(Score::complete).collect(Collectors.toMap(Score::seed, score -> score));
        List<Double> gains = new ArrayList<>();
        List<Double> extraHelp = new ArrayList<>();
        int onlyOurs = 0;
        int onlyTheirs = 0;
        for (Score run : runs) {
            Score control = bySeed.get(run.seed());
            if (control == null || !run.complete()) {
                continue;
            }
            extraHelp.add(run.unansweredShare() - control.unansweredShare());
            if (run.feasible() && control.feasible()) {
                double gain = sense.sign() * (control.objective() - run.objective());
                gains.add(Math.abs(gain) <= ROUNDING * Math.abs(run.objective()) ? 0 : gain);
            }
            onlyOurs += run.feasible() && !control.feasible() ? 1 : 0;
            onlyTheirs += control.feasible() && !run.feasible() ? 1 : 0;
        }
        Optional<Gain> gain = gains.size() < 2 ? Optional.empty() : Optional.of(interval(gains, confidence));
        if (runs.stream().anyMatch(Score::complete) && runs.stream().allMatch(run -> run.answered() == 0)) {
            return new Judgement(Optional.empty(), Verdict.NEVER_CALLED);
        } else if (wasHelped(extraHelp, bySeed.values().stream().anyMatch(control -> control.unanswered() > 0))) {
            return new Judgement(Optional.empty(), Verdict.FALLBACK_HELPED);
        } else if (isLopsided(onlyOurs, onlyTheirs, confidence)) {
            return new Judgement(
                    gain, onlyOurs > onlyTheirs ? Verdict.MORE_OFTEN_FEASIBLE : Verdict.LESS_OFTEN_FEASIBLE);
        }
        return new Judgement(gain, gain.isEmpty() ? Verdict.TOO_FEW_RUNS : verdict(gain.get(), onlyOurs - onlyTheirs));
    }

    /**
     * Blocks of real variables go to the fallback in the control's runs too, in shares that differ by chance. Where the
     * control had no help, any is too much.
     */
    private static boolean wasHelped(List<Double> extraShares, boolean controlHadHelp) {
        return (controlHadHelp && extraShares.size() > 1)
                ? interval(extraShares, HELP_CONFIDENCE).lower() > 0
                : extraShares.stream().anyMatch(share -> share > 0);
    }

    private static Gain interval(List<Double> differences, double confidence) {
        double[] gains = differences.stream().mapToDouble(Double::doubleValue).toArray();
        double mean = StatUtils.mean(gains);
        double quantile = new TDistribution(gains.length - 1).inverseCumulativeProbability((1 + confidence) / 2);
        double margin = quantile * Math.sqrt(StatUtils.variance(gains) / gains.length);
        return new Interval(mean, mean - margin, mean + margin, gains.length);
    }

    private static boolean isLopsided(int wins, int losses, double confidence) {
        return wins != losses
                && 2 * new BinomialDistribution(wins + losses, 0.5).cumulativeProbability(Math.min(wins, losses))
                        < 1 - confidence;
    }

    /** Better objectives do not count if they come with fewer feasible runs, nor worse ones if with more. */
    private static Verdict verdict(Gain gain, int feasibleLead) {
        boolean noSpread = gain.mean() != 0 && gain.upper() - gain.lower() <= 1e-9 * Math.abs(gain.mean());
        if (gain.pairs() < (noSpread ? FEWEST_PAIRS_WITHOUT_SPREAD : FEWEST_PAIRS)) {
            return Verdict.TOO_FEW_RUNS;
        } else if (gain.lower() > 0) {
            return feasibleLead >= 0 ? Verdict.BETTER : Verdict.TOO_FEW_RUNS;
        } else if (gain.upper() < 0) {
            return feasibleLead <= 0 ? Verdict.WORSE : Verdict.TOO_FEW_RUNS;
        }
        return Verdict.NO_DIFFERENCE;
    }
}
