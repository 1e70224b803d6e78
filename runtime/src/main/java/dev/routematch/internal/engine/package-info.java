/** Not API. Runs matchers and routes, and prints links. */
@NullMarked
package dev.routematch.internal.engine;

import org.jspecify.annotations.NullMarked;
