package dev.routematch.check.server;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.UrlHandlerFilter;

/** The application's servlets and filters: where the dispatcher servlet is, and what stands before and beside it. */
final class Servlets {
    private static final String DISPATCHER = "dispatcherServlet";

    /** The names of the other servlets, by their URL patterns. */
    private final Map<String, String> others = new LinkedHashMap<>();

    private final List<AbstractFilterRegistrationBean<?>> filters = new ArrayList<>();
    private final @Nullable ServletContext container;
    private @Nullable String dispatcherPath;

    Servlets(WebApplicationContext context) {
        // A test's mock container has only the beans, and a real one has what initializers registered too.
        for (ServletContextInitializer bean : new ServletContextInitializerBeans(context)) {
            if (bean instanceof ServletRegistrationBean<?> servlet && servlet.isEnabled()) {
                add(servlet.getServletName(), servlet.getUrlMappings());
            } else if (bean instanceof AbstractFilterRegistrationBean<?> filter && filter.isEnabled()) {
                filters.add(filter);
            }
        }
        container = context.getServletContext();
        if (container != null) {
            container.getServletRegistrations().forEach((name, servlet) -> add(name, servlet.getMappings()));
        }
    }

    private void add(String name, Collection<String> patterns) {
        for (String pattern : patterns) {
            String prefix = pattern.replaceFirst("/\\*?$", "");
            if (name.equals(DISPATCHER) && (dispatcherPath == null || dispatcherPath.equals(prefix))) {
                dispatcherPath = prefix;
            } else {
                others.put(pattern, name);
            }
        }
    }

    /** What stands before the paths of Spring MVC, which is nothing unless {@code spring.mvc.servlet.path} is set. */
    String dispatcherPath() {
        return Objects.requireNonNullElse(dispatcherPath, "");
    }

    List<AbstractFilterRegistrationBean<?>> filters() {
        return filters;
    }

    <F extends Filter> List<F> filters(Class<F> type) {
        return filters.stream()
                .map(AbstractFilterRegistrationBean::getFilter)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Spring's filter for trailing slashes does not show its patterns, so it is tried. No other filter is run. */
    Request afterFilters(Request request) throws IOException, ServletException {
        String path = request.path();
        if (path.length() > 1 && path.endsWith("/")) {
            for (UrlHandlerFilter filter : filters(UrlHandlerFilter.class)) {
                HttpServletRequest probe = ProbeRequest.of(request, null, container);
                AtomicBoolean unchanged = new AtomicBoolean();
                filter.doFilter(
                        probe,
                        ProbeRequest.blank(HttpServletResponse.class),
                        (passed, response) -> unchanged.set(passed.equals(probe)));
                if (!unchanged.get()) {
                    return request.withPath(path.substring(0, path.length() - 1));
                }
            }
        }
        return request;
    }

    /** What the other servlets make of a request. One on {@code /} or {@code /*} gets what the dispatcher's path leaves. */
    Answer answer(Request request) {
        String path = request.path();
        if (others.containsKey(path) && !path.equals("/")) {
            return Answer.of(Answer.Kind.TAKEN, "The servlet " + others.get(path));
        }
        boolean dispatched = Request.under(dispatcherPath(), path) != null;
        for (Map.Entry<String, String> other : others.entrySet()) {
            String pattern = other.getKey();
            boolean takes;
            if (pattern.equals("/") || pattern.equals("/*")) {
                takes = !dispatched || (pattern.equals("/*") && dispatcherPath().isEmpty());
            } else {
                takes = pattern.startsWith("*")
                        ? path.endsWith(pattern.substring(1))
                        : pattern.endsWith("/*")
                                && Request.under(pattern.substring(0, pattern.length() - 2), path) != null;
            }
            if (takes) {
                return Answer.of(Answer.Kind.UNKNOWN, "The servlet " + other.getValue() + " may serve it.");
            }
        }
        return Answer.NOTHING;
    }

    /** The paths of the other servlets, as Spring's patterns. */
    Stream<Endpoint> endpoints() {
        return others.keySet().stream()
                .filter(pattern -> !pattern.equals("/") && !pattern.equals("/*") && !pattern.startsWith("*"))
                .map(pattern -> Endpoint.of(List.of(), asSpringPattern(pattern)));
    }

    static String asSpringPattern(String pattern) {
        return pattern.startsWith("*") ? "/**/" + pattern : pattern.endsWith("/*") ? pattern + "*" : pattern;
    }
}
