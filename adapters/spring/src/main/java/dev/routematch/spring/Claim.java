package dev.routematch.spring;

import dev.routematch.MatchError;
import dev.routematch.Resolution;
import dev.routematch.RouteInfo;
import dev.routematch.Router;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * A route that the router has chosen for a dispatch. It is left on the request once it has beaten Spring's mappings
 * too. The record is not built until somebody asks for the result.
 *
 * @param urlOnly whether the record is read from the dispatch's query alone, and not from the request's parameters
 */
record Claim(Dispatch dispatch, RouteInfo route, RouteInfo.Form form, Resolution<Object> resolution, boolean urlOnly) {
    private static final String ATTRIBUTE = Claim.class.getName();

    /** Spring 7.1 sets this one, and earlier versions have no constant for it. */
    private static final String PARSED_PATTERN_ATTRIBUTE = HandlerMapping.class.getName() + ".bestMatchingPathPattern";

    /** The claim of the route that wins in a router, if one does. */
    static @Nullable Claim in(Router<Object> router, Dispatch dispatch) {
        Resolution<Object> resolution = router.resolve(dispatch.method(), dispatch.target());
        RouteInfo.Form form = resolution.form().orElse(null);
        // A redirect prints its record, and what came in a body must not get into a URL.
        return form == null
                ? null
                : new Claim(
                        dispatch,
                        resolution.route().orElseThrow(),
                        form,
                        resolution,
                        form.kind() == RouteInfo.Kind.REDIRECT);
    }

    Claim fromUrlOnly() {
        return new Claim(dispatch, route, form, resolution, true);
    }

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
    void publish(HttpServletRequest request, String lookupPath, Map<String, String> variables) {
        String template = route.template();
        request.setAttribute(ATTRIBUTE, this);
        request.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, variables);
        request.setAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, lookupPath);
        request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, template);
        request.removeAttribute(PARSED_PATTERN_ATTRIBUTE);
        label(request, template);
    }

    /** Whether the request came by a {@code redirectFrom}, and its values have a link to lead to. */
    boolean isRedirect() {
        return location().isPresent();
    }

    /** Where a {@code redirectFrom} leads. */
    Optional<String> location() {
        return form.kind() == RouteInfo.Kind.REDIRECT
                ? resolution.result().fold(MatchError::location, value -> Optional.empty())
                : Optional.empty();
    }

    /** The route's method that took the request, or null if that is {@code *} or Spring has no name for it. */
    @Nullable
    RequestMethod declaredMethod() {
        if (route.methods().contains(dispatch.method())) {
            return RequestMethod.resolve(dispatch.method());
        }
        // A request by a method that the route does not name is a HEAD, which GET takes.
        return Listings.takesAnyMethod(route) ? null : RequestMethod.GET;
    }
}
