/** Not API. Turns checked routes into source. */
@NullMarked
package dev.routematch.processor.internal.write;

import org.jspecify.annotations.NullMarked;
