package dev.routematch;

/** How a component's name becomes its key. A key written in {@link Param#value} is never respelled. */
public enum Naming {
    /** {@code perPage} stays {@code perPage}. */
    AS_DECLARED,
    /** {@code perPage} becomes {@code per_page}, and {@code htmlURL} becomes {@code html_url}. */
    SNAKE_CASE,
    /** {@code perPage} becomes {@code per-page}. */
    KEBAB_CASE
}
