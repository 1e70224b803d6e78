package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
 */
public final class RouteRequestMatcher implements RequestMatcher {
    private final List<Class<?>> types;

    /** The mapping that is known to have routes of all the types. */
    private volatile @Nullable RouteHandlerMapping checked;

    private RouteRequestMatcher(List<Class<?>> types) {
        this.types = types;
    }

    /**
     * Selects the routes of these records, and all routes under these interfaces. If one of the types has no route in
     * any {@code Router} bean, {@link #matches} throws an {@code IllegalStateException}.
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
        if (mapping == null) {
            return MatchResult.notMatch();
        }
        if (!mapping.equals(checked)) {
            for (Class<?> type : types) {
                if (!mapping.routers.hasRoutesOf(type)) {
                    throw new IllegalStateException("A security rule selects " + type.getName()
                            + ", and no Router bean has a route of that type.");
                }
            }
            checked = mapping;
        }
        Claim claim = new Rehearsal(request).reaches(mapping, this::selects);
        return claim == null
                ? MatchResult.notMatch()
                : MatchResult.match(claim.resolution().captures());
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
