/** The thinnest adapters that take each peer's routing core to decoded, typed values. */
@NullMarked
package dev.routematch.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
