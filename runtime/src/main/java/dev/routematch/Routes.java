package dev.routematch;

import dev.routematch.internal.syntax.Options;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface whose records are routes. For {@code Blog} the processor writes {@code BlogRouter}.
 *
 * <p>On a sealed sub-interface it makes a group, which nests under its parent's prefix and inherits each option that
 * it does not write. Only the outermost interface may set {@link #semicolons} and the limits.
 *
 * <pre>{@code
 * @Routes("/api")
 * sealed interface Api {
 *   @Route("/users/{id}") record User(long id) implements Api {}
 * }
 *
 * GET /api/users/7  ->  User[id=7]
 * GET /users/7      ->  404
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@SuppressWarnings("exports") // The defaults are constants, which the compiler copies here.
public @interface Routes {
    /** A path before every template, such as {@code /repos/{owner}}. Each record has its captures as components. */
    String value() default "";

    /** How a component's name becomes its key. */
    Naming naming() default Naming.AS_DECLARED;

    /** Codecs for types, which come before all other rules. Those of a group come before its parent's. */
    Class<? extends Codec<?>>[] codecs() default {};

    /** What a request gets that is one trailing slash away from a route. */
    TrailingSlash trailingSlash() default TrailingSlash.REDIRECT;

    /** Whether a key that the route does not declare is a 400. */
    boolean strictQuery() default false;

    /** Whether {@code ;} separates the pairs of a query, as {@code &} does. */
    boolean semicolons() default false;

    /**
     * Whether to write {@code BlogLinks} too, with a method for each route, for templates to call. There is one such
     * class for the outermost interface, whichever group asks for it.
     *
     * <p>A method gets a {@code _} at its end if its name is a keyword or would clash with a method of {@code Object}.
     * Records of one name are overloads. If two would take the same types, each gets its groups' names in front, as
     * {@code adminIndex()}.
     */
    boolean links() default false;

    /** The most characters in a target. More is a 414. */
    int maxLength() default Options.MAX_LENGTH;

    /** The most segments in a path. More is a 414. */
    int maxSegments() default Options.MAX_SEGMENTS;

    /** The most pairs in a query. More is a 414. */
    int maxQueryPairs() default Options.MAX_QUERY_PAIRS;
}
