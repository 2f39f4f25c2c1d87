package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MpsTest {
    private static final String START = "NAME t|ROWS| N o|COLUMNS| x o 1| y o 0|";
    private static final String BITS = "BOUNDS| BV b x| BV y|";

    @ParameterizedTest
    @ValueSource(strings = {"OBJSENSE MAX", "OBJSENSE|    MAXIMIZE", "objsense|max", "*SENSE:Maximize"})
    void theSenseIsRead(String sense) {
        assertThat(described("m", sense + "|" + START + BITS + "ENDATA")).isEqualTo("max 1*x");
    }

    @Test
    void theObjectivesRightSideIsMinusItsConstant() {
        assertThat(described("m", START + "RHS| r o 7|" + BITS + "ENDATA")).isEqualTo("min -7 1*x");
    }

    @Test
    void aMarkedIntegerIsBinaryUntilItHasABound() {
        assertThat(
                        described(
                                "m",
                                "ROWS| N o|COLUMNS| M 'MARKER' 'INTORG'| x o 1| y o 1| M 'MARKER' 'INTEND'| z o 1|BOUNDS| LO b y 2| UP b z -1|ENDATA"))
                .isEqualTo("min 1*x 1*y 1*z | y INTEGER [2,Infinity] | z REAL [-Infinity,-1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"QUADOBJ| y x 3| y y 4", "QSECTION o| x y 3| y y 4", "QMATRIX| x y 3| y x 3| y y 4"})
    void theQuadraticSectionsAgree(String section) {
        assertThat(described("m", START + BITS + section + "|ENDATA")).isEqualTo("min 1*x 2*y 3*x*y");
    }

    @Test
    void rangesExtendByTheRowsType() {
        assertThat(
                        described(
                                "m",
                                "ROWS| G g| L l| E p| E n|COLUMNS|RHS| g 5 l 5| r p 5 n 5|RANGES| r g -2 l -2| r p 2 n -2|ENDATA"))
                .isEqualTo("min | g: [5,7] | l: [3,5] | p: [5,7] | n: [3,5]");
    }

    @Test
    void fixedNamesMayHoldBlanks() {
        assertThat(described("m", """
                NAME          FIXED
                ROWS
                 N  COST
                 L  MY ROW
                COLUMNS
                    MY X      COST               1.0   MY ROW             2.0
                RHS
                              MY ROW           4.0D0
                BOUNDS
                 UP BND       MY X               3.0
                ENDATA
                """)).isEqualTo("min 1*MY X | MY ROW: 2*MY X [-Infinity,4] | MY X REAL [0,3]");
    }

    @Test
    void mistakesAndUnsupportedFeaturesAreNamed() {
        assertRefused("m", START + "QMATRIX| x y 3|ENDATA", "not symmetric");
        assertRefused("m", START + " z nope 1|ENDATA", "line 7", "'nope'");
        assertRefused("m", START + "BOUNDS| LO b x 1| SC b x|ENDATA", "semi-continuous", "no upper bound");
        assertRefused("m", START + "SOS| S2 SOS s 1|ENDATA", "'s' is SOS2");

        assertRefused("m", START, "truncated", "ENDATA");
    }

    @ParameterizedTest
    @ValueSource(strings = {"QCMATRIX c| x y 1.5| y x 1.5| y y 2", "QSECTION c| y x 3| y y 4"})
    void aRowsProductsAreHalvedOnlyInQsection(String section) {
        assertThat(described("m", "ROWS| L c|COLUMNS| x c 1| y c 0|" + BITS + section + "|ENDATA"))
                .isEqualTo("min | c: 1*x 3*x*y 2*y*y [-Infinity,0]");
    }

    @Test
    void onlyTheFirstOfSeveralSetsCounts() {
        String file =
                "ROWS| G g|COLUMNS| x g 1|RHS| a g 1| b g 2|RANGES| c g 3| d g 4|BOUNDS| UP e x 5| UP f x 6|ENDATA";
        assertThat(described("m", file)).isEqualTo("min | g: 1*x [1,4] | x REAL [0,5]");
        assertThat(Fixtures.notices("m", file)).contains("'b' is ignored", "'d' is ignored", "'f' is ignored");
    }

    @Test
    void anIndentedMarkStartsANameWhereverTheLineIsData() {
        String file =
                "ROWS| N o| L #r|COLUMNS|* x o 9|  * a note| *x o 1 #r 2|#y o 1|RHS| #r 4|BOUNDS| BV b *x|QUADOBJ| *x *x 2|ENDATA";
        assertThat(described("m", file)).isEqualTo("min 2**x | #r: 2**x [-Infinity,4]");
        assertThat(Fixtures.notices("m", file)).isEqualTo("m: skipped line 8 as a comment: '#y o 1'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOS| S1 s|  x 0|  y 1", "SOS| S1 SOS s 1|  s x 1|  s y 2", "SETS| S1 s|  x:1|  y"})
    void setsAreReadInEveryLayout(String section) {
        assertThat(described("m", START + BITS + section + "|ENDATA")).isEqualTo("min 1*x | s: 1*x 1*y [-Infinity,1]");
    }

    @Test
    void indicatorsAndSemiContinuousColumnsBecomeRows() {
        assertThat(
                        described(
                                "m",
                                "ROWS| L i|COLUMNS| x i 1| b i 0|RHS| i 3|BOUNDS| LO s x 2| SC s x 5| BV s b|INDICATORS| IF i b 1|ENDATA"))
                .contains("1*x -2*x_nonzero [0,Infinity]", "| i: 1*x 2*b [-Infinity,5] | x REAL [0,5]");
    }
}
