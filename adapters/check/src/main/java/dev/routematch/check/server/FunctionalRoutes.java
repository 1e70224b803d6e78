package dev.routematch.check.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;

/** Lists the methods and paths of a {@code RouterFunction}. A route that asks for more than those gets a doubt. */
final class FunctionalRoutes implements RouterFunctions.Visitor {
    private final List<Endpoint> endpoints;
    private final Deque<Conditions> nested = new ArrayDeque<>();
    private boolean complete = true;

    private FunctionalRoutes(String prefix, List<Endpoint> endpoints) {
        nested.push(new Conditions(List.of(prefix), List.of(), false));
        this.endpoints = endpoints;
    }

    /** Adds what the function serves, and says whether that is all of it. */
    static boolean list(@Nullable RouterFunction<?> function, String prefix, List<Endpoint> into) {
        FunctionalRoutes visitor = new FunctionalRoutes(prefix, into);
        if (function != null) {
            function.accept(visitor);
        }
        return visitor.complete;
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        nested.push(read(predicate, ""));
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        nested.pop();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        Conditions conditions = read(predicate, "/**");
        String doubt = conditions.more ? "A functional route may take it, by more than its method and path." : null;
        conditions.paths.forEach(
                path -> endpoints.add(Endpoint.of(conditions.methods, path).withDoubt(doubt)));
    }

    @Override
    public void resources(Function<ServerRequest, Optional<Resource>> lookup) {
        complete = false;
    }

    @Override
    public void attributes(Map<String, Object> attributes) {}

    @Override
    public void unknown(RouterFunction<?> function) {
        complete = false;
    }

    private record Conditions(List<String> paths, List<String> methods, boolean more) {}

    /** Adds a predicate to those around it. The visitor is a proxy because Spring 6 and 7 give it different methods. */
    private Conditions read(RequestPredicate predicate, String ifNoPath) {
        Conditions outer = nested.element();
        List<String> paths = new ArrayList<>();
        List<String> methods = new ArrayList<>(outer.methods);
        AtomicBoolean more = new AtomicBoolean(outer.more);
        predicate.accept(Probe.proxy(RequestPredicates.Visitor.class, (proxy, method, arguments) -> {
            switch (method.getName()) {
                case "path" -> paths.add((String) arguments[0]);
                case "method" -> ((Set<?>) arguments[0]).forEach(name -> methods.add(name.toString()));
                case "startNegate" -> complete = false;
                case "header", "param", "version", "unknown" -> more.set(true);
                default -> {}
            }
            return null;
        }));
        List<String> joined = outer.paths.stream()
                .flatMap(prefix -> (paths.isEmpty() ? Stream.of(ifNoPath) : paths.stream())
                        .map(path -> StringUtils.trimTrailingCharacter(prefix, '/') + path))
                .toList();
        return new Conditions(joined, methods, more.get());
    }
}
