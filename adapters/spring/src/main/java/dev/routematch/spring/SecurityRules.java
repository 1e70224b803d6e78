package dev.routematch.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.util.function.SingletonSupplier;

/** Asks Spring Security's rules about another spelling of a request that they have let through. */
final class SecurityRules {
    /** It is on a request while that is inside Spring Security's filters. A test may have left them out. */
    private static final String APPLIED = FilterChainProxy.class.getName() + ".APPLIED";

    private static final Authentication NOBODY = new AnonymousAuthenticationToken(
            "routematch", "anonymousUser", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));

    private final SingletonSupplier<List<SecurityFilterChain>> chains;
    private final ObjectProvider<SecurityContextHolderStrategy> holder;

    SecurityRules(ApplicationContext context) {
        this.chains = SingletonSupplier.of(() -> context.getBeanProvider(SecurityFilterChain.class)
                .orderedStream()
                .toList());
        this.holder = context.getBeanProvider(SecurityContextHolderStrategy.class);
    }

    /**
     * Throws if a rule on that spelling denies it. If a spelling that no rule names is denied too, the rule is a general
     * one, and the request was let through by an exception to it: a rule that permits the spelling that was sent.
     */
    void check(HttpServletRequest sent, Spellings.Other other) {
        if (sent.getAttribute(APPLIED) == null) {
            return;
        }
        Optional<SecurityFilterChain> passed = chainOf(new Rehearsal(sent));
        if (!allows(other.request(), passed) && allows(other.unnamed().get(), passed)) {
            throw new AccessDeniedException("Access Denied");
        }
    }

    private Optional<SecurityFilterChain> chainOf(HttpServletRequest request) {
        return chains.obtain().stream().filter(chain -> chain.matches(request)).findFirst();
    }

    /** Another chain may know its users by other means, so it has to allow the request to anybody. */
    private boolean allows(HttpServletRequest request, Optional<SecurityFilterChain> passed) {
        Optional<SecurityFilterChain> chain = chainOf(request);
        Authentication user = chain.equals(passed)
                ? holder.getIfUnique(SecurityContextHolder::getContextHolderStrategy)
                        .getContext()
                        .getAuthentication()
                : null;
        for (Filter filter : chain.map(SecurityFilterChain::getFilters).orElse(List.of())) {
            if (filter instanceof AuthorizationFilter rules
                    && !grants(rules, Objects.requireNonNullElse(user, NOBODY), request)) {
                return false;
            }
        }
        return true;
    }

    private static boolean grants(AuthorizationFilter rules, Authentication user, HttpServletRequest request) {
        try {
            AuthorizationResult result = rules.getAuthorizationManager().authorize(() -> user, request);
            return result == null || result.isGranted();
        } catch (RuntimeException e) {
            // A rule that cannot read this spelling, as by Enum.valueOf, would not have let it through.
            return false;
        }
    }
}
