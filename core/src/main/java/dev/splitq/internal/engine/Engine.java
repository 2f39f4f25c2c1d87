package dev.splitq.internal.engine;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.Collections;
import java.util.List;

/** Sets a run up, lets the search work, and assembles the result. */
public final class Engine {
    private Engine() {}

    public static Result solve(Model model, Settings settings) {
        settings.starts().forEach(start -> checkStart(model, start));
        Stopper stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        Notices notices = new Notices(settings.listeners().warnings());
        try (Workers workers = new Workers(settings.threads());
                Dispatcher dispatcher = Dispatcher.open(settings, stopper, workers, notices)) {
            Incumbent incumbent = new Incumbent(model, settings, stopper);
            settings.starts().forEach(start -> incumbent.offer(start, Credit.NONE));
            Run run = new Run(model, settings, dispatcher, workers, stopper, incumbent, notices);
            Search search = Searches.choose(run);
            Search.Verdict verdict = search.search();
            if (stopper.calls() == 0 && verdict != Search.Verdict.UNPROVEN && namesBackend(settings)) {
                notices.warn("the model was settled without a subproblem, so "
                        + String.join(",", settings.routing().backends()) + " was never called");
            }
            return outcome(run, dispatcher, search, verdict);
        }
    }

    private static boolean namesBackend(Settings settings) {
        return !settings.routing().backends().equals(List.of("auto"));
    }

    private static void checkStart(Model model, double[] start) {
        if (start.length != model.size()) {
            throw new InvalidInputException(
                    "the start has " + start.length + " values for " + model.size() + " variables");
        }
        for (int i = 0; i < start.length; i++) {
            if (!model.admits(i, start[i])) {
                throw new InvalidInputException(
                        "the start gives '" + model.name(i) + "' the value " + start[i] + ", which it cannot take");
            }
        }
    }

    private static Result outcome(Run run, Dispatcher dispatcher, Search search, Search.Verdict verdict) {
        Incumbent.Scored best = run.incumbent().best();
        Status status = best.feasible()
                ? (verdict == Search.Verdict.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE)
                : (verdict == Search.Verdict.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN);
        boolean proven = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        return new Outcome(
                run.model(),
                status,
                proven ? StopReason.PROVEN : run.stopper().reason().orElse(StopReason.CONVERGED),
                best,
                run.settings().seed(),
                run.stopper().seconds(),
                run.stopper().rounds(),
                dispatcher.sizeLimit(),
                Collections.unmodifiableMap(dispatcher.sizes()),
                search.presolveRemoved(),
                List.copyOf(dispatcher.tallies()),
                run.incumbent().history(),
                run.notices().all(),
                dispatcher.failure());
    }
}
