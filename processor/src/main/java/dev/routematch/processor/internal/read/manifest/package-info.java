/** Not API. Reads a manifest into the model that source is read into. */
@NullMarked
package dev.routematch.processor.internal.read.manifest;

import org.jspecify.annotations.NullMarked;
