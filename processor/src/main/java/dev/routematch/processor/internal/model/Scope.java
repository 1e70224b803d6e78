package dev.routematch.processor.internal.model;

import dev.routematch.Naming;
import dev.routematch.TrailingSlash;
import java.util.List;

/**
 * What the groups around a route say of it.
 *
 * @param prefixes outermost first
 */
public record Scope(List<Prefix> prefixes, Naming naming, TrailingSlash trailingSlash, boolean strictQuery) {
    public static final Scope DEFAULT = new Scope(List.of(), Naming.AS_DECLARED, TrailingSlash.REDIRECT, false);

    /** The value of one {@code @Routes}. */
    public record Prefix(Origin origin, String text) {}
}
