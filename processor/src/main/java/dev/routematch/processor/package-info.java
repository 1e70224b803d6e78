/** The annotation processor. It reads, checks and writes one router at a time. */
@NullMarked
package dev.routematch.processor;

import org.jspecify.annotations.NullMarked;
