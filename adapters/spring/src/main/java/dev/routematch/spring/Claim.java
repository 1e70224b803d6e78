package dev.routematch.spring;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerMapping;

/** A route that has won a dispatch, against Spring's mappings too, and what the router made of it. */
record Claim(Dispatch dispatch, RouteInfo route, Either<MatchError, Object> result) {
    private static final String ATTRIBUTE = Claim.class.getName();

    /** The claim on the current dispatch, if there is one. */
    static @Nullable Claim of(HttpServletRequest request) {
        return (Claim) request.getAttribute(ATTRIBUTE);
    }

    static void clear(HttpServletRequest request) {
        request.removeAttribute(ATTRIBUTE);
    }

    /** Sets the {@code uri} tag of the request's metrics. */
    static void label(HttpServletRequest request, @Nullable String template) {
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(context -> context.setPathPattern(template));
    }

    /** Leaves on the request what Spring's own mappings leave there. */
    void publish(HttpServletRequest request, Map<String, String> captures, String lookupPath) {
        request.setAttribute(ATTRIBUTE, this);
        request.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, captures);
        request.setAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, lookupPath);
        request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, route.template());
        request.removeAttribute(HandlerMapping.BEST_MATCHING_PATH_PATTERN_ATTRIBUTE);
        label(request, route.template());
    }

    /** Where a {@code redirectFrom} leads. */
    Optional<String> location() {
        return result.fold(MatchError::location, value -> Optional.empty());
    }
}
