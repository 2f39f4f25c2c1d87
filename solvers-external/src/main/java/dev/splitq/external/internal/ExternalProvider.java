package dev.splitq.external.internal;

import dev.splitq.external.internal.process.ErrorLog;
import dev.splitq.external.internal.process.Program;
import dev.splitq.external.internal.process.Words;
import dev.splitq.external.internal.protocol.ProtocolBackend;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.Optional;

/** The backend {@code external}: any program that speaks the protocol of docs/external.md. */
public final class ExternalProvider implements BackendProvider {
    private static final Option<String> COMMAND = Option.ofText(
            "command", "", "the program and its arguments; quotes keep a word together, and there is no shell");

    @Override
    public String name() {
        return "external";
    }

    @Override
    public String description() {
        return "Another program, in lines of JSON on its standard input and output";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COMMAND);
    }

    @Override
    public boolean delegates() {
        return true;
    }

    @Override
    public Optional<String> whyNotReady(BackendContext context) {
        return context.option(COMMAND).isBlank()
                ? Optional.of("it needs a program: -O command='PROGRAM ARGUMENTS'")
                : Optional.empty();
    }

    @Override
    public Backend open(BackendContext context) {
        List<String> command = Words.of(context.option(COMMAND));
        ErrorLog errors = new ErrorLog(context::warn);
        return new ProtocolBackend(() -> new Program(command, errors), context.qubits());
    }
}
