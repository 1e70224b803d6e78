package dev.routematch;

/** What a request gets when a route would win with the trailing slash added or removed. */
public enum TrailingSlash {
    /** A 308 to that path, with the same query. */
    REDIRECT,
    /** At once, what that 308 would lead to. */
    IGNORE,
    /** A 405 or 404, as for any other path. */
    REJECT
}
