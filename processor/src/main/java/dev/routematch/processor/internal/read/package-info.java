/** Not API. Turns the compiler's elements into the plain model. */
@NullMarked
package dev.routematch.processor.internal.read;

import org.jspecify.annotations.NullMarked;
