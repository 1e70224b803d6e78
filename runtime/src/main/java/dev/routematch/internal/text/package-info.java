/** Not API. Escapes, the automaton and other rules about text. */
@NullMarked
package dev.routematch.internal.text;

import org.jspecify.annotations.NullMarked;
