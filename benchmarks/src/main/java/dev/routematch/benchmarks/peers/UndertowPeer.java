package dev.routematch.benchmarks.peers;

import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Decoding;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import io.undertow.util.PathTemplateMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@link PathTemplateMatcher} as Undertow's routing handler uses it: one for each method, and one to find a 405. */
public final class UndertowPeer implements Contender {
    private final Map<String, PathTemplateMatcher<Row>> byMethod = new HashMap<>();
    private final PathTemplateMatcher<Row> all = new PathTemplateMatcher<>();

    public UndertowPeer(List<Row> rows) {
        for (Row row : rows) {
            PathTemplateMatcher<Row> matcher = byMethod.getOrDefault(row.method, new PathTemplateMatcher<>());
            byMethod.put(row.method, matcher);
            try {
                matcher.add(row.template, row);
                if (all.get(row.template) == null) {
                    all.add(row.template, row);
                }
            } catch (RuntimeException refused) {
                // The check of answers reports the route.
            }
        }
    }

    @Override
    public Object route(Request request) {
        String target = request.target();
        int question = target.indexOf('?');
        String path = question < 0 ? target : target.substring(0, question);
        PathTemplateMatcher<Row> matcher = byMethod.get(request.method);
        PathTemplateMatcher.PathMatchResult<Row> match = matcher == null ? null : matcher.match(path);
        if (match == null) {
            return all.match(path) == null ? NOT_FOUND : NOT_ALLOWED;
        }
        Row row = match.getValue();
        Object[] answer = row.newAnswer();
        for (int i = 0; i < row.captures.length; i++) {
            answer[1 + i] = row.captures[i].read(
                    Decoding.path(Objects.requireNonNull(match.getParameters().get(row.captureNames[i]))));
        }
        return row.withParameters(answer, target, question);
    }
}
