/** Not API. Plain values that pass between the steps, and the messages. */
@NullMarked
package dev.routematch.processor.internal.model;

import org.jspecify.annotations.NullMarked;
