package dev.splitq.classical.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Finding;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.io.Models;
import dev.splitq.model.Model;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QUBOs from dimod on which single flips stall far from the optimum. */
class PenaltyModelsTest {
    @ParameterizedTest
    @CsvSource({
        "tsp14_p1, 301, penalty-one-hot",
        "knap30, -1239, penalty-inequality",
        "lsq4, 0, penalty-integer",
        "col_p50, 0, penalty-one-hot"
    })
    void reachesTheOptimumAndSaysWhatItRecovered(String name, double optimum, String kind) throws URISyntaxException {
        Model qubo = Models.read(
                Path.of(getClass().getResource("/penalties/" + name + ".bqm.gz").toURI()));
        Splitq splitq = Splitq.builder().rounds(6).target(optimum).build();
        Result result = splitq.solve(qubo);
        assertThat(result.objective()).isEqualTo(optimum);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("recovered row"));
        assertThat(result.structure()).extracting(Finding::kind).contains(kind);
        assertThat(splitq.plan(qubo).structure()).isEqualTo(result.structure());
        assertThat(Splitq.builder().structure(false).build().plan(qubo).structure())
                .isEmpty();
    }
}
