package dev.splitq.external.internal.protocol;

import java.time.Duration;
import java.util.Optional;

/** Carries lines of UTF-8, without their ends, to and from one copy of a program. Any thread may close it. */
public interface Channel extends AutoCloseable {
    /** Sends a line, without waiting for the program to read it. */
    void send(byte[] line);

    /**
     * Returns the program's next line, unless none comes in time.
     *
     * @throws dev.splitq.spi.BackendException if the program has ended
     */
    Optional<byte[]> receive(Duration patience) throws InterruptedException;

    /** Ends the program, whatever it is doing. Closing twice does no harm. */
    @Override
    void close();
}
