package dev.splitq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other projects wrote, against the values that those projects state. */
class SampleFilesTest {
    private static final Path DATA = Path.of("../../shared/data");

    private static Model read(String file, ReadOptions options) {
        assumeTrue(Files.isDirectory(DATA), "the sample files are not beside the repository");
        return Models.read(DATA.resolve(file), options);
    }

    private static Model sample(String file) {
        return read("samples/" + file, ReadOptions.defaults());
    }

    @ParameterizedTest
    @CsvSource({
        "3852.qplib,234",
        "3852.lp,234",
        "3815.qplib,-65",
        "3562.qplib,15",
        "0031.qplib,15.38637379",
        "0031.lp,15.38637379",
        "3871.qplib,197.3338812"
    })
    void publishedSolutionsHaveTheirPublishedValue(String file, double value) {
        Model model = read("qplib/QPLIB_" + file, ReadOptions.defaults());
        double[] solution = Solutions.read(DATA.resolve("qplib/QPLIB_" + file.substring(0, 4) + ".sol"), model);
        assertThat(model.isFeasible(solution)).isTrue();
        assertThat(model.objective(solution)).isCloseTo(value, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp/qjh.lp", "mps/qjh.mps", "mps/qjh_quadobj.mps", "mps/qjh_qmatrix.mps"})
    void theStatedOptimumHasItsValue(String file) {
        Model model = sample(file);
        double[] point = new double[3];
        Map.of("x1", 0.5, "x2", 5.0, "x3", 1.5).forEach((name, value) -> point[model.indexOf(name)] = value);
        assertThat(model.isFeasible(point)).isTrue();
        assertThat(model.objective(point)).isCloseTo(-5.25, within(1e-12));
    }

    @Test
    void threeCopiesOfBeasleysProblemsAgree() {
        Model orlib = read("qubo/bqp250-1.txt", ReadOptions.defaults().withFormat(Format.ORLIB));
        Random random = new Random(1);
        double[] large = random.ints(250, 0, 2).asDoubleStream().toArray();
        double[] small = Arrays.copyOf(large, 50);
        assertThat(sample("qbsolv/bqp250_1.qubo").objective(large)).isEqualTo(orlib.objective(large));
        assertThat(sample("qbsolv/bqp50_1.qubo").objective(small))
                .isEqualTo(-sample("biqmac-sparse/bqp50-1.sparse").objective(small));
    }

    @Test
    void smallSamplesGiveTheirStatedModels() {
        assertThat(Fixtures.describe(sample("dimod-bqm/5x5_v1.bqm")))
                .isEqualTo("min 6*1 12*2 18*3 24*4 1*0*1 2*0*2 3*0*3 4*0*4 7*1*2 8*1*3 9*1*4 13*2*3 14*2*4 19*3*4");
        assertThat(Fixtures.describe(sample("matrix-market/array_symmetric.mtx")))
                .isEqualTo("min 1*1 2*2 3*3 44*1*2 66*1*3 88*2*3");
        assertThat(Fixtures.describe(sample("matrix-market/coordinate_symmetric_row.mtx")))
                .isEqualTo("min 30*3 20*1*3 40*2*3");
        assertThat(Fixtures.describe(read(
                        "samples/mqlib-qubo/sampleQUBO.txt",
                        ReadOptions.defaults().withFormat(Format.ORLIB))))
                .isEqualTo("max 5*1 3*2 1*3 -12*1*2 -2*2*3");
        assertThat(Fixtures.describe(sample("mps/2821-duplicate.mps")))
                .startsWith("min 1*X0^2 -4*X1 2*X1^2 -4*X2 1*X2^2 -2*X3 1*X3^2 -2*X4 1*X4^2 -2*X0*X1 2*X1*X2 |");
        Model compressed = sample("dimod-cqm/compressed_v2.0.cqm");
        assertThat(compressed.size()).isEqualTo(50);
        assertThat(compressed.constraints())
                .singleElement()
                .extracting(Constraint::size)
                .isEqualTo(50);
    }

    @Test
    void aFileThatWasCutShortIsRefused() {
        assumeTrue(Files.isDirectory(DATA), "the sample files are not beside the repository");
        assertThatThrownBy(() -> sample("dimod-coo/coo_qubo.qubo")).hasMessageContaining("truncated");
    }

    @Test
    void semiContinuousVariablesGetAuxiliaryOnes() {
        Model model = sample("lp/meanvarxsc.lp");
        assertThat(model.ownSize()).isEqualTo(36);
        assertThat(model.size()).isEqualTo(48);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dimod-cqm/discrete_v1.3.cqm",
                "dimod-cqm/discrete_v2.0.cqm",
                "dimod-cqm/soft_v2.0.cqm",
                "lp/test_quadratic_binary.lp",
                "lp/test_quadratic_program.lp",
                "mps/tltr.mps"
            })
    void quadraticRowsAreRead(String file) {
        assertThat(sample(file).constraints()).anyMatch(Constraint::isQuadratic);
    }
}
