/** Not API. Writes the manifest of a router. */
@NullMarked
package dev.routematch.processor.internal.emit.manifest;

import org.jspecify.annotations.NullMarked;
