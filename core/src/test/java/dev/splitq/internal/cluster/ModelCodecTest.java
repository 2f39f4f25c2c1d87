package dev.splitq.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ModelCodecTest {
    private static Model copy(Model model) {
        Encoder out = new Encoder();
        ModelCodec.write(out, model);
        return ModelCodec.readModel(new Decoder(out.toBytes()));
    }

    @Test
    void aCopyJudgesEveryPointAsTheOriginalDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < 200; seed++) {
            Model model = SmallModels.mixed(seed);
            Model copy = copy(model);
            double[] point = SmallModels.point(model, random);
            assertThat(copy.sense()).isEqualTo(model.sense());
            assertThat(copy.objective(point)).isEqualTo(model.objective(point));
            assertThat(copy.isFeasible(point)).isEqualTo(model.isFeasible(point));
        }
    }

    @Test
    void aCopyKeepsTheOrderOfNeighbours() {
        SplittableRandom random = new SplittableRandom(2);
        ModelBuilder builder = Model.builder().numbered(30, 0, VarType.REAL);
        for (int term = 0; term < 400; term++) {
            builder.quadratic(random.nextInt(30), random.nextInt(30), random.nextInt(-1, 2));
        }
        Model model = builder.build();
        assertThat(copy(model).couplings()).usingRecursiveComparison().isEqualTo(model.couplings());
    }
}
