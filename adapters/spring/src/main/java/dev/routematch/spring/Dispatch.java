package dev.routematch.spring;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.RequestPath;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.WebUtils;

/**
 * What one dispatch asks of the router. The path is split where Spring splits it, and is still raw.
 *
 * @param method the request's, or the one that a CORS preflight asks about
 * @param prefix the context path and the servlet's path
 * @param path what follows the prefix. It is empty for the prefix itself
 * @param query the query with its {@code ?}, or empty
 */
record Dispatch(String method, String prefix, String path, String query) {
    static Dispatch of(HttpServletRequest request, RequestPath parsed) {
        String path = parsed.pathWithinApplication().value();
        String prefix = parsed.value().substring(0, parsed.value().length() - path.length());
        Object query = WebUtils.isIncludeRequest(request)
                ? request.getAttribute(RequestDispatcher.INCLUDE_QUERY_STRING)
                : request.getQueryString();
        String method = CorsUtils.isPreFlightRequest(request)
                ? request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD)
                : request.getMethod();
        return new Dispatch(method, prefix, path, query == null ? "" : "?" + query);
    }

    /** Whether it is an OPTIONS request that is no CORS preflight. */
    static boolean isPlainOptions(HttpServletRequest request) {
        return HttpMethod.OPTIONS.matches(request.getMethod()) && !CorsUtils.isPreFlightRequest(request);
    }

    /** False under a dispatcher servlet with a child context, which finds this context's beans too. */
    static boolean isServedBy(ApplicationContext context, HttpServletRequest request) {
        Object dispatching = request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE);
        return dispatching == null || dispatching.equals(context);
    }

    /** The container's own request, under the wrappers of all filters. */
    static HttpServletRequest asSent(HttpServletRequest request) {
        return request instanceof HttpServletRequestWrapper wrapper
                        && wrapper.getRequest() instanceof HttpServletRequest inner
                ? asSent(inner)
                : request;
    }

    /** Keeps a browser from reading the start of a path as a host. */
    static String onThisSite(String path) {
        return path.startsWith("//") ? "/" + StringUtils.trimLeadingCharacter(path, '/') : path;
    }

    String target() {
        return query.isEmpty() ? path : path + query;
    }

    Dispatch withQuery(String other) {
        return new Dispatch(method, prefix, path, other);
    }

    /** Whether the query's last pair is this key, with no value. */
    boolean endsWithKey(String key) {
        return query.endsWith(key) && query.length() == Math.max(query.lastIndexOf('&'), 0) + 1 + key.length();
    }

    Dispatch withoutLastKey() {
        return withQuery(query.substring(0, Math.max(query.lastIndexOf('&'), 0)));
    }

    /** Answers 308, given a location that the router printed. Flash attributes go on to it. */
    void redirect(String location, HttpServletRequest request, HttpServletResponse response) {
        String url = onThisSite(prefix) + location;
        Map<String, ?> flashed = RequestContextUtils.getInputFlashMap(request);
        FlashMap next = RequestContextUtils.getOutputFlashMap(request);
        if (flashed != null && next != null) {
            next.putAll(flashed);
            RequestContextUtils.saveOutputFlashMap(url, request, response);
        }
        response.setStatus(HttpStatus.PERMANENT_REDIRECT.value());
        response.setHeader(HttpHeaders.LOCATION, url);
    }
}
