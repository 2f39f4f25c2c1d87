package dev.splitq.quantum.internal.backend;

import dev.splitq.model.InvalidInputException;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Qasm;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.spi.BackendContext;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** Writes a run's measured circuits to numbered files, and overwrites none. Thread-safe. */
final class CircuitDump {
    private final BackendContext context;
    private final Path directory;
    private final int limit;
    private final AtomicLong offered = new AtomicLong();
    private final AtomicLong lastNumber = new AtomicLong();

    CircuitDump(BackendContext context) {
        this.context = context;
        this.limit = context.option(QaoaOptions.DUMP_LIMIT);
        String name = context.option(QaoaOptions.DUMP);
        String refusal = "dump takes a directory that can be written to, not '" + name + "'";
        try {
            this.directory = Path.of(name);
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (IOException | InvalidPathException e) {
            throw new InvalidInputException(refusal, e);
        }
        if (!Files.isWritable(directory)) {
            throw new InvalidInputException(refusal);
        }
    }

    /** Writes a circuit, followed by comments that give each measured outcome and its probability without noise. */
    void write(Circuit circuit, int[] outcomes, Register register) {
        long earlier = offered.getAndIncrement();
        if (earlier == limit) {
            context.warn("only the first " + limit + " circuits go to " + directory + "; -O dump-limit=N writes more");
        }
        if (earlier >= limit) {
            return;
        }
        StringBuilder text = new StringBuilder(Qasm.of(circuit));
        for (int outcome : outcomes) {
            String bits = Integer.toBinaryString(outcome | register.states()).substring(1);
            text.append("// measured " + bits + " with probability " + (float) register.probability(outcome) + "\n");
        }
        try {
            while (!create(lastNumber.incrementAndGet(), text)) {
                // An earlier run has this number.
            }
        } catch (IOException e) {
            // A full disk is no reason to lose the samples.
            offered.set(limit + 1L);
            context.warn("no more circuits go to " + directory + ", because writing failed: " + e.getMessage());
        }
    }

    private boolean create(long number, CharSequence text) throws IOException {
        Path file = directory.resolve(String.format(Locale.ROOT, "circuit-%06d.qasm", number));
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }
}
