/**
 * The {@code .urls} file against the application. {@code Description} makes a {@code Line} of each mapping, {@code
 * Trial} puts a line's requests to the server, and {@code Differences} says what has changed. It is no API.
 */
@NullMarked
package dev.routematch.check.published;

import org.jspecify.annotations.NullMarked;
