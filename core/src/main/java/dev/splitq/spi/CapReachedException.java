package dev.splitq.spi;

/** Says that a backend's spending cap is used up. The run ends normally, with its best solution. */
public final class CapReachedException extends BackendException {
    private static final long serialVersionUID = 1L;

    public CapReachedException(String message) {
        super(message);
    }
}
