package com.linecorp.armeria.server;

import com.linecorp.armeria.common.HttpMethod;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.common.QueryParams;
import com.linecorp.armeria.common.RequestHeaders;
import com.linecorp.armeria.common.RequestTarget;
import com.linecorp.armeria.common.SessionProtocol;
import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import java.util.ArrayList;
import java.util.List;

/** Armeria's {@link Routers}, which is package-private, without the cache that a server puts in front of it. */
public final class ArmeriaPeer implements Contender {
    static {
        System.setProperty("com.linecorp.armeria.parsedPathCacheSpec", "off");
    }

    private record Endpoint(Row row, Route route) {}

    private final List<Router<Endpoint>> routers;

    public ArmeriaPeer(List<Row> rows) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Row row : rows) {
            try {
                endpoints.add(new Endpoint(
                        row,
                        Route.builder()
                                .methods(HttpMethod.valueOf(row.method))
                                .path(row.template)
                                .build()));
            } catch (IllegalArgumentException refused) {
                // The check of answers reports the route.
            }
        }
        routers = Routers.routers(endpoints, null, null, Endpoint::route, (route, existing) -> {}, false);
    }

    @Override
    public Object route(Request request) {
        Lookup lookup = new Lookup(HttpMethod.valueOf(request.method), RequestTarget.forServer(request.target()));
        for (Router<Endpoint> router : routers) {
            Routed<Endpoint> found = router.find(lookup);
            if (found.isPresent()) {
                Row row = found.value().row();
                Object[] answer = row.newAnswer();
                for (int i = 0; i < row.captures.length; i++) {
                    answer[1 + i] = row.captures[i].read(
                            found.routingResult().pathParams().get(row.captureNames[i]));
                }
                QueryParams query = row.parameters.length == 0 ? QueryParams.of() : lookup.params();
                for (int i = 0; i < row.parameters.length; i++) {
                    answer[1 + row.captures.length + i] =
                            row.parameters[i].readParameter(query.get(row.parameters[i].name));
                }
                return answer;
            }
        }
        return lookup.deferred == null ? NOT_FOUND : NOT_ALLOWED;
    }

    /** Armeria's own context needs a whole server and the headers, and routing by path asks for neither. */
    private static final class Lookup implements RoutingContext {
        private final HttpMethod method;
        private final RequestTarget target;
        private HttpStatusException deferred;

        Lookup(HttpMethod method, RequestTarget target) {
            this.method = method;
            this.target = target;
        }

        @Override
        public HttpMethod method() {
            return method;
        }

        @Override
        public RequestTarget requestTarget() {
            return target;
        }

        @Override
        public QueryParams params() {
            return QueryParams.fromQueryString(target.query());
        }

        @Override
        public RoutingStatus status() {
            return RoutingStatus.OK;
        }

        @Override
        public void deferStatusException(HttpStatusException cause) {
            deferred = cause;
        }

        @Override
        public HttpStatusException deferredStatusException() {
            return deferred;
        }

        @Override
        public MediaType contentType() {
            return null;
        }

        @Override
        public List<MediaType> acceptTypes() {
            return List.of();
        }

        @Override
        @SuppressWarnings("deprecation")
        public boolean isCorsPreflight() {
            return false;
        }

        @Override
        public boolean hasResult() {
            return false;
        }

        @Override
        public VirtualHost virtualHost() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String hostname() {
            throw new UnsupportedOperationException();
        }

        @Override
        public RequestHeaders headers() {
            throw new UnsupportedOperationException();
        }

        @Override
        public SessionProtocol sessionProtocol() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setResult(Routed<ServiceConfig> result) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Routed<ServiceConfig> result() {
            throw new UnsupportedOperationException();
        }
    }
}
