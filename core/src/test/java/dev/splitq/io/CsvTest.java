package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.described;
import static dev.splitq.io.Fixtures.notices;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.stream.IntStream;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",source,target|0,5,7|1,7,9",
                "source,target,id|5,7,10|7,9,11",
                "Unnamed: 0,from,to|0,5,7|1,7,9",
                "Source,Target,Type,Id|5,7,Undirected,0|7,9,Undirected,1",
                "id,one,other|1,5,7|2,7,9|3,5,7|4,7,5",
                "edge_id,u,v|8,5,7|3,7,9",
                "one,other|5,7|7,9|9,5",
                "source;target|5,0;7|7,0;9,0",
                "#,source,target|1,5,7|2,7,9",
                "source,target,|5,7,0|7,9,1",
                "source,target|5,7|7E+00,9|9,9"
            })
    void anIndexIsNeitherANodeNorAWeight(String table) {
        Model model = Fixtures.read("t.csv", table.replace('|', '\n'));
        assertThat(IntStream.range(0, model.size()).mapToObj(model::name)).containsExactly("5", "7", "9");
        assertThat(model.linear(2)).isEqualTo(model.couplings().degree(2));
    }

    @Test
    void guessesAreNamed() {
        assertThat(notices("t.csv", ",source,target,km|0,a,b,3")).contains("'km' for the weights");
        assertThat(described("t.csv", "source,target,cost,weight|a,b,3,2")).isEqualTo("max 2*a 2*b -4*a*b");
        assertThat(notices("t.csv", "source,target,cost,weight|a,b,3,2")).contains("ignored the column 'cost'");
        assertThat(notices("t.csv", "city1,city2|a,b|b,c")).contains("'city1' occurs nowhere else");
        assertThat(notices("t.csv", "from,to|a,b|#c,d|#e,f|# So, that is all"))
                .contains("line 3", "line 4")
                .doesNotContain("line 5");
        assertThat(notices("t.csv", ",a,A|a,1,2|A,0,1")).contains("'a' and 'A'");
        assertThat(notices("t.csv", "from,to|7,007")).contains("'7' and '007'");
        assertRefused("t.csv", "from,to|a,b|#N/A,#N/A", "line 3", "#N/A");
        assertRefused("t.csv", "source,target", "truncated");
        assertRefused("t.csv", "source,target,km,hours|a,b,1,2", "name it 'weight'");
    }

    @Test
    void namesThatOnlyLookLikeFloatsKeepTheirSpelling() {
        assertThat(described("t.csv", "from,to|1.0,1.1")).isEqualTo("max 1*1.0 1*1.1 -2*1.0*1.1");
    }
}
