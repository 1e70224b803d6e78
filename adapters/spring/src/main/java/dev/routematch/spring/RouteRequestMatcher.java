package dev.routematch.spring;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.matcher.RequestMatcher;

/**
 * Selects requests for Spring Security by the type of their route, however the path is spelled.
 *
 * <pre>{@code
 * requests.requestMatchers(RouteRequestMatcher.of(Blog.Admin.class)).hasRole("ADMIN")
 * }</pre>
 *
 * <p>It matches only where the route really gets the request, and not where another servlet, a functional route or
 * one of Spring's mappings does. That includes the route's aliases, its {@code redirectFrom}, and its 400, 406 and
 * 415. Where it cannot tell, it throws, so that neither a rule that permits nor one that denies is passed over.
 *
 * <p>If a later filter changes the request so that it would have got another answer, the request is refused with 403.
 * For a route without a method it matches the route's URLs, and a method of Spring's that serves them is refused too.
 * Undertow does not say where an include leads, so there an include of a selected route is always refused.
 *
 * <p>Each matcher that is asked routes the request again. It runs the captures' codecs before any rule has passed, and
 * for a {@code redirectFrom} or an error page it builds the record too.
 */
public final class RouteRequestMatcher implements RequestMatcher {
    /**
     * What the types are in one application.
     *
     * @param routers the application's, and then those of the types that it does not serve, as in a test slice
     * @param unmapped the selected routes that have no method
     */
    private record Known(RouteHandlerMapping mapping, List<Router<Object>> routers, List<RouteInfo> unmapped) {}

    private final List<Class<?>> types;
    private volatile @Nullable Known known;

    private RouteRequestMatcher(List<Class<?>> types) {
        this.types = types;
    }

    /**
     * Selects the routes of these records, and all routes under these interfaces. If one of the types has no route in
     * any router, {@link #matches} throws an {@code IllegalStateException}.
     */
    public static RouteRequestMatcher of(Class<?> type, Class<?>... more) {
        List<Class<?>> types = new ArrayList<>(List.of(more));
        types.add(0, Objects.requireNonNull(type, "type"));
        return new RouteRequestMatcher(List.copyOf(types));
    }

    @Override
    public boolean matches(HttpServletRequest request) {
        return matcher(request).isMatch();
    }

    /** The variables are the route's captures as decoded text, so that a rule can read {@code #owner}. */
    @Override
    public MatchResult matcher(HttpServletRequest request) {
        RouteHandlerMapping mapping = Rehearsal.mappingFor(request);
        Claim claim = null;
        if (mapping != null) {
            Known in = knownIn(mapping);
            claim = new Rehearsal(request).reaches(mapping, this::selects, in.routers(), in.unmapped());
        }
        Sightings.add(request, this, this::selects, claim);
        return claim == null
                ? MatchResult.notMatch()
                : MatchResult.match(claim.resolution().captures());
    }

    private Known knownIn(RouteHandlerMapping mapping) {
        Known last = known;
        if (last == null || !last.mapping().equals(mapping)) {
            Set<Router<Object>> routers = new LinkedHashSet<>(List.of(mapping.routers.router()));
            for (Class<?> type : types) {
                if (!mapping.routers.knows(type)) {
                    throw new IllegalStateException(
                            "A security rule selects " + type.getName() + ", and no router has a route of that type.");
                }
                routers.add(mapping.routers.routerOf(type));
            }
            List<RouteInfo> unmapped = routers.stream()
                    .flatMap(router -> router.routes().stream())
                    .filter(route -> selects(route) && !mapping.isMapped(route))
                    .toList();
            last = new Known(mapping, List.copyOf(routers), unmapped);
            known = last;
        }
        return last;
    }

    private boolean selects(RouteInfo route) {
        return types.stream().anyMatch(type -> type.isAssignableFrom(route.type()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteRequestMatcher matcher && types.equals(matcher.types);
    }

    @Override
    public int hashCode() {
        return types.hashCode();
    }

    @Override
    public String toString() {
        return "Routes " + types.stream().map(Class::getName).toList();
    }
}
