package dev.splitq.internal.spending;

import dev.splitq.StopReason;
import dev.splitq.internal.dispatch.Catalog;
import dev.splitq.internal.dispatch.Selection;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Settings;
import dev.splitq.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a run, or one task of it, may still spend: its calls, and each cap that a backend declares.
 *
 * @param firstBackend who is charged for calls that went unreported
 */
public record Allowance(String firstBackend, OptionalLong calls, List<Cap> caps) {
    /** A cluster's job gets at most this part of a cap, which bounds what a lost worker costs. */
    public static final double LARGEST_STAKE = 0.25;

    private static final double HEADROOM = 4;

    /** Returns the call limit alone, which takes no look at the backends. */
    public static Allowance ofCalls(Settings settings) {
        return new Allowance(
                settings.routing().backends().get(0), settings.limits().calls(), List.of());
    }

    /** Returns the call limit and the caps of the selected backends, defaults included. */
    public static Allowance of(Settings settings) {
        // The dispatcher gives the same warnings when it opens.
        try (Catalog catalog = Catalog.load(settings.routing(), warning -> {})) {
            Selection selection = Selection.of(settings.routing(), catalog, warning -> {});
            List<Selection.Choice> choices = new ArrayList<>(selection.chosen());
            selection.fallback().ifPresent(choices::add);
            Map<String, Cap> caps = new LinkedHashMap<>();
            for (Selection.Choice choice : choices) {
                for (Option<?> option : choice.backend().options()) {
                    if (option.cappedMetric().isPresent()) {
                        String text = choice.options().getOrDefault(option.key(), option.defaultText());
                        Cap cap = Cap.parse(choice.backend().name(), option, text);
                        caps.put(cap.key(), cap);
                    }
                }
            }
            return new Allowance(
                    choices.get(0).backend().name(), settings.limits().calls(), List.copyOf(caps.values()));
        }
    }

    /** Returns what is left after some spending. */
    public Allowance minus(Usage spent) {
        return new Allowance(
                firstBackend,
                calls.isPresent() ? OptionalLong.of(Math.max(0, calls.getAsLong() - spent.calls())) : calls,
                caps.stream()
                        .map(cap ->
                                cap.withAmount(Math.max(0, cap.amount() - spent.reading(cap.backend(), cap.metric()))))
                        .toList());
    }

    /**
     * Returns one task's share of the caps. It is also held to a few times what a task is known to need.
     *
     * @param whole the allowance at the start, of which a job may stake {@link #LARGEST_STAKE}
     * @param busiest the usage of the busiest task so far
     */
    public Allowance shareOfCaps(int tasks, Allowance whole, Usage busiest) {
        List<Cap> shares = new ArrayList<>();
        for (int k = 0; k < caps.size(); k++) {
            Cap cap = caps.get(k);
            double share = Math.min(cap.amount(), whole.caps.get(k).amount() * LARGEST_STAKE) / tasks;
            double needed = busiest.reading(cap.backend(), cap.metric());
            shares.add(cap.withAmount(needed > 0 ? Math.min(share, HEADROOM * needed) : share));
        }
        return new Allowance(firstBackend, calls, shares);
    }

    public Allowance withCalls(OptionalLong other) {
        return new Allowance(firstBackend, other, caps);
    }

    /** Returns why nothing more can be spent. */
    public Optional<StopReason> exhaustion() {
        if (calls.isPresent() && calls.getAsLong() == 0) {
            return Optional.of(StopReason.MAX_CALLS);
        }
        for (Cap cap : caps) {
            if (!cap.isUsable()) {
                return Optional.of(StopReason.BACKEND_CAP);
            }
        }
        return Optional.empty();
    }

    /** Returns the charge for spending it all unreported, with {@code likelyCalls} where calls have no limit. */
    public Usage writtenOff(long likelyCalls) {
        Usage charge = Usage.unconfirmedCalls(firstBackend, calls.orElse(likelyCalls));
        for (Cap cap : caps) {
            charge = charge.plus(Usage.unconfirmed(cap.backend(), cap.metric(), cap.amount()));
        }
        return charge;
    }

    /** Returns the backend options that hold a run to these caps. */
    public Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        caps.stream().filter(Cap::isUsable).forEach(cap -> options.put(cap.key(), cap.text()));
        return options;
    }

    /** Returns settings that hold a run to this allowance, unless it is exhausted. */
    public Settings applyTo(Settings settings) {
        Limits limits = settings.limits();
        return settings.with(
                settings.routing().withOptions(options()),
                new Limits(limits.time(), limits.blockTime(), limits.rounds(), calls, limits.target(), limits.gap()));
    }
}
