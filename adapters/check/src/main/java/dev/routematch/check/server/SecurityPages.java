package dev.routematch.check.server;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.Submission;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.ui.DefaultLoginPageGeneratingFilter;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.ReflectionUtils;

/**
 * What Spring Security's filters serve, such as {@code /login}, {@code /logout} and {@code /oauth2/authorization/x}.
 * They do not publish their paths, so this looks in their fields for request matchers. It is loaded only if Spring
 * Security is there.
 */
final class SecurityPages {
    private static final Pattern PATH = Pattern.compile("/[\\w./-]*");

    private final List<RequestMatcher> matchers = new ArrayList<>();

    SecurityPages(ApplicationContext context) {
        Set<SecurityFilterChain> chains = new LinkedHashSet<>(Beans.of(context, SecurityFilterChain.class));
        Beans.of(context, FilterChainProxy.class).forEach(proxy -> chains.addAll(proxy.getFilterChains()));
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (SecurityFilterChain chain : chains) {
            for (Filter filter : chain.getFilters()) {
                if (!(filter instanceof CsrfFilter)) {
                    collect(filter, seen);
                }
                if (filter instanceof DefaultLoginPageGeneratingFilter login && login.isEnabled()) {
                    matchers.add(request -> request.getMethod().equals("GET")
                            && request.getRequestURI().equals(login.getLoginPageUrl()));
                }
            }
        }
        // One that takes any path guards requests and serves none.
        matchers.removeIf(SecurityPages::takesAnyPath);
    }

    /** The OAuth 2 and SAML filters keep their matchers in resolvers. */
    private void collect(Object holder, Set<Object> seen) {
        if (!seen.add(holder)) {
            return;
        }
        ReflectionUtils.doWithFields(holder.getClass(), field -> {
            boolean matcher = RequestMatcher.class.isAssignableFrom(field.getType());
            if ((matcher || field.getType().getName().endsWith("RequestResolver")) && field.trySetAccessible()) {
                Object value = field.get(holder);
                if (value instanceof RequestMatcher found) {
                    matchers.add(found);
                } else if (value != null) {
                    collect(value, seen);
                }
            }
        });
    }

    private static boolean takesAnyPath(RequestMatcher matcher) {
        try {
            return matcher.matches(ProbeRequest.of(Request.of("GET", Server.NO_PATH), null, null))
                    || matcher.matches(ProbeRequest.of(Request.of("POST", Server.NO_PATH), null, null));
        } catch (RuntimeException e) {
            // It needs more of a request than its path, which those of the filters that serve pages do not.
            return true;
        }
    }

    boolean takes(Request request) {
        HttpServletRequest probe = ProbeRequest.of(request, null, null);
        return matchers.stream().anyMatch(matcher -> matcher.matches(probe));
    }

    /** A matcher tells its path only in its {@code toString}, so each path that is found there is put to the test. */
    Stream<Endpoint> endpoints() {
        return matchers.stream()
                .flatMap(matcher -> PATH.matcher(matcher.toString()).results())
                .map(MatchResult::group)
                .distinct()
                .flatMap(path -> Submission.METHODS.stream()
                        .filter(method -> takes(Request.of(method, path)))
                        .map(method -> Endpoint.of(List.of(method), path)));
    }
}
