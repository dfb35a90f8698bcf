package imes.model;

/** An item is outside what a method can take. The message says why, and what to do instead. */
public final class RefusedException extends RuntimeException {
    private final String reason;

    public RefusedException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
