/**
 * Checks the URLs that a Spring Boot application spells out, as it starts. The dependency is the whole set-up, and the
 * properties under {@code routematch.templates} adjust it.
 *
 * <p>{@code LinkCheck} runs it. The packages below are no API, and each uses only those before it: {@code link}, {@code
 * server}, {@code verdict}, {@code redirects}.
 */
@NullMarked
package dev.routematch.check;

import org.jspecify.annotations.NullMarked;
