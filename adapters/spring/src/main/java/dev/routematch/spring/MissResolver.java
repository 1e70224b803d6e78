package dev.routematch.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.HttpMethod;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.WebUtils;

/**
 * Amends Spring's 404 and 405 with what the router knows. That has to wait until Spring has failed, since only the
 * handler of static files can tell whether it has a file.
 */
final class MissResolver implements HandlerExceptionResolver, Ordered {
    private final RouteHandlerMapping mapping;
    private final SingletonSupplier<List<HandlerExceptionResolver>> all;

    MissResolver(ApplicationContext context, RouteHandlerMapping mapping) {
        this.mapping = mapping;
        this.all = SingletonSupplier.of(() -> RouteHandlerMapping.inOrder(context, HandlerExceptionResolver.class));
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!isMiss(exception)
                || Misses.isApplicationCode(handler)
                || !mapping.serves(request)
                || request.getDispatcherType() == DispatcherType.ERROR
                || WebUtils.isIncludeRequest(request)
                || CorsUtils.isPreFlightRequest(request)) {
            return null;
        }
        Misses misses = new Misses(mapping, request);
        Misses.Moved moved = misses.moved().orElse(null);
        if (moved != null) {
            try {
                misses.redirect(moved, response);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new ModelAndView();
        }
        Set<String> allowed = new TreeSet<>(misses.allowedMethods());
        if (allowed.isEmpty()) {
            return null;
        }
        if (exception instanceof HttpRequestMethodNotSupportedException refusal
                && refusal.getSupportedMethods() != null) {
            Collections.addAll(allowed, refusal.getSupportedMethods());
        }
        Claim.label(request, null);
        if (HttpMethod.OPTIONS.matches(request.getMethod())) {
            Misses.answerOptions(allowed, response);
            return new ModelAndView();
        }
        return passOn(request, response, new HttpRequestMethodNotSupportedException(request.getMethod(), allowed));
    }

    private static boolean isMiss(Exception exception) {
        return exception instanceof NoResourceFoundException
                || exception instanceof NoHandlerFoundException
                || exception instanceof HttpRequestMethodNotSupportedException;
    }

    /** Gives the application's handlers and error pages the 405, as if a mapping had thrown it. */
    private @Nullable ModelAndView passOn(HttpServletRequest request, HttpServletResponse response, Exception refusal) {
        for (HandlerExceptionResolver resolver : all.obtain()) {
            ModelAndView answer = resolver instanceof MissResolver
                    ? null
                    : resolver.resolveException(request, response, null, refusal);
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }
}
