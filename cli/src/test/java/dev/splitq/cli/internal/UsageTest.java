package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.PORTFOLIO;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.io.Format;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class UsageTest {
    static Set<String> commands() {
        return Commands.parser().getSubcommands().keySet();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove MODEL                        | unknown command 'slove'; did you mean 'solve'?
            solve                              | missing 'FILE'
            MODEL                              | is a file, not a command
            solve MODEL --qubits               | --qubits needs a value
            solve missing.lp                   | missing.lp
            solve MODEL extra                  | unexpected argument 'extra'
            solve MODEL --timelimit 3          | did you mean '--time-limit'?
            solve MODEL --time-limit soon      | --time-limit takes a time such as
            solve MODEL --time-limit 0         | above zero
            solve MODEL --qubits many          | --qubits takes a whole number
            solve MODEL --qubits 0             | qubits must be 1 or more
            solve MODEL --target NaN           | finite
            solve MODEL --method best          | --method takes recombine or paper, not 'best'
            solve MODEL --format xls           | unknown format 'xls'
            solve MODEL --minimize --maximize  | not both
            solve MODEL --backend qoao         | qaoa
            solve MODEL -O layers              | KEY=VALUE
            solve MODEL -O nonsense=1          | nonsense
            solve MODEL --out best.xls         | best.xls
            generate                           | antennas, blobs or torus
            generate torus --side 2            | from 3 to
            generate antennas --antennas 51    | from 0 to 50, not 51
            backends tabou                     | tabu
            """)
    void aMistakeGetsOneLine(String command, String cause) {
        splitq((Object[]) command.replace("MODEL", PORTFOLIO).split(" ")).wasRefusedWith(cause);
    }

    @Test
    void aMistypedOptionDoesNotRepeatAToken() {
        for (String flag : new String[] {"-o", "--option", "-O"}) {
            assertThat(splitq("solve", PORTFOLIO, flag, "dwave.token=hush", "stray")
                            .exitedWith(2)
                            .err())
                    .doesNotContain("hush");
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpShowsExamplesThatParse(String command) {
        String help = splitq(command, "--help").exitedWith(0).out();
        assertThat(help).startsWith("Usage: splitq " + command).contains("Examples:");
        help.substring(help.indexOf("Examples:"))
                .lines()
                .filter(line -> line.startsWith("  splitq "))
                .map(line -> line.replaceFirst("  splitq ", "").replaceFirst(" +[|&>#].*", ""))
                .forEach(example -> {
                    CommandLine.ParseResult parsed = Commands.parser().parseArgs(example.split(" +"));
                    assertThat(parsed.hasSubcommand()).isTrue();
                });
    }

    @Test
    void helpListsEveryFormat() {
        String help = splitq("solve", "--help").out();
        for (Format format : Format.values()) {
            assertThat(help).containsPattern("\\b" + format.id() + "\\b");
        }
    }

    @Test
    void withoutArgumentsItListsTheCommands() {
        assertThat(splitq().exitedWith(0).out()).contains(commands());
    }

    @Test
    void helpWorksAsACommandToo() {
        assertThat(splitq("help", "generate", "torus")).isEqualTo(splitq("generate", "torus", "--help"));
    }

    @Test
    void completionKnowsTheFlags() {
        assertThat(splitq("completion").exitedWith(0).out()).contains("--time-limit", "antennas");
    }
}
