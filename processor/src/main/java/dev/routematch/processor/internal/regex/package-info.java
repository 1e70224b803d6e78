/** Writes the regexes of routes in JavaScript's syntax, for the outputs that JavaScript reads. */
@NullMarked
package dev.routematch.processor.internal.regex;

import org.jspecify.annotations.NullMarked;
