package dev.routematch.benchmarks.peers;

import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Decoding;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper.RequestMatch;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper.RequestPath;
import org.jboss.resteasy.reactive.server.mapping.URITemplate;

/**
 * Quarkus REST's {@link RequestMapper} in two levels. Routes with one first segment are one resource class, whose path
 * is all the segments that they share.
 */
public final class QuarkusPeer implements Contender {
    private record Resource(int captures, Map<String, RequestMapper<Row>> byMethod) {}

    private final RequestMapper<Resource> resources;

    public QuarkusPeer(List<Row> rows) {
        Map<String, List<Row>> byFirstSegment = new HashMap<>();
        for (Row row : rows) {
            add(byFirstSegment, row.template.split("/", -1)[1], row);
        }
        ArrayList<RequestPath<Resource>> classes = new ArrayList<>();
        for (List<Row> members : byFirstSegment.values()) {
            String shared = members.get(0).template;
            for (Row row : members) {
                while (!(row.template + "/").startsWith(shared + "/")) {
                    shared = shared.substring(0, shared.lastIndexOf('/'));
                }
            }
            Map<String, List<RequestPath<Row>>> paths = new HashMap<>();
            for (Row row : members) {
                add(
                        paths,
                        row.method,
                        new RequestPath<>(false, new URITemplate(row.template.substring(shared.length()), false), row));
            }
            Map<String, RequestMapper<Row>> byMethod = new HashMap<>();
            for (Map.Entry<String, List<RequestPath<Row>>> method : paths.entrySet()) {
                byMethod.put(method.getKey(), new RequestMapper<>(new ArrayList<>(method.getValue())));
            }
            URITemplate template = new URITemplate(shared, true);
            classes.add(new RequestPath<>(true, template, new Resource(template.countPathParamNames(), byMethod)));
        }
        resources = new RequestMapper<>(classes);
    }

    private static <T> void add(Map<String, List<T>> groups, String key, T value) {
        List<T> group = groups.getOrDefault(key, new ArrayList<>());
        group.add(value);
        groups.put(key, group);
    }

    @Override
    public Object route(Request request) {
        String target = request.target();
        int question = target.indexOf('?');
        RequestMatch<Resource> outer = resources.map(question < 0 ? target : target.substring(0, question));
        if (outer == null) {
            return NOT_FOUND;
        }
        String remaining = outer.remaining.isEmpty() ? "/" : outer.remaining;
        RequestMapper<Row> mapper = outer.value.byMethod().get(request.method);
        RequestMatch<Row> inner = mapper == null ? null : mapper.map(remaining);
        if (inner == null) {
            for (RequestMapper<Row> other : outer.value.byMethod().values()) {
                if (other != mapper && other.map(remaining) != null) {
                    return NOT_ALLOWED;
                }
            }
            return NOT_FOUND;
        }
        Row row = inner.value;
        int inClass = outer.value.captures();
        Object[] answer = row.newAnswer();
        for (int i = 0; i < row.captures.length; i++) {
            answer[1 + i] = row.captures[i].read(
                    Decoding.path(i < inClass ? outer.pathParamValues[i] : inner.pathParamValues[i - inClass]));
        }
        return row.withParameters(answer, target, question);
    }
}
