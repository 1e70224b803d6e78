package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads a component from the query. On a capture it may set anything but {@link #lenient} and {@link #aliases}.
 *
 * <pre>{@code
 * @Route("/search") record Search(@Param String q, @Param(defaultValue = "1") int page) {}
 *
 * /search?q=tea         ->  Search[q=tea, page=1]
 * /search?q=tea&page=x  ->  400, page is not an integer
 * }</pre>
 *
 * <p>A parameter may have the same key as a capture. The capture {@code {x}} takes the first of these that exists:
 *
 * <ol>
 *   <li>a component with no annotation whose key is {@code x}, the route's own before one in a {@link Params} record;
 *   <li>one of the route's own {@code @Param} components with that key;
 *   <li>a component with no annotation that is named {@code x}, where {@link Routes#naming} respells its key;
 *   <li>a {@code @Param} component with that key in a {@code @Params} record.
 * </ol>
 *
 * <p>A rest takes no default and no separator. As a {@code List}, its limits hold for each segment. As a
 * {@code String}, its {@link #regex} has to match the whole text, slashes included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Param {
    /** The key. Without one it is the component's name, as {@link Routes#naming} spells it. */
    String value() default "";

    /**
     * The text to read when the key or the segment is absent. Writing it makes the component optional, even if it is
     * {@code ""}. For a collection it is split at the {@link #separator}, and is one element if there is none.
     */
    String defaultValue() default "";

    /** For a {@code List} or {@code Set}: text that separates values, in one segment or beside repeating the key. */
    String separator() default "";

    /** Whether a bad value counts as absent, and a bad element of a collection is dropped. */
    boolean lenient() default false;

    /** Other keys that are read as this one, so that a key can be renamed. Links use the component's own key. */
    String[] aliases() default {};

    /** The least value of a number or a time, or of each element, written as in a URL. It is inclusive. */
    String min() default "";

    /** The greatest value of a number or a time, or of each element, written as in a URL. It is inclusive. */
    String max() default "";

    /** A regex that the whole decoded text of the value, or of each element, must match, as in a template. */
    String regex() default "";

    /**
     * For a date or a time: a {@link java.time.format.DateTimeFormatter} pattern, read as {@link Codecs#formatted} reads
     * it. Beside it, {@link #min} and {@link #max} may be written in this format or in the type's usual text.
     */
    String format() default "";

    /** A codec with a no-argument constructor. For a collection it reads one element. */
    @SuppressWarnings("rawtypes") // The default has to be a class literal.
    Class<? extends Codec> with() default Codec.class;
}
