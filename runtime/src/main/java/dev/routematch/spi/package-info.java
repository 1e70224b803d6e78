/** What generated routers call. It is as stable as the API, but not meant for hand-written code. */
@NullMarked
package dev.routematch.spi;

import org.jspecify.annotations.NullMarked;
