/**
 * Spring MVC controller methods that take routes. Spring Boot configures it.
 * Start at {@link dev.routematch.spring.RouteMapping}.
 */
@NullMarked
package dev.routematch.spring;

import org.jspecify.annotations.NullMarked;
