package dev.routematch.benchmarks;

import dev.routematch.Router;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Prints the links of the {@code query} workload. Spring gets its values as text, and each template parsed once. */
public final class PrintDriver extends Driver {
    private final List<Request> requests = Workload.QUERY.requests();
    private final Router<Object> router = Routematch.load(Workload.QUERY.api);
    private final IntFunction<String> printer;

    /** The first argument is the name of the contender. */
    public PrintDriver(List<String> arguments) throws IOException, ReflectiveOperationException {
        printer = arguments.get(0).equals(Contenders.OURS) ? ours() : spring();
    }

    private IntFunction<String> ours() {
        Object[] records = requests.stream().map(this::record).toArray();
        return link -> router.print(records[link]);
    }

    private IntFunction<String> spring() throws IOException {
        List<UriComponents> parsed =
                Workload.QUERY.rows().stream().map(PrintDriver::template).toList();
        UriComponents[] templates =
                requests.stream().map(request -> parsed.get(request.row)).toArray(UriComponents[]::new);
        Object[][] values =
                requests.stream().map(request -> request.texts.toArray()).toArray(Object[][]::new);
        return link -> templates[link].expand(values[link]).toUriString();
    }

    private static UriComponents template(Row row) {
        UriComponentsBuilder builder = UriComponentsBuilder.fromPath(row.template);
        for (int i = 0; i < row.parameters.length; i++) {
            builder.queryParam(row.parameters[i].name, "{p" + i + "}");
        }
        return builder.encode().build();
    }

    private Object record(Request request) {
        return router.match(request.method, request.target()).toOptional().orElseThrow();
    }

    @Override
    Object answer(int request) {
        return printer.apply(request);
    }

    @Override
    public List<String> get() {
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            Request request = requests.get(i);
            String link = printer.apply(i);
            if (!router.match(request.method, link).toOptional().equals(Optional.of(record(request)))) {
                wrong.add(link + " is not the link of " + record(request));
            }
        }
        return wrong;
    }
}
