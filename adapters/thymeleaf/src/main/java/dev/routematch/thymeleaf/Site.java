package dev.routematch.thymeleaf;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.filter.UrlHandlerFilter;

/** All that the application serves under its context path. */
final class Site {
    private static final String SECURITY = "org.springframework.security.web.SecurityFilterChain";

    private final Routing routing;
    private final Mappings mappings;
    private final Servlets servlets;
    private final Destination security;
    private final boolean ignoresTrailingSlash;
    private final Map<Request, Verdict> verdicts = new HashMap<>();

    Site(WebApplicationContext context, Routing routing) {
        this.routing = routing;
        this.mappings = new Mappings(context);
        this.servlets = new Servlets(context);
        this.security = ClassUtils.isPresent(SECURITY, Site.class.getClassLoader())
                ? new SecurityPages(context)
                : request -> Verdict.NOT_FOUND;
        this.ignoresTrailingSlash = mappings.ignoresTrailingSlash() || servlets.hasFilter(UrlHandlerFilter.class);
    }

    /** Whether a form's {@code _method} field changes the method of its request. */
    boolean readsMethodField() {
        return servlets.hasFilter(HiddenHttpMethodFilter.class);
    }

    Verdict answer(Request request) {
        return verdicts.computeIfAbsent(request, this::search);
    }

    private Verdict search(Request request) {
        try {
            Verdict verdict = ask(request);
            String path = request.path();
            if (verdict.isFault() && ignoresTrailingSlash && path.length() > 1 && path.endsWith("/")) {
                verdict = verdict.or(ask(request.withPath(path.substring(0, path.length() - 1))));
            }
            return verdict;
        } catch (RuntimeException e) {
            // The application's own codecs, constructors and resolvers run here, and outside any request.
            return Verdict.unchecked("Looking it up threw " + e + ".");
        }
    }

    private Verdict ask(Request request) {
        Verdict verdict = Verdict.NOT_FOUND;
        for (String prefix : servlets.dispatcherPaths()) {
            Request within = under(prefix, request);
            if (within != null) {
                verdict = verdict.or(askDispatcher(within));
            } else if (request.isDynamic() && prefix.startsWith(request.literalStart())) {
                verdict = verdict.or(Verdict.unchecked("Its dynamic part may hold the servlet's path."));
            }
        }
        return verdict.kind() == Verdict.Kind.GOOD
                ? verdict
                : verdict.or(security.answer(request)).or(servlets.answer(request));
    }

    private Verdict askDispatcher(Request request) {
        Verdict route = routing.answer(request);
        if (route.kind() == Verdict.Kind.GOOD) {
            return route;
        }
        Verdict spring = mappings.answer(request);
        // A route that gets the request answers it, even if a mapping such as /** would have taken it too.
        boolean routeWins = (route.kind() == Verdict.Kind.REFUSED || route.kind() == Verdict.Kind.WARNING)
                && !request.isDynamic()
                && route.literals() >= spring.literals();
        return routeWins ? route : route.or(spring);
    }

    /** The request without a prefix of its path, or null if its path has another start. */
    static @Nullable Request under(String prefix, Request request) {
        if (!(request.path() + "/").startsWith(prefix + "/")) {
            return null;
        }
        return request.withPath(
                request.path().equals(prefix) ? "/" : request.path().substring(prefix.length()));
    }

    /** Whether the request's path is the end of a route or a mapping. */
    boolean hasPathEndingAs(Request request) {
        return endpoints(request).anyMatch(endpoint -> endpoint.shape().endsIn(request.path()));
    }

    private Stream<Endpoint> endpoints(Request request) {
        return Stream.concat(routing.suggestions(request), mappings.suggestions(request));
    }

    /** The route, mapping, file or page of Spring Security that is most like a request that nothing takes. */
    Optional<String> nearest(Request request) {
        String prefix = servlets.dispatcherPaths().iterator().next();
        Request within = Objects.requireNonNullElse(under(prefix, request), request);
        Comparator<Suggestion> byDistance = Comparator.comparingDouble(Suggestion::distance)
                .thenComparing(suggestion -> !request.allowedBy(suggestion.methods()))
                .thenComparing(Suggestion::text);
        return Stream.concat(
                        endpoints(within).map(endpoint -> Suggestion.of(endpoint, prefix, within)),
                        security.suggestions(request).map(endpoint -> Suggestion.of(endpoint, "", request)))
                .min(byDistance)
                .map(Suggestion::text);
    }

    private record Suggestion(String text, Collection<String> methods, double distance) {
        /** The endpoint and the request are both without the prefix, and the text has it. */
        static Suggestion of(Endpoint endpoint, String prefix, Request request) {
            Endpoint shown = new Endpoint(endpoint.methods(), prefix + endpoint.pattern(), endpoint.shape());
            return new Suggestion(
                    shown.toString(), endpoint.methods(), endpoint.shape().distance(request.path()));
        }
    }
}
