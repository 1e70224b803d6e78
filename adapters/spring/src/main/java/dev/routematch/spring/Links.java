package dev.routematch.spring;

import dev.routematch.RouteLink;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/**
 * A bean that prints links as a browser needs them, with the context path and the dispatcher servlet's path. The
 * examples are for the context path {@code /shop}. Each method takes a route's record, or a {@link RouteLink}.
 */
public final class Links {
    private final Routers routers;
    private final @Nullable String origin;
    private final String contextPath;
    private final Supplier<String> servletPath;

    /** Both paths are as configured: not escaped, and without a trailing slash. */
    Links(Routers routers, @Nullable String origin, String contextPath, Supplier<String> servletPath) {
        this.routers = routers;
        this.origin = origin;
        this.contextPath = contextPath;
        this.servletPath = servletPath;
    }

    /**
     * Gives the link from the server's root. The context path is the current request's, or else the configured one.
     *
     * <pre>{@code
     * href(new User("é"))  ->  /shop/users/%C3%A9
     * }</pre>
     *
     * @throws IllegalArgumentException if the value has no link, as {@link dev.routematch.Router#print} does
     */
    public String href(Object route) {
        return href(route, currentRequest());
    }

    String href(Object route, @Nullable HttpServletRequest request) {
        String context = request == null ? escaped(contextPath) : request.getContextPath();
        return Dispatch.onThisSite(context + escaped(servletPath.get()))
                + routers.router().print(valueOf(route));
    }

    static Object valueOf(Object route) {
        return route instanceof RouteLink<?> link ? link.route() : route;
    }

    /**
     * Gives {@link #href} as a URI, for MockMvc and HTTP clients, which would escape a string a second time.
     *
     * <pre>{@code
     * uri(new User("é"))  ->  /shop/users/%C3%A9
     * }</pre>
     *
     * @throws IllegalArgumentException if the value has no link, as {@link dev.routematch.Router#print} does
     */
    public URI uri(Object route) {
        return URI.create(href(route));
    }

    /**
     * Gives the link with the origin that {@code routematch.base-url} sets. Without that it has the current request's
     * scheme, host and port, which are what the client sent, unless a proxy or the server checks them.
     *
     * <pre>{@code
     * absolute(new User("é"))  ->  https://example.com/shop/users/%C3%A9
     * }</pre>
     *
     * @throws IllegalArgumentException if the value has no link, as {@link dev.routematch.Router#print} does
     * @throws IllegalStateException if there is no base URL, and this thread serves no request
     */
    public String absolute(Object route) {
        HttpServletRequest request = currentRequest();
        if (origin != null) {
            return origin + href(route, request);
        }
        if (request == null) {
            throw new IllegalStateException("An absolute link takes its host from the current request, and this thread"
                    + " serves none. Set routematch.base-url to the site's origin.");
        }
        return ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(null)
                        .build()
                        .toUriString()
                + href(route, request);
    }

    private static String escaped(String path) {
        return UriUtils.encodePath(path, StandardCharsets.UTF_8);
    }

    private static @Nullable HttpServletRequest currentRequest() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                ? attributes.getRequest()
                : null;
    }
}
