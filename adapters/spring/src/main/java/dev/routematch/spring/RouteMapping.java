package dev.routematch.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a controller method to the route whose record it takes, beside any of Spring's other arguments.
 *
 * <pre>{@code
 * @RouteMapping
 * String article(Blog.Article route, Model model) { ... }
 * }</pre>
 *
 * <p>The route gives the HTTP method and the whole path. Of a {@code @RequestMapping} on the class, only the other
 * conditions apply. Start-up fails if a route has two methods with equal conditions, or none, unless
 * {@code routematch.unmapped} is {@code ignore}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface RouteMapping {
    /** The media types that the method writes, as in {@code @RequestMapping}. A request for others is a 406. */
    String[] produces() default {};

    /** The media types that the method reads, as in {@code @RequestMapping}. A request with another is a 415. */
    String[] consumes() default {};
}
