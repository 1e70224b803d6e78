package dev.routematch.spring;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Chooses the method for a request: the router picks a route, which then has to beat Spring's own mappings. */
final class RouteLookup extends RouteMethods {
    private final RequestMappingHandlerMapping spring;

    @SuppressWarnings("removal") // Applications that still match by AntPathMatcher need the same here.
    RouteLookup(Routers routers, Unmapped unmapped, RequestMappingHandlerMapping spring) {
        super(routers, unmapped);
        this.spring = spring;
        setPatternParser(spring.getPatternParser());
        if (!spring.usesPathPatterns()) {
            setPathMatcher(spring.getPathMatcher());
            setUrlPathHelper(spring.getUrlPathHelper());
        }
        setContentNegotiationManager(spring.getContentNegotiationManager());
        setApiVersionStrategy(spring.getApiVersionStrategy());
        setCorsProcessor(spring.getCorsProcessor());
        if (spring.getCorsConfigurationSource() != null) {
            setCorsConfigurationSource(spring.getCorsConfigurationSource());
        }
    }

    /** Spring's list has the {@code MappedInterceptor} beans already, which must not run twice. */
    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {
        HandlerInterceptor[] all = spring.getAdaptedInterceptors();
        if (all != null) {
            Collections.addAll(interceptors, all);
        }
    }

    /** The dispatch as the router gets it. An error page keeps the failed request's query only if that suits it. */
    Dispatch dispatchOf(HttpServletRequest request) {
        Dispatch dispatch = Dispatch.of(request);
        return isErrorPage(request) && !match(dispatch).isRight() ? dispatch.withoutQuery() : dispatch;
    }

    /** The route that wins in the router, if it has a method. */
    Optional<RouteInfo> find(String method, String target) {
        return routers.router().find(method, target).filter(this::isMapped);
    }

    boolean isMapped(RouteInfo route) {
        return !methodsOf(route.type()).isEmpty();
    }

    Either<MatchError, Object> match(Dispatch dispatch) {
        return routers.router().match(dispatch.method(), dispatch.target());
    }

    @Override
    protected @Nullable HandlerMethod lookupHandlerMethod(String lookupPath, HttpServletRequest request)
            throws Exception {
        Dispatch dispatch = dispatchOf(request);
        RouteInfo route = find(dispatch.method(), dispatch.target()).orElse(null);
        if (route == null) {
            return null;
        }
        List<Mapped> methods = methodsOf(route.type());
        Optional<RequestMappingInfo> accepting = best(methods.stream().map(Mapped::conditions), request);
        Optional<RequestMappingInfo> rival = best(spring.getHandlerMethods().keySet().stream(), request);
        if (rival.isPresent()) {
            RequestMappingInfo conditions = accepting.orElseGet(() -> RequestMappingInfo.paths()
                    .options(getBuilderConfiguration())
                    .build());
            if (Contender.of(routers.router(), route, dispatch, conditions).compareTo(rival.get(), request) > 0) {
                return null;
            }
        }
        Claim claim = new Claim(dispatch, route, match(dispatch));
        boolean moved = claim.location().isPresent();
        if (isErrorPage(request) && (accepting.isEmpty() || !claim.result().isRight())) {
            return null;
        }
        if (accepting.isEmpty() && !moved && rival.isPresent()) {
            return null;
        }
        try {
            if (accepting.isPresent()) {
                return super.lookupHandlerMethod(keyOf(route.type()), request);
            }
            // A redirect has no media type to refuse. Any method will do for it, as it is not called.
            return moved ? methods.get(0).method() : refuse(methods, lookupPath, request);
        } finally {
            claim.publish(request, routers.router().captures(dispatch.method(), dispatch.target()), lookupPath);
        }
    }

    /** Throws Spring's 415 or 406, as for a {@code @RequestMapping} with these conditions. */
    private @Nullable HandlerMethod refuse(List<Mapped> methods, String lookupPath, HttpServletRequest request)
            throws ServletException {
        return handleNoMatch(methods.stream().map(Mapped::conditions).collect(Collectors.toSet()), lookupPath, request);
    }

    /** The path is tested first, since a condition on parameters makes the container read a form's body. */
    private static Optional<RequestMappingInfo> best(Stream<RequestMappingInfo> infos, HttpServletRequest request) {
        return infos.filter(info -> info.getActivePatternsCondition().getMatchingCondition(request) != null)
                .flatMap(info -> Stream.ofNullable(info.getMatchingCondition(request)))
                .min((a, b) -> a.compareTo(b, request));
    }

    /** A {@code redirectFrom} gets the interceptors and the CORS settings of its route's method. */
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object handler, HttpServletRequest request) {
        Claim claim = Objects.requireNonNull(Claim.of(request));
        Optional<HttpRequestHandler> redirect = claim.location()
                .map(location -> (same, response) -> claim.dispatch().redirect(location, response));
        return super.getHandlerExecutionChain(redirect.isPresent() ? redirect.get() : handler, request);
    }

    private static boolean isErrorPage(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ERROR;
    }
}
