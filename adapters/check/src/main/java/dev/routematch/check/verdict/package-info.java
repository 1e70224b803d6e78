/**
 * A link against the server, and the report. {@code Judge} finds out where a link starts, {@code Trial} makes requests
 * of it, and {@code Misses} explains one that nothing takes. It knows no markup, and is no API.
 */
@NullMarked
package dev.routematch.check.verdict;

import org.jspecify.annotations.NullMarked;
