package dev.splitq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialSolutionsTest {
    private static final Model MODEL =
            Fixtures.read("m.lp", "max\n a + b + #k\nbounds\n #k <= 4\nbin\n a b\ngen\n #k\nend");
    private static final ReadOptions OPTIONS = ReadOptions.defaults();

    @TempDir
    Path directory;

    private Path file(String lines) throws IOException {
        return Files.writeString(directory.resolve("start.sol"), lines.replace('|', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=obj= 4|b 1|#k 3",
                "Stopped on time - objective value 4.0|      0 cap   9   -0|      1 lid  1  0|      0 a  0  5|**    1 b  1  4|      2 #k  3  3",
                "Model status|Optimal||# Primal solution values|Feasible|Objective 4|MIP_rel_gap 0|# Columns -2 sparse|b 1 1|#k 3 2",
                "Columns|    Index Status  Lower  Upper  Primal  Dual  Type  Name|  0  0  1  0  Integer  a|  1  UB  0  1  1  4  b|  2  0  inf  3  Integer  #k|Rows",
                "name,solution|a,0|b,1|\"#k\",3",
                ",0|a,0|b,1|\"#k\",3",
                ",name,x|0,a,0|1,b,1|2,#k,3",
                "{\"a\": false, \"b\": true, \"#k\": 3}"
            })
    void aStartHasTheZerosThatItsLayoutLeavesOut(String lines) throws IOException {
        assertThat(Solutions.readStart(file(lines), MODEL, OPTIONS)).isEqualTo(Map.of("a", 0.0, "b", 1.0, "#k", 3.0));
        assertThat(Solutions.read(file(lines), MODEL)).containsExactly(0, 1, 3);
    }

    @Test
    void onlyNamedValuesAreFixed() throws IOException {
        List<String> notices = new ArrayList<>();
        assertThat(Solutions.readPartial(file("=obj= 1|b 1"), MODEL, OPTIONS.withNotices(notices::add)))
                .isEqualTo(Map.of("b", 1.0));
        assertThat(notices).singleElement().asString().contains("leaves out zeros");
        assertThat(Solutions.readStart(file("b 1"), MODEL, OPTIONS)).isEqualTo(Map.of("b", 1.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "z 1!no variable 'z'",
                "b 2!'b' cannot take the value 2",
                "`#k 1.5`!'#k' cannot take the value 1.5",
                "a,yes|b,1!'yes'",
                "{\"a\": null, \"b\": 1}!'a' is not a finite",
                "=infeas=!no solution",
                "`# nothing`!no variable a value",
                "Model status|Infeasible|# Primal solution values|None!no solution",
                "Model status|Optimal|# Columns 3|a 0!truncated"
            })
    void mistakesAreNamed(String lines, String cause) {
        assertThatThrownBy(() -> Solutions.readPartial(file(lines), MODEL, OPTIONS))
                .hasMessageContaining(cause);
    }
}
