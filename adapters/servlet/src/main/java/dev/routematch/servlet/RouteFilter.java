package dev.routematch.servlet;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.spi.Containers;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A servlet filter that gives each request that a route takes to a handler, and leaves the others to the rest of the
 * application. Map it to {@code /*}, after any filter that checks access.
 *
 * <pre>{@code
 * RouteFilter.of(BlogRouter.router(), (route, request, response) -> response.getWriter().print(route))
 *
 * GET /search?q=tea     ->  the handler gets Search[q=tea, page=1, tags=[]]
 * GET /search?page=two  ->  400, as application/problem+json
 * GET /search/?q=tea    ->  308 to /search?q=tea
 * PUT /search           ->  down the chain
 * GET /elsewhere        ->  down the chain
 * }</pre>
 *
 * <p>The routes are mounted at the context path, so a link is {@code request.getContextPath() + router.print(route)}.
 * They are also {@linkplain Router#guarded guarded}, though a needless escape is served, as the container serves it.
 * The filter never reads a request's body or its parameters. It is
 * thread-safe, and {@link #exclusive} and {@link #onError} each return a new filter.
 *
 * <p>If it is mapped for forward, include, async or error dispatches, it matches the target of each anew, with any
 * {@code ../} resolved. What no route takes then always passes on. An include that a route refuses throws a
 * {@link ServletException}, since it cannot set a status, and an error dispatch that a route refuses passes on.
 * An include is matched with its own query. An error page is matched as a GET, and from Servlet 6.1 on without the query
 * of the request that failed.
 *
 * @param <T> what the routes have in common
 */
public final class RouteFilter<T> implements Filter {
    /**
     * Answers a request.
     *
     * @param <T> what the filter made of the request: a route, or a {@link MatchError}
     */
    @FunctionalInterface
    public interface Handler<T> {
        /**
         * Writes the response. For a HEAD request the container drops the body.
         *
         * @param value the route, or the error
         * @param request the request, with its body unread
         * @param response the response
         * @throws Exception for the container's error handling. A checked exception that a filter may not throw
         *     becomes the cause of a {@link ServletException}
         */
        void handle(T value, HttpServletRequest request, HttpServletResponse response) throws Exception;
    }

    private final Mounts<T> mounts;
    private final Handler<? super T> handler;
    private final Handler<? super MatchError> errorHandler;
    private final boolean exclusive;

    private RouteFilter(
            Mounts<T> mounts, Handler<? super T> handler, Handler<? super MatchError> errorHandler, boolean exclusive) {
        this.mounts = mounts;
        this.handler = Objects.requireNonNull(handler, "handler");
        this.errorHandler = Objects.requireNonNull(errorHandler, "errorHandler");
        this.exclusive = exclusive;
    }

    /**
     * Makes a filter. With a generated {@code Handler} whose methods take the request and return a page:
     *
     * <pre>{@code
     * RouteFilter.of(BlogRouter.router(), (route, request, response) ->
     *     response.getWriter().write(BlogRouter.dispatch(route, request, pages)))
     * }</pre>
     *
     * @param <T> what the routes have in common
     * @param router the routes, without the context path
     * @param handler what answers a request that a route takes
     * @return a filter that passes on a 404, a 405, and an OPTIONS request that no route takes
     */
    public static <T> RouteFilter<T> of(Router<T> router, Handler<? super T> handler) {
        Mounts<T> mounts = new Mounts<>(Containers.guarded(Objects.requireNonNull(router, "router")));
        return new RouteFilter<>(mounts, handler, RouteFilter::sendProblem, false);
    }

    /**
     * Gives a filter that passes no request on, for an application that has only these routes.
     *
     * <pre>{@code
     * GET     /elsewhere  ->  404
     * PUT     /search     ->  405, with Allow: GET, HEAD
     * OPTIONS /search     ->  405, with Allow: GET, HEAD
     * }</pre>
     *
     * @return a new filter
     */
    public RouteFilter<T> exclusive() {
        return new RouteFilter<>(mounts, handler, errorHandler, true);
    }

    /**
     * Gives a filter that answers errors in another way than with problem JSON. When the handler is called, the status
     * is set, and so are {@code Location} for a 308 and {@code Allow} for a 405. It may change them.
     *
     * <pre>{@code
     * onError((error, request, response) -> response.sendError(error.status(), error.message()))
     *
     * GET /search?page=two  ->  400, with the application's error page
     * GET /elsewhere        ->  down the chain, unless the filter is exclusive
     * }</pre>
     *
     * @param errorHandler what answers each error that the filter does not pass on
     * @return a new filter
     */
    public RouteFilter<T> onError(Handler<? super MatchError> errorHandler) {
        return new RouteFilter<>(mounts, handler, errorHandler, exclusive);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse
                && answer(httpRequest, httpResponse))) {
            chain.doFilter(request, response);
        }
    }

    /** Returns false if the request is for the rest of the chain. */
    private boolean answer(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        FilterPass dispatch = FilterPass.of(request);
        if (dispatch == null) {
            return false;
        }
        Either<MatchError, T> result = mounts.at(dispatch.contextPath())
                .resolve(dispatch.method(), dispatch.target())
                .result();
        if (result instanceof Either.Right<MatchError, T> route) {
            call(handler, route.value(), request, response);
            return true;
        }
        MatchError error = ((Either.Left<MatchError, T>) result).value();
        if (passesOn(dispatch, error)) {
            return false;
        }
        if (dispatch.type() == DispatcherType.INCLUDE) {
            throw new ServletException("Cannot include a route: " + error.message());
        }
        response.setStatus(error.status());
        error.location().ifPresent(location -> response.setHeader("Location", location));
        if (!error.allowedMethods().isEmpty()) {
            response.setHeader("Allow", String.join(", ", error.allowedMethods()));
        }
        call(errorHandler, error, request, response);
        return true;
    }

    private boolean passesOn(FilterPass dispatch, MatchError error) {
        boolean foreign = error.status() == HttpServletResponse.SC_NOT_FOUND
                || error.status() == HttpServletResponse.SC_METHOD_NOT_ALLOWED
                || (dispatch.method().equals("OPTIONS") && error.route().isEmpty());
        return switch (dispatch.type()) {
            case REQUEST -> foreign && !exclusive;
            // The application itself chose the target, which may be a view under /WEB-INF.
            case FORWARD, INCLUDE, ASYNC -> foreign;
            // A second error would hide the first.
            case ERROR -> true;
        };
    }

    private static <V> void call(
            Handler<? super V> handler, V value, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        try {
            handler.handle(value, request, response);
        } catch (IOException | ServletException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new ServletException(e);
        }
    }

    private static void sendProblem(MatchError error, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String json = error.toJson();
        response.setContentType("application/problem+json");
        try {
            response.getOutputStream().write(json.getBytes(StandardCharsets.UTF_8));
        } catch (IllegalStateException writerInUse) {
            // An earlier filter, or a servlet that forwards, took the writer. The JSON is ASCII, so its charset will
            // do.
            response.getWriter().write(json);
        }
    }
}
