package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static org.assertj.core.api.Assertions.assertThat;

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
        assertThat(binary("\\ note|" + heading + "|x + y")).isEqualTo("max 1*x 1*y");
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

        assertRefused("m.lp", "min|x|semi-continuous|x|end", "semi-continuous");
        assertRefused("m.lp", "min|x|SOS|s1: S1:: x:1|end", "SOS");
        assertRefused("m.lp", "min|x|st|c: b = 1 -> x <= 1|end", "indicator");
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
}
