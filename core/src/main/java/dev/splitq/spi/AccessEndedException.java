package dev.splitq.spi;

/**
 * Says that a service will take no more work from this run, as when a quota is used up or a permission is refused. The
 * backend is not called again, and its subproblems go to the fallback.
 */
public final class AccessEndedException extends BackendException {
    private static final long serialVersionUID = 1L;

    public AccessEndedException(String message) {
        super(message);
    }
}
