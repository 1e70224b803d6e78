package dev.routematch.example;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the router makes of a request. It names routes and shows source, so a real site would keep it for developers.
 *
 * @param result the record, or the error with a mark on each fault
 * @param linked the record, or that of where a redirect leads
 * @param winner the route that took the request, even if it then refused the query
 */
record Inspection(int status, List<Line> result, Optional<Blog> linked, Optional<RouteInfo> winner) {
    /** Guarded, as the filter's own is. */
    private static final Router<Blog> ROUTER = BlogRouter.router().guarded();

    static Inspection of(Blog.Inspect request) {
        return ROUTER.match(request.method(), request.url())
                .fold(
                        error -> new Inspection(
                                error.status(),
                                Line.explain(error),
                                error.location()
                                        .flatMap(url -> ROUTER.match(request.method(), url)
                                                .toOptional()),
                                error.route()),
                        route -> new Inspection(
                                200,
                                List.of(Line.plain(route.toString())),
                                Optional.of(route),
                                Optional.of(ROUTER.info(route))));
    }

    Optional<String> link() {
        return linked.flatMap(route -> ROUTER.tryPrint(route).toOptional());
    }

    static List<RouteInfo> routes() {
        return ROUTER.routes().stream()
                .sorted(Comparator.comparing(RouteInfo::template).thenComparing(RouteInfo::method))
                .toList();
    }

    /** The record's name in source, such as {@code Blog.Api.GetArticle}. */
    static String nameOf(RouteInfo route) {
        return route.type()
                .getCanonicalName()
                .substring(Blog.class.getPackageName().length() + 1);
    }

    /** The generated methods that match a route and its old URLs. The build copies the router's source for this. */
    static String sourceOf(RouteInfo route) {
        String source = Resources.read("/generated/BlogRouter.java")
                .orElseThrow(() -> new IllegalStateException("The router's source is missing. Run mvn compile."));
        String javadoc = "^  /\\*\\*.*\n";
        String method = "  private static Match<" + Pattern.quote(nameOf(route)) + ">(?s:.*?)^  }\n";
        return Pattern.compile(javadoc + method, Pattern.MULTILINE)
                .matcher(source.replace("\r\n", "\n"))
                .results()
                .map(found -> found.group().indent(-2))
                .collect(Collectors.joining("\n"));
    }
}
