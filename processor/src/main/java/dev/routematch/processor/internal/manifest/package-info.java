/** Not API. All that decides a match, as plain values and as the text of a {@code .routes} file. */
@NullMarked
package dev.routematch.processor.internal.manifest;

import org.jspecify.annotations.NullMarked;
