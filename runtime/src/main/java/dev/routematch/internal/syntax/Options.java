package dev.routematch.internal.syntax;

import dev.routematch.TrailingSlash;

/** The options of one route. */
public record Options(
        TrailingSlash trailingSlash,
        boolean strictQuery,
        boolean semicolons,
        int maxLength,
        int maxSegments,
        int maxQueryPairs) {
    public static final int MAX_LENGTH = 65_536;
    public static final int MAX_SEGMENTS = 1024;
    public static final int MAX_QUERY_PAIRS = 4096;

    public static final Options DEFAULT =
            new Options(TrailingSlash.REDIRECT, false, false, MAX_LENGTH, MAX_SEGMENTS, MAX_QUERY_PAIRS);

    public Options {
        if (maxLength < 1 || maxSegments < 0 || maxQueryPairs < 0) {
            throw new IllegalArgumentException("maxLength must be positive, and no other limit may be negative");
        }
    }

    /** No target of this length or less can be past a limit. */
    public int safeLength() {
        return Math.min(maxLength, Math.min(maxSegments, maxQueryPairs));
    }

    public Options withTrailingSlash(TrailingSlash value) {
        return new Options(value, strictQuery, semicolons, maxLength, maxSegments, maxQueryPairs);
    }

    public Options withStrictQuery(boolean value) {
        return new Options(trailingSlash, value, semicolons, maxLength, maxSegments, maxQueryPairs);
    }

    public Options withSemicolons(boolean value) {
        return new Options(trailingSlash, strictQuery, value, maxLength, maxSegments, maxQueryPairs);
    }

    public Options withLimits(int length, int segments, int queryPairs) {
        return new Options(trailingSlash, strictQuery, semicolons, length, segments, queryPairs);
    }

    /** How to read a target for routes of both options: with the largest limits. */
    public Options widened(Options other) {
        if (semicolons != other.semicolons) {
            throw new IllegalArgumentException(
                    "Routes of one router differ in semicolons. A query is split before a route is chosen, so they must agree.");
        }
        return withLimits(
                Math.max(maxLength, other.maxLength),
                Math.max(maxSegments, other.maxSegments),
                Math.max(maxQueryPairs, other.maxQueryPairs));
    }
}
