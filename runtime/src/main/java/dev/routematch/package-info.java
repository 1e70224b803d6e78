/** Annotations that declare routes, and the matchers, codecs and router that run them. */
@NullMarked
package dev.routematch;

import org.jspecify.annotations.NullMarked;
