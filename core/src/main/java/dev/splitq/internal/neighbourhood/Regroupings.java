package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Clusters;
import dev.splitq.internal.evaluator.Clusters.Regrouping;
import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Searches {@link Clusters} with one qubit for each move of an item, so that the triangle rows need no penalty. The QUBO
 * has the exact cost of each move and of each two, and forbids those that break a row. The point judges the rest.
 */
public final class Regroupings implements Neighbourhood {
    /** Building a subproblem prices every two moves, so it stays small. */
    private static final int MOST_MOVES = 24;

    /** The cheapest moves are taken of this many times as many. */
    private static final int DRAWS_PER_MOVE = 6;

    /** A task ends after this many calls in a row without gain. */
    private static final int PATIENCE = 4;

    private static final int SAMPLES = 4;
    private static final double LEAST_WEIGHT = 12;

    private record Priced(Regrouping regrouping, double cost) {}

    private final Run run;
    private final Population<double[]> population;
    private final Clusters clusters;
    private final Lineage lineage = new Lineage();

    private Regroupings(Run run, Population<double[]> population, Clusters clusters) {
        this.run = run;
        this.population = population;
        this.clusters = clusters;
    }

    /** Returns the neighbourhood for a partition that the backend does not take whole. */
    @SuppressWarnings("unchecked") // A program's space is of double[].
    public static Optional<Neighbourhood> of(Run run, Population<?> population) {
        return run.settings().tactics().structure()
                        && population.space() instanceof ProgramSpace space
                        && !space.fitsWhole()
                ? space.program()
                        .clusters()
                        .map(found -> new Regroupings(run, (Population<double[]>) population, found))
                : Optional.empty();
    }

    @Override
    public Demand demand() {
        return !population.isSolved() && population.best().score().feasible() ? Demand.SHARE : Demand.NONE;
    }

    @Override
    public double nextWork() {
        return (double) population.space().terms() * clusters.items();
    }

    @Override
    public double leastWeight() {
        return LEAST_WEIGHT;
    }

    /** Shakes a member by a few moves that keep the rows, and descends from there as from a fresh start. */
    @Override
    public Task next(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Candidate<double[]>> members =
                population.members().stream().filter(m -> m.score().feasible()).toList();
        Candidate<double[]> source = members.get(random.nextInt(1 + random.nextInt(members.size())));
        return population.task(nextWork(), 1, fork -> {
            ProgramSpace space = (ProgramSpace) fork;
            Point point = new Point(space.program(), source.values());
            shake(point, random);
            Trail trail = new Trail(point, Credit.NONE);
            for (int idle = 0; idle < PATIENCE && !run.stopped(); ) {
                idle = improve(trail, Math.min(space.budget(), MOST_MOVES), random) ? 0 : idle + 1;
            }
            Candidate<double[]> heir = ProgramSpace.candidate(trail);
            return () -> population.add(heir, lineage);
        });
    }

    private void shake(Point point, SplittableRandom random) {
        for (int draws = random.nextInt(DRAWS_PER_MOVE * clusters.items()); draws > 0; draws--) {
            Move move = trial(point, List.of(draw(point, random)));
            if (!move.worsensRows()) {
                move.apply();
            }
        }
    }

    private boolean improve(Trail trail, int qubits, SplittableRandom random) {
        Point point = trail.point();
        List<Priced> moves = choose(point, qubits, random);
        if (moves.isEmpty()) {
            return false;
        }
        byte[] none = new byte[moves.size()];
        Arrays.fill(none, (byte) -1);
        Answer answer = run.sampler()
                .solve(Subproblem.of(
                        qubo(point, moves), none, run.hints(random.nextLong()).withSamples(SAMPLES)));
        Score before = point.score();
        for (Answer.Sample sample : answer.samples()) {
            Move move = trial(
                    point,
                    IntStream.range(0, moves.size())
                            .filter(k -> sample.spins()[k] > 0)
                            .mapToObj(k -> moves.get(k).regrouping())
                            .toList());
            if (move.objectiveChange() < 0 && !move.worsensRows()) {
                move.apply();
                break;
            }
        }
        trail.book(answer.backend());
        return point.score().beats(before);
    }

    /** Returns cheap moves that keep the rows, each of another item. */
    private List<Priced> choose(Point point, int count, SplittableRandom random) {
        List<Priced> drawn = new ArrayList<>();
        for (int k = 0; k < DRAWS_PER_MOVE * count; k++) {
            Regrouping regrouping = draw(point, random);
            Move move = trial(point, List.of(regrouping));
            if (move.size() > 0 && !move.worsensRows()) {
                drawn.add(new Priced(regrouping, move.objectiveChange()));
            }
        }
        drawn.sort(Comparator.comparingDouble(Priced::cost));
        boolean[] taken = new boolean[clusters.items()];
        List<Priced> chosen = new ArrayList<>();
        for (Priced priced : drawn) {
            if (chosen.size() < count && !taken[priced.regrouping().item()]) {
                taken[priced.regrouping().item()] = true;
                chosen.add(priced);
            }
        }
        return chosen;
    }

    private Ising qubo(Point point, List<Priced> moves) {
        ModelBuilder qubo = Model.builder().numbered(moves.size(), 0, VarType.BINARY);
        double forbidding = 2
                * moves.stream()
                        .mapToDouble(move -> Math.abs(move.cost()))
                        .max()
                        .orElseThrow();
        for (int k = 0; k < moves.size(); k++) {
            Priced later = moves.get(k);
            qubo.linear(k, later.cost());
            for (int j = 0; j < k; j++) {
                Priced earlier = moves.get(j);
                Move both = trial(point, List.of(earlier.regrouping(), later.regrouping()));
                qubo.quadratic(
                        j, k, both.worsensRows() ? forbidding : both.objectiveChange() - earlier.cost() - later.cost());
            }
        }
        return qubo.build().toIsing();
    }

    private Regrouping draw(Point point, SplittableRandom random) {
        int item = random.nextInt(clusters.items());
        int other = (item + 1 + random.nextInt(clusters.items() - 1)) % clusters.items();
        return clusters.draw(clusters.pair(item, other), point.trial(), random);
    }

    private Move trial(Point point, List<Regrouping> regroupings) {
        Move move = point.trial();
        regroupings.forEach(regrouping -> clusters.add(regrouping, move));
        move.settle();
        return move;
    }
}
