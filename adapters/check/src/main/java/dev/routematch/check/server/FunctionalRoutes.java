package dev.routematch.check.server;

import dev.routematch.check.server.Mapping.Demands;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;

/** Lists the routes of a {@code RouterFunction}. One that asks for more than a method and a path gets a doubt. */
final class FunctionalRoutes implements RouterFunctions.Visitor {
    /** How an object prints that has no text of its own. A predicate on a parameter is shown so, as if it were a value. */
    private static final Pattern CODE = Pattern.compile(".*@\\p{XDigit}+");

    private static final String ILLEGIBLE = "unknown";

    private static final List<List<Term>> UNREAD = List.of(List.of(new Term(ILLEGIBLE, List.of())));

    final List<Mapping> mappings = new ArrayList<>();

    /** Whether those are all that it serves. */
    boolean complete = true;

    /** One condition, of the kind that the visitor's method is named after, or of a media type's header. */
    private record Term(String kind, List<String> texts) {}

    private final RouterFunctionMapping source;
    private final String prefix;

    /** For each level of nesting, the ways in which a request gets there. A way is all of its terms. */
    private final Deque<List<List<Term>>> nested = new ArrayDeque<>(List.of(List.of(List.of())));

    FunctionalRoutes(RouterFunctionMapping source, String prefix) {
        this.source = source;
        this.prefix = prefix;
        Optional.ofNullable(source.getRouterFunction()).ifPresent(function -> function.accept(this));
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        nested.push(both(nested.element(), read(predicate)));
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        nested.pop();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        for (List<Term> outer : nested.element()) {
            for (List<Term> own : read(predicate)) {
                add(
                        Stream.concat(outer.stream(), own.stream()).toList(),
                        texts(own, "path").isEmpty(),
                        handler);
            }
        }
    }

    @Override
    public void resources(Function<ServerRequest, Optional<Resource>> lookup) {
        complete = false;
    }

    @Override
    public void attributes(Map<String, Object> attributes) {}

    @Override
    public void unknown(RouterFunction<?> function) {
        complete = false;
        Endpoint anywhere = Endpoint.of(List.of(), prefix + "/**");
        mappings.add(new Mapping(anywhere, Demands.ILLEGIBLE, source, function, null, null));
    }

    private void add(List<Term> way, boolean anyPath, Object handler) {
        String path = Stream.concat(texts(way, "path").stream(), anyPath ? Stream.of("/**") : Stream.empty())
                .reduce(
                        prefix,
                        (start, next) -> next.isEmpty() ? start : StringUtils.trimTrailingCharacter(start, '/') + next);
        Demands demands = new Demands(
                texts(way, "header"),
                texts(way, HttpHeaders.CONTENT_TYPE),
                texts(way, HttpHeaders.ACCEPT),
                texts(way, "version"),
                way.stream().noneMatch(term -> term.kind.equals(ILLEGIBLE)));
        List<String> conditions = texts(way, "param");
        String doubt = demands.equals(Demands.NONE) && conditions.isEmpty()
                ? null
                : "A functional route may take it, by more than its method and path.";
        Endpoint endpoint = new Endpoint(new TreeSet<>(texts(way, "method")), Shape.of(path), conditions, doubt);
        mappings.add(new Mapping(endpoint, demands, source, handler, null, null));
    }

    private static List<String> texts(List<Term> way, String kind) {
        return way.stream()
                .filter(term -> term.kind.equals(kind))
                .flatMap(term -> term.texts.stream())
                .toList();
    }

    /** The visitor is a proxy because Spring 6 and 7 give it different methods. */
    private static List<List<Term>> read(RequestPredicate predicate) {
        Deque<List<List<Term>>> read = new ArrayDeque<>();
        predicate.accept(ProbeRequest.proxy(RequestPredicates.Visitor.class, (proxy, method, arguments) -> {
            switch (method.getName()) {
                case "startAnd", "and", "startOr", "or", "startNegate" -> {}
                case "endAnd" -> {
                    List<List<Term>> right = read.pop();
                    read.push(both(read.pop(), right));
                }
                case "endOr" ->
                    read.push(Stream.of(read.pop(), read.pop())
                            .flatMap(List::stream)
                            .toList());
                case "endNegate" -> {
                    read.pop();
                    read.push(UNREAD);
                }
                default -> read.push(List.of(List.of(termOf(method.getName(), arguments))));
            }
            return null;
        }));
        return read.size() == 1 ? read.pop() : UNREAD;
    }

    private static Term termOf(String kind, Object[] arguments) {
        String first = arguments[0].toString();
        String last = arguments[arguments.length - 1].toString();
        if (kind.equals("header") && (first.equals(HttpHeaders.CONTENT_TYPE) || first.equals(HttpHeaders.ACCEPT))) {
            return new Term(first, List.of(StringUtils.tokenizeToStringArray(last, "[],")));
        }
        return switch (kind) {
            case "method" -> new Term(kind, Demands.texts((Set<?>) arguments[0]));
            case "path", "version" -> new Term(kind, List.of(first));
            case "param", "header" ->
                new Term(CODE.matcher(last).matches() ? ILLEGIBLE : kind, List.of(first + "=" + last));
            default -> new Term(ILLEGIBLE, List.of());
        };
    }

    private static List<List<Term>> both(List<List<Term>> left, List<List<Term>> right) {
        return left.stream()
                .flatMap(one -> right.stream()
                        .map(other ->
                                Stream.concat(one.stream(), other.stream()).toList()))
                .toList();
    }
}
