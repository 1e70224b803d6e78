package dev.routematch.spring;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import dev.routematch.Router;
import dev.routematch.spi.ServedRoutes;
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
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.CorsUtils;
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
final class RouteHandlerMapping extends RouteMethods implements ServedRoutes<HttpServletRequest> {
    /** Spring's functional routes have the same, and come first since they are declared first. */
    static final int ORDER = -1;

    /** The key that Spring Security adds to the URL that it returns to after a login. */
    private static final String CONTINUE = "continue";

    final Slashes slashes;
    final Readings readings;
    final Rivals rivals;
    private final SpellingGuards spellingGuards;
    private final SingletonSupplier<List<HandlerMapping>> all =
            SingletonSupplier.of(() -> inOrder(obtainApplicationContext(), HandlerMapping.class));

    RouteHandlerMapping(ApplicationContext context, Routers routers, RequestMappingHandlerMapping spring) {
        super(routers, Unmapped.of(context), new SpringMapping(spring), new MoveChecks(context));
        this.readings = new Readings(routers.router());
        this.rivals = new Rivals(spring);
        this.slashes = new Slashes(context);
        this.spellingGuards = new SpellingGuards(context);
        setOrder(ORDER);
    }

    @Override
    public List<RouteInfo> served() {
        return routers.router().routes().stream().filter(this::isMapped).toList();
    }

    @Override
    public List<RouteInfo> declaredBy(Class<?> type) {
        return routers.routerOf(type).routes().stream()
                .filter(route -> route.type() == type)
                .toList();
    }

    @Override
    public Optional<Either<MatchError, RouteInfo>> answer(HttpServletRequest request) throws Exception {
        Claim claim = Claim.of(request);
        if (claim != null) {
            return Optional.of(
                    readings.read(claim, request, Parameters.Editor.NONE).map(record -> claim.route()));
        }
        return hasMethods() ? new Misses(this, request).redirection().map(Either::left) : Optional.empty();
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

    /** The route that wins in a router, whether it has a method or not. */
    @Nullable
    Claim resolve(Router<Object> router, HttpServletRequest request) {
        Dispatch dispatch = readings.withLiterals(dispatchOf(request), request);
        Claim claim = Claim.in(router, dispatch);
        if (claim != null
                && Libraries.SECURITY
                && dispatch.endsWithKey(CONTINUE)
                && !claim.route().takesKey(CONTINUE)) {
            claim = Claim.in(router, dispatch.withoutLastKey());
        }
        // An error page keeps the failed request's parameters only if they suit it.
        if (isErrorPage(request)
                && (claim == null
                        || (isMapped(claim.route())
                                && readings.tryToRead(claim, request).isEmpty()))) {
            claim = Claim.in(router, dispatch.withQuery(""));
            return claim == null ? null : claim.fromUrlOnly();
        }
        return claim;
    }

    @Override
    protected @Nullable HandlerMethod getHandlerInternal(HttpServletRequest request) throws Exception {
        Claim.clear(request);
        if (!Dispatch.isServedBy(obtainApplicationContext(), request)) {
            return null;
        }
        Claim claim = hasMethods() ? resolve(routers.router(), request) : null;
        HandlerMethod method = null;
        if (claim != null && isMapped(claim.route())) {
            request.removeAttribute(PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
            try {
                method = methodFor(claim, initLookupPath(request), request);
            } finally {
                ProducesRequestCondition.clearMediaTypesAttribute(request);
            }
        }
        Sightings.check(
                request,
                method == null ? null : claim,
                seen -> !isMapped(seen.route()) && !rivals.beat(seen, null, initLookupPath(request), request));
        return method == null ? null : method.createWithResolvedBean();
    }

    List<HandlerMapping> earlierMappings() {
        return allMappings().subList(0, allMappings().indexOf(this));
    }

    /** What a mapping that the dispatcher servlet asks before this one has for a request. */
    @Nullable
    Object earlierHandler(HttpServletRequest request) throws Exception {
        for (HandlerMapping mapping : earlierMappings()) {
            HandlerExecutionChain chain = mapping.getHandler(request);
            if (chain != null) {
                return chain.getHandler();
            }
        }
        return null;
    }

    /** Leaves on a request what conditions on its path read, and gives that path. */
    String lookupPathOf(HttpServletRequest request) {
        return initLookupPath(request);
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
                || (isErrorPage(request)
                        && (accepted == null
                                || readings.tryToRead(claim, request).isEmpty()))
                || claim.location()
                        .filter(to -> slashes.undo(claim.dispatch(), to, request))
                        .isPresent()) {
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
            claim.publish(request, lookupPath, readings.spellingsOf(claim).variables(claim));
            throw refusal;
        }
        if (method != null) {
            claim.publish(request, lookupPath, readings.spellingsOf(claim).variables(claim));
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

    /**
     * A {@code redirectFrom} gets the interceptors and the CORS settings of its route's method. A method also gets what
     * guards the other spellings of its URL.
     */
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object handler, HttpServletRequest request) {
        Claim claim = Objects.requireNonNull(Claim.of(request));
        Optional<HttpRequestHandler> redirect = claim.location()
                .map(location -> (same, response) -> claim.dispatch().redirect(location, same, response));
        if (redirect.isPresent()) {
            return super.getHandlerExecutionChain(redirect.get(), request);
        }
        HandlerExecutionChain chain = super.getHandlerExecutionChain(handler, request);
        if (!isErrorPage(request) && !CorsUtils.isPreFlightRequest(request) && !(request instanceof Rehearsal)) {
            for (Spellings.Other other : readings.spellingsOf(claim).others(claim, request)) {
                initLookupPath(other.request());
                spellingGuards.addTo(chain, super.getHandlerExecutionChain(handler, other.request()), other);
            }
        }
        return chain;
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
