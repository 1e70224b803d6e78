package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets routes share components. A record is flattened into the route: its {@link Param} components come from the query,
 * and those with no annotation from the template's captures. A {@code Map} takes the keys that fit a pattern, and a
 * {@link QueryPairs} the pairs that nothing else claims.
 *
 * <pre>{@code
 * record Paging(@Param(defaultValue = "1") int page) {}
 * @Route("/users") record Users(@Params Paging paging) {}
 *
 * /users?page=2  ->  Users[paging=Paging[page=2]]
 * /users?page=x  ->  400, page is not an integer
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Params {
    /**
     * A key with one {@code *}, such as {@code filter[*]} or {@code owner.*}. Each query key of a record goes in the
     * place of the {@code *}. A {@code Map} needs a pattern, and reads its own keys from there.
     *
     * <p>Patterns nest, and so do their brackets: {@code age[gt]} inside {@code filter[*]} is {@code filter[age][gt]}.
     * A map's key cannot be empty. If a key fits the patterns of two maps, the longer pattern takes it, and then the
     * one with more text before its {@code *}.
     */
    String value() default "";
}
