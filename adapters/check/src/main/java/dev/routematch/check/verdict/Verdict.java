package dev.routematch.check.verdict;

/** What is said of a link, or of one request that was made from it. */
record Verdict(Kind kind, String text) {
    /** From best to worst. Of the verdicts on a link's requests the best holds, as any one that works will do. */
    enum Kind {
        GOOD,
        WARNING,

        /** A warning that holds for all files of a folder, and so is given once. */
        NO_FOLDER,

        UNJUDGED,
        FAULT,

        /** Not judged either, but a handler that is meant for the link and refuses it says more. */
        CATCH_ALL,

        /** A fault that is not explained yet. */
        MISS
    }

    static final Verdict GOOD = new Verdict(Kind.GOOD, "");
    static final Verdict MISS = new Verdict(Kind.MISS, "");

    static Verdict warning(String text) {
        return new Verdict(Kind.WARNING, text);
    }

    static Verdict unjudged(String reason) {
        return new Verdict(Kind.UNJUDGED, reason);
    }

    static Verdict fault(String text) {
        return new Verdict(Kind.FAULT, text);
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean works() {
        return is(Kind.GOOD) || is(Kind.WARNING);
    }

    boolean isFault() {
        return is(Kind.FAULT) || is(Kind.MISS);
    }

    /** The better of the two. */
    Verdict or(Verdict other) {
        return kind.compareTo(other.kind) <= 0 ? this : other;
    }
}
