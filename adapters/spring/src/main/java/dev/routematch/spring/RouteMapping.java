package dev.routematch.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.aot.hint.annotation.Reflective;

/**
 * Maps a controller method to the route whose record it takes, beside any of Spring's other arguments.
 *
 * <pre>{@code
 * @RouteMapping
 * String article(Blog.Article route, Model model) { ... }
 * }</pre>
 *
 * <p>The route gives the HTTP method and the whole path. All else that Spring would take from the class applies: its
 * media types, headers, parameters, API version and custom conditions. Start-up fails if the class has a prefix that
 * the route is not under, or if an expression or an aspect reads an argument that is now a component. It also fails if
 * a route has two methods with equal conditions, or none, unless {@code routematch.unmapped} is {@code ignore}.
 *
 * <p>A subclass of {@code RequestMappingHandlerMapping} is asked about the method through {@code isHandler},
 * {@code registerHandlerMethod} and its custom conditions. An override of {@code getMappingForMethod} gets the real
 * class, and a copy of the method that has a {@code @RequestMapping}.
 *
 * <p>Forwards, includes and error pages can lead to the method. A forward or an include has its own parameters first,
 * and then the request's. A {@code QueryPairs} and a {@code redirectFrom} get nothing from a form's body, since both end
 * up in URLs.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Reflective(RouteMappingHints.class)
public @interface RouteMapping {
    /** The media types that the method writes, as in {@code @RequestMapping}. A request for others is a 406. */
    String[] produces() default {};

    /** The media types that the method reads, as in {@code @RequestMapping}. A request with another is a 415. */
    String[] consumes() default {};
}
