package dev.splitq.external.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.external.internal.process.ErrorLog;
import dev.splitq.external.internal.process.Program;
import dev.splitq.external.internal.process.Words;
import dev.splitq.external.internal.protocol.ProtocolBackend;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(50)
class ProgramTest {
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @Test
    void splitsACommandWithoutAShell() {
        assertThat(Words.of(" C:\\my\"  \"tools\\a.exe '' \"it's\" $HOME;*  >x "))
                .containsExactly("C:\\my  tools\\a.exe", "", "it's", "$HOME;*", ">x");
        assertThatThrownBy(() -> Words.of("a 'b")).hasMessage("the command has no closing '");
    }

    @Test
    void namesAProgramThatIsMissing() {
        assertThatThrownBy(() -> open(List.of("no-such-program-anywhere")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("cannot start 'no-such-program-anywhere'");
    }

    @Test
    void reportsAndRestartsAProgramThatDies() throws Exception {
        try (Backend backend = open(misbehaving("answer once"))) {
            backend.sample(ProtocolTest.PAIR);
            assertThatThrownBy(() -> backend.sample(ProtocolTest.PAIR))
                    .hasMessage("the program ended with exit code 3: line 500");
            assertThat(warnings)
                    .contains("external: line 1", "external: line 495")
                    .doesNotContain("external: line 250");
            assertThat(backend.sample(ProtocolTest.PAIR).spins(0)).containsExactly(-1, 1);
        }
    }

    @Test
    void endsAProgramThatNeitherReadsNorHeedsASignal() throws Exception {
        int beyondAnyPipe = 200_000;
        byte[] spins = new byte[beyondAnyPipe];
        Arrays.fill(spins, (byte) 1);
        Ising ising = new Ising(new double[beyondAnyPipe], Couplings.builder().build(beyondAnyPipe), 0);
        try (Backend backend = open(misbehaving("hang"))) {
            List<ProcessHandle> children = ProcessHandle.current().children().toList();
            Hints hints = Hints.ofSeed(1).withDeadline(Deadline.after(Duration.ofMillis(200)));
            assertThatThrownBy(() -> backend.sample(Subproblem.of(ising, spins, hints)))
                    .hasMessageContaining("time");
            backend.close();
            assertThat(children)
                    .isNotEmpty()
                    .allSatisfy(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30)));
        }
    }

    private Backend open(List<String> command) {
        ErrorLog errors = new ErrorLog(warnings::add);
        return new ProtocolBackend(() -> new Program(command, errors), OptionalInt.empty());
    }

    private static List<String> misbehaving(String how) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path classes = Path.of(Misbehaving.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return List.of(java.toString(), "-cp", classes.toString(), Misbehaving.class.getName(), how);
    }
}
