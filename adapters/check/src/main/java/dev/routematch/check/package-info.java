/**
 * Checks the URLs that a Spring Boot application spells out, as it starts. The dependency is the whole set-up, and the
 * properties under {@code routematch.templates} adjust it.
 *
 * <p>{@link dev.routematch.check.PublishedUrls} keeps the URLs that it has published working, from a test.
 *
 * <p>The packages below are no API, and each uses only those before it: {@code link}, {@code
 * server}, {@code verdict}, {@code redirects}, {@code published}.
 */
@NullMarked
package dev.routematch.check;

import org.jspecify.annotations.NullMarked;
