/** Not API. The trie of routes, its one search, and the statuses. */
@NullMarked
package dev.routematch.internal.routing;

import org.jspecify.annotations.NullMarked;
