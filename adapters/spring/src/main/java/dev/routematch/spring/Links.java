package dev.routematch.spring;

import dev.routematch.RouteLink;
import dev.routematch.Router;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * A bean that prints links as a browser needs them, with the context path and the dispatcher servlet's path. The
 * examples are for the context path {@code /shop}. Each method takes a route's record, or a {@link RouteLink}.
 *
 * <p>Each throws an {@code IllegalArgumentException} if the value has no link, as {@link Router#print} does, or if one
 * of Spring's own mappings would take that link, as {@code /users/new} would take that of a user named {@code new}.
 */
public final class Links {
    private final Routers routers;
    private final LinkStart start;

    /** Set once the application has started, as the beans that it needs may use links themselves. */
    private volatile @Nullable LinkTakers takers;

    Links(Routers routers, LinkStart start) {
        this.routers = routers;
        this.start = start;
    }

    void checkAgainst(@Nullable RouteHandlerMapping started) {
        takers = started == null ? null : new LinkTakers(started);
    }

    /**
     * Gives the link from the server's root. The context path is the current request's. Outside a request it is the path
     * of {@code routematch.base-url}, or else the server's.
     *
     * <pre>{@code
     * href(new User("é"))  ->  /shop/users/%C3%A9
     * }</pre>
     */
    public String href(Object route) {
        return href(route, RunningLinks.currentRequest());
    }

    String href(Object route, @Nullable HttpServletRequest request) {
        return start.prefix(request) + print(route);
    }

    /**
     * Gives {@link #href} as a URI, for MockMvc and HTTP clients, which would escape a string a second time.
     *
     * <pre>{@code
     * uri(new User("é"))  ->  /shop/users/%C3%A9
     * }</pre>
     */
    public URI uri(Object route) {
        return URI.create(href(route));
    }

    /**
     * Gives the link under {@code routematch.base-url}. Without that it has the current request's scheme, host and port,
     * if the host is loopback or fits {@code routematch.allowed-hosts}.
     *
     * <pre>{@code
     * absolute(new User("é"))  ->  https://example.com/shop/users/%C3%A9
     * }</pre>
     *
     * @throws IllegalStateException if there is no base URL, and no request whose host and prefix can be trusted
     */
    public String absolute(Object route) {
        return start.start(RunningLinks.currentRequest()) + print(route);
    }

    /**
     * Gives the view name that redirects to the link, for a method that returns a {@code String}. It is static, so that
     * a controller needs no new dependency, and it works in a test without Spring too.
     *
     * <pre>{@code
     * redirect(new User("é"))  ->  redirect:/users/%C3%A9
     * }</pre>
     */
    public static String redirect(Object route) {
        Object value = valueOf(route);
        return UrlBasedViewResolver.REDIRECT_URL_PREFIX
                + RunningLinks.current()
                        .map(links -> links.start.servletPath() + links.print(value))
                        .orElseGet(() -> Routers.generatedOr(Router.builder().build(), value.getClass())
                                .print(value));
    }

    private String print(Object route) {
        Object value = valueOf(route);
        Router<Object> router = routers.routerOf(value.getClass());
        String link = router.print(value);
        LinkTakers started = takers;
        if (started != null) {
            started.of(router.info(value), link).ifPresent(taker -> {
                throw new IllegalArgumentException(value.getClass().getSimpleName() + " has no link for these values:"
                        + " Spring would give " + link + " to its own mapping " + taker + ".");
            });
        }
        return link;
    }

    boolean isRoute(Class<?> type) {
        return !routers.routesOf(type).isEmpty() || (type.isRecord() && routers.knows(type));
    }

    static Object valueOf(Object route) {
        return route instanceof RouteLink<?> link ? link.route() : route;
    }
}
