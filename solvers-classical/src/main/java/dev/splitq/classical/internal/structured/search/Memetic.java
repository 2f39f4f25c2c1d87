package dev.splitq.classical.internal.structured.search;

import dev.splitq.internal.evaluator.Meter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A steady-state memetic search: cross two members, walk from the child, and let it replace one. The population grows with
 * the work. Members must keep a distance that shrinks to nothing as the work runs out, after Segura et al., so a search of
 * any length converges at its end and not before. A child mostly walks in a parent's style, and so good styles spread.
 */
public final class Memetic {
    private static final int MOST_MEMBERS = 40;

    /** The square root of the number of walks, times this, is the number of members. */
    private static final double MEMBERS_PER_ROOT = 0.6;

    /** The distance to keep at first, as a share of the mean distance between the founders. */
    private static final double FIRST_SPACING = 0.25;

    private static final double NEW_STYLE_CHANCE = 0.2;

    private record Member(Candidate candidate, int style) {
        int[] state() {
            return candidate.state;
        }

        double cost() {
            return candidate.cost;
        }
    }

    private final Walker walker;
    private final SplittableRandom random;
    private final Meter.Stretch stretch;
    private final double walkWork;
    private final int size;
    private final List<Member> members = new ArrayList<>();

    /** Between the members, and in the last line from the newest child. */
    private final int[][] distances;

    private boolean atFloor;

    private Memetic(Walker walker, Call call) {
        this.walker = walker;
        random = call.random();
        stretch = call.meter().stretch(call.work());
        double walks = Math.max(1, Math.floor(call.work() / walker.walkWork()));
        walkWork = call.work() / walks;
        size = (int) Math.max(2, Math.min(MOST_MEMBERS, MEMBERS_PER_ROOT * Math.sqrt(walks)));
        distances = new int[size + 1][size + 1];
    }

    /** Returns the states of the last population, best first. The first member descends from {@code start}. */
    public static List<int[]> run(Walker walker, int[] start, Call call) {
        Memetic memetic = new Memetic(walker, call);
        memetic.evolve(start);
        return memetic.members.stream()
                .sorted(Comparator.comparingDouble(Member::cost))
                .map(Member::state)
                .toList();
    }

    private void evolve(int[] start) {
        int firstStyle = random.nextInt(walker.styles());
        add(start, firstStyle);
        while (members.size() < size && !isOver()) {
            add(walker.fresh(), (firstStyle + members.size()) % walker.styles());
        }
        double spacing = FIRST_SPACING * meanDistance();
        while (!isOver()) {
            int one = random.nextInt(size);
            Member first = members.get(one);
            Member second = members.get((one + 1 + random.nextInt(size - 1)) % size);
            int style = random.nextDouble() < NEW_STYLE_CHANCE ? random.nextInt(walker.styles()) : first.style();
            add(
                    first.cost() <= second.cost()
                            ? walker.cross(first.state(), second.state())
                            : walker.cross(second.state(), first.state()),
                    style);
            remove(loser(spacing * (1 - stretch.progress())));
        }
    }

    private boolean isOver() {
        return atFloor || stretch.isOver();
    }

    private void add(int[] start, int style) {
        Member member = new Member(walker.walk(start, style, walkWork), style);
        int index = members.size();
        for (int other = 0; other < index; other++) {
            distances[index][other] =
                    walker.distance(member.state(), members.get(other).state());
            distances[other][index] = distances[index][other];
        }
        members.add(member);
        atFloor |= member.cost() <= walker.floor();
    }

    private double meanDistance() {
        double sum = 0;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                sum += distances[a][b];
            }
        }
        return 2 * sum / (size * (size - 1));
    }

    /** Returns the worse of the closest two members if they are too close, and otherwise the worst. Ties go to the new. */
    private int loser(double spacing) {
        int worst = 0;
        int crowded = -1;
        double least = Math.max(1, spacing);
        for (int a = 1; a <= size; a++) {
            double cost = members.get(a).cost();
            worst = cost > members.get(worst).cost() ? a : worst;
            for (int b = 0; b < a; b++) {
                if (distances[a][b] < least) {
                    least = distances[a][b];
                    crowded = cost > members.get(b).cost() ? a : b;
                }
            }
        }
        return crowded >= 0 ? crowded : worst;
    }

    private void remove(int index) {
        members.set(index, members.get(size));
        members.remove(size);
        for (int other = 0; other < size; other++) {
            distances[index][other] = distances[size][other];
            distances[other][index] = distances[size][other];
        }
    }
}
