package dev.splitq.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * What every backend must do, as JUnit 5 tests. One subclass checks one backend:
 *
 * <pre>{@code
 * class ExampleTest extends BackendContract {
 *     @Override
 *     protected BackendProvider provider() {
 *         return new ExampleProvider();
 *     }
 * }
 * }</pre>
 *
 * <p>The tests open the backend and make about a hundred small calls, and up to 500 if it is very noisy.
 * Point a paid or remote backend at a mock with {@link #options()}. Tests of features that the backend does not declare
 * are skipped.
 */
public abstract class BackendContract {
    private static final int SMALL = 8;
    private static final int PLANTED = 12;
    private static final Duration TEST_LIMIT = Duration.ofMinutes(2);

    /** Returns the provider under test. */
    protected abstract BackendProvider provider();

    /** Returns the options with which to open the backend, by bare key. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** Returns the most spins to try, where a subproblem of the backend's full capacity would cost too much. */
    protected int largestSize() {
        return 2000;
    }

    /** Returns whether a seed decides the samples, as it should for every local backend. */
    protected boolean isRepeatable() {
        return !provider().isRemote();
    }

    /** Returns whether the samples are meant to ignore the model, as those of a random control are. */
    protected boolean isUniform() {
        return false;
    }

    /** Returns how long after its deadline a call may return. The default allows for a busy test machine. */
    protected Duration lateness() {
        return Duration.ofSeconds(5);
    }

    @Test
    final void describesItself() {
        BackendProvider provider = provider();
        assertTrue(provider.name().matches("[a-z0-9][a-z0-9-]*"), "a name has lower-case letters, digits and hyphens");
        assertEquals(1, provider.description().lines().count(), "the lines of the description");
        assertTrue(provider.spiVersion() <= BackendProvider.SPI_VERSION, "the SPI version is too new");
        Set<String> keys = new HashSet<>();
        for (Option<?> option : provider.options()) {
            assertTrue(keys.add(option.key()), "two options are named " + option.key());
            assertNotNull(option.parse(option.defaultText()));
        }
        assertTrue(keys.containsAll(options().keySet()), "the test sets an option that is not declared");
        assertEquals(Optional.empty(), provider.whyNotReady(new TestContext(options())));
    }

    @Test
    final void givesValidSamples() {
        withBackend(backend -> {
            for (Subproblem subproblem : smallModels(backend, 6)) {
                sample(backend, "a dense model", subproblem);
                sample(
                        backend,
                        "several samples",
                        subproblem.withHints(subproblem.hints().withSamples(5)));
            }
        });
    }

    @Test
    final void takesEdgeCases() {
        withBackend(backend ->
                Cases.edgeCases(size(backend, SMALL)).forEach((what, subproblem) -> sample(backend, what, subproblem)));
    }

    /** Catches a wrong sign, and lets blind guessing pass. */
    @Test
    final void doesNotMaximise() {
        withBackend(backend -> {
            double found = 0;
            double worst = 0;
            for (Subproblem subproblem : smallModels(backend, 12)) {
                found += Checks.best(subproblem.model(), sample(backend, "a dense model", subproblem));
                worst += Checks.feasibleObjectives(subproblem.model()).getMax();
            }
            assertTrue(found < worst / 2, "the samples have high energies, but a subproblem is to be minimised");
        });
    }

    /** Catches random bits and a reversed bit order, and lets a noisy device pass. */
    @Test
    final void leansTowardsTheMinimum() {
        assumeFalse(isUniform(), "the backend is a uniform sampler");
        withBackend(backend -> Leaning.require(
                size(backend, Math.min(PLANTED, largestSize())),
                subproblem -> sample(backend, "a planted model", subproblem)));
    }

    @Test
    final void takesItsCapacity() {
        withBackend(backend -> {
            Subproblem chain = Cases.band(size(backend, largestSize()), 1, 1);
            Hints hints = chain.hints().withDeadline(Deadline.after(lateness()));
            sample(backend, "a chain of " + chain.size() + " spins", chain.withHints(hints));
        });
    }

    @Test
    final void returnsWhenTheDeadlineHasPassed() {
        returnsBy(Deadline.after(Duration.ZERO));
    }

    /** Ctrl-C cuts a distant deadline short, so a backend must keep asking. */
    @Test
    final void returnsWhenTheDeadlineExpiresEarly() {
        Deadline soon = Deadline.after(Duration.ofMillis(200));
        returnsBy(() -> soon.expired() ? Duration.ZERO : Duration.ofDays(1));
    }

    @Test
    final void repeatsItselfForASeed() {
        assumeTrue(isRepeatable(), "the backend is not repeatable");
        withBackend(first -> withBackend(second -> {
            List<Subproblem> models = smallModels(first, 4);
            List<List<String>> expected = models.stream()
                    .map(subproblem -> Checks.rows(first.sample(subproblem)))
                    .toList();
            for (int k = models.size() - 1; k >= 0; k--) {
                assertEquals(expected.get(k), Checks.rows(second.sample(models.get(k))), "the samples of one seed");
            }
        }));
    }

    @Test
    final void keepsConcurrentCallsApart() {
        withBackend(backend -> {
            assumeTrue(backend.capabilities().concurrency() > 1, "the backend takes one call at a time");
            List<Subproblem> models = smallModels(backend, 16);
            ExecutorService threads = Executors.newFixedThreadPool(
                    Math.min(8, backend.capabilities().concurrency()));
            try {
                List<Future<Samples>> calls = new ArrayList<>();
                models.forEach(model -> calls.add(threads.submit(() -> sample(backend, "a concurrent call", model))));
                List<List<String>> together = new ArrayList<>();
                for (Future<Samples> call : calls) {
                    together.add(Checks.rows(call.get()));
                }
                for (int k = 0; k < models.size() && isRepeatable(); k++) {
                    assertEquals(Checks.rows(backend.sample(models.get(k))), together.get(k), "a concurrent call");
                }
            } finally {
                threads.shutdownNow();
            }
        });
    }

    @Test
    final void answersABatchInOrder() {
        withBackend(backend -> {
            List<Subproblem> batch =
                    smallModels(backend, Math.min(6, backend.capabilities().batchSize()));
            List<Samples> answers = backend.sampleBatch(batch);
            assertEquals(batch.size(), answers.size(), "the answers to a batch");
            for (int k = 0; k < batch.size(); k++) {
                Checks.valid(
                        "a batch",
                        batch.get(k),
                        answers.get(k),
                        backend.capabilities().has(Feature.PROOFS));
            }
        });
    }

    @Test
    final void keepsConstraints() {
        withFeature(Feature.CONSTRAINTS, backend -> {
            int size = size(backend, SMALL);
            for (int least = 0; least <= size; least += 2) {
                Subproblem subproblem = Cases.constrained(size, least, least);
                if (backend.accepts(subproblem)) {
                    double best = Checks.best(subproblem.model(), sample(backend, "a constrained model", subproblem));
                    assertTrue(Double.isFinite(best), "no sample keeps a single cardinality constraint");
                }
            }
            sampleIfAccepted(backend, "an infeasible model", Cases.constrained(size, size + 1, 1));
        });
    }

    @Test
    final void takesIntegers() {
        withFeature(
                Feature.INTEGERS,
                backend -> sampleIfAccepted(backend, "integers", Cases.integers(size(backend, 4), 1)));
    }

    @Test
    final void takesReals() {
        withFeature(Feature.REALS, backend -> sampleIfAccepted(backend, "reals", Cases.reals(size(backend, 4), 1)));
    }

    @Test
    final void reportsSoundMetrics() {
        withBackend(backend -> {
            List<Metric> before = backend.metrics();
            sample(backend, "a dense model", smallModels(backend, 1).get(0));
            Set<String> names = new HashSet<>();
            for (Metric metric : backend.metrics()) {
                assertTrue(names.add(metric.name()), "two metrics are named " + metric.name());
                assertTrue(Double.isFinite(metric.value()), metric.name() + " is not finite");
                boolean fell = before.stream()
                        .anyMatch(earlier -> earlier.name().equals(metric.name()) && earlier.value() > metric.value());
                assertFalse(fell && metric.kind() != Metric.Kind.MEAN, metric.name() + " fell");
            }
        });
    }

    private void returnsBy(Deadline deadline) {
        withBackend(backend -> {
            int size = size(
                    backend,
                    Math.min(
                            Math.min(200, largestSize()), backend.capabilities().preferredSize()));
            Subproblem subproblem = Cases.band(size, 4, 1);
            Hints endless = subproblem.hints().withEffort(Integer.MAX_VALUE).withDeadline(deadline);
            assertTimeoutPreemptively(
                    lateness().plusMillis(200),
                    () -> {
                        try {
                            sampleIfAccepted(backend, "a call that is cut short", subproblem.withHints(endless));
                        } catch (BackendException e) {
                            assertTrue(deadline.expired(), "the call failed before its deadline: " + e.getMessage());
                        }
                    },
                    "the call outlasted its deadline");
        });
    }

    private void withFeature(Feature feature, ThrowingConsumer<Backend> test) {
        withBackend(backend -> {
            assumeTrue(backend.capabilities().has(feature), "the backend does not declare " + feature);
            test.accept(backend);
        });
    }

    private void withBackend(ThrowingConsumer<Backend> test) {
        assertTimeoutPreemptively(TEST_LIMIT, () -> {
            try (Backend backend = provider().open(new TestContext(options()))) {
                test.accept(backend);
            }
        });
    }

    /** Returns dense models whose sizes differ, so that mixed-up answers show. */
    private static List<Subproblem> smallModels(Backend backend, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> Cases.band(size(backend, SMALL - k % 6), SMALL, k))
                .toList();
    }

    private static int size(Backend backend, int wanted) {
        return Math.min(wanted, backend.capabilities().maxSize());
    }

    private static void sampleIfAccepted(Backend backend, String what, Subproblem subproblem) {
        if (backend.accepts(subproblem)) {
            sample(backend, what, subproblem);
        }
    }

    private static Samples sample(Backend backend, String what, Subproblem subproblem) {
        assertTrue(backend.accepts(subproblem), what + ": the subproblem is refused");
        Samples samples = backend.sample(subproblem);
        Checks.valid(what, subproblem, samples, backend.capabilities().has(Feature.PROOFS));
        return samples;
    }
}
