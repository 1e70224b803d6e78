package dev.routematch.spring;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.support.WebApplicationContextUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FrameworkServlet;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.util.ServletRequestPathUtils;

/** A request to put to the handler mappings ahead of its dispatch. What they leave on it stays off the real one. */
class Rehearsal extends HttpServletRequestWrapper {
    private final Map<String, @Nullable Object> changed = new HashMap<>();
    private final String uri;

    Rehearsal(HttpServletRequest request) {
        this(request, request.getRequestURI());
    }

    /** The same request for another raw path. */
    Rehearsal(HttpServletRequest request, String uri) {
        super(request);
        this.uri = uri;
        changed.put(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE, null);
        changed.put(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, null);
        changed.put(Sightings.ATTRIBUTE, null);
    }

    /** The mapping of the servlet that the container chose, or null if that serves no routes. */
    static @Nullable RouteHandlerMapping mappingFor(HttpServletRequest request) {
        ServletContext container = request.getServletContext();
        // During an include, the request still gives the mapping of the servlet that includes.
        String servlet = request.getAttribute(RequestDispatcher.INCLUDE_MAPPING) instanceof HttpServletMapping included
                ? included.getServletName()
                : request.getHttpServletMapping().getServletName();
        ApplicationContext context = WebApplicationContextUtils.getWebApplicationContext(
                container, FrameworkServlet.SERVLET_CONTEXT_PREFIX + servlet);
        if (context == null) {
            context = WebApplicationContextUtils.getRequiredWebApplicationContext(container);
            // A mock request names no servlet.
            ServletRegistration registration =
                    StringUtils.hasLength(servlet) ? container.getServletRegistration(servlet) : null;
            if (registration != null
                    && !DispatcherServlet.class.isAssignableFrom(
                            ClassUtils.resolveClassName(registration.getClassName(), context.getClassLoader()))) {
                return null;
            }
        }
        // This throws if the adapter is not configured at all. A child context, as on the management port, inherits it.
        RouteHandlerMapping mapping = context.getBean(RoutematchAutoConfiguration.MAPPING, RouteHandlerMapping.class);
        return context.containsLocalBean(RoutematchAutoConfiguration.MAPPING) ? mapping : null;
    }

    /**
     * The claim of a wanted route, if the dispatcher servlet would give this request to one.
     *
     * @param unmapped the wanted routes that have no method
     */
    @Nullable
    Claim reaches(
            RouteHandlerMapping routes,
            Predicate<RouteInfo> wanted,
            List<Router<Object>> routers,
            List<RouteInfo> unmapped) {
        ServletRequestPathUtils.parseAndCache(this);
        Claim.clear(this);
        Claim candidate = null;
        for (int i = 0; i < routers.size() && candidate == null; i++) {
            candidate = routes.resolve(routers.get(i), this);
        }
        if (candidate == null || !wanted.test(candidate.route())) {
            if (candidate == null || !routes.isMapped(candidate.route())) {
                unmapped.forEach(route -> refuseStandIn(route, routes));
            }
            return null;
        }
        try {
            Object earlier = routes.earlierHandler(this);
            if (!routes.isMapped(candidate.route())) {
                return wouldReach(candidate, routes, earlier) ? candidate : null;
            }
            if (earlier == null) {
                routes.getHandler(this);
            }
        } catch (Exception e) {
            // The dispatch would end in the same refusal, which is the route's if it has made its claim.
            if (!(e instanceof ErrorResponse)) {
                throw new IllegalStateException("Cannot tell which handler would get the request.", e);
            }
        }
        return Claim.of(this);
    }

    /** Spring reads values that the route does not, such as {@code +7}, so those must not get past its rule either. */
    private void refuseStandIn(RouteInfo route, RouteHandlerMapping routes) {
        if (routes.rivals.standsIn(route, routes.lookupPathOf(this), this)) {
            throw unguarded(route, "a method of Spring's");
        }
    }

    private static IllegalStateException unguarded(RouteInfo route, String server) {
        return new IllegalStateException("A security rule selects " + route
                + ", which has no @RouteMapping method, and " + server + " serves its URL. Guard that by its path.");
    }

    /** Whether a route without a method would get this request if it had one. Whatever serves it now is not guarded. */
    private boolean wouldReach(Claim claim, RouteHandlerMapping routes, @Nullable Object earlier) {
        if (earlier instanceof HandlerFunction) {
            throw unguarded(claim.route(), "a functional route");
        }
        return earlier == null && !routes.rivals.hasCloserPath(claim, routes.lookupPathOf(this), this);
    }

    /** To ask whether a link is allowed, Spring Security makes up a request that knows little but its path. */
    private static <T> T orIfMadeUp(Supplier<T> value, T fallback) {
        try {
            return Objects.requireNonNullElse(value.get(), fallback);
        } catch (UnsupportedOperationException e) {
            return fallback;
        }
    }

    @Override
    public String getRequestURI() {
        return uri;
    }

    @Override
    public String getMethod() {
        return orIfMadeUp(super::getMethod, "GET");
    }

    @Override
    public DispatcherType getDispatcherType() {
        return orIfMadeUp(super::getDispatcherType, DispatcherType.REQUEST);
    }

    @Override
    public int getContentLength() {
        return orIfMadeUp(super::getContentLength, -1);
    }

    @Override
    public @Nullable String getContentType() {
        return orIfMadeUp(() -> Optional.ofNullable(super.getContentType()), Optional.<String>empty())
                .orElse(null);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return changed.containsKey(name) ? changed.get(name) : super.getAttribute(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        Set<String> names = new LinkedHashSet<>(changed.keySet());
        names.addAll(Collections.list(orIfMadeUp(super::getAttributeNames, Collections.<String>emptyEnumeration())));
        names.removeIf(name -> getAttribute(name) == null);
        return Collections.enumeration(names);
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        changed.put(name, value);
    }

    @Override
    public void removeAttribute(String name) {
        changed.put(name, null);
    }
}
