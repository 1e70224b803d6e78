package dev.routematch.processor.internal.read.manifest;

/** A manifest that cannot be read. */
public final class ManifestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    /** The reason is the fault, a full stop, and the fix. */
    ManifestException(int line, String reason) {
        super(line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    public static ManifestException damaged(int line, String fault) {
        return new ManifestException(
                line, "the line is damaged: " + fault + ". Restore it, or delete the file and accept the routes anew.");
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
