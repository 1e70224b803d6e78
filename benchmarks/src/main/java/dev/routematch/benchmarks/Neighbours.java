package dev.routematch.benchmarks;

import dev.routematch.Match;
import dev.routematch.Router;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Routes that no request takes, to show what a crowded router costs. */
final class Neighbours {
    private Neighbours() {}

    /** Nine copies of each route, each with one literal changed, so that they branch off at every depth. */
    static Router<Object> of(List<Row> rows) {
        Router.Builder<Object> routes = Router.builder();
        Set<String> seen = new HashSet<>();
        for (int i = 0; seen.size() < 9 * rows.size(); i++) {
            Row row = rows.get(i % rows.size());
            int copy = i / rows.size();
            List<String> segments =
                    new ArrayList<>(List.of(row.template.substring(1).split("/", -1)));
            segments.replaceAll(segment -> segment.contains("{") ? "{}" : segment.isEmpty() ? "index" : segment);
            int changed = copy % segments.size();
            segments.set(changed, segments.get(changed).replace("{}", "") + "~" + copy);
            StringBuilder template = new StringBuilder(row.method).append(' ');
            Match<?> match = Match.pure(0);
            for (String segment : segments) {
                template.append('/').append(segment.equals("{}") ? "{c" + template.length() + "}" : segment);
                match = match.skip(segment.equals("{}") ? Match.str() : Match.lit(Decoding.path(segment)));
            }
            if (seen.add(template.toString())) {
                routes.route(Object.class, template.toString(), match, value -> List.of());
            }
        }
        return routes.build();
    }
}
