/** Writes the links object of {@code @Routes(links = true)}, such as {@code BlogLinks}. */
@NullMarked
package dev.routematch.processor.internal.emit.links;

import org.jspecify.annotations.NullMarked;
