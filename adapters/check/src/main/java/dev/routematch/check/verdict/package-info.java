/**
 * A link against the server, and the report. {@code LinkJudge} finds out where a link starts, {@code LinkTrial} makes requests
 * of it, and {@code MissExplainer} explains one that nothing takes. It knows no markup, and is no API.
 */
@NullMarked
package dev.routematch.check.verdict;

import org.jspecify.annotations.NullMarked;
