package dev.routematch.thymeleaf;

/**
 * What is said of a link, by one part of the application or in the end.
 *
 * @param literals how many literal characters the pattern has that takes the link. Where a route and a Spring mapping
 *     both take it, the one with more gets the request
 */
record Verdict(Kind kind, String text, int literals) {
    /** From best to worst. Of several verdicts on one link the best holds, as anything that takes it will do. */
    enum Kind {
        GOOD,
        WARNING,
        UNCHECKED,

        /** A route gets the request, and answers 400. */
        REFUSED,

        /** Any other fault with a known cause, such as a value that a capture refuses. */
        FAULT,

        /** Nothing like it is served. */
        NOT_FOUND
    }

    static final Verdict GOOD = new Verdict(Kind.GOOD, "", Integer.MAX_VALUE);
    static final Verdict NOT_FOUND = new Verdict(Kind.NOT_FOUND, "", 0);

    static Verdict good(int literals) {
        return new Verdict(Kind.GOOD, "", literals);
    }

    static Verdict warning(String text) {
        return new Verdict(Kind.WARNING, text, 0);
    }

    static Verdict unchecked(String reason) {
        return new Verdict(Kind.UNCHECKED, reason, 0);
    }

    static Verdict fault(String text) {
        return new Verdict(Kind.FAULT, text, 0);
    }

    boolean isFault() {
        return kind.compareTo(Kind.REFUSED) >= 0;
    }

    /** The better of the two. */
    Verdict or(Verdict other) {
        int order = kind.compareTo(other.kind);
        return order < 0 || (order == 0 && literals >= other.literals) ? this : other;
    }
}
