package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads a component from the query. On a capture it may set only {@link #value} and {@link #with}.
 *
 * <pre>{@code
 * @Route("/search") record Search(@Param String q, @Param(defaultValue = "1") int page)
 *
 * /search?q=tea         ->  Search[q=tea, page=1]
 * /search?q=tea&page=x  ->  400, page is not an integer
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Param {
    /** The key. Without one it is the component's name, as {@link Routes#naming} spells it. */
    String value() default "";

    /** The text to read when the key is absent. Writing it makes the parameter optional, even if it is {@code ""}. */
    String defaultValue() default "";

    /** For a {@code List} or {@code Set}: text that separates values, beside repeating the key. */
    String separator() default "";

    /** Whether a bad value counts as absent, and a bad element of a collection is dropped. */
    boolean lenient() default false;

    /** A codec with a no-argument constructor. For a collection it reads one element. */
    @SuppressWarnings("rawtypes") // The default has to be a class literal.
    Class<? extends Codec> with() default Codec.class;
}
