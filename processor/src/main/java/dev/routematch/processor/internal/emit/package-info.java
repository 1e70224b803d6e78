/** Not API. What the outputs share. Each output has a package below this one, and none of them uses another. */
@NullMarked
package dev.routematch.processor.internal.emit;

import org.jspecify.annotations.NullMarked;
