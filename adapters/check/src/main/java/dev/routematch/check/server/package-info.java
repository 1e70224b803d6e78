/**
 * Who would take a request. {@code Server} asks the application's own handler mappings, and runs no handler. {@code
 * Catalogue} lists what they publish, which only suggests what to ask. It is no API.
 */
@NullMarked
package dev.routematch.check.server;

import org.jspecify.annotations.NullMarked;
