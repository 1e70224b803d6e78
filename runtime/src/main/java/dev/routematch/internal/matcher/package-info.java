/** Not API. The nodes of a {@code Match}, and the target that they read. */
@NullMarked
package dev.routematch.internal.matcher;

import org.jspecify.annotations.NullMarked;
