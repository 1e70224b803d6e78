package dev.routematch.spi;

import dev.routematch.internal.syntax.Rank;

/** What a router has to know of a capture before its route loads: the rank of its type, and whether it is optional. */
public enum Capture {
    /** A {@code String} or {@code NonEmptyString}, or a wrapper of one. */
    TEXT(Rank.TEXT, false),
    /** A {@code Slug}, or a wrapper of one. */
    SLUG(Rank.SLUG, false),
    /** Any other type. */
    TYPED(Rank.TYPED, false),
    /** An {@code Optional} of {@link #TEXT}. */
    OPTIONAL_TEXT(Rank.TEXT, true),
    /** An {@code Optional} of {@link #SLUG}. */
    OPTIONAL_SLUG(Rank.SLUG, true),
    /** An {@code Optional} of {@link #TYPED}. */
    OPTIONAL_TYPED(Rank.TYPED, true);

    final int rank;
    final boolean optional;

    Capture(int rank, boolean optional) {
        this.rank = rank;
        this.optional = optional;
    }
}
