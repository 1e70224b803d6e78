/** Measures routematch beside other routers. {@link dev.routematch.benchmarks.Main} runs it all. */
@NullMarked
package dev.routematch.benchmarks;

import org.jspecify.annotations.NullMarked;
