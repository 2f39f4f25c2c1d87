package dev.splitq.annealer.internal.emulator;

/** What bounds the emulator's memory and threads. docs/dwave.md states the same figures. */
final class Limits {
    /** After decompression. */
    static final int BODY_BYTES = 32 << 20;

    static final int BATCH_PROBLEMS = 100;
    static final int QUEUED_PROBLEMS = 256;
    static final int STORED_PROBLEMS = 1000;

    /** Half of it at most is for problems that are waiting. */
    static final long STORED_BYTES = 128 << 20;

    static final int UPLOADS = 100;
    static final int UPLOAD_PARTS = 10_000;

    /** For all uploads together. */
    static final long UPLOADED_BYTES = 256 << 20;

    static final int LABEL_LENGTH = 1024;
    static final int REQUEST_THREADS = 64;

    private Limits() {}
}
