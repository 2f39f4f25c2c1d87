package dev.splitq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.BackendReport;
import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionsTest {
    private static final Model PAIR =
            Fixtures.read("m.lp", "max\n2 x + 3 y\nst\nsmall: x <= 0\nbig: x + y >= 9\nbin\nx y\nend");

    @TempDir
    Path directory;

    private record Fixed(Model model, Status status, List<Double> values) implements Result {
        @Override
        public StopReason stopReason() {
            return StopReason.TIME_LIMIT;
        }

        @Override
        public double objective() {
            return model.objective(solution());
        }

        @Override
        public double[] solution() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public double value(String name) {
            return values.get(model.indexOf(name));
        }

        @Override
        public long seed() {
            return 7;
        }

        @Override
        public double seconds() {
            return 0.5;
        }

        @Override
        public long rounds() {
            return 2;
        }

        @Override
        public int budget() {
            return 12;
        }

        @Override
        public Map<Integer, Long> subproblemSizes() {
            return Map.of(2, 3L);
        }

        @Override
        public int presolveRemoved() {
            return 0;
        }

        @Override
        public List<BackendReport> backends() {
            return List.of();
        }

        @Override
        public Map<String, Double> credit() {
            return Map.of("sweep", 2.0);
        }

        @Override
        public List<Progress> history() {
            return List.of();
        }

        @Override
        public List<String> warnings() {
            return List.of("careful");
        }

        @Override
        public Optional<String> failure() {
            return Optional.empty();
        }
    }

    private static Result awkward() {
        ModelBuilder model = Model.builder();
        Fixtures.AWKWARD_NAMES.forEach(name -> model.real(name, -9, 9));
        return new Fixed(
                model.build(),
                Status.FEASIBLE,
                new Random(1).doubles(model.size(), -9, 9).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.csv", "s.SOL"})
    void awkwardNamesAndExactValuesComeBack(String name) {
        Result result = awkward();
        Solutions.write(result, directory.resolve(name));
        assertThat(Solutions.read(directory.resolve(name), result.model())).isEqualTo(result.solution());
    }

    @Test
    void noNameStartsAFormula() throws IOException {
        Solutions.write(awkward(), directory.resolve("s.csv"));
        assertThat(Files.readAllLines(directory.resolve("s.csv")))
                .noneMatch(line -> line.matches("\"?[-+=@].*"))
                .anyMatch(line -> line.startsWith("'=1+1,"));
    }

    @Test
    void jsonListsTheWorstViolationsFirst() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Solutions.writeJson(new Fixed(PAIR, Status.UNKNOWN, List.of(1.0, 1.0)), out);
        assertThat(out.toString(UTF_8).replaceAll("\\s", "").replace('"', '\''))
                .startsWith(
                        "{'schema':1,'status':'unknown','stopReason':'time-limit','sense':'max','objective':5,'seed':7,")
                .contains(
                        "'subproblems':{'count':3,'largest':2,",
                        "'startObjective':3,'credit':{'sweep':2}",
                        "'warnings':['careful']")
                .endsWith(
                        "'violations':[{'name':'big','amount':7},{'name':'small','amount':1}],'solution':{'x':1,'y':1}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"y\": 1, \"x\": 0}",
                "y;1,0|x;0",
                "Value,Name|1,y|0,x",
                "# Objective value = 3|x -0|y 0.9999999",
                "objective value: 3|y 1 (obj:3)"
            })
    void otherToolsSolutionsAreRead(String lines) throws IOException {
        assertThat(read(lines)).containsExactly(0, 1);
    }

    @Test
    void aSolutionOfAnotherModelIsRefused() {
        assertThatThrownBy(() -> read("x 1")).hasMessageContaining("no value for 'y'");
        assertThatThrownBy(() -> read("x 1|z 1")).hasMessageContainingAll("line 2", "no variable 'z'");
        assertThatThrownBy(() -> read("x,1|x,0")).hasMessageContaining("twice");
    }

    @Test
    void anUnwritablePathFailsEarly() {
        assertThatThrownBy(() -> Solutions.checkWritable(directory.resolve("none/s.json")))
                .hasMessageContaining("no such file or directory");
        assertThatThrownBy(() -> Solutions.checkWritable(directory.resolve("s.txt")))
                .hasMessageContaining(".sol");
        Solutions.checkWritable(directory.resolve("s.json"));
        assertThat(directory).isEmptyDirectory();
    }

    private double[] read(String lines) throws IOException {
        return Solutions.read(Files.writeString(directory.resolve("start"), lines.replace('|', '\n')), PAIR);
    }
}
