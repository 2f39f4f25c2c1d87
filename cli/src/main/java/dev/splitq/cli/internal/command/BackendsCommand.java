package dev.splitq.cli.internal.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.BackendInfo;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.flags.PluginFlags;
import dev.splitq.cli.internal.terminal.JsonOutput;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.dispatch.Messages;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code splitq backends}. */
@Command(
        name = "backends",
        description = {
            "List the backends, with their capacity and options.",
            "Remote ones are checked for a configuration, and never contacted."
        },
        footer = {"  splitq backends", "  splitq backends qaoa", "  splitq backends --plugins build/libs --json"})
public final class BackendsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Show this backend alone, and explain its options.")
    @Nullable
    String name;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        Splitq.Builder builder = Splitq.builder().onWarning(terminal::tell);
        plugins.directories(terminal).forEach(builder::plugins);
        List<BackendInfo> backends = selected(builder.build().backends());
        if (json) {
            JsonOutput.print(terminal, fields -> {
                fields.writeArrayFieldStart("backends");
                for (BackendInfo backend : backends) {
                    write(backend, fields);
                }
                fields.writeEndArray();
            });
        } else if (name != null) {
            describe(backends.get(0), terminal);
            explainOptions(backends.get(0), terminal);
        } else {
            for (BackendInfo backend : backends) {
                describe(backend, terminal);
                listOptions(backend, terminal);
                terminal.print("");
            }
            terminal.print("'splitq backends NAME' explains the options, which are set with -O KEY=VALUE.");
        }
        return ExitCode.OK;
    }

    private List<BackendInfo> selected(List<BackendInfo> all) {
        if (name == null) {
            return all;
        }
        List<String> names = all.stream().map(BackendInfo::name).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no backend '" + name + "'" + Messages.suggest(name, names));
        }
        return List.of(all.get(names.indexOf(name)));
    }

    private static void describe(BackendInfo backend, Terminal terminal) {
        terminal.printRow(backend.name(), backend.description());
        String readiness = backend.whyNotReady().map(why -> "not ready: " + why).orElse("ready");
        terminal.printRow("", backend.origin() + (backend.isRemote() ? ", remote, " : ", ") + readiness);
        backend.capabilities().ifPresent(capabilities -> terminal.printRow("", capacity(capabilities)));
    }

    private static String capacity(Capabilities capabilities) {
        String size = capabilities.maxSize() == Integer.MAX_VALUE
                ? "any number of variables"
                : "up to " + Text.count(capabilities.maxSize(), "variable");
        if (capabilities.preferredSize() < capabilities.maxSize()) {
            size += ", " + capabilities.preferredSize() + " by default";
        }
        List<String> features = features(capabilities);
        return features.isEmpty() ? size : size + "; supports " + String.join(", ", features);
    }

    private static List<String> features(Capabilities capabilities) {
        return Arrays.stream(Feature.values())
                .filter(capabilities::has)
                .map(Text::word)
                .toList();
    }

    private static void listOptions(BackendInfo backend, Terminal terminal) {
        List<String> keys = new ArrayList<>();
        backend.options().forEach(option -> keys.add(option.key()));
        if (!keys.isEmpty()) {
            terminal.printRow("", "options: " + String.join(", ", keys));
        }
    }

    private static void explainOptions(BackendInfo backend, Terminal terminal) {
        for (var option : backend.options()) {
            boolean hasDefault = !option.isSecret() && !option.defaultText().isEmpty();
            terminal.print("");
            terminal.print("  -O " + option.key() + "=" + (hasDefault ? option.defaultText() : "..."));
            terminal.printRow("", option.description());
            terminal.printRow("", "(" + option.expected() + ")");
        }
    }

    private static void write(BackendInfo backend, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", backend.name());
        json.writeStringField("description", backend.description());
        json.writeStringField("origin", backend.origin());
        json.writeBooleanField("remote", backend.isRemote());
        json.writeBooleanField("ready", backend.whyNotReady().isEmpty());
        json.writeStringField("whyNotReady", backend.whyNotReady().orElse(null));
        json.writeFieldName("capacity");
        if (backend.capabilities().isPresent()) {
            write(backend.capabilities().get(), json);
        } else {
            json.writeNull();
        }
        json.writeArrayFieldStart("options");
        for (var option : backend.options()) {
            json.writeStartObject();
            json.writeStringField("key", option.key());
            json.writeStringField("description", option.description());
            json.writeStringField("takes", option.expected());
            json.writeStringField("default", option.isSecret() ? null : option.defaultText());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Capabilities capabilities, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("maxSize", capabilities.maxSize());
        json.writeNumberField("preferredSize", capabilities.preferredSize());
        json.writeNumberField("batchSize", capabilities.batchSize());
        json.writeNumberField("concurrency", capabilities.concurrency());
        json.writeArrayFieldStart("features");
        for (String feature : features(capabilities)) {
            json.writeString(feature);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
