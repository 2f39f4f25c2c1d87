package dev.splitq.io;

import static dev.splitq.io.Fixtures.describe;
import static dev.splitq.io.Fixtures.notices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import dev.splitq.model.Model;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files from other tools that were once misread or refused, against their optima by enumeration. */
class FaultsTest {
    /** Every optimum here is whole, and none is beyond this. */
    private static final int LARGEST_VALUE = 6;

    private final List<String> notices = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withNotices(notices::add);

    private static Path file(String name) throws URISyntaxException {
        return Path.of(FaultsTest.class.getResource("faults/" + name).toURI());
    }

    @ParameterizedTest
    @CsvSource({
        "xpress_rhs.mps,3,",
        "hash_col.mps,-15,",
        "tworhs.mps,3,RHS2",
        "after_endata.mps,0,ENDATA",
        "pulp_int.lp,5,",
        "pulp_gen.lp,5,",
        "dimod_noobj.lp,0,",
        "semi.lp,1,",
        "small.qs,5,",
        "pandas_unweighted.csv,4,no weights",
        "float_ids.csv,3,one node",
        "case.csv,3,'''Bern'' and ''bern'''",
        "hdr_vartype.csv,-5,",
        "nx_one_w.edgelist,24,MaxCut",
        "nx_one.edgelist,4,MaxCut",
        "nx_str_w.edgelist,25,MaxCut",
        "pet.col,12,MaxCut",
        "pet_unw.txt,12,counts"
    })
    void theOptimumIsRight(String name, double optimum, String notice) throws URISyntaxException {
        assertThat(optimum(Models.read(file(name), options))).isEqualTo(optimum);
        if (notice != null) {
            assertThat(notices).anyMatch(line -> line.contains(notice));
        }
    }

    @ParameterizedTest
    @CsvSource({"nx_one_w.edgelist,24", "nx_one.edgelist,4", "nx_str_w.edgelist,25", "pet.col,12", "pet_unw.txt,12"})
    void formatMaxcutTakesAnyGraphUnderAnyName(String name, double optimum) throws Exception {
        Model model = Fixtures.read("graph", Files.readAllBytes(file(name)), options.withFormat(Format.MAXCUT));
        assertThat(optimum(model)).isEqualTo(optimum);
    }

    @Test
    void anIntegerNamedGenIsAnInteger() throws URISyntaxException {
        assertThat(describe(Models.read(file("pulp_gen.lp")))).endsWith("| gen INTEGER [0,3] | y INTEGER [0,3]");
    }

    @Test
    void aGuessedEncodingIsReportedAndCanBeSet() throws URISyntaxException {
        Models.read(file("cp1251.csv"), options);
        assertThat(notices)
                .filteredOn(line -> line.contains("guessed"))
                .singleElement()
                .asString()
                .contains("--encoding");
        notices.clear();
        Model model = Models.read(file("cp1251.csv"), options.withEncoding(Charset.forName("windows-1251")));
        assertThat(model.name(0)).isEqualTo("Нура Липоле");
        assertThat(notices).noneMatch(line -> line.contains("guessed"));
        assertThatThrownBy(() -> Models.read(file("cp1251.csv"), options.withEncoding(UTF_8)))
                .hasMessageContainingAll("line 2", "not valid UTF-8");
    }

    @Test
    void aFileThatIsCutShortSaysSoInASmallHeap() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Stream.of(FaultsTest.class, Models.class, JsonParser.class)
                .map(type -> new File(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .getPath())
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx32m",
                        "-cp",
                        classes,
                        Reading.class.getName(),
                        file("trunc.mc").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("truncated")
                .doesNotContain("heap");
    }

    static final class Reading {
        public static void main(String[] args) {
            Models.read(Path.of(args[0]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"starts_cbc.sol", "starts_highs.sol", "starts_miplib.sol"})
    void otherSolversSolutionsAreFeasibleAt13(String name) throws URISyntaxException {
        Model model = Models.read(file("starts.lp"));
        double[] values = Solutions.read(file(name), model);
        assertThat(model.isFeasible(values)).isTrue();
        assertThat(model.objective(values)).isEqualTo(13);
    }

    private static double optimum(Model model) {
        return model.sense().sign() * least(model, new double[model.size()], 0);
    }

    private static double least(Model model, double[] values, int variable) {
        if (variable == values.length) {
            return model.isFeasible(values) ? model.sense().sign() * model.objective(values) : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int value = -1; value <= LARGEST_VALUE; value++) {
            if (model.admits(variable, value)) {
                values[variable] = value;
                least = Math.min(least, least(model, values, variable + 1));
            }
        }
        return least;
    }
}
