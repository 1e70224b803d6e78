/** A URL as it was written, and where. This is all that a source of links needs. It is no API. */
@NullMarked
package dev.routematch.check.link;

import org.jspecify.annotations.NullMarked;
