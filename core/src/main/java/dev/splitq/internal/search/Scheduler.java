package dev.splitq.internal.search;

import dev.splitq.internal.run.Run;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shares the work among the neighbourhoods in proportion to their weights (stride scheduling, after Waldspurger). A weight
 * follows recent gains for their cost. Fresh starts seldom gain at once, so the one whose own best is ahead of the other
 * fresh starts' gets the full weight too, and those keep a share with which they can overtake it.
 *
 * <p>The exact neighbourhoods together get at most half of the work, unless one of them found the best feasible solution.
 */
final class Scheduler {
    private static final double LEAD = 12;

    /** The full weight until this share of the allowance is spent, because the first turns say little. */
    private static final double TRIAL_LEAD = 2;

    private static final double TRIAL_SHARE = 0.25;

    /** A gain fades by half in this share of the run so far. */
    private static final double HALF_LIFE = 0.15;

    /** The guess for a neighbourhood that has not been timed yet. */
    private static final double SECONDS_PER_TERM = 1e-9;

    /** One neighbourhood's record. Cost is in seconds in a timed run, and otherwise in work. */
    private static final class Account {
        double cost;
        double costPerWork;
        double workUnderWay;
        int tasksUnderWay;
        double recentCost;
        double recentGains;

        double gainForCost() {
            return recentCost > 0 ? recentGains / recentCost : 0;
        }
    }

    private final Run run;
    private final List<Neighbourhood> neighbourhoods;
    private final Map<Neighbourhood, Account> accounts = new HashMap<>();
    private double totalCost;
    private boolean exactLeads;

    Scheduler(Run run, List<Neighbourhood> neighbourhoods) {
        this.run = run;
        this.neighbourhoods = neighbourhoods;
        for (Neighbourhood neighbourhood : neighbourhoods) {
            account(neighbourhood).costPerWork = run.isTimed() ? SECONDS_PER_TERM : 1;
        }
    }

    /** Returns whose turn it is among those with one of the given demands. The order of the list breaks ties. */
    Optional<Neighbourhood> choose(Set<Neighbourhood.Demand> heard) {
        List<Neighbourhood> ready = withinJointShare(neighbourhoods.stream()
                .filter(each -> heard.contains(each.demand()))
                .toList());
        // The quickest to finish its first turn is not ahead of one that has yet to finish.
        boolean allHaveReported = ready.stream()
                .noneMatch(each -> account(each).cost == 0 && account(each).workUnderWay > 0 && each.isIndependent());
        Optional<Neighbourhood> leader = ready.stream()
                .filter(each -> each.standing().isPresent() && allHaveReported)
                .reduce((first, second) ->
                        second.standing().orElseThrow().beats(first.standing().orElseThrow()) ? second : first);
        double bestRate = ready.stream()
                .mapToDouble(each -> account(each).gainForCost())
                .max()
                .orElse(0);
        return ready.stream()
                .min(Comparator.comparingDouble(
                        each -> virtualTime(each, leader.filter(each::equals).isPresent(), bestRate)));
    }

    /** Tasks under way count before past cost, since an exact solver's next call may take far longer than planned. */
    private List<Neighbourhood> withinJointShare(List<Neighbourhood> ready) {
        int tasksAhead = 0;
        double costAhead = 0;
        for (Neighbourhood each : neighbourhoods) {
            int side = each.isExact() ? 1 : -1;
            tasksAhead += side * account(each).tasksUnderWay;
            costAhead += side * account(each).cost;
        }
        boolean hasItsHalf = tasksAhead > 0 || (tasksAhead == 0 && costAhead > 0);
        List<Neighbourhood> others =
                ready.stream().filter(each -> !each.isExact()).toList();
        return hasItsHalf && !exactLeads && !others.isEmpty() ? others : ready;
    }

    /** One that does not lead must have earned its next turn in advance, or a long one could crowd the leader out. */
    private double virtualTime(Neighbourhood neighbourhood, boolean leads, double bestRate) {
        Account account = account(neighbourhood);
        if (neighbourhood.demand() == Neighbourhood.Demand.URGENT) {
            return -1;
        } else if (account.cost + account.workUnderWay == 0) {
            return 0;
        }
        double lead = run.spent() < TRIAL_SHARE ? TRIAL_LEAD : LEAD;
        double success =
                leads ? 1 : bestRate > 0 ? Math.min(1, account.recentGains) * account.gainForCost() / bestRate : 0;
        double least = neighbourhood.leastWeight();
        double weight = Math.max(
                Math.min(least, 1 + (least - 1) * (lead - 1) / (LEAD - 1)), Math.min(least, 1) + (lead - 1) * success);
        double planned = account.workUnderWay + (leads ? 0 : neighbourhood.nextWork());
        return (account.cost + planned * account.costPerWork) / weight;
    }

    void started(Neighbourhood neighbourhood, Task task) {
        account(neighbourhood).workUnderWay += task.work();
        account(neighbourhood).tasksUnderWay++;
    }

    /** Books a finished task, and whether it gave the pool a new best solution. */
    void finished(Neighbourhood neighbourhood, Task task, double seconds, boolean gained) {
        double cost = run.isTimed() ? seconds : task.work();
        totalCost += cost;
        double fading = StrictMath.pow(0.5, cost / (HALF_LIFE * totalCost));
        for (Account other : accounts.values()) {
            other.recentCost *= fading;
            other.recentGains *= fading;
        }
        Account account = account(neighbourhood);
        account.workUnderWay -= task.work();
        account.tasksUnderWay--;
        account.cost += cost;
        account.costPerWork = cost / task.work();
        account.recentCost += cost;
        account.recentGains += gained ? 1 : 0;
        if (gained && run.pool().best().feasible()) {
            exactLeads = neighbourhood.isExact();
        }
    }

    private Account account(Neighbourhood neighbourhood) {
        return accounts.computeIfAbsent(neighbourhood, unused -> new Account());
    }
}
