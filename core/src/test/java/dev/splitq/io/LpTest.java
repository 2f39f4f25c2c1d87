package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LpTest {
    private static String binary(String body) {
        return described("m.lp", body + "|Binary|x y|End");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Maximize", "MAX", "maximum", "Maximise"})
    void aMaximisedObjectiveStaysMaximised(String heading) {
        assertThat(binary("\\ note {1}|" + heading + "|x + y")).isEqualTo("max 1*x 1*y");
    }

    @Test
    void exponentsAreNumbers() {
        assertThat(binary("min|2e3 x + 1.5E-1y + .5e+1")).isEqualTo("min 5 2000*x 0.15*y");
    }

    @Test
    void aMinusBeforeABracketCoversTheGroup() {
        assertThat(binary("min|- [ 2 x^2 - 6 x*y + 4 y * y ]/2")).isEqualTo("min -1*x -2*y 3*x*y");
    }

    @Test
    void aBracketMayWrapAnywhere() {
        assertThat(binary("min|obj:|[|2|x|^|2 \\ note|+ 4 x|y|]|/|2")).isEqualTo("min 1*x 2*x*y");
    }

    @Test
    void aConstantOnTheLeftMovesToTheRight() {
        assertThat(binary("min|st|a: x + 3 + y <= 4|b: 2 - x >= 1|1 <= x + y + 1 <= 2|r: 3 >= x"))
                .isEqualTo(
                        "min | a: 1*x 1*y [-Infinity,1] | b: -1*x [-1,Infinity] | c3: 1*x 1*y [0,1] | r: 1*x [-Infinity,3]");
    }

    @Test
    void aRowWithoutVariablesDoesNotSwallowTheNext() {
        assertThat(binary("min|st|a: <= 4|x + y = 1")).isEqualTo("min | a: [-4,Infinity] | c2: 1*x 1*y [1,1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Integer", "integers", "INT", "General", "Generals", "gen"})
    void integersRangeFromZeroUpwards(String heading) {
        assertThat(described("m.lp", "min|x|" + heading + "|x|End")).isEqualTo("min 1*x | x INTEGER [0,Infinity]");
    }

    @Test
    void boundsTakeEveryForm() {
        assertThat(described("m.lp", "min|bounds|a free -1 <= b <= 2|c >= -Inf c <= 1e30|3 >= d|f = 1|binary|f|end"))
                .isEqualTo(
                        "min | a REAL [-Infinity,Infinity] | b REAL [-1,2] | c REAL [-Infinity,Infinity] | d REAL [0,3] | f BINARY [1,1]");
    }

    @Test
    void keywordsCanBeNames() {
        assertThat(described("m.lp", "min|st: 2 bin + x[0,1]|st|end: bin <= 1|binary| bin| x[0,1]|end"))
                .isEqualTo("min 2*bin 1*x[0,1] | end: 1*bin [-Infinity,1]");
    }

    @Test
    void aLineMayHoldAMegabyte() {
        assertThat(binary("min|" + "+ x - 2 y ".repeat(110_000))).isEqualTo("min 110000*x -220000*y");
    }

    @Test
    void unsupportedFeaturesAreRefusedByName() {

        assertRefused("m.lp", "min|x|bounds|x >= 1|semi-continuous|x|end", "semi-continuous", "'x' has no upper bound");
        assertRefused("m.lp", "min|x|SOS|s1: S2:: x:1|end", "'s1' is SOS2");
        assertRefused(
                "m.lp", "min|x|st|c: b = 1 -> x <= 1|bin|b|end", "indicator constraint 'c'", "'x' has no upper bound");
        assertRefused("m.lp", "min|x|st|c: b = 1 <-> x <= 1|end", "equivalences");
        assertRefused("m.lp", "min|x|General Constraints|g: x = MAX ( y )|end", "general constraints");
        assertRefused("m.lp", "Minimize multi-objectives|o: x|end", "multiple objectives");
        assertRefused("m.lp", "max: 3x + 2y;|c1: x <= 4;", "lp_solve");
    }

    @Test
    void mistakesNameTheLineAndToken() {
        assertRefused("m.lp", "min|x|st|c: x <= 1", "truncated", "End");
        assertRefused("m.lp", "min|x y|end", "line 2", "'y'");
        assertRefused("m.lp", "min|[ x^3 ]/2|end", "line 2", "'3'");
        assertRefused("m.lp", "min|1,5 x|end", "line 2", "'1,5'");
        assertRefused("m.lp", "min|x + NaN|end", "line 2", "'NaN'");
        assertRefused("m.lp", "min|x|st|c: x <= 3 - y|- z <= 1|end", "line 4", "right side");
        assertRefused("m.lp", "min|x|bounds|x <= -1|end", "'x' has no value");
    }

    @Test
    void onlyTheObjectivesBracketIsHalved() {
        assertThat(binary("min|[ 4 x * y ]/2|st|q: x - [ x^2 - 4 x * y ] <= 1|r: 1 <= [ y * x ] <= 2"))
                .isEqualTo("min 2*x*y | q: 1*x -1*x*x 4*x*y [-Infinity,1] | r: 1*x*y [1,2]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int",
                "gen",
                "bin",
                "st",
                "end",
                "End",
                "min",
                "Max",
                "bounds",
                "Bounds",
                "Bin",
                "Int",
                "Generals",
                "Binaries",
                "semi",
                "sos",
                "free",
                "inf",
                "infinity",
                "nan",
                "subject",
                "such",
                "general",
                "pwl",
                "a;",
                "a;b"
            })
    void aVariableOfPulpMayHaveAnyName(String name) {
        String start = "\\* p *\\|Maximize|OBJ: N + a + 2 z|Subject To|_C1: N <= 2|N: - N + z >= -9|Bounds|";
        String model = "max 1*N 1*a 2*z | _C1: 1*N [-Infinity,2] | N: -1*N 1*z [-9,Infinity]";
        Map<String, String> endings = Map.of(
                " 0 <= a <= 3|Generals|a|Binaries|N|z|End", " | a INTEGER [0,3]",
                " 0 <= a <= 3|Generals|a|Binaries|z|N|End", " | a INTEGER [0,3]",
                " 0 <= N <= 4| 0 <= a <= 3|Generals|N|a|Binaries|z|End", " | N INTEGER [0,4] | a INTEGER [0,3]",
                " 0 <= N <= 4| 0 <= a <= 3|Generals|a|N|Binaries|z|End", " | N INTEGER [0,4] | a INTEGER [0,3]",
                " N <= 4|Binaries|a|z|End", " | N REAL [0,4]",
                " N free|Binaries|a|z|End", " | N REAL [-Infinity,Infinity]");
        endings.forEach((ending, domains) -> assertThat(described("m.lp", (start + ending).replace("N", name)))
                .as(ending)
                .isEqualTo((model + domains).replaceAll("\\bN\\b", name)));
    }

    @Test
    void whatOnlyLooksLikeANameIsRefused() {
        assertRefused("m.lp", "min|inf x|end", "line 2", "'inf'");
        assertRefused("m.lp", "min|x + y;|st|c: y >= 1|end", "line 2", "lp_solve");
        assertThat(binary("min|st|-inf <= x + y <= 1")).isEqualTo("min | c1: 1*x 1*y [-Infinity,1]");
    }

    @Test
    void aReplacedBoundIsNamed() {
        assertThat(Fixtures.notices("m.lp", "min|x|bounds|x <= 3|x <= 5|end")).contains("5 replaces 3");
    }

    @Test
    void logicBecomesBigMRows() {
        assertThat(
                        described(
                                "m.lp",
                                "min|st|i: b = 0 -> x >= 1|bounds|2 <= x <= 3|bin|b c|semi|x|sos|S1::| b: 1| c: 2|t: S1 :: b : 1 x : 2|end"))
                .isEqualTo(
                        "min | x_semicontinuous_upper: 1*x -3*x_nonzero [-Infinity,0] | x_semicontinuous: 1*x -2*x_nonzero [0,Infinity]"
                                + " | sos1: 1*b 1*c [-Infinity,1] | t: 1*b 1*x_nonzero [-Infinity,1] | i: 1*b 1*x [1,Infinity] | x REAL [0,3]");
    }
}
