/** Not API. Describes a manifest in OpenAPI 3.1. */
@NullMarked
package dev.routematch.processor.internal.openapi;

import org.jspecify.annotations.NullMarked;
