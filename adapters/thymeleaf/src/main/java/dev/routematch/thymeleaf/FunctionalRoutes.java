package dev.routematch.thymeleaf;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/** Lists the methods and paths of a {@code RouterFunction}. Conditions on headers and parameters count as met. */
final class FunctionalRoutes implements RouterFunctions.Visitor {
    private final List<Endpoint> endpoints;
    private final Deque<List<String>> prefixes = new ArrayDeque<>(List.of(List.of("")));
    private boolean complete = true;

    private FunctionalRoutes(List<Endpoint> endpoints) {
        this.endpoints = endpoints;
    }

    /** Adds what the function serves, and says whether that is all of it. */
    static boolean list(@Nullable RouterFunction<?> function, List<Endpoint> into) {
        FunctionalRoutes visitor = new FunctionalRoutes(into);
        if (function != null) {
            function.accept(visitor);
        }
        return visitor.complete;
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        prefixes.push(under(read(predicate).paths, ""));
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        prefixes.pop();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        Conditions conditions = read(predicate);
        under(conditions.paths, "/**").forEach(path -> endpoints.add(Endpoint.ofSpring(conditions.methods, path)));
    }

    private List<String> under(List<String> paths, String ifNone) {
        return prefixes.element().stream()
                .flatMap(prefix -> (paths.isEmpty() ? Stream.of(ifNone) : paths.stream())
                        .map(path -> StringUtils.trimTrailingCharacter(prefix, '/') + path))
                .toList();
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

    private record Conditions(List<String> paths, List<String> methods) {}

    /** The visitor is a proxy because Spring 6 and 7 give it different methods, of which only three matter here. */
    private Conditions read(RequestPredicate predicate) {
        Conditions conditions = new Conditions(new ArrayList<>(), new ArrayList<>());
        InvocationHandler visitor = (proxy, method, arguments) -> {
            switch (method.getName()) {
                case "path" -> conditions.paths.add((String) arguments[0]);
                case "method" -> ((Set<?>) arguments[0]).forEach(name -> conditions.methods.add(name.toString()));
                case "startNegate" -> complete = false;
                default -> {}
            }
            return null;
        };
        Class<RequestPredicates.Visitor> type = RequestPredicates.Visitor.class;
        predicate.accept(type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, visitor)));
        return conditions;
    }
}
