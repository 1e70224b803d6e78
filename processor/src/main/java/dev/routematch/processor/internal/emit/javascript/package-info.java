/** Not API. Writes a router's links as a JavaScript module, with its types for TypeScript. */
@NullMarked
package dev.routematch.processor.internal.emit.javascript;

import org.jspecify.annotations.NullMarked;
