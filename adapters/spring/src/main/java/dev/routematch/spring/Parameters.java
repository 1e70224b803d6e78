package dev.routematch.spring;

import dev.routematch.QueryPairs;
import dev.routematch.RouteInfo;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the query that has a request's keys as {@code @RequestParam} would find them: from the URL, or else from a
 * form's body or a mock request, and as a filter's wrapper has changed them. What is in the URL and unchanged stays as
 * it was written, so the router still sees a bare key or bad UTF-8.
 */
final class Parameters {
    /** What an {@code @InitBinder} method or a converter makes of one text. Null means that it counts as absent. */
    interface Editor {
        Editor NONE = (name, text) -> text;

        @Nullable
        String edit(String name, String text) throws Exception;
    }

    /** A pair of the URL, and how it is written there. */
    private record Written(String raw, String key) {}

    private final HttpServletRequest request;
    private final boolean readable;
    private final Dispatch dispatch;
    private final List<Written> url = new ArrayList<>();
    private final Map<String, List<String>> byKey = new LinkedHashMap<>();

    /** The keys whose values are not the URL's, and all values of each. */
    private final Map<String, List<String>> replaced = new LinkedHashMap<>();

    Parameters(HttpServletRequest request, Dispatch dispatch) {
        this.request = request;
        this.readable = isReadable(request);
        this.dispatch = dispatch;
        for (String raw : dispatch.query()
                .substring(Math.min(1, dispatch.query().length()))
                .split("&", -1)) {
            for (QueryPairs.Pair pair : QueryPairs.parse(raw).pairs()) {
                url.add(new Written(raw, pair.key()));
                byKey.computeIfAbsent(pair.key(), key -> new ArrayList<>())
                        .add(pair.value().orElse(""));
            }
        }
    }

    /** Whether a route takes pairs whatever their keys. No parameter has the empty key. */
    static boolean takesOtherPairs(RouteInfo route) {
        return route.takesKey("");
    }

    /** The dispatch with these keys of query literals. */
    Dispatch withLiterals(Set<String> keys) {
        keys.forEach(key -> replace(key, find(key, false)));
        return rewritten();
    }

    /** The keys that a route names: those of its parameters, and their aliases. */
    static Set<String> declaredKeys(RouteInfo route) {
        Set<String> keys = new LinkedHashSet<>();
        for (RouteInfo.Parameter parameter : route.parameters()) {
            if (!parameter.isMap()) {
                keys.add(parameter.name());
                keys.addAll(parameter.aliases());
            }
        }
        return keys;
    }

    /** The dispatch with each key that a route reads. */
    Dispatch withKeysOf(RouteInfo route, Set<String> declared, List<String> literals, Editor editor) throws Exception {
        Set<String> keys = new LinkedHashSet<>(declared);
        keys.addAll(byKey.keySet());
        keys.addAll(readable ? request.getParameterMap().keySet() : Set.of());
        for (String key : keys) {
            RouteInfo.Parameter reader = route.parameter(key).orElse(null);
            if (reader == null) {
                // A QueryPairs is printed into links, so it gets nothing of the body, such as a password.
                if (takesOtherPairs(route) && byKey.containsKey(key)) {
                    replace(key, find(key, false));
                }
            } else if (!declared.contains(key)
                    && !reader.isMap()
                    && !find(reader.name(), true).isEmpty()) {
                // Spring reads ids[] only if there is no ids, so it cannot add to the ids that a filter has set.
                replace(key, List.of());
            } else {
                List<String> values = find(key, reader.repeated());
                replace(
                        key,
                        isText(reader) && !literals.contains(key) ? edited(reader.name(), values, editor) : values);
            }
        }
        return rewritten();
    }

    static boolean isText(RouteInfo.Parameter parameter) {
        return parameter.type() == String.class && parameter.values().isEmpty();
    }

    private static List<String> edited(String key, List<String> values, Editor editor) throws Exception {
        List<String> edited = new ArrayList<>();
        for (String value : values) {
            Optional.ofNullable(editor.edit(key, value)).ifPresent(edited::add);
        }
        return edited;
    }

    /**
     * False if the container refuses a query that the router can read, such as {@code q=100%}, and the URL is all that
     * there is. With a wrapper or a body, that refusal has to stand.
     */
    static boolean isReadable(HttpServletRequest request) {
        if (request instanceof ServletRequestWrapper || request.getContentType() != null) {
            return true;
        }
        try {
            request.getParameterNames();
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    /** A collection has the URL's values and then the body's. A single value has the body's only if the URL has none. */
    private List<String> find(String key, boolean repeated) {
        List<String> own = inUrl(key);
        if (!readable) {
            return own;
        }
        List<String> found = valuesOf(request, key);
        List<String> first = found.subList(0, Math.min(own.size(), found.size()));
        if (own.isEmpty() || (!first.equals(own) && isChanged(key))) {
            return found;
        }
        return repeated
                ? Stream.concat(own.stream(), found.stream().skip(own.size())).toList()
                : own;
    }

    private boolean isChanged(String key) {
        return !valuesOf(request, key).equals(valuesOf(Dispatch.asSent(request), key));
    }

    /** A wrapper may override only {@code getParameter}, which then changes the first value. */
    static List<String> valuesOf(HttpServletRequest request, String key) {
        String[] all = request.getParameterValues(key);
        HttpServletRequest sent = Dispatch.asSent(request);
        if (!sent.equals(request) && Arrays.equals(all, sent.getParameterValues(key))) {
            String first = request.getParameter(key);
            if (!Objects.equals(first, sent.getParameter(key))) {
                return first == null
                        ? List.of()
                        : Stream.concat(Stream.of(first), listOf(all).stream().skip(1))
                                .toList();
            }
        }
        return listOf(all);
    }

    /** A mock request has null for a bare key. */
    private static List<String> listOf(String @Nullable [] values) {
        return values == null
                ? List.of()
                : Stream.of(values)
                        .map(value -> Objects.requireNonNullElse(value, ""))
                        .toList();
    }

    private List<String> inUrl(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    private void replace(String key, List<String> values) {
        if (!values.equals(inUrl(key))) {
            replaced.put(key, values);
        }
    }

    private Dispatch rewritten() {
        if (replaced.isEmpty()) {
            return dispatch;
        }
        StringJoiner query = new StringJoiner("&", "?", "");
        url.stream().filter(pair -> !replaced.containsKey(pair.key())).forEach(pair -> query.add(pair.raw()));
        replaced.forEach((key, values) ->
                values.forEach(value -> query.add(new QueryPairs.Pair(key, Optional.of(value)).toString())));
        return dispatch.withQuery(query.toString());
    }
}
