package dev.routematch.spring;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import dev.routematch.Router;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.web.server.ResponseStatusException;

/** Reads a route's record from a request. It asks for no parameter that no route needs, as that reads a form's body. */
final class Readings {
    /** A form that takes a request only with certain keys. */
    private record Conditional(RouteInfo route, FormPattern pattern, List<String> keys) {
        boolean mayTake(String method, List<String> path) {
            boolean byMethod = Listings.takesAnyMethod(route)
                    || route.methods().contains(method)
                    || (method.equals("HEAD") && route.methods().contains("GET"));
            return byMethod && pattern.mayOverlap(path);
        }
    }

    /** What a request needs to know of its route, worked out once. */
    private record Facts(boolean readsKeys, Set<String> declaredKeys, List<String> textCaptures, Spellings spellings) {}

    private final Router<Object> router;
    private final Map<RouteInfo.Form, List<String>> literalKeys = new HashMap<>();
    private final List<Conditional> conditionals = new ArrayList<>();
    private final Map<Class<?>, Facts> facts = new ConcurrentHashMap<>();

    Readings(Router<Object> router) {
        this.router = router;
        for (RouteInfo route : router.routes()) {
            for (RouteInfo.Form form : route.forms()) {
                // A regex may have a question mark too.
                FormPattern pattern = form.template().contains("?") ? FormPattern.of(form.template()) : null;
                if (pattern != null && !pattern.params().isEmpty()) {
                    List<String> keys = pattern.literalKeys();
                    literalKeys.put(form, keys);
                    conditionals.add(new Conditional(route, pattern, keys));
                }
            }
        }
    }

    private Facts factsOf(RouteInfo route) {
        return facts.computeIfAbsent(
                route.type(),
                type -> new Facts(
                        !route.parameters().isEmpty() || Parameters.takesOtherPairs(route),
                        Parameters.declaredKeys(route),
                        route.captures().stream()
                                .filter(Parameters::isText)
                                .map(RouteInfo.Parameter::name)
                                .toList(),
                        new Spellings(route)));
    }

    Spellings spellingsOf(Claim claim) {
        return factsOf(claim.route()).spellings();
    }

    /** The dispatch with the keys that choose among the routes of its path, as Spring's {@code params} finds them. */
    Dispatch withLiterals(Dispatch dispatch, HttpServletRequest request) {
        if (conditionals.isEmpty()) {
            return dispatch;
        }
        List<String> path = PathContainer.parsePath(dispatch.path()).elements().stream()
                .flatMap(element -> element instanceof PathContainer.PathSegment segment
                        ? Stream.of(segment.valueToMatch())
                        : Stream.empty())
                .filter(segment -> !segment.isEmpty())
                .toList();
        Set<String> keys = conditionals.stream()
                .filter(form -> form.mayTake(dispatch.method(), path))
                .flatMap(form -> form.keys().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return keys.isEmpty() ? dispatch : new Parameters(request, dispatch).withLiterals(keys);
    }

    /** The record, or its 400. */
    Either<MatchError, Object> read(Claim claim, HttpServletRequest request, Parameters.Editor editor)
            throws Exception {
        Facts known = factsOf(claim.route());
        if (!known.textCaptures().isEmpty()) {
            refuseEdits(known.textCaptures(), claim.resolution().captures(), editor);
        }
        Dispatch dispatch = claim.urlOnly() || !known.readsKeys()
                ? claim.dispatch()
                : new Parameters(request, claim.dispatch())
                        .withKeysOf(
                                claim.route(),
                                known.declaredKeys(),
                                literalKeys.getOrDefault(claim.form(), List.of()),
                                editor);
        return dispatch.equals(claim.dispatch())
                ? claim.resolution().result()
                : router.match(dispatch.method(), dispatch.target());
    }

    /** The record, if the request makes one. An error is also handled for parameters that the container cannot read. */
    Optional<Object> tryToRead(Claim claim, HttpServletRequest request) {
        try {
            return read(claim, request, Parameters.Editor.NONE).toOptional();
        } catch (Exception e) {
            return Optional.empty();
        }
    }

    /** The route was chosen by its captures and security rules have read them, so it is too late to change one. */
    private static void refuseEdits(List<String> names, Map<String, String> captures, Parameters.Editor editor)
            throws Exception {
        for (String name : names) {
            String text = captures.get(name);
            if (text != null && !text.isEmpty() && !text.equals(editor.edit(name, text))) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST, name + " has text that the application does not take as it is.");
            }
        }
    }
}
