package dev.routematch.benchmarks;

import dev.routematch.Router;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** The links of the {@code query} workload. Spring gets its values as text, and each template parsed once. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class PrintBenchmark {
    private final Object[] records = new Object[Request.COUNT];
    private final UriComponents[] templates = new UriComponents[Request.COUNT];
    private final Object[][] values = new Object[Request.COUNT][];
    private Router<Object> router;
    private int next;

    @Setup
    public void setUp() throws IOException, ReflectiveOperationException {
        List<Row> rows = Workload.QUERY.rows();
        List<UriComponents> parsed = rows.stream().map(PrintBenchmark::template).toList();
        router = Routematch.load(Workload.QUERY.api);
        List<Request> requests = Workload.QUERY.requests(rows);
        for (int i = 0; i < Request.COUNT; i++) {
            Request request = requests.get(i);
            records[i] =
                    router.match(request.method, request.target()).toOptional().orElseThrow();
            templates[i] = parsed.get(((Row) request.expected.get(0)).index);
            values[i] = request.texts.toArray();
            for (String link : List.of(routematch(), spring(i))) {
                if (!router.match(request.method, link).toOptional().equals(Optional.of(records[i]))) {
                    throw new IllegalStateException(link + " is not the link of " + records[i]);
                }
            }
        }
    }

    private static UriComponents template(Row row) {
        UriComponentsBuilder builder = UriComponentsBuilder.fromPath(row.template);
        for (int i = 0; i < row.parameters.length; i++) {
            builder.queryParam(row.parameters[i].name, "{p" + i + "}");
        }
        return builder.encode().build();
    }

    @Benchmark
    public String routematch() {
        return router.print(records[next++ & (Request.COUNT - 1)]);
    }

    @Benchmark
    public String spring() {
        return spring(next++ & (Request.COUNT - 1));
    }

    private String spring(int link) {
        return templates[link].expand(values[link]).toUriString();
    }
}
