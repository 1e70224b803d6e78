package dev.routematch.spi;

import dev.routematch.internal.syntax.Rank;

/** The rank of a capture's type, which a router has to know before the route loads. */
public final class Capture {
    /** A {@code String} or {@code NonEmptyString}, or a wrapper of one. */
    public static final int TEXT = Rank.TEXT;

    /** A {@code Slug}, or a wrapper of one. */
    public static final int SLUG = Rank.SLUG;

    /** Any other type. */
    public static final int TYPED = Rank.TYPED;

    private Capture() {}
}
