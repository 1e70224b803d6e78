package dev.routematch.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.MatchError;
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
 * @param result the record, or the error with a caret under each fault
 * @param link the canonical link, of the record or of where a redirect leads
 * @param winner the route that took the request, even if it then refused the query
 */
record Inspection(int status, String result, Optional<String> link, Optional<RouteInfo> winner) {
    /** Guarded, as the filter's own is. */
    private static final Router<Blog> ROUTER = BlogRouter.router().guarded();

    static Inspection of(Blog.Inspect request) {
        return ROUTER.match(request.method(), request.url())
                .fold(error -> refused(request.method(), error), Inspection::matched);
    }

    private static Inspection matched(Blog route) {
        return new Inspection(
                200, route.toString(), ROUTER.tryPrint(route).toOptional(), Optional.of(ROUTER.info(route)));
    }

    private static Inspection refused(String method, MatchError error) {
        Optional<String> link = error.location()
                .flatMap(location ->
                        ROUTER.match(method, location).flatMap(ROUTER::tryPrint).toOptional());
        return new Inspection(error.status(), error.render(), link, error.route());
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
        byte[] source = Resources.read("/generated/BlogRouter.java")
                .orElseThrow(() -> new IllegalStateException("The router's source is missing. Run mvn compile."));
        String javadoc = "^  /\\*\\*.*\n";
        String method = "  private static Match<" + Pattern.quote(nameOf(route)) + ">(?s:.*?)^  }\n";
        return Pattern.compile(javadoc + method, Pattern.MULTILINE)
                .matcher(new String(source, UTF_8).replace("\r\n", "\n"))
                .results()
                .map(found -> found.group().indent(-2))
                .collect(Collectors.joining("\n"));
    }
}
