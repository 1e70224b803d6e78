package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpMethod;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Amends Spring's answer to an OPTIONS request that no route takes. A plain one lists the router's methods too, and a
 * CORS preflight for a path with the wrong trailing slash is answered as for the right one, so that the 308 can follow.
 */
final class OptionsMapping implements HandlerMapping, Ordered {
    private final RouteHandlerMapping routes;
    private final RequestMappingHandlerMapping spring;

    OptionsMapping(RouteHandlerMapping routes, RequestMappingHandlerMapping spring) {
        this.routes = routes;
        this.spring = spring;
    }

    @Override
    public int getOrder() {
        return RouteHandlerMapping.ORDER;
    }

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
        if (!HttpMethod.OPTIONS.matches(request.getMethod()) || !routes.serves(request)) {
            return null;
        }
        Misses misses = new Misses(routes, request);
        return CorsUtils.isPreFlightRequest(request)
                ? preflight(misses, request)
                : withMethods(misses.allowedMethods(), request);
    }

    private @Nullable HandlerExecutionChain preflight(Misses misses, HttpServletRequest request) throws Exception {
        CorsConfiguration cors = misses.moved().map(misses::corsOf).orElse(null);
        return cors == null || springHasMethodFor(request) ? null : routes.preflight(cors, request);
    }

    private boolean springHasMethodFor(HttpServletRequest request) throws Exception {
        try {
            return spring.getHandler(request) != null;
        } catch (HttpRequestMethodNotSupportedException e) {
            return false;
        }
    }

    /** Spring's answer, with these methods added unless a controller wrote it. */
    private @Nullable HandlerExecutionChain withMethods(Set<String> allowed, HttpServletRequest request)
            throws Exception {
        if (allowed.isEmpty()) {
            return null;
        }
        List<HandlerMapping> all = routes.allMappings();
        for (HandlerMapping later : all.subList(all.indexOf(this) + 1, all.size())) {
            HandlerExecutionChain chain = later.getHandler(request);
            if (chain != null) {
                if (!Misses.isApplicationCode(chain.getHandler())) {
                    chain.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public void postHandle(
                                HttpServletRequest same,
                                HttpServletResponse response,
                                Object handler,
                                @Nullable ModelAndView view) {
                            Misses.answerOptions(allowed, response);
                        }
                    });
                }
                return chain;
            }
        }
        return null;
    }
}
