/** What generated routers and the adapters of this very version call. It is no API, and changes with any release. */
@NullMarked
package dev.routematch.spi;

import org.jspecify.annotations.NullMarked;
