package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.model.VarType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b|a,1,2.5|b,0.5,4",
                "a,b|1,3|0,4",
                "name,a,b|A,1,3|B,0,4",
                "a,1,3|b,,4",
                "name,a,b|b,3,4|a,1,0",
                ",a,b|0,1,3|1,0,4",
                "Costs;;|;;|;a;b|a;1;2,5|b;0,5;4",
                "sep=;|a;b|1;3|0;4",
                "\"\",\"a\",\"b\",|\"a\",\"1\",\"3\",|\"b\",\"0\",\"4\",",
                "a,a,1|a,b,3|b,b,4",
                "Weight\tSource\tTarget|1\ta\ta|3\ta\tb|4\tb\tb",
                ",u,v,bias|0,a,a,1|1,a,b,3|2,b,b,4",
                "one,other,strength|a,a,1|a,b,3|b,b,4"
            })
    void everyLayoutGivesTheSameModel(String table) {
        assertThat(described("t.csv", table)).isEqualTo("min 1*a 4*b 3*a*b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,0|0,0,0|0,0,-3",
                "1 2 0|0 0 0|0 0 -3",
                "0,1,2|1,2,0|0,0,0|-0,0,-3",
                ",0,1,2|0,1,2,0|1,0,0,0|2,0,0,-3"
            })
    void anUnnamedMatrixCountsFromZero(String table) {
        assertThat(described("t.csv", table)).isEqualTo("min 1*0 -3*2 2*0*1");
    }

    @Test
    void anEdgeListWithoutLinearTermsIsACutUnlessItsTypeIsGiven() {
        assertThat(described("t.csv", "a,b,2")).isEqualTo("max 2*a 2*b -4*a*b");
        assertThat(described("t.csv", "from,to|a,b")).isEqualTo("max 1*a 1*b -2*a*b");
        assertThat(Fixtures.describe(
                        Fixtures.read("t.csv", "a,b,2", ReadOptions.defaults().withVarType(VarType.BINARY))))
                .isEqualTo("min 2*a*b");
    }

    @Test
    void thousandsAreReadOnlyWhereTheyAreClear() {
        assertThat(described("t.csv", "a;a;1.234,5|b;b;2.000")).isEqualTo("min 1234.5*a 2000*b");
        assertThat(described("t.csv", "a,a,\"1,234.5\"")).isEqualTo("min 1234.5*a");
        assertRefused("t.csv", "a,a,\"1,234\"", "decimals or thousands");
        assertRefused("t.csv", "a;a;1.234|b;b;2,5", "line 2", "decimal mark");
    }

    @Test
    void doubtfulTablesAreRefused() {
        assertRefused("t.csv", "0,1,2|1,2,3|0,2,1|0,3,1", "header source,target,weight");
        assertRefused("t.csv", "1,2,3,4|1,2,3,4|1,2,3,4", "square");
        assertRefused("t.csv", "5,2,3,4|1,2,3,4|1,2,3,4|1,2", "line 4", "2 of the matrix's 4");
        assertRefused("t.csv", "a,b,NaN|b,c,1", "line 1", "'NaN'");
        assertRefused("t.csv", "a,b,1|Total,,1", "line 2", "each end");
        assertRefused("t.csv", "target,weight|a,1", "two columns of names");
        assertRefused("t.csv", "a,b,1|b,c", "line 2", "weight");
        assertRefused("t.csv", "a,b,1|\"b,c,1", "never closed");
    }
}
