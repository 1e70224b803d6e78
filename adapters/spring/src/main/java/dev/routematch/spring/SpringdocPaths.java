package dev.routematch.spring;

import dev.routematch.RouteInfo;
import io.swagger.v3.core.util.PathUtils;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.condition.NameValueExpression;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Puts right the paths that several mappings share. OpenAPI has one path for each shape, whatever its variables are
 * called, and one operation for each method of it. So routes that differ in a query literal or a capture's type become
 * one operation, where a parameter is required only if all of them require it.
 */
final class SpringdocPaths implements GlobalOpenApiCustomizer, Ordered {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\*?([^{}]*)}");

    /**
     * A mapping's part in an operation.
     *
     * @param parameters those of a route, with its query literals. Springdoc has described those of a plain method
     */
    private record Source(RequestMappingInfo mapping, String path, boolean moved, List<Parameter> parameters) {
        boolean takes(PathItem.HttpMethod method) {
            Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
            return methods.isEmpty() || methods.contains(RequestMethod.resolve(method.name()));
        }
    }

    private final RouteHandlerMapping routes;
    private final RequestMappingHandlerMapping spring;

    SpringdocPaths(RouteHandlerMapping routes, RequestMappingHandlerMapping spring) {
        this.routes = routes;
        this.spring = spring;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void customise(OpenAPI document) {
        Paths paths = Objects.requireNonNullElseGet(document.getPaths(), Paths::new);
        Map<String, List<Source>> sources = Stream.of(routes, spring)
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
                .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
                .flatMap(entry -> sourcesOf(entry.getKey(), entry.getValue()))
                .collect(Collectors.groupingBy(source -> shapeOf(source.path())));
        Map<String, List<String>> byShape =
                paths.keySet().stream().sorted().collect(Collectors.groupingBy(SpringdocPaths::shapeOf));
        byShape.forEach((shape, same) -> {
            List<Source> all = sources.getOrDefault(shape, List.of());
            Set<String> moved =
                    all.stream().filter(Source::moved).map(Source::path).collect(Collectors.toSet());
            if (!moved.isEmpty()) {
                // A route wins a tie, so its path and its operation are the ones to keep.
                String path = same.stream().filter(moved::contains).findFirst().orElse(same.get(0));
                PathItem item = Objects.requireNonNull(paths.get(path));
                same.stream()
                        .filter(other -> !other.equals(path))
                        .forEach(other -> join(Objects.requireNonNull(paths.remove(other)), other, item, path));
                item.readOperationsMap()
                        .forEach((method, operation) -> describe(
                                operation,
                                path,
                                all.stream()
                                        .filter(source -> source.takes(method))
                                        .toList()));
            }
        });
    }

    private Stream<Source> sourcesOf(RequestMappingInfo mapping, HandlerMethod method) {
        Optional<RouteInfo> route = routes.routeOf(method);
        if (route.isPresent() && !Listings.isDescribable(route.get())) {
            return Stream.empty();
        }
        List<Parameter> parameters =
                new ArrayList<>(route.map(OpenApiParameters::of).orElse(List.of()));
        for (NameValueExpression<String> literal : mapping.getParamsCondition().getExpressions()) {
            if (route.isPresent() && !literal.isNegated()) {
                OpenApiParameters.addLiteral(literal.getName(), literal.getValue(), parameters);
            }
        }
        return mapping.getPatternValues().stream()
                .map(pattern -> PathUtils.parsePath(pattern.replace("{*", "{"), new HashMap<>()))
                .filter(Objects::nonNull)
                .map(path -> new Source(mapping, path, route.isPresent(), parameters));
    }

    private static String shapeOf(String path) {
        return VARIABLE.matcher(path).replaceAll("{}");
    }

    /** The name that a variable of one path has in another of the same shape. It is null if the first lacks it. */
    private static @Nullable String nameIn(String to, String from, String name) {
        int index = variablesOf(from).indexOf(name);
        return index < 0 ? null : variablesOf(to).get(index);
    }

    private static List<String> variablesOf(String path) {
        return VARIABLE.matcher(path)
                .results()
                .map(variable -> variable.group(1))
                .toList();
    }

    private static List<Parameter> parametersOf(Operation operation) {
        return Objects.requireNonNullElse(operation.getParameters(), List.of());
    }

    private static void join(PathItem other, String otherPath, PathItem item, String path) {
        other.readOperationsMap().forEach((method, operation) -> {
            for (Parameter parameter : parametersOf(operation)) {
                if ("path".equals(parameter.getIn())) {
                    parameter.setName(nameIn(path, otherPath, parameter.getName()));
                }
            }
            Operation kept = item.readOperationsMap().get(method);
            if (kept == null) {
                item.operation(method, operation);
                return;
            }
            parametersOf(operation).stream()
                    .filter(parameter ->
                            find(kept, parameter.getIn(), parameter.getName()).isEmpty())
                    .forEach(kept::addParametersItem);
            operation.getResponses().forEach(kept.getResponses()::putIfAbsent);
        });
    }

    private static Optional<Parameter> find(Operation operation, String in, String name) {
        return parametersOf(operation).stream()
                .filter(parameter -> Objects.equals(in, parameter.getIn()) && Objects.equals(name, parameter.getName()))
                .findFirst();
    }

    private static void describe(Operation operation, String path, List<Source> sources) {
        Map<List<String>, List<Parameter>> byName = new LinkedHashMap<>();
        for (Source source : sources) {
            for (Parameter own : source.parameters()) {
                String name = own.getIn().equals("path") ? nameIn(path, source.path(), own.getName()) : own.getName();
                if (name != null) {
                    byName.computeIfAbsent(List.of(own.getIn(), name), key -> new ArrayList<>())
                            .add(own);
                }
            }
        }
        byName.forEach((key, all) -> {
            Parameter parameter = find(operation, key.get(0), key.get(1)).orElseGet(() -> {
                Parameter literal = new Parameter()
                        .in(key.get(0))
                        .name(key.get(1))
                        .required(true)
                        .allowEmptyValue(all.get(0).getAllowEmptyValue())
                        .schema(all.get(0).getSchema());
                operation.addParametersItem(literal);
                return literal;
            });
            List<Schema<?>> schemas =
                    all.stream().<Schema<?>>map(Parameter::getSchema).distinct().toList();
            if (schemas.size() > 1) {
                Schema<?> any = new ComposedSchema();
                schemas.forEach(any::addAnyOfItem);
                parameter.setSchema(any);
            }
            boolean requiredByAll = all.stream().filter(Parameter::getRequired).count() == sources.size();
            if (key.get(0).equals("query") && (sources.size() > 1 || requiredByAll)) {
                parameter.setRequired(requiredByAll);
            }
        });
    }
}
