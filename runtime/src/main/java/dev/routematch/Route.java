package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record its template: {@code [METHODS ]/path[?literals]}. No method means GET, {@code GET|POST} is
 * either, and {@code *} is any.
 *
 * <pre>{@code
 * @Route("DELETE /users/{id}") record DeleteUser(long id) {}
 *
 * DELETE /users/7      ->  DeleteUser[id=7]
 * DELETE /users/seven  ->  404
 * PUT /users/7         ->  405
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Route {
    /** The template, which links are printed from. */
    String value();

    /** Other templates that match too. They take the route's method and prefix, and bind the same captures. */
    String[] aliases() default {};

    /**
     * Old templates, which answer 308 with the record's link, followed by the pairs of the query that the route does not
     * read. They are written as aliases are.
     */
    String[] redirectFrom() default {};
}
