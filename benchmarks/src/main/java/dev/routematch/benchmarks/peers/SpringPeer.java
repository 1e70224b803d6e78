package dev.routematch.benchmarks.peers;

import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** {@link PathPattern} as Spring MVC uses it: a map of the paths with no captures, and else the best of all patterns. */
public final class SpringPeer implements Contender {
    private record Mapping(Row row, PathPattern pattern) {}

    private final List<Mapping> mappings = new ArrayList<>();
    private final Map<String, Mapping> direct = new HashMap<>();

    public SpringPeer(List<Row> rows) {
        for (Row row : rows) {
            Mapping mapping = new Mapping(row, PathPatternParser.defaultInstance.parse(row.template));
            mappings.add(mapping);
            if (row.captures.length == 0) {
                direct.put(row.method + row.template, mapping);
            }
        }
    }

    @Override
    public Object route(Request request) {
        String target = request.target();
        int question = target.indexOf('?');
        PathContainer path = PathContainer.parsePath(question < 0 ? target : target.substring(0, question));
        Mapping best = direct.get(request.method + path.value());
        for (Mapping mapping : best == null ? mappings : List.<Mapping>of()) {
            if (mapping.row().method.equals(request.method)
                    && mapping.pattern().matches(path)
                    && (best == null || mapping.pattern().compareTo(best.pattern()) < 0)) {
                best = mapping;
            }
        }
        if (best == null) {
            return mappings.stream().anyMatch(mapping -> mapping.pattern().matches(path)) ? NOT_ALLOWED : NOT_FOUND;
        }
        Row row = best.row();
        Map<String, String> captures =
                Objects.requireNonNull(best.pattern().matchAndExtract(path)).getUriVariables();
        Object[] answer = row.newAnswer();
        for (int i = 0; i < row.captures.length; i++) {
            answer[1 + i] = row.captures[i].read(captures.get(row.captureNames[i]));
        }
        return row.withParameters(answer, target, question);
    }
}
