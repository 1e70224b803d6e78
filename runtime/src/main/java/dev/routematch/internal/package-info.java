/** Not API. What the API and the SPI share. */
@NullMarked
package dev.routematch.internal;

import org.jspecify.annotations.NullMarked;
