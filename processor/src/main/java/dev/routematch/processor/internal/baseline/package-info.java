/** Not API. Looks for URLs that an old manifest took and a new one does not. It needs no compiler. */
@NullMarked
package dev.routematch.processor.internal.baseline;

import org.jspecify.annotations.NullMarked;
