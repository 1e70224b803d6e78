/** What generated routers and the adapters call. It is not meant for hand-written code. */
@NullMarked
package dev.routematch.spi;

import org.jspecify.annotations.NullMarked;
