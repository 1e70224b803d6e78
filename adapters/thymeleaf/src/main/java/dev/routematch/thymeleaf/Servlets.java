package dev.routematch.thymeleaf;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.web.context.WebApplicationContext;

/** The application's servlets and filters: where the dispatcher servlet is, and what the others may serve. */
final class Servlets implements Destination {
    private static final String DISPATCHER = "dispatcherServlet";

    /** A servlet mapping, and what is said of a link under it. */
    private record Mapped(PathShape shape, Verdict verdict) {}

    private final List<Mapped> others = new ArrayList<>();
    private final Set<String> dispatcherPaths = new LinkedHashSet<>();
    private final List<Filter> filters = new ArrayList<>();

    Servlets(WebApplicationContext context) {
        // A test's mock container has only the beans, and a real one has what initializers registered too.
        for (ServletContextInitializer bean : new ServletContextInitializerBeans(context)) {
            if (bean instanceof ServletRegistrationBean<?> servlet) {
                addServlet(servlet.getServletName(), servlet.getUrlMappings());
            } else if (bean instanceof AbstractFilterRegistrationBean<?> filter && filter.isEnabled()) {
                filters.add(filter.getFilter());
                filter.getUrlPatterns().stream()
                        .filter(pattern -> !pattern.equals("/*"))
                        .forEach(pattern -> add(pattern, mayServe("filter " + filter.getFilterName())));
            }
        }
        ServletContext container = context.getServletContext();
        if (container != null) {
            container.getServletRegistrations().forEach((name, servlet) -> addServlet(name, servlet.getMappings()));
        }
        if (dispatcherPaths.isEmpty()) {
            dispatcherPaths.add("");
        }
    }

    private void addServlet(String name, Collection<String> mappings) {
        for (String mapping : mappings) {
            if (name.equals(DISPATCHER)) {
                dispatcherPaths.add(mapping.endsWith("/*") ? mapping.substring(0, mapping.length() - 2) : "");
            } else if (mapping.equals("/")) {
                add("/*", mayServe("servlet " + name));
            } else {
                add(mapping, mapping.contains("*") ? mayServe("servlet " + name) : Verdict.GOOD);
            }
        }
    }

    private void add(String mapping, Verdict verdict) {
        String pattern = mapping.startsWith("*") ? "/**/" + mapping : mapping.endsWith("/*") ? mapping + "*" : mapping;
        others.add(new Mapped(PathShape.ofSpring(pattern), verdict));
    }

    private static Verdict mayServe(String who) {
        return Verdict.unchecked("The " + who + " may serve it.");
    }

    /** What stands before the paths of Spring MVC, which is nothing unless {@code spring.mvc.servlet.path} is set. */
    Set<String> dispatcherPaths() {
        return dispatcherPaths;
    }

    boolean hasFilter(Class<? extends Filter> type) {
        return filters.stream().anyMatch(type::isInstance);
    }

    @Override
    public Verdict answer(Request request) {
        return others.stream()
                .filter(other -> other.shape.fits(request.path()))
                .map(Mapped::verdict)
                .reduce(Verdict.NOT_FOUND, Verdict::or);
    }
}
