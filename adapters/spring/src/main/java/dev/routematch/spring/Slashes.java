package dev.routematch.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.UrlHandlerFilter;

/** Tells where a filter would undo the trailing slash that a 308 adds or removes, and send the client round in a circle. */
final class Slashes {
    private final SingletonSupplier<List<UrlHandlerFilter>> filters;

    Slashes(ApplicationContext context) {
        this.filters = SingletonSupplier.of(() -> Filters.of(context)
                .flatMap(bean -> bean instanceof FilterRegistrationBean<?> registration
                                && registration.getFilter() instanceof UrlHandlerFilter filter
                        ? Stream.of(filter)
                        : Stream.empty())
                .toList());
    }

    boolean undo(Dispatch dispatch, String location, HttpServletRequest request) {
        String path = location.split("\\?", 2)[0];
        boolean adds = path.equals(dispatch.path() + "/");
        if (!adds && !dispatch.path().equals(path + "/")) {
            return false;
        }
        boolean wasSentSo = request.getDispatcherType() == DispatcherType.REQUEST
                && Dispatch.asSent(request).getRequestURI().endsWith("/") == adds;
        return wasSentSo
                || (adds
                        && filters.obtain().stream()
                                .anyMatch(filter -> !passes(filter, request, dispatch.prefix() + path)));
    }

    /** The filter does not show its patterns, so it is tried. It may redirect, to a response that goes nowhere. */
    private static boolean passes(UrlHandlerFilter filter, HttpServletRequest request, String uri) {
        Rehearsal next = new Rehearsal(request, uri);
        Collections.list(next.getAttributeNames()).forEach(next::removeAttribute);
        AtomicBoolean unchanged = new AtomicBoolean();
        try {
            filter.doFilter(
                    next,
                    LinkRequest.blank(HttpServletResponse.class, Map.of()),
                    (passed, response) -> unchanged.set(passed.equals(next)));
        } catch (IOException | ServletException e) {
            throw new IllegalStateException("Cannot tell what a UrlHandlerFilter does with a trailing slash.", e);
        }
        return unchanged.get();
    }
}
