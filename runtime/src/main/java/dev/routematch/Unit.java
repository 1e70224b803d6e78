package dev.routematch;

/** The value of a matcher that has nothing to give, such as {@link Match#lit}. */
public enum Unit {
    /** The only one. */
    INSTANCE
}
