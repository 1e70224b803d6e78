package dev.routematch.thymeleaf;

import dev.routematch.QueryPairs;
import dev.routematch.RouteInfo;
import dev.routematch.internal.syntax.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the query of a link, whose values may be dynamic, with the parameters of one route. */
final class QueryCheck {
    private final RouteInfo route;
    private final Request request;
    private final List<QueryPairs.Pair> pairs;
    private final List<QueryPairs.Pair> unsent;

    QueryCheck(RouteInfo route, Request request) {
        this.route = route;
        this.request = request;
        this.pairs = QueryPairs.parse(request.query()).pairs();
        this.unsent = QueryPairs.parse(request.unsent()).pairs();
    }

    static Optional<String> refusal(RouteInfo.Parameter parameter, String name, String text) {
        return parameter.refusal(text).map(expected -> name + " is \"" + text + "\": expected " + expected);
    }

    /** The query literals of a template, such as {@code ?action=view}, that the link does not have. */
    List<String> lackingLiterals(Template template) {
        return template.literals().stream()
                .filter(literal -> !request.open()
                        && Stream.concat(pairs.stream(), unsent.stream()).noneMatch(pair -> gives(pair, literal)))
                .map(literal -> "the query lacks " + literal.printed())
                .toList();
    }

    private static boolean gives(QueryPairs.Pair pair, Template.QueryLiteral literal) {
        String value = pair.value().orElse("");
        return pair.key().equals(literal.key())
                && (literal.value() == null || Marks.isDynamic(value) || value.equals(literal.value()));
    }

    /** What makes the route answer 400, whatever the dynamic values are. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (RouteInfo.Parameter parameter : missing()) {
            if (!has(unsent, parameter)) {
                faults.add(parameter.name() + " is missing");
            }
        }
        for (QueryPairs.Pair pair : pairs) {
            // An empty value is often there for a script to complete.
            String value = pair.value().orElse("");
            if (!value.isEmpty() && !Marks.isDynamic(value)) {
                route.parameter(pair.key())
                        .flatMap(parameter -> refusal(parameter, pair.key(), value))
                        .ifPresent(faults::add);
            }
        }
        if (route.strictQuery()) {
            unreadKeys().forEach(key -> faults.add(key + " is unknown"));
        }
        return faults;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!unreadKeys().isEmpty()) {
            warnings.add("does not read " + String.join(", ", unreadKeys()));
        }
        if (!unsentKeys().isEmpty()) {
            warnings.add("needs " + String.join(", ", unsentKeys()) + " in the URL, but a browser "
                    + (request.methods().contains("GET")
                            ? "replaces the query of a GET form's action with the form's fields"
                            : "sends this form's fields in the body"));
        }
        return warnings;
    }

    List<String> unreadKeys() {
        return pairs.stream()
                .map(QueryPairs.Pair::key)
                .filter(key -> !Marks.isDynamic(key) && !route.takesKey(key))
                .distinct()
                .toList();
    }

    /** The required keys that the template gives only where a browser does not put them into the URL. */
    List<String> unsentKeys() {
        return missing().stream()
                .filter(parameter -> has(unsent, parameter))
                .map(RouteInfo.Parameter::name)
                .toList();
    }

    private List<RouteInfo.Parameter> missing() {
        return route.parameters().stream()
                .filter(parameter -> parameter.required() && !request.open() && !has(pairs, parameter))
                .toList();
    }

    private boolean has(List<QueryPairs.Pair> given, RouteInfo.Parameter parameter) {
        return given.stream()
                .anyMatch(pair -> Marks.isDynamic(pair.key())
                        || route.parameter(pair.key()).filter(parameter::equals).isPresent());
    }
}
