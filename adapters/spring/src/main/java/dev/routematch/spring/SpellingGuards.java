package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.util.UrlPathHelper;

/** Puts what guards one of a request's other {@link Spellings} in front of its method too. */
final class SpellingGuards {
    private final SingletonSupplier<List<Collection<String>>> filterPatterns;
    private final @Nullable SecurityRules rules;

    SpellingGuards(ApplicationContext context) {
        this.filterPatterns = SingletonSupplier.of(() -> Filters.of(context)
                .map(AbstractFilterRegistrationBean::getUrlPatterns)
                .toList());
        this.rules = Libraries.SECURITY ? new SecurityRules(context) : null;
    }

    /** Adds the interceptors that only the other spelling has, and before them a check of filters and security rules. */
    void addTo(HandlerExecutionChain chain, HandlerExecutionChain otherChain, Spellings.Other other) {
        for (HandlerInterceptor interceptor : otherChain.getInterceptorList()) {
            // Spring makes an interceptor of its own anew for each chain.
            if (!chain.getInterceptorList().contains(interceptor)
                    && interceptor.getClass().getEnclosingClass() != AbstractHandlerMapping.class) {
                chain.addInterceptor(interceptor);
            }
        }
        chain.addInterceptor(0, new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (rules != null) {
                    rules.check(request, other);
                }
                checkFilters(request, other.request());
                return true;
            }
        });
    }

    /** It is too late to run a filter that the request has passed by. */
    private void checkFilters(HttpServletRequest sent, HttpServletRequest other) {
        for (Collection<String> patterns : filterPatterns.obtain()) {
            if (covers(patterns, other) && !covers(patterns, sent)) {
                throw new ResponseStatusException(
                        HttpStatus.FORBIDDEN, "A filter guards another spelling of this URL.");
            }
        }
    }

    /** The servlet specification's patterns: {@code /exact}, {@code /prefix/*} and {@code *.extension}. */
    private static boolean covers(Collection<String> patterns, HttpServletRequest request) {
        String path = UrlPathHelper.defaultInstance.getPathWithinApplication(request);
        return patterns.stream()
                .anyMatch(pattern -> pattern.endsWith("/*")
                        ? (path + "/").startsWith(pattern.substring(0, pattern.length() - 1))
                        : pattern.startsWith("*.") ? path.endsWith(pattern.substring(1)) : path.equals(pattern));
    }
}
