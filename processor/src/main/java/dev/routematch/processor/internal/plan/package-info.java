/** Not API. What every output and the baseline start from: a checked router, and each route's {@code Match} as data. */
@NullMarked
package dev.routematch.processor.internal.plan;

import org.jspecify.annotations.NullMarked;
