/** Not API. Turns the plain model into findings and checked routes. It needs no compiler. */
@NullMarked
package dev.routematch.processor.internal.check;

import org.jspecify.annotations.NullMarked;
