package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.HttpMethod;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * What the dispatcher servlet asks, after functional routes and before {@code @RequestMapping} methods. It is no
 * {@code RequestMappingHandlerMapping} itself, so that the application can still inject Spring's by type.
 */
final class RouteHandlerMapping implements HandlerMapping, Ordered {
    private final ApplicationContext context;
    private final RouteLookup lookup;
    private final Misses misses;
    private final SingletonSupplier<List<HandlerMapping>> all;

    RouteHandlerMapping(ApplicationContext context, RouteLookup lookup) {
        this.context = context;
        this.lookup = lookup;
        this.misses = new Misses(lookup);
        this.all = SingletonSupplier.of(() -> inOrder(context, HandlerMapping.class));
    }

    /** The beans of a type, as the dispatcher servlet finds and orders them. */
    static <T> List<T> inOrder(ApplicationContext context, Class<T> type) {
        List<T> beans = new ArrayList<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type, true, false)
                .values());
        AnnotationAwareOrderComparator.sort(beans);
        return beans;
    }

    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public boolean usesPathPatterns() {
        return true;
    }

    RouteLookup lookup() {
        return lookup;
    }

    Misses misses() {
        return misses;
    }

    /** The mappings that the dispatcher servlet asks, up to and including this one. */
    List<HandlerMapping> upToThis() {
        return all.obtain().subList(0, all.obtain().indexOf(this) + 1);
    }

    /** A dispatcher servlet with a child context finds this bean too, but has controllers of its own. */
    boolean serves(HttpServletRequest request) {
        Object dispatching = request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE);
        return !lookup.routers.byType().isEmpty() && (dispatching == null || dispatching.equals(context));
    }

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
        Claim.clear(request);
        if (!serves(request)) {
            return null;
        }
        HandlerExecutionChain chain = lookup.getHandler(request);
        if (chain != null) {
            return chain;
        }
        Claim.clear(request);
        Dispatch dispatch = Dispatch.of(request);
        Set<String> allowed = HttpMethod.OPTIONS.matches(request.getMethod()) && !CorsUtils.isPreFlightRequest(request)
                ? misses.allowedMethods(dispatch)
                : Set.of();
        return allowed.isEmpty() ? null : options(request, allowed);
    }

    /** Spring's answer to OPTIONS, with the router's methods added unless a controller wrote it. */
    private @Nullable HandlerExecutionChain options(HttpServletRequest request, Set<String> allowed) throws Exception {
        for (HandlerMapping later :
                all.obtain().subList(upToThis().size(), all.obtain().size())) {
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
