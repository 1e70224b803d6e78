/** Not API. Prints links, and keeps the law that each matches back. */
@NullMarked
package dev.routematch.internal.link;

import org.jspecify.annotations.NullMarked;
