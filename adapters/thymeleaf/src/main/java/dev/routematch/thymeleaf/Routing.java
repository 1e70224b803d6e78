package dev.routematch.thymeleaf;

import dev.routematch.RouteInfo;
import dev.routematch.RouteLink;
import dev.routematch.Router;
import dev.routematch.internal.syntax.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerMapping;

/** The routes of the application's routers. */
final class Routing implements Destination {
    /** One way in which a route takes a path: by its template or an alias, and with or without its optional captures. */
    private record Way(Router<?> router, RouteInfo route, Template template, Endpoint endpoint) {}

    private final List<Router<?>> routers = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();

    Routing(ApplicationContext context) {
        for (Router<?> router : routersOf(context)) {
            routers.add(router);
            for (RouteInfo route : router.routes()) {
                for (RouteInfo.Form form : route.forms()) {
                    Template template = Template.parse(form.template());
                    Endpoint endpoint = new Endpoint(route.methods(), form.template(), PathShape.ofRoute(template));
                    ways.add(new Way(router, route, template, endpoint));
                }
            }
        }
    }

    /** The Spring adapter's mapping supplies them all as one, those that are no beans too. */
    private static List<Router<?>> routersOf(ApplicationContext context) {
        for (HandlerMapping mapping : Beans.of(context, HandlerMapping.class)) {
            if (mapping instanceof Supplier<?> adapter && adapter.get() instanceof Router<?> router) {
                return List.of(router);
            }
        }
        return Beans.of(context, Router.class).stream()
                .<Router<?>>map(router -> router)
                .toList();
    }

    @Override
    public Stream<Endpoint> suggestions(Request request) {
        return ways.stream().map(Way::endpoint);
    }

    /** Whether a router, which knows no context path, reads this URL as the link's route. */
    boolean leadsTo(RouteLink<?> link, String url) {
        return routers.stream()
                .anyMatch(router -> router.match(link.method(), url).fold(error -> false, link.route()::equals));
    }

    @Override
    public Verdict answer(Request request) {
        Verdict verdict = answerExactly(request);
        String path = request.path();
        if (verdict.kind() != Verdict.Kind.NOT_FOUND || path.equals("/") || !mayRedirect(request)) {
            return verdict;
        }
        return answerExactly(request.withPath(path.endsWith("/") ? path.substring(0, path.length() - 1) : path + "/"));
    }

    /** Whether a router may take the path with its trailing slash added or removed. Only a literal one can be asked. */
    private boolean mayRedirect(Request request) {
        String target = request.samplePath() + "?" + Marks.fill(request.query(), "1");
        return request.isDynamic()
                || routers.stream()
                        .anyMatch(router -> request.methodsToTry().stream()
                                .anyMatch(method -> router.find(method, target).isPresent()
                                        || router.match(method, target)
                                                .fold(error -> error.status() == 308, route -> true)));
    }

    private Verdict answerExactly(Request request) {
        Verdict best = Verdict.NOT_FOUND;
        Verdict refusedByReader = Verdict.NOT_FOUND;
        for (Way way : ways) {
            Verdict verdict = answer(way, request);
            best = best.or(verdict);
            if (verdict.kind() == Verdict.Kind.REFUSED
                    && new QueryCheck(way.route, request).unreadKeys().isEmpty()) {
                refusedByReader = refusedByReader.or(verdict);
            }
        }
        // In /articles/*?page=two the star could be "new", but the link is meant for the route that reads its keys.
        boolean meantForReader = best.kind() == Verdict.Kind.WARNING
                && request.isDynamic()
                && refusedByReader.kind() == Verdict.Kind.REFUSED;
        return meantForReader ? refusedByReader : best;
    }

    private static Verdict answer(Way way, Request request) {
        PathShape shape = way.endpoint.shape();
        if (!request.allowedBy(way.endpoint.methods())
                || !shape.fits(request.path(), (name, text) -> true)
                || isOutranked(way, request)) {
            return Verdict.NOT_FOUND;
        }
        List<String> refusals = new ArrayList<>();
        boolean fits = shape.fits(request.path(), (name, text) -> {
            Optional<String> refusal = way.route.captures().stream()
                    .filter(capture -> capture.name().equals(name))
                    .findFirst()
                    .flatMap(capture -> QueryCheck.refusal(capture, name, text));
            refusal.ifPresent(refusals::add);
            return refusal.isEmpty();
        });
        if (!fits) {
            return shape.alignsWith(request.path())
                    ? refused(Verdict.Kind.FAULT, way, refusals.subList(0, 1))
                    : Verdict.NOT_FOUND;
        }
        QueryCheck query = new QueryCheck(way.route, request);
        List<String> lacking = query.lackingLiterals(way.template);
        if (!lacking.isEmpty()) {
            return refused(Verdict.Kind.FAULT, way, lacking);
        }
        List<String> faults =
                query.unsentKeys().isEmpty() ? confirm(query.faults(), way.router, request) : query.faults();
        if (!faults.isEmpty()) {
            return refused(Verdict.Kind.REFUSED, way, faults);
        }
        List<String> warnings = query.warnings();
        return warnings.isEmpty()
                ? Verdict.good(shape.literals())
                : Verdict.warning(way.endpoint + " " + String.join(", and ", warnings) + ".");
    }

    /** Whether another route gets a literal path. One with query literals may still win, by a dynamic value. */
    private static boolean isOutranked(Way way, Request request) {
        return !request.isDynamic()
                && request.methods().size() == 1
                && way.template.literals().isEmpty()
                && way.router
                        .find(request.methods().iterator().next(), request.samplePath())
                        .filter(winner -> !winner.equals(way.route))
                        .isPresent();
    }

    /**
     * On a link that is known in full, the router has the last word. Only it knows the record's constructor, repeated
     * keys and options such as {@code semicolons}.
     */
    private static List<String> confirm(List<String> faults, Router<?> router, Request request) {
        if (request.isDynamic()
                || request.open()
                || Marks.isDynamic(request.query())
                || request.methods().size() != 1) {
            return faults;
        }
        return router.match(request.methods().iterator().next(), request.samplePath() + "?" + request.query())
                .fold(
                        error -> faults.isEmpty() && error.status() == 400 ? List.of(error.message()) : faults,
                        route -> List.of());
    }

    private static Verdict refused(Verdict.Kind kind, Way way, List<String> faults) {
        String text = way.endpoint + " refuses it: " + String.join("; ", faults) + ".";
        return new Verdict(kind, text, way.endpoint.shape().literals());
    }
}
