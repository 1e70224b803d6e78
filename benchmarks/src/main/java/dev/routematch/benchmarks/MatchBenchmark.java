package dev.routematch.benchmarks;

import dev.routematch.Match;
import dev.routematch.Router;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One contender on one workload. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class MatchBenchmark {
    /** Our router, among nine times as many other routes. */
    static final String CROWDED = "crowded";

    @Param("PATH")
    public Workload workload;

    @Param(Contenders.OURS)
    public String name;

    private Contender contender;
    private Request[] requests;
    private int next;

    @Setup
    public void setUp() throws IOException, ReflectiveOperationException {
        List<Row> rows = workload.rows();
        requests = workload.requests(rows).stream().map(Request::bare).toArray(Request[]::new);
        contender = name.equals(CROWDED)
                ? new Routematch(Router.combine(Routematch.load(workload.api), neighbours(rows)), rows)
                : Contenders.make(name, workload.api, rows);
    }

    @Benchmark
    public Object route() {
        return answer(contender, requests[next++ & (Request.COUNT - 1)]);
    }

    static Object answer(Contender contender, Request request) {
        try {
            return contender.route(request);
        } catch (Exception misread) {
            return misread;
        }
    }

    /** Nine copies of each route, each with one literal changed, so that they branch off at every depth. */
    private static Router<Object> neighbours(List<Row> rows) {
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
