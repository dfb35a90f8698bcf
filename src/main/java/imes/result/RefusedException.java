package imes.result;

/** An item is outside what a method can take. */
public final class RefusedException extends RuntimeException {
    private final transient Caution reason;

    public RefusedException(Caution reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Caution reason() {
        return reason;
    }
}
