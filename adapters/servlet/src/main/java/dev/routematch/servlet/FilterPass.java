package dev.routematch.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one pass through the filter asks for. The target is raw, and starts with the context path. */
record FilterPass(DispatcherType type, String method, String contextPath, String target) {
    /** Null for a dispatch to a servlet by its name, which has no target of its own. */
    static @Nullable FilterPass of(HttpServletRequest request) {
        DispatcherType type = request.getDispatcherType();
        return switch (type) {
            case REQUEST, ASYNC -> ofOwnPath(request, request.getMethod(), request.getQueryString());
            case FORWARD ->
                request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) == null
                        ? null
                        : ofOwnPath(request, request.getMethod(), request.getQueryString());
            case ERROR -> ofErrorPage(request);
            case INCLUDE -> ofInclude(request);
        };
    }

    private static FilterPass ofOwnPath(HttpServletRequest request, String method, @Nullable String query) {
        DispatcherType type = request.getDispatcherType();
        return new FilterPass(type, method, request.getContextPath(), target(type, request.getRequestURI(), query));
    }

    /** An error page inherits the query of the request that failed, and before Servlet 6.1 its method too. */
    private static FilterPass ofErrorPage(HttpServletRequest request) {
        String query = request.getQueryString();
        boolean inherited = Objects.equals(query, attribute(request, RequestDispatcher.ERROR_QUERY_STRING));
        return ofOwnPath(request, "GET", inherited ? null : query);
    }

    /** During an include, the request's own methods still describe the page that includes. */
    private static @Nullable FilterPass ofInclude(HttpServletRequest request) {
        String path = attribute(request, RequestDispatcher.INCLUDE_REQUEST_URI);
        if (path == null) {
            return null;
        }
        return new FilterPass(
                DispatcherType.INCLUDE,
                request.getMethod(),
                Objects.requireNonNullElse(attribute(request, RequestDispatcher.INCLUDE_CONTEXT_PATH), ""),
                target(DispatcherType.INCLUDE, path, attribute(request, RequestDispatcher.INCLUDE_QUERY_STRING)));
    }

    private static @Nullable String attribute(HttpServletRequest request, String name) {
        return request.getAttribute(name) instanceof String text ? text : null;
    }

    /**
     * An application may dispatch to {@code ../items/a}, and a container may leave the dots in the path. A client's dots
     * stay, so that the router refuses them.
     */
    private static String target(DispatcherType type, String path, @Nullable String query) {
        String resolved = type == DispatcherType.REQUEST ? path : DotSegments.resolve(path);
        return query == null ? resolved : resolved + "?" + query;
    }
}
