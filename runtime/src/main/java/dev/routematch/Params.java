package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Flattens a record of {@link Param} components into a route, or gives a {@link QueryPairs} the pairs that nothing
 * else claims.
 *
 * <pre>{@code
 * record Paging(@Param(defaultValue = "1") int page) {}
 * @Route("/users") record Users(@Params Paging paging)
 *
 * /users?page=2  ->  Users[paging=Paging[page=2]]
 * /users?page=x  ->  400, page is not an integer
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Params {}
