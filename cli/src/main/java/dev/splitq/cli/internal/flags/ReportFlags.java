package dev.splitq.cli.internal.flags;

import dev.splitq.Comparison;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.geography.Site;
import dev.splitq.cli.internal.report.Arrangement;
import dev.splitq.cli.internal.report.BlockPicture;
import dev.splitq.cli.internal.report.ComparisonReport;
import dev.splitq.cli.internal.report.Html;
import dev.splitq.cli.internal.report.ReportPage;
import dev.splitq.cli.internal.report.RunReport;
import dev.splitq.cli.internal.report.SiteMap;
import dev.splitq.cli.internal.terminal.ModelSummary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin that writes a report. Call {@link #check}, then {@link #read}, and after the work one of the writes. */
public final class ReportFlags {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Write one self-contained page with charts.")
    @Nullable
    Path file;

    @Option(
            names = "--coordinates",
            paramLabel = "FILE.csv",
            description =
                    "Add a map of the chosen variables or the tour to the report, from the columns variable, x, y and radius.")
    @Nullable
    Path coordinates;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private List<Site> sites = List.of();

    /** Refuses a report that could not be written, or that would replace a file which another flag names. */
    public void check(ModelInput input) throws IOException {
        if (file == null) {
            if (coordinates != null) {
                throw new InvalidInputException(
                        "--coordinates draws a map in the report, so it needs --report FILE.html");
            }
            return;
        }
        input.checkDistinctFrom(file);
        for (OptionSpec option : Objects.requireNonNull(command).options()) {
            if (!option.longestName().equals("--report") && option.getValue() instanceof Path other) {
                if (other.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
                    throw new InvalidInputException("--report and " + option.longestName() + " name the same file");
                }
                Outputs.checkDistinct(other, file);
            }
        }
        AtomicFiles.checkWritable(file);
    }

    /** Reads the coordinates, so that a mistake in them shows before the run. */
    public void read(Model model, ModelInput input, Terminal terminal) {
        if (coordinates != null) {
            sites = Site.readAll(
                    coordinates, model, () -> Arrangement.of(model).places(), input.encoding(), terminal::tell);
        }
    }

    /** Writes the report of a run, if one was asked for. It changes the builder. */
    public void write(Result result, Splitq.Builder builder, ModelInput input) throws IOException {
        if (file != null) {
            ReportPage page = new ReportPage();
            RunReport.tiles(result, page);
            result.failure().ifPresent(failure -> page.wideCard("failure", "The run failed", failure, new Html()));
            describe(result, quiet(builder), page);
            page.notices(result.warnings());
            finish(page, quiet(builder), result.model(), input, file);
        }
    }

    /** Writes the report of a comparison, with the details of its best run, if one was asked for. It changes the builder. */
    public void write(Comparison comparison, Model model, Splitq.Builder builder, ModelInput input) throws IOException {
        if (file != null) {
            ReportPage page = new ReportPage();
            Optional<Comparison.Entry> winner = ComparisonReport.fill(comparison, model, page);
            page.notices(comparison.warnings());
            // Every backend stays selected, or an option that was meant for another would be refused.
            winner.ifPresent(entry -> describe(
                    entry.best().orElseThrow(),
                    quiet(builder.backend(everyBackend(comparison)).qubits(entry.qubits())),
                    page));
            finish(page, quiet(builder), model, input, file);
        }
    }

    private static String everyBackend(Comparison comparison) {
        return String.join(
                ",",
                comparison.entries().stream()
                        .map(Comparison.Entry::backend)
                        .distinct()
                        .toList());
    }

    /** The run has given its warnings already, and its interruption must not cut the report short. */
    private static Splitq quiet(Splitq.Builder builder) {
        return builder.onWarning(warning -> {}).stopWhen(() -> false).build();
    }

    private void describe(Result result, Splitq solver, ReportPage page) {
        RunReport.structure(result, page);
        // The result's findings cannot decide this: a quick run may end before its analysis does.
        boolean analyses =
                !Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--no-structure");
        boolean mapped = analyses && Arrangement.of(result.model()).cards(result.solution(), sites, page);
        if (!sites.isEmpty() && !mapped) {
            SiteMap.card(sites, result, page);
        }
        try {
            BlockPicture.card(result.model(), solver.plan(result.model()), sites, page);
        } catch (InvalidInputException | BackendException e) {
            page.card("blocks", "Blocks", "They cannot be drawn: " + e.getMessage(), new Html());
        }
        RunReport.cards(result, page);
    }

    private void finish(ReportPage page, Splitq solver, Model model, ModelInput input, Path target) throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        String release =
                Objects.requireNonNullElse(ReportFlags.class.getPackage().getImplementationVersion(), "(unpackaged)");
        page.wideCard(
                "settings",
                "Settings",
                "Made by splitq " + release + " on Java " + Runtime.version().feature() + " with "
                        + Text.count(Runtime.getRuntime().availableProcessors(), "core")
                        + ". A time limit or a remote backend can make a repeated run differ.",
                Html.of("<pre>{}</pre>", TypedCommand.of(spec, solver)));
        String title = String.valueOf(Path.of(input.name()).getFileName());
        String html = page.render(spec.name(), title, ModelSummary.of(model));
        AtomicFiles.writeText(target, out -> out.write(html));
    }
}
