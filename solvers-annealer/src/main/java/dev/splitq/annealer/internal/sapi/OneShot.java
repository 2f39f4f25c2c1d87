package dev.splitq.annealer.internal.sapi;

import java.io.IOException;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;

/** A body that OkHttp will not replay, and that knows whether any of it may have left. */
final class OneShot extends RequestBody {
    static final MediaType JSON = MediaType.get("application/json");

    private final byte[] bytes;
    private boolean started;
    private boolean withdrawn;

    OneShot(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Forbids sending from now on, and returns whether it had already begun. */
    synchronized boolean withdraw() {
        withdrawn = true;
        return started;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
        synchronized (this) {
            if (withdrawn || started) {
                throw new IOException("the submit is not sent again");
            }
            started = true;
        }
        sink.write(bytes);
    }

    @Override
    public boolean isOneShot() {
        return true;
    }

    @Override
    public long contentLength() {
        return bytes.length;
    }

    @Override
    public MediaType contentType() {
        return JSON;
    }
}
