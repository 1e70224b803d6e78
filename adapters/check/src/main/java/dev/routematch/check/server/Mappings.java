package dev.routematch.check.server;

import dev.routematch.RouteInfo;
import dev.routematch.check.server.Mapping.Demands;
import dev.routematch.spi.ServedRoutes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.support.WebContentGenerator;

/** Lists the paths of each kind of handler mapping. Those of static files are not among them. */
final class Mappings {
    private Mappings() {}

    static Stream<Mapping> of(HandlerMapping source, String prefix) {
        if (source instanceof RequestMappingInfoHandlerMapping methods) {
            return source instanceof ServedRoutes<?> routes
                    ? ofRoutes(routes, methods, prefix)
                    : methods.getHandlerMethods().entrySet().stream()
                            .flatMap(mapped -> Endpoint.of(mapped.getKey(), prefix)
                                    .map(endpoint -> new Mapping(
                                            endpoint,
                                            Demands.of(mapped.getKey()),
                                            source,
                                            mapped.getValue(),
                                            null,
                                            null)));
        }
        if (source instanceof RouterFunctionMapping functions) {
            return new FunctionalRoutes(functions, prefix).mappings.stream();
        }
        return source instanceof AbstractUrlHandlerMapping urls ? ofUrls(urls, prefix) : Stream.empty();
    }

    /** Whether those are all that it serves. */
    static boolean areAllOf(HandlerMapping source) {
        return source instanceof RouterFunctionMapping functions
                ? new FunctionalRoutes(functions, "").complete
                : source instanceof RequestMappingInfoHandlerMapping
                        || source instanceof AbstractUrlHandlerMapping
                        || isOfTheAdapter(source);
    }

    private static boolean isOfTheAdapter(Object object) {
        return object.getClass().getPackageName().equals("dev.routematch.spring");
    }

    private static Stream<Mapping> ofUrls(AbstractUrlHandlerMapping urls, String prefix) {
        Map<String, Object> handlers = new LinkedHashMap<>(urls.getHandlerMap());
        Optional.ofNullable(urls.getRootHandler()).ifPresent(root -> handlers.put("/", root));
        handlers.values().removeIf(ResourceHttpRequestHandler.class::isInstance);
        return handlers.entrySet().stream()
                .map(mapped -> new Mapping(
                        Endpoint.of(methodsOf(mapped.getValue()), prefix + Shape.rooted(mapped.getKey())),
                        Demands.NONE,
                        urls,
                        mapped.getValue(),
                        null,
                        Detour.of(mapped.getValue()).map(Detour::url).orElse(null)));
    }

    /** HEAD goes without saying beside GET. */
    private static List<String> methodsOf(Object handler) {
        return handler instanceof WebContentGenerator page && page.getSupportedMethods() != null
                ? Stream.of(page.getSupportedMethods())
                        .filter(method -> !method.equals("HEAD"))
                        .toList()
                : List.of();
    }

    /** A route has the conditions of each of its methods. The adapter lists a method once for each form. */
    private static Stream<Mapping> ofRoutes(
            ServedRoutes<?> routes, RequestMappingInfoHandlerMapping methods, String prefix) {
        Map<Class<?>, Map<HandlerMethod, RequestMappingInfo>> byType = new HashMap<>();
        methods.getHandlerMethods().forEach((info, method) -> {
            for (MethodParameter parameter : method.getMethodParameters()) {
                byType.computeIfAbsent(parameter.getParameterType(), type -> new HashMap<>())
                        .put(method, info);
            }
        });
        return routes.served().stream()
                .flatMap(route -> byType.getOrDefault(route.type(), Map.of()).entrySet().stream()
                        .flatMap(mapped -> ofRoute(route, mapped.getValue(), mapped.getKey(), methods, prefix)));
    }

    private static Stream<Mapping> ofRoute(
            RouteInfo route, RequestMappingInfo info, HandlerMethod method, HandlerMapping source, String prefix) {
        List<Endpoint> forms = Endpoint.of(route, prefix).toList();
        List<String> ofController =
                new ArrayList<>(Demands.texts(info.getParamsCondition().getExpressions()));
        forms.forEach(form -> ofController.removeAll(form.conditions()));
        // The adapter's own mark on a mapping is no condition.
        Object custom = info.getCustomCondition();
        String doubt = Endpoint.doubtAbout(info, custom != null && isOfTheAdapter(custom) ? null : custom);
        return IntStream.range(0, forms.size()).mapToObj(i -> {
            Endpoint form = forms.get(i);
            List<String> conditions = Stream.concat(form.conditions().stream(), ofController.stream())
                    .toList();
            return new Mapping(
                    new Endpoint(form.methods(), form.shape(), conditions, doubt),
                    Demands.of(info),
                    source,
                    method,
                    route,
                    route.forms().get(i).kind() == RouteInfo.Kind.REDIRECT
                            ? forms.get(0).shape().pattern()
                            : null);
        });
    }
}
