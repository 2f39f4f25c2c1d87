package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static dev.splitq.io.Fixtures.notices;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphsTest {
    private static final String PATH = "max 2*a 5*b 3*c -4*a*b -6*b*c";
    private static final String UNIT_PATH = "max 1*1 2*2 1*3 -2*1*2 -2*2*3";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b 2|b c 3", "a b {'weight': 2}|b c {'color': 'x, y}', 'weight': np.float64(3.0)}", "a\tb\t2|b\tc\t3",
                "a,b,{'weight': 2, 'k': 1}|b,c,{'weight': 3}", "source target weight|a b 2|b c 3 # note",
                        "a b 2|b a 2|b c 3|c b 3",
                "% note|a b 2|b b 9|b c 3"
            })
    void everyWeightedLayoutGivesTheSameCut(String lines) {
        assertThat(described("g.edgelist", lines)).isEqualTo(PATH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2|2 3", "3 2|1 2|2 3", "# Nodes: 3 Edges: 4|# FromNodeId\tToNodeId|1\t2|2\t1|2\t3|3\t2",
                        "1 2 {}|2 3 {}",
                "1.0 2|2.0e+00 3.0", "from to|1 2|2 3", "c note|p edge 3 2|e 1 2|e 2 1|e 2 3|e 3 2",
                        "p col 3 2|n 1 7|e 1 2|e 3 2"
            })
    void everyUnweightedLayoutIsDetected(String lines) {
        assertThat(described("g", lines)).isEqualTo(UNIT_PATH);
    }

    @Test
    void nodesMayBeTuplesOrHoldBlanksOrStartWithC() {
        assertThat(described("g", "(0, 1) (1, 1) {}")).isEqualTo("max 1*(0, 1) 1*(1, 1) -2*(0, 1)*(1, 1)");
        assertThat(described("g.edgelist", "New York\tc\t2")).isEqualTo("max 2*New York 2*c -4*New York*c");
        assertThat(Fixtures.read("g", "Max Moritz 2\nMoritz Witwe 1\n").size()).isEqualTo(3);
        assertThat(described("g", "c d 1|cham c 2")).isEqualTo("max 3*c 1*d 2*cham -2*c*d -4*c*cham");
    }

    @Test
    void bareTriplesUnderAnotherNameStayAQubo() {
        assertThat(described("g.txt", "1 2 4")).isEqualTo("min 4*1*2");
        assertThat(notices("g.txt", "1 2 4")).contains("--format maxcut");
    }

    @Test
    void countsKeepIsolatedNodesAndAreToldFromAnEdge() {
        assertThat(Fixtures.read("g", "9 1\n0 1\n").size()).isEqualTo(9);
        assertThat(described("g.edgelist", "3 2\n1 2\n1 3")).isEqualTo("max 2*3 2*2 2*1 -2*3*2 -2*3*1 -2*2*1");
        assertRefused("g", "10 15|1 2|1 5", "truncated", "edge 3 of the 15");
    }

    @Test
    void whatIsSkippedOrMergedIsNamed() {
        assertThat(notices("g.edgelist", "a b|#c d|b a|b b|B c"))
                .contains("line 2", "'#c d'", "loops (1)", "read as 2 edges", "'b' and 'B'");
        assertThat(notices("g", "a b {'cost': 4}")).contains("{'cost': 4}");
        assertThat(notices("g", "2 2|1 2 1|2 1 1")).contains("add up");
        assertRefused("g.edgelist", "a b 1 7|b c 1 8", "line 1", "two nodes");
        assertRefused("g", "a b {'weight': nan}", "'nan'");
        assertRefused("g", "p cnf 2 1|1 -2 0", "'cnf' is not supported");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2000000000 5|1 2 1",
                "5 900000000|1 2 1",
                "p edge 2000000000 5|e 1 2",
                "p edge 3 2|e 1 2|e 2",
                "# Nodes: 9 Edges: 9|1 2|2 3",
                "p qubo 0 2000000000 0 5|0 1 1",
                "%%MatrixMarket matrix coordinate real general|2000000000 2000000000 5|1 2 1",
                "t|QBN|minimize|20000000|0|0|0",
                "a b {}|b c {'weight': 1",
                "min| x|Subj",
                "NAME t|ROWS| N o|COLUMNS| x o",
                "{\"version\": {\"bqm_schema\": \"3.0.0\"},",
                "source,target,weight|a,b,1|b,c"
            })
    void aFileThatIsCutShortSaysSoWhateverItsHeaderClaims(String lines) {
        assertRefused("g", lines, "truncated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "t.csv!# vartype=SPIN|a,b,2",
                "t.csv!# vartype=SPIN,,|,a,b|a,0,2|b,0,0",
                "t.edgelist!# vartype=SPIN|a b 2",
                "t.edgelist!# vartype=SPIN|0 1 1|1 0 2|0 1 -1",
                "t!c vartype=SPIN|p qubo 0 2 0 1|0 1 2",
                "t.sparse!# vartype=SPIN|2 1|1 2 1",
                "t!%%MatrixMarket matrix coordinate real general|% vartype: spin|2 2 1|1 2 2"
            })
    void aStatedVartypeHolds(String name, String lines) {
        assertThat(described(name, lines)).matches("min 2\\*\\w\\*\\w \\| \\w SPIN .* SPIN .*");
    }
}
