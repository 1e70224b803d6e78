/** Not API. Writes the source of a router. */
@NullMarked
package dev.routematch.processor.internal.emit.java;

import org.jspecify.annotations.NullMarked;
