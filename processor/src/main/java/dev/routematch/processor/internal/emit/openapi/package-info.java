/** Not API. Describes a router in OpenAPI 3.1. */
@NullMarked
package dev.routematch.processor.internal.emit.openapi;

import org.jspecify.annotations.NullMarked;
