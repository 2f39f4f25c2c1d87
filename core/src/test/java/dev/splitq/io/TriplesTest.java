package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.describe;
import static dev.splitq.io.Fixtures.described;
import static dev.splitq.io.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a stored entry means in each format of triples. */
class TriplesTest {
    private final List<String> notices = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withNotices(notices::add);

    @Test
    void aBareEdgeListIsACutAndSaysSo() {
        assertThat(describe(read("g", "3 1\n1 2 5\n", options))).isEqualTo("max 5*1 5*2 -10*1*2");
        assertThat(notices).singleElement().asString().contains("MaxCut", "--format");
    }

    @Test
    void symmetricQubosDoubleTheirCouplings() {
        String file = "2 2\n1 1 4\n1 2 5\n";
        assertThat(describe(read("q", file, options.withFormat(Format.ORLIB)))).isEqualTo("max 4*1 10*1*2");
        assertThat(describe(read("q", file, options.withFormat(Format.BIQMAC)))).isEqualTo("min 4*1 10*1*2");
        assertThat(notices).isEmpty();
        assertThat(described("q.bq", file)).isEqualTo("min 4*1 5*1*2");
        assertThat(described("q.mat", "2|4 5|5 0")).isEqualTo("min 4*1 10*1*2");
        assertRefused("q", file, "line 2", "--format orlib", "--format biqmac");
    }

    @Test
    void oneOfSeveralProblemsIsChosen() {
        String file = "2\n1 1\n1 1 4\n2 1\n1 2 5\n";
        assertThat(describe(read("q", file, options))).isEqualTo("max 4*1");
        assertThat(notices).anyMatch(notice -> notice.contains("--problem"));
        assertThat(describe(read("q", file, options.withProblem(2)))).isEqualTo("max 10*1*2");
        assertThatThrownBy(() -> read("q", file, options.withProblem(3))).hasMessageContaining("holds 2");
    }

    @Test
    void badEdgeListsNameTheLineAndCause() {
        assertRefused("g", "3 2|1 2 1", "line 2", "truncated");
        assertRefused("g", "3 2|1 2 1|2 3", "line 3", "truncated");
        assertRefused("g", "3 1|1 2 1|2 3 1", "line 3", "more entries");
        assertRefused("g", "3 1|1 4 1", "line 2", "index 4 is out of range");
        assertRefused("g", "3 1|0 1 1", "line 2", "index 0");
        assertRefused("g", "3 1|1 2 NaN", "line 2", "'NaN'");
        assertRefused("g", "3 1|1 2 1,5", "line 2", "decimal point");
        assertRefused("g", "2000000000 1|1 2 1", "line 1", "limit");
        assertRefused("g.coo", "0 1 1e308|0 1 1e308", "overflows");
        assertRefused("g", "", "empty");
        assertThat(read("g", "0 0\n").size()).isZero();
    }

    @Test
    void qbsolvTakesItsSizeFromMaxNodes() {
        Model model =
                read("q", "c note\np qubo unconstrained 5 1 1\n0 0 4\n1 2 5\n", options.withSense(Sense.MAXIMIZE));
        assertThat(describe(model)).isEqualTo("max 4*0 5*1*2");
        assertThat(model.size()).isEqualTo(5);
        assertRefused("q", "p qubo 0 3 0 1|2 1 5", "line 2", "smaller");
        assertRefused("q", "p qubo 0 3 0 2|1 2 5|1 2 6", "1 2 is given twice");
        assertRefused("q", "p qubo 0 3 1 1|1 2 5", "truncated");
    }

    @Test
    void cooAddsRepeatsAndGivesSpinsTheirFields() {
        assertThat(described("c.qubo", "# vartype=SPIN|7 7 1e-3|7 2 1|2 7 2"))
                .isEqualTo("min 0.001*7 3*2*7 | 2 SPIN [-1,1] | 7 SPIN [-1,1]");
        assertThat(describe(read("c", "0 1 2\n", options))).isEqualTo("min 2*0*1");
        assertThat(notices).anyMatch(notice -> notice.contains("--vartype"));
        assertThatThrownBy(() -> read("c", "# vartype=SPIN\n0 1 2\n", options.withVarType(VarType.BINARY)))
                .hasMessageContaining("contradicts");
    }

    @Test
    void aSymmetricMatrixCountsTwiceAsAQuboAndOnceAsAGraph() {
        String banner = "%%MatrixMarket matrix ";
        String symmetric = banner + "coordinate integer symmetric\n2 2 1\n2 1 3\n";
        String general = banner + "array real general\n2 2\n0\n3\n3\n0\n";
        for (String file : List.of(symmetric, general)) {
            assertThat(described("m", file)).isEqualTo("min 6*1*2");
            assertThat(describe(read("m", file, options.withFormat(Format.MAXCUT))))
                    .isEqualTo("max 3*1 3*2 -6*1*2");
        }
        assertThat(described("m", banner + "array real symmetric|2 2|1|2|3")).isEqualTo("min 1*1 3*2 4*1*2");
        assertThat(described("m", banner + "coordinate pattern general|2 2 1|1 2"))
                .isEqualTo("min 1*1*2");
        assertRefused("m", banner + "coordinate complex general|1 1 0", "'complex' is not supported");
        assertRefused("m", banner + "coordinate real general|2 3 0", "square");
    }

    @Test
    void qplibHalvesItsTermsAndDoesNotMirrorThem() {
        assertThat(described("p", Fixtures.textFiles().get("qplib")))
                .isEqualTo("min 5 1*1 2*1^2 -3*b 3*1*b | c1: 1*1 2*b [-Infinity,4] | 1 REAL [0,9]");
        assertRefused("p.qplib", "name|QP|2", "GALAHAD");
    }

    @Test
    void qsKeepsItsConstantUnderAnyNameOrFlag() {
        String file = Fixtures.textFiles().get("qs");
        assertThat(describe(read("q", file, options))).isEqualTo("min 10 4*1 -4*2*3");
        assertThat(describe(read("q", file, options.withFormat(Format.BIQMAC)))).isEqualTo("min 10 4*1 -4*2*3");
        assertThat(described("q.qs", "2 1|1 2 1")).isEqualTo("min 2*1*2");
        assertRefused("q", "# ObjectiveOffset ten|2 1|1 2 1", "'ten'");
    }
}
