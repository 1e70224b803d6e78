package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * What each {@link RouteRequestMatcher} took the current dispatch for. A filter can change the method or the path after
 * a rule has been chosen by them, as the replay of a saved request does, so the handler mapping asks here before it
 * serves a route.
 */
final class Sightings {
    static final String ATTRIBUTE = Sightings.class.getName();

    private static final Log LOG = LogFactory.getLog(Sightings.class);

    /**
     * One answer of a matcher.
     *
     * @param selected the claim that it matched, or null
     */
    private record Sighting(
            Object rule,
            Predicate<RouteInfo> selects,
            @Nullable Claim selected) {
        boolean holdsFor(@Nullable Claim served) {
            if (selected == null) {
                return served == null || !selects.test(served.route());
            }
            return served != null
                    && selected.route().equals(served.route())
                    && selected.resolution()
                            .captures()
                            .equals(served.resolution().captures());
        }
    }

    private final List<Sighting> all = new ArrayList<>();

    private Sightings() {}

    static void add(HttpServletRequest request, Object rule, Predicate<RouteInfo> selects, @Nullable Claim selected) {
        Sightings sightings = request.getAttribute(ATTRIBUTE) instanceof Sightings known ? known : new Sightings();
        sightings.all.add(new Sighting(rule, selects, selected));
        try {
            request.setAttribute(ATTRIBUTE, sightings);
        } catch (UnsupportedOperationException e) {
            // Spring Security has made the request up to ask about a link, and nothing will serve it.
        }
    }

    /**
     * Throws a 403 unless each matcher would give the same answer now.
     *
     * @param served the claim of the route that is about to get the request, or null if none is
     * @param isMiss whether a claim is that of a route without a method, whose URL nothing else serves either
     */
    static void check(HttpServletRequest request, @Nullable Claim served, Predicate<Claim> isMiss) {
        if (!(request.getAttribute(ATTRIBUTE) instanceof Sightings sightings)) {
            return;
        }
        for (Sighting sighting : sightings.all) {
            Claim selected = sighting.selected();
            if (!sighting.holdsFor(served) && !(served == null && selected != null && isMiss.test(selected))) {
                LOG.warn("Refused a request: the security rule on " + sighting.rule() + " took it for "
                        + (selected == null ? "none of its routes" : selected.route()) + ", and it would reach "
                        + (served == null ? "no @RouteMapping method" : served.route())
                        + ". Put a filter that changes the method or the path before Spring Security's,"
                        + " and guard a method that has not moved by its path.");
                throw new ResponseStatusException(
                        HttpStatus.FORBIDDEN, "The request is not the one that was authorised.");
            }
        }
    }

    /** Keeps a forward, an include, an error page or an asynchronous dispatch apart from the dispatch that led to it. */
    static FilterRegistrationBean<Filter> perDispatch() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            Object outer = request.getAttribute(ATTRIBUTE);
            request.removeAttribute(ATTRIBUTE);
            try {
                chain.doFilter(request, response);
            } finally {
                request.setAttribute(ATTRIBUTE, outer);
            }
        });
        registration.setDispatcherTypes(EnumSet.complementOf(EnumSet.of(DispatcherType.REQUEST)));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
