package dev.routematch.check;

/** Stops the application's start. Its message is the whole report. */
final class BrokenLinksException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    BrokenLinksException(String report) {
        super(report);
    }
}
