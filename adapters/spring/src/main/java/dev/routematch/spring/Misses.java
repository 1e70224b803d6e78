package dev.routematch.spring;

import dev.routematch.MatchError;
import dev.routematch.Resolution;
import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** What the router has to say about a request that no route has won. Routes without a method count for nothing. */
final class Misses {
    /** A 308 for a trailing slash. */
    record Moved(RouteInfo route, String location) {}

    private final RouteHandlerMapping mapping;
    private final HttpServletRequest request;
    private final Dispatch dispatch;
    private final Optional<MatchError> error;

    Misses(RouteHandlerMapping mapping, HttpServletRequest request) {
        this.mapping = mapping;
        this.request = request;
        this.dispatch = mapping.dispatchOf(request);
        Resolution<Object> resolution = mapping.routers.router().resolve(dispatch.method(), dispatch.target());
        // A route that won in the router and lost to Spring is no miss, and its constructor must not run.
        this.error = resolution.route().isPresent()
                ? Optional.empty()
                : resolution.result().fold(Optional::of, value -> Optional.empty());
    }

    Optional<Moved> moved() {
        if (dispatch.path().isEmpty()) {
            // A security rule on / does not cover the bare prefix.
            String root = "/" + dispatch.query();
            return find(dispatch.method(), root).map(route -> new Moved(route, root));
        }
        return error.flatMap(miss -> miss.route()
                .filter(mapping::isMapped)
                .flatMap(route -> miss.location()
                        .filter(location -> !mapping.slashes.undo(dispatch, location, request))
                        .map(location -> new Moved(route, location))));
    }

    /** The router's 308, if it is sent. */
    Optional<MatchError> redirection() {
        return moved().flatMap(moved -> error);
    }

    /** The CORS settings of where a 308 leads. A browser follows it only if it has that origin's headers too. */
    @Nullable
    CorsConfiguration corsOf(Moved moved) {
        String path = dispatch.prefix() + moved.location().split("\\?", 2)[0];
        Rehearsal there = new Rehearsal(request, path);
        ServletRequestPathUtils.parseAndCache(there);
        return mapping.corsOf(moved.route(), there);
    }

    /** Answers with the 308, or with Spring's 403 if the request's origin is not allowed. */
    void redirect(Moved moved, HttpServletResponse response) throws IOException {
        Claim.label(request, moved.route().template());
        CorsConfiguration cors = corsOf(moved);
        if (cors == null || mapping.getCorsProcessor().processRequest(cors, request, response)) {
            dispatch.redirect(moved.location(), request, response);
        }
    }

    /** The other methods that the path has. */
    Set<String> allowedMethods() {
        Set<String> allowed =
                new TreeSet<>(error.map(MatchError::allowedMethods).orElse(Set.of()));
        allowed.removeIf(method -> find(method, dispatch.target()).isEmpty());
        return allowed;
    }

    private Optional<RouteInfo> find(String method, String target) {
        return mapping.routers.router().find(method, target).filter(mapping::isMapped);
    }

    /** Adds these methods to any that the response lists already. */
    static void answerOptions(Set<String> allowed, HttpServletResponse response) {
        Set<String> methods = new TreeSet<>(allowed);
        methods.add(HttpMethod.OPTIONS.name());
        for (String header : response.getHeaders(HttpHeaders.ALLOW)) {
            Collections.addAll(methods, StringUtils.tokenizeToStringArray(header, ","));
        }
        response.setHeader(HttpHeaders.ALLOW, String.join(",", methods));
    }

    /** Whether a handler is a controller method or a function, whose answer stands. Spring has methods of its own. */
    static boolean isApplicationCode(@Nullable Object handler) {
        return handler instanceof HandlerMethod method
                ? method.getBeanType().getEnclosingClass() != RequestMappingInfoHandlerMapping.class
                : handler instanceof HandlerFunction;
    }
}
