package io.activej.http;

import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import io.activej.eventloop.Eventloop;
import io.activej.promise.Promise;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@link RoutingServlet}, given bytes as its server gives them. It is in this package to make a request as that does. */
public final class ActiveJPeer implements Contender {
    private final Map<String, HttpMethod> methods = new HashMap<>();
    private final Promise<HttpResponse> done = Promise.of(null);
    private final RoutingServlet servlet;
    private Object answer = NOT_FOUND;

    public ActiveJPeer(List<Row> rows) {
        for (HttpMethod method : HttpMethod.values()) {
            methods.put(method.name(), method);
        }
        RoutingServlet.Builder builder =
                RoutingServlet.builder(Eventloop.builder().withCurrentThread().build());
        for (Row row : rows) {
            try {
                builder.with(
                        methods.get(row.method), row.template.replace('{', ':').replace("}", ""), new Endpoint(row));
            } catch (IllegalArgumentException refused) {
                // The check of answers reports the route.
            }
        }
        servlet = builder.build();
    }

    @Override
    public Object route(Request request) throws Exception {
        UrlParser url = UrlParser.parse(request.bytes, 0, request.bytes.length);
        answer = NOT_FOUND;
        servlet.serve(new HttpRequest(HttpVersion.HTTP_1_1, methods.get(request.method), url, null));
        return answer;
    }

    private final class Endpoint implements AsyncServlet {
        private final Row row;

        Endpoint(Row row) {
            this.row = row;
        }

        @Override
        public Promise<HttpResponse> serve(HttpRequest request) {
            Object[] values = row.newAnswer();
            for (int i = 0; i < row.captures.length; i++) {
                values[1 + i] = row.captures[i].read(request.getPathParameter(row.captureNames[i]));
            }
            for (int i = 0; i < row.parameters.length; i++) {
                values[1 + row.captures.length + i] =
                        row.parameters[i].readParameter(request.getQueryParameter(row.parameters[i].name));
            }
            answer = values;
            return done;
        }
    }
}
