package dev.routematch.check.published;

import dev.routematch.QueryPairs;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.RegexSample;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Shape;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.util.UriUtils;

/** Makes the requests that a line stands for: the plainest one, and then that one with one value changed. */
final class Requests {
    /** What is sent for a value that no text is known for. */
    private static final String GUESS = "1";

    private static final Set<String> WITH_BODY = Set.of("POST", "PUT", "PATCH");

    private static final Map<String, String> OF_EVERY_CLIENT = Map.of(
            HttpHeaders.HOST, "localhost", HttpHeaders.USER_AGENT, "xyz", HttpHeaders.ACCEPT, MediaType.ALL_VALUE);

    private Requests() {}

    static Stream<Request> of(Line line) {
        return line.methods().stream()
                .map(line::withMethod)
                .flatMap(one -> Stream.concat(
                        Stream.of(plain(one)), one.values().stream().flatMap(value -> varying(one, value))));
    }

    private static Stream<Request> varying(Line line, LineValue value) {
        List<Request> requests = new ArrayList<>();
        value.texts().forEach(text -> requests.add(with(line, value, text)));
        if (!value.texts().isEmpty()) {
            String first = value.texts().get(0);
            value.names().stream().skip(1).forEach(alias -> requests.add(make(line, value, alias, List.of(first))));
            if (value.count() == LineValue.Count.LIST) {
                requests.add(with(line, value, first + "," + first));
            }
            if (value.count() != LineValue.Count.ONE && value.source() == Input.Source.QUERY) {
                requests.add(make(line, value, value.name(), List.of(first, first)));
            }
        }
        return requests.stream();
    }

    /** With the first text of each value that is required. */
    static Request plain(Line line) {
        return make(line, null, "", List.of());
    }

    static Request with(Line line, LineValue value, String text) {
        return make(line, value, value.name(), List.of(text));
    }

    private static Request make(Line line, @Nullable LineValue changed, String alias, List<String> texts) {
        String method = line.methods().get(0);
        Map<String, String> variables = new HashMap<>();
        StringJoiner query = new StringJoiner("&");
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(OF_EVERY_CLIENT);
        if (!line.notes().contains(Line.BODY)) {
            headers.put(HttpHeaders.CONTENT_TYPE, usualContentType(method));
        }
        for (LineValue value : line.values()) {
            boolean isChanged = changed != null && value.is(changed.source(), changed.name());
            String name = isChanged ? alias : value.name();
            for (String text :
                    isChanged ? texts : value.optional() ? List.<String>of() : List.of(firstText(line, value))) {
                switch (value.source()) {
                    case PATH -> variables.put(name, text);
                    case QUERY ->
                        query.add(new QueryPairs.Pair(name.replace("*", "xyz"), Optional.of(text)).toString());
                    case HEADER -> headers.put(name, text.replace("*", "xyz"));
                }
            }
        }
        return new Request(
                method, path(line.shape(), variables), QueryPairs.parse(query.toString()), QueryPairs.EMPTY, headers);
    }

    private static String usualContentType(String method) {
        return WITH_BODY.contains(method) ? MediaType.APPLICATION_FORM_URLENCODED_VALUE : "";
    }

    static String firstText(Line line, LineValue value) {
        return value.texts().stream()
                .findFirst()
                .or(() -> Optional.ofNullable(line.variableOf(value))
                        .map(PatternVariable::regex)
                        .flatMap(regex -> RegexSample.all(regex).stream().findFirst()))
                .orElse(GUESS);
    }

    private static String path(Shape shape, Map<String, String> variables) {
        StringBuilder path = new StringBuilder();
        for (Shape.Segment segment : shape.segments()) {
            String text = segment.fill(variable -> Optional.ofNullable(variables.get(variable.name())))
                    .orElseThrow();
            if (!segment.rest()) {
                path.append('/').append(UriUtils.encodePathSegment(text, StandardCharsets.UTF_8));
            } else if (!text.isEmpty()) {
                path.append('/').append(UriUtils.encodePath(text, StandardCharsets.UTF_8));
            }
        }
        return path.isEmpty() ? "/" : path.toString();
    }

    /** A request as a message has it, with the headers that are not every client's. */
    static String show(Request request, String contextPath) {
        String headers = request.headers().entrySet().stream()
                .filter(header -> !OF_EVERY_CLIENT.entrySet().contains(header)
                        && !(header.getKey().equals(HttpHeaders.CONTENT_TYPE)
                                && header.getValue().equals(usualContentType(request.method()))))
                .map(header -> header.getKey() + ": " + header.getValue())
                .collect(Collectors.joining(" and "));
        return request.method() + " " + contextPath + request.target() + (headers.isEmpty() ? "" : " with " + headers);
    }
}
