package dev.splitq.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.terminal.Interruption;
import dev.splitq.cli.internal.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;

/** One run of the command line in this process, and what it printed. */
record Invocation(int code, String out, String err) {
    static final String PETERSEN = "../examples/petersen.txt";
    static final String PORTFOLIO = "../examples/portfolio.lp";
    static final String ANTENNAS = "../examples/antennas.lp";

    /** The parts of a process that a test may change. */
    static final class Setup {
        String input = "";
        boolean live;
        Map<String, String> environment = Map.of();
        Interruption interruption = () -> () -> false;

        Invocation run(Object... args) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Terminal terminal = new Terminal(
                    new ByteArrayInputStream(input.getBytes(UTF_8)),
                    new PrintStream(out, false, UTF_8),
                    new PrintStream(err, true, UTF_8),
                    live,
                    environment,
                    interruption);
            int code = Commands.run(
                    terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
            return new Invocation(code, out.toString(UTF_8), err.toString(UTF_8));
        }
    }

    static Invocation splitq(Object... args) {
        return new Setup().run(args);
    }

    static Invocation piped(String input, Object... args) {
        Setup setup = new Setup();
        setup.input = input;
        return setup.run(args);
    }

    Invocation exitedWith(int expected) {
        assertThat(code).as("exit code after: %s", err).isEqualTo(expected);
        return this;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    /** Checks for exit code 2, no result, and one line that names the cause. */
    void wasRefusedWith(String cause) {
        exitedWith(ExitCode.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("splitq: ").contains(cause);
    }
}
