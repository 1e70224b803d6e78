package dev.routematch.spring;

import dev.routematch.Resolution;
import dev.routematch.RouteInfo;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.condition.ProducesRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * What the dispatcher servlet asks, after functional routes and before {@code @RequestMapping} methods. The router
 * picks a route with one search, and the route then has to beat those of Spring's mappings that match too.
 */
final class RouteHandlerMapping extends RouteMethods {
    /** Spring's functional routes have the same, and come first since they are declared first. */
    static final int ORDER = -1;

    /** The key that Spring Security adds to the URL that it returns to after a login. */
    private static final String CONTINUE = "continue";

    private static final boolean HAS_SECURITY = ClassUtils.isPresent(
            "org.springframework.security.web.savedrequest.RequestCache", RouteHandlerMapping.class.getClassLoader());

    private final Rivals rivals;
    private final SingletonSupplier<List<HandlerMapping>> all =
            SingletonSupplier.of(() -> inOrder(obtainApplicationContext(), HandlerMapping.class));

    RouteHandlerMapping(Routers routers, Unmapped unmapped, RequestMappingHandlerMapping spring) {
        super(routers, unmapped, new SpringMapping(spring));
        this.rivals = new Rivals(spring, routers.router().routes());
        setOrder(ORDER);
    }

    /** The beans of a type, as the dispatcher servlet finds and orders them. */
    static <T> List<T> inOrder(ApplicationContext context, Class<T> type) {
        List<T> beans = new ArrayList<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type, true, false)
                .values());
        AnnotationAwareOrderComparator.sort(beans);
        return beans;
    }

    /** The mappings that the dispatcher servlet asks, in its order. */
    List<HandlerMapping> allMappings() {
        return all.obtain();
    }

    /** A dispatcher servlet with a child context finds this bean too, but has controllers of its own. */
    boolean serves(HttpServletRequest request) {
        return hasMethods() && Dispatch.isServedBy(obtainApplicationContext(), request);
    }

    Dispatch dispatchOf(HttpServletRequest request) {
        // With AntPathMatcher, nobody need have parsed this dispatch's path.
        return Dispatch.of(
                request,
                usesPathPatterns() && ServletRequestPathUtils.hasParsedRequestPath(request)
                        ? ServletRequestPathUtils.getParsedRequestPath(request)
                        : ServletRequestPathUtils.parse(request));
    }

    /** The route that wins in the router, if it has a method. */
    @Nullable
    Claim resolve(HttpServletRequest request) {
        Dispatch dispatch = dispatchOf(request);
        Claim claim = resolve(dispatch);
        if (claim != null
                && HAS_SECURITY
                && dispatch.endsWithKey(CONTINUE)
                && !claim.route().takesKey(CONTINUE)) {
            claim = resolve(dispatch.withoutLastKey());
        }
        // An error page keeps the failed request's query only if that suits it.
        if (isErrorPage(request) && (claim == null || !claim.result().isRight())) {
            claim = resolve(dispatch.withoutQuery());
        }
        return claim;
    }

    private @Nullable Claim resolve(Dispatch dispatch) {
        Resolution<Object> resolution = routers.router().resolve(dispatch.method(), dispatch.target());
        RouteInfo route = resolution.route().orElse(null);
        return route == null || !isMapped(route)
                ? null
                : new Claim(dispatch, route, resolution.form().orElseThrow(), resolution);
    }

    @Override
    protected @Nullable HandlerMethod getHandlerInternal(HttpServletRequest request) throws Exception {
        Claim.clear(request);
        Claim claim = serves(request) ? resolve(request) : null;
        if (claim == null) {
            return null;
        }
        request.removeAttribute(PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        try {
            HandlerMethod method = methodFor(claim, initLookupPath(request), request);
            return method == null ? null : method.createWithResolvedBean();
        } finally {
            ProducesRequestCondition.clearMediaTypesAttribute(request);
        }
    }

    private @Nullable HandlerMethod methodFor(Claim claim, String lookupPath, HttpServletRequest request)
            throws Exception {
        List<Mapped> methods = methodsOf(claim.route());
        RequestMappingInfo accepted = null;
        for (Mapped method : methods) {
            RequestMappingInfo match = method.match(request);
            if (match != null && (accepted == null || match.compareTo(accepted, request) < 0)) {
                accepted = match;
            }
        }
        if (rivals.beat(claim, accepted, lookupPath, request)
                || (isErrorPage(request) && (accepted == null || !claim.result().isRight()))) {
            return null;
        }
        HandlerMethod method;
        try {
            if (accepted != null) {
                method = lookupHandlerMethod(methods.get(0).key(), request);
            } else {
                // A redirect has no media type to refuse. Any method will do for it, as it is not called.
                method = claim.isRedirect() ? methods.get(0).method() : refuse(methods, lookupPath, request);
            }
        } catch (Exception refusal) {
            claim.publish(request, lookupPath);
            throw refusal;
        }
        if (method != null) {
            claim.publish(request, lookupPath);
        }
        return method;
    }

    /** Throws Spring's 415, 406 or 400, as for a {@code @RequestMapping} with these conditions, or else gives null. */
    private @Nullable HandlerMethod refuse(List<Mapped> methods, String lookupPath, HttpServletRequest request)
            throws ServletException {
        return handleNoMatch(
                methods.stream().map(method -> method.conditionsFor(request)).collect(Collectors.toSet()),
                lookupPath,
                request);
    }

    /** A {@code redirectFrom} gets the interceptors and the CORS settings of its route's method. */
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object handler, HttpServletRequest request) {
        Claim claim = Objects.requireNonNull(Claim.of(request));
        Optional<HttpRequestHandler> redirect = claim.location()
                .map(location -> (same, response) -> claim.dispatch().redirect(location, response));
        return super.getHandlerExecutionChain(redirect.isPresent() ? redirect.get() : handler, request);
    }

    /** The CORS settings that a route's methods have at the request's path: the global ones, and their own. */
    @Nullable
    CorsConfiguration corsOf(RouteInfo route, HttpServletRequest request) {
        initLookupPath(request);
        CorsConfigurationSource global = getCorsConfigurationSource();
        CorsConfiguration all = global == null ? null : global.getCorsConfiguration(request);
        for (Mapped method : methodsOf(route)) {
            CorsConfiguration own = getCorsConfiguration(method.method(), request);
            all = all == null ? own : all.combine(own);
        }
        return all;
    }

    /** Spring's own answer to a CORS preflight. */
    HandlerExecutionChain preflight(CorsConfiguration cors, HttpServletRequest request) {
        return getCorsHandlerExecutionChain(request, new HandlerExecutionChain(this), cors);
    }

    private static boolean isErrorPage(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ERROR;
    }
}
