package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.PETERSEN;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.cli.internal.command.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @TempDir
    Path directory;

    private Path page;
    private Path table;

    @BeforeEach
    void nameTheFiles() {
        page = directory.resolve("report.html");
        table = directory.resolve("sites.csv");
    }

    private Invocation solveWithMap(Object model, String coordinates) throws IOException {
        Files.writeString(table, coordinates.replace('|', '\n'));
        return splitq(
                "solve",
                model,
                "--format",
                "maxcut",
                "--max-calls",
                3,
                "--qubits",
                8,
                "--report",
                page,
                "--coordinates",
                table);
    }

    @Test
    void aFailedRunHasAReportWithItsCommandButNoSecret() throws IOException {
        splitq(
                        "solve",
                        PETERSEN,
                        "--backend=failing",
                        "--fallback",
                        "none",
                        "--no-presolve",
                        "-O",
                        "key=hunter2",
                        "--report",
                        page)
                .exitedWith(ExitCode.BACKEND_FAILED);
        assertThat(Files.readString(page))
                .contains("too warm", "--backend failing --fallback none --no-presolve -O &#39;key=***&#39; --seed 1")
                .doesNotContain("hunter2");
    }

    @Test
    void showsTheViolatedConstraintsOfAnInfeasibleModel() throws IOException {
        String model = "min\n obj: x + y\nst\n a&b: x + y >= 3\n roomy: x - y <= 5\nbin\n x y\nend\n";
        Invocation.piped(model, "solve", "-", "--report", page).exitedWith(ExitCode.NOT_FEASIBLE);
        assertThat(Files.readString(page)).contains("2 constraints: 1 violated", "<td>a&#38;b</td>", "No feasible");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "variable,x,y|1,0,0|2,5,5 : 2 sites",
                "name;lat;lon;radius|1;45,1;179,9;2|2;45,2;-179,9; : 2 sites",
                "3,0,0,1 : 1 site"
            })
    void readsCoordinates(String coordinates, String count) throws IOException {
        solveWithMap(PETERSEN, coordinates).exitedWith(ExitCode.OK);
        assertThat(Files.readString(page)).contains("of " + count + " are chosen");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "variable,x,y|11,0,0 : no variable '11'",
                "variable,x,y|1,0,0|1,2,2 : two rows",
                "variable,x,y|1,0,north : a coordinate",
                "variable,x,y,radius|1,0,0,-1 : negative",
                "x,y|0,0 : 1 rows for 10 variables",
                "variable,a,b|1,0,0 : columns x and y"
            })
    void refusesBadCoordinatesBeforeTheRun(String coordinates, String cause) throws IOException {
        solveWithMap(PETERSEN, coordinates).wasRefusedWith(cause);
        assertThat(page).doesNotExist();
    }

    @Test
    void overwritesNoOtherFileOfTheCommand() {
        splitq("solve", PETERSEN, "--report", PETERSEN).wasRefusedWith("would be overwritten");
        splitq("solve", PETERSEN, "--report", table, "--coordinates", table).wasRefusedWith("the same file");
        splitq("solve", PETERSEN, "--coordinates", table).wasRefusedWith("needs --report");
    }

    @Test
    void staysSmallOnALargeModel() throws IOException {
        Path model = directory.resolve("torus.txt");
        splitq("generate", "torus", "--side", 150, "--out", model).exitedWith(ExitCode.OK);
        solveWithMap(
                        model,
                        IntStream.range(0, 22_500)
                                .mapToObj(i -> i % 150 + "," + i / 150)
                                .collect(Collectors.joining("|")))
                .exitedWith(ExitCode.OK);
        assertThat(Files.readString(page)).contains("800 of the 22500 variables", "of 22500 sites");
        assertThat(Files.size(page)).isLessThan(500_000);
    }
}
