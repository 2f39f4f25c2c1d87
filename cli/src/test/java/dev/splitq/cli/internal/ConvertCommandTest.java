package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.PETERSEN;
import static dev.splitq.cli.internal.Invocation.piped;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.model.Expression;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path directory;

    @Test
    void aMaximumBecomesABqmOnlyWhenNegated() {
        Path bqm = directory.resolve("cut.bqm.gz");
        assertThat(splitq("convert", PETERSEN, bqm).exitedWith(2).err()).contains("--negate");
        assertThat(directory).isEmptyDirectory();

        assertThat(splitq("convert", PETERSEN, bqm, "--negate").exitedWith(0).out())
                .isEmpty();
        double[] oneVertex = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0};
        assertThat(Models.read(bqm).objective(oneVertex)).isEqualTo(-3);
    }

    @Test
    void spinsBecomeBinariesAndTheDroppedConstantIsReported() {
        Path output = directory.resolve("out");
        Invocation run = piped(
                "# vartype=SPIN\n3 8 1\n",
                "convert",
                "-",
                output,
                "--to",
                "qbsolv",
                "--to-binary",
                "--renumber",
                "--drop-constant");
        assertThat(run.exitedWith(0).err()).contains("add 1 to");
        assertThat(output).hasContent("p qubo 0 2 2 1\n0 0 -2\n1 1 -2\n0 1 4");
    }

    @Test
    void anUnknownExtensionNamesTheFlag() {
        assertThat(splitq("convert", PETERSEN, directory.resolve("out.txt"))
                        .exitedWith(2)
                        .err())
                .contains("--to");
    }

    @Test
    void penaltiesAreWrittenAsRows() {
        ModelBuilder builder = Model.builder();
        Variable[][] choice = builder.binaries("x", 3, 4);
        for (Variable[] group : choice) {
            builder.minimize(Expression.weightedSum(new double[] {1, 2, 3, 5}, group)
                    .plus(Expression.sum(group).minus(1).squared().times(100)));
        }
        Path qubo = directory.resolve("in.bqm");
        Path output = directory.resolve("out.lp");
        Models.write(builder.minimize(choice[0][0].times(choice[1][0])).build(), qubo, Format.BQM);
        splitq("convert", qubo, output, "--recover").exitedWith(0);

        Model recovered = Models.read(output);
        double[] point = {1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1};
        assertThat(recovered.constraints()).hasSize(3);
        assertThat(recovered.isFeasible(point)).isTrue();
        assertThat(recovered.objective(point)).isEqualTo(8);
        splitq("convert", output, qubo, "--recover").wasRefusedWith("unconstrained");
        assertThat(splitq("convert", PETERSEN, output, "--recover")
                        .exitedWith(2)
                        .err())
                .contains("found no penalty");
    }
}
