/** Not API. Templates, the grammars of values, ranks and ties, shared with the processor. */
@NullMarked
package dev.routematch.internal.syntax;

import org.jspecify.annotations.NullMarked;
