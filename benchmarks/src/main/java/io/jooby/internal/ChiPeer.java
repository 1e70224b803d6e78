package io.jooby.internal;

import dev.routematch.benchmarks.Contender;
import dev.routematch.benchmarks.Decoding;
import dev.routematch.benchmarks.Request;
import dev.routematch.benchmarks.Row;
import io.jooby.Context;
import io.jooby.MessageEncoder;
import io.jooby.Route;
import io.jooby.Router;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Jooby's {@link Chi}, which is package-private. */
public final class ChiPeer implements Contender {
    private final Chi chi = new Chi();

    @SuppressWarnings("serial") // It is never serialised.
    private record Endpoint(Row row) implements Route.Handler {
        @Override
        public Object apply(Context context) {
            return row;
        }
    }

    public ChiPeer(List<Row> rows) {
        chi.setEncoder(MessageEncoder.TO_STRING);
        for (Row row : rows) {
            try {
                chi.insert(new Route(row.method, row.template, new Endpoint(row))
                        .setPathKeys(Arrays.asList(row.captureNames)));
            } catch (IllegalArgumentException refused) {
                // The check of answers reports the route.
            }
        }
    }

    @Override
    public Object route(Request request) {
        String target = request.target();
        int question = target.indexOf('?');
        Router.Match match = chi.find(request.method, question < 0 ? target : target.substring(0, question));
        if (!match.matches()) {
            return match.route().getHandler() == Route.NOT_FOUND ? NOT_FOUND : NOT_ALLOWED;
        }
        Row row = ((Endpoint) match.route().getHandler()).row();
        Map<String, String> captures = match.pathMap();
        Object[] answer = row.newAnswer();
        for (int i = 0; i < row.captures.length; i++) {
            answer[1 + i] = row.captures[i].read(Decoding.path(captures.get(row.captureNames[i])));
        }
        return row.withParameters(answer, target, question);
    }
}
