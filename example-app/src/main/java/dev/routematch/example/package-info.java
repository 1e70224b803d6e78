/** A small blog on embedded Jetty. */
@NullMarked
package dev.routematch.example;

import org.jspecify.annotations.NullMarked;
