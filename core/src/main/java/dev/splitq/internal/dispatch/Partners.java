package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Partner;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The exact solvers that a run may call beside its chosen backend. It goes on without any that fails. Thread-safe. */
final class Partners {
    private final Selection selection;
    private final Lanes lanes;
    private final Notices notices;
    private final Set<String> unusable = ConcurrentHashMap.newKeySet();
    private final Set<String> working = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean warned = new AtomicBoolean();

    Partners(Selection selection, Lanes lanes, Notices notices) {
        this.selection = selection;
        this.lanes = lanes;
        this.notices = notices;
    }

    boolean isChosen() {
        return selection.chosen().size() == 1
                && selection.chosen().get(0).backend().isPartner();
    }

    /** Returns the partners of the one chosen backend, or that backend itself if it is such a solver. */
    List<Partner> ofChosen() {
        if (selection.chosen().size() != 1) {
            return List.of();
        }
        Selection.Choice chosen = selection.chosen().get(0);
        if (isChosen()) {
            return List.of(lazy(chosen));
        }
        List<Partner> partners = of(chosen);
        if (partners.isEmpty() && Selection.isDefault(chosen.backend())) {
            // The notice waits for a subproblem that needed one.
            return List.of(subproblem -> {
                warnOfLoss("OR-Tools is not installed (the module splitq-solvers-ortools has it)");
                return Optional.empty();
            });
        }
        return partners;
    }

    /** Returns whoever may solve a continuous relaxation, the best suited first. */
    List<Partner> forRelaxations() {
        List<Selection.Choice> used = new ArrayList<>(selection.chosen());
        selection.fallback().ifPresent(used::add);
        List<Partner> all = new ArrayList<>();
        for (Selection.Choice choice : used) {
            all.addAll(of(choice));
            all.add(lazy(choice));
        }
        return all;
    }

    private List<Partner> of(Selection.Choice choice) {
        return selection.partners().stream()
                .filter(partner -> partner.backend().complements(choice.backend()))
                .map(this::lazy)
                .toList();
    }

    private Partner lazy(Selection.Choice choice) {
        return new Partner() {
            @Override
            public Optional<Answer> solve(Subproblem subproblem) {
                return open(choice).flatMap(lane -> call(lane, subproblem));
            }

            @Override
            public boolean has(Feature feature) {
                return open(choice)
                        .filter(lane -> lane.capabilities().has(feature))
                        .isPresent();
            }
        };
    }

    private Optional<Lane> open(Selection.Choice choice) {
        try {
            return unusable.contains(choice.backend().name()) ? Optional.empty() : Optional.of(lanes.open(choice));
        } catch (InvalidInputException | BackendException e) {
            unusable.add(choice.backend().name());
            warnOfLoss(Messages.explain(e));
            return Optional.empty();
        }
    }

    /** A backend that fails its first call, as when its native library does not load, is not asked again. */
    private Optional<Answer> call(Lane lane, Subproblem subproblem) {
        if (!lane.accepts(subproblem)) {
            return Optional.empty();
        }
        Reply reply = lane.call(subproblem, false);
        if (reply.fault() != null) {
            if (working.contains(lane.name())) {
                notices.warn(reply.fault() + "; the search goes on without that answer");
            } else {
                unusable.add(lane.name());
                warnOfLoss(reply.fault());
            }
            return Optional.empty();
        }
        working.add(lane.name());
        return Optional.of(reply.answer());
    }

    private void warnOfLoss(String cause) {
        if (warned.compareAndSet(false, true)) {
            notices.warn(cause + "; going on without it, so expect fewer bounds and proofs, and worse solutions under"
                    + " tight rows");
        }
    }
}
