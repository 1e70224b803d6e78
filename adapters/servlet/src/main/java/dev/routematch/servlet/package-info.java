/** Answers a servlet container's requests from a router. See {@link dev.routematch.servlet.RouteFilter}. */
@NullMarked
package dev.routematch.servlet;

import org.jspecify.annotations.NullMarked;
