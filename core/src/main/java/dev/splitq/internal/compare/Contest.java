package dev.splitq.internal.compare;

import dev.splitq.Comparison;
import dev.splitq.internal.dispatch.Catalog;
import dev.splitq.internal.dispatch.Selection;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Routing;
import dev.splitq.internal.run.Settings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides which runs a comparison needs, and pairs each backend with the control that takes as many shots. */
public final class Contest {
    private static final double FAMILY_ERROR = 0.05;
    private static final int DEFAULT_PASSES = 10;
    private static final long FEWEST_DEFAULT_CALLS = 100;
    private static final long MOST_DEFAULT_CALLS = 10_000;

    private final Model model;
    private final Notices notices;
    private final Runner runner;
    private final List<Contender> contenders;
    private final Contender control;

    private record Table(List<Entry> entries, int seeds, long calls, double confidence, List<String> warnings)
            implements Comparison {}

    private Contest(Model model, Settings settings, Terms terms, Notices notices) {
        this.model = model;
        this.notices = notices;
        this.runner = new Runner(model, settings, terms, notices);
        List<Contender> all = lineUp(settings.routing(), terms.backends(), notices);
        this.control = all.get(all.size() - 1);
        Map<String, Contender> byName = new LinkedHashMap<>();
        all.subList(0, all.size() - 1).forEach(contender -> byName.putIfAbsent(contender.name(), contender));
        this.contenders = List.copyOf(byName.values());
    }

    public static Comparison run(Model model, Settings settings, Terms terms) {
        Limits limits = settings.limits();
        if (terms.backends().isEmpty()) {
            throw new InvalidInputException("name at least one backend to compare");
        } else if (limits.time().isPresent()
                || limits.rounds().isPresent()
                || limits.target().isPresent()
                || limits.gap().isPresent()) {
            throw new InvalidInputException(
                    "a comparison gives each run the same number of calls, so it takes no time limit, rounds, target or gap");
        }
        Notices notices = new Notices(settings.listeners().warnings());
        Contest contest = new Contest(model, settings, terms, notices);
        List<Integer> budgets = contest.checked(terms.budgets());
        long passes = DEFAULT_PASSES * (long) model.size() / budgets.get(0);
        long calls = limits.calls().orElse(Math.max(FEWEST_DEFAULT_CALLS, Math.min(MOST_DEFAULT_CALLS, passes)));
        // Bonferroni's correction: trying more backends or budgets must not make a lucky verdict likelier.
        double confidence = 1 - FAMILY_ERROR / (budgets.size() * contest.contenders.size());
        List<Comparison.Entry> entries = new ArrayList<>();
        budgets.forEach(budget -> entries.addAll(contest.entriesAt(budget, calls, confidence)));
        return new Table(List.copyOf(entries), terms.seeds(), calls, confidence, notices.all());
    }

    /** Returns the named backends and then the control. An option has to suit only one of them. */
    private static List<Contender> lineUp(Routing base, List<String> names, Notices notices) {
        List<String> all =
                Stream.concat(names.stream(), Stream.of(Contender.CONTROL)).toList();
        Routing routing = new Routing(
                all, base.fallback(), base.options(), base.pluginDirectories(), base.providers(), base.offline());
        try (Catalog catalog = Catalog.load(routing, notices::warn)) {
            Selection selection = Selection.of(routing, catalog, notices::warn);
            return selection.chosen().stream()
                    .map(choice -> Contender.of(choice, selection.fallback(), routing))
                    .toList();
        }
    }

    private List<Integer> checked(List<Integer> budgets) {
        OptionalInt largest = budgets.stream().mapToInt(Integer::intValue).max();
        int preferred = runner.probe(control, largest);
        for (Contender contender : contenders) {
            preferred = Math.min(preferred, runner.probe(contender, largest));
        }
        return budgets.isEmpty() ? List.of(preferred) : budgets;
    }

    private List<Comparison.Entry> entriesAt(int budget, long calls, double confidence) {
        List<Comparison.Entry> entries = new ArrayList<>();
        Map<Integer, Series> controlsByShots = new TreeMap<>();
        for (Contender contender : contenders) {
            Series series = runner.run(contender, budget, calls);
            Series baseline = controlsByShots.computeIfAbsent(
                    series.controlShots(control.usualShots()),
                    shots -> runner.run(control.withShots(shots), budget, calls));
            Judgement judgement = Judgement.of(series.scores(), baseline.scores(), model.sense(), confidence);
            if (judgement.verdict() == Comparison.Verdict.FALLBACK_HELPED) {
                notices.warn("'" + contender.name() + "' gets no verdict at " + budget + " qubits, because the fallback"
                        + " answered subproblems that it declined; try a budget at which it takes them all");
            }
            entries.add(Row.of(series, Optional.of(Row.ofControl(baseline)), judgement));
        }
        controlsByShots.values().forEach(series -> entries.add(Row.ofControl(series)));
        return entries;
    }
}
