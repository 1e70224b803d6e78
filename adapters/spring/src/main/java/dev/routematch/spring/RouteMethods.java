package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Finds and checks the {@code @RouteMapping} methods. Each is registered under a path made of its record's name, which
 * is a key and is never compared with a request's path.
 */
abstract class RouteMethods extends RequestMappingHandlerMapping {
    /** What to do about a route without a method: the values of {@code routematch.unmapped}. */
    enum Unmapped {
        FAIL,
        IGNORE
    }

    /** A method, with its conditions on all but the path. */
    record Mapped(HandlerMethod method, RequestMappingInfo conditions) {}

    final Routers routers;
    private final Unmapped unmapped;
    private final Map<RequestMappingInfo, RequestMappingInfo> onAnyPath = new HashMap<>();
    private final Map<String, List<Mapped>> byKey = new HashMap<>();
    private final Map<List<Object>, Method> seen = new HashMap<>();

    RouteMethods(Routers routers, Unmapped unmapped) {
        this.routers = routers;
        this.unmapped = unmapped;
    }

    static String keyOf(Class<?> type) {
        return "/" + type.getName();
    }

    List<Mapped> methodsOf(Class<?> type) {
        return byKey.getOrDefault(keyOf(type), List.of());
    }

    @Override
    protected @Nullable RequestMappingInfo getMatchingMapping(RequestMappingInfo info, HttpServletRequest request) {
        return Objects.requireNonNull(onAnyPath.get(info)).getMatchingCondition(request);
    }

    @Override
    protected @Nullable RequestMappingInfo getMappingForMethod(Method method, Class<?> controller) {
        RouteMapping mapping = AnnotatedElementUtils.findMergedAnnotation(method, RouteMapping.class);
        if (mapping == null) {
            return null;
        }
        if (AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)) {
            throw new IllegalStateException(
                    name(method) + " has both @RouteMapping and one of Spring's mappings. Keep one.");
        }
        Class<?> type = routeTypeOf(method, controller);
        RequestMappingInfo info = RequestMappingInfo.paths(keyOf(type))
                .methods(httpMethodsOf(type))
                .consumes(mapping.consumes())
                .produces(mapping.produces())
                .options(getBuilderConfiguration())
                .build();
        RequestMapping shared = AnnotatedElementUtils.findMergedAnnotation(controller, RequestMapping.class);
        return shared == null
                ? info
                : createRequestMappingInfo(shared, null)
                        .mutate()
                        .paths()
                        .methods()
                        .build()
                        .combine(info);
    }

    private Class<?> routeTypeOf(Method method, Class<?> controller) {
        List<Class<?>> types = new ArrayList<>();
        for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
            Class<?> type = parameter.withContainingClass(controller).getParameterType();
            if (routers.byType().containsKey(type)
                    && !parameter.hasParameterAnnotation(RequestBody.class)
                    && !parameter.hasParameterAnnotation(ModelAttribute.class)) {
                types.add(type);
            }
        }
        if (types.size() > 1) {
            throw new IllegalStateException(
                    "@RouteMapping " + name(method) + " takes several routes. Write one method for each.");
        }
        if (types.isEmpty()) {
            throw new IllegalStateException("@RouteMapping " + name(method) + " takes no route of any Router bean."
                    + " Add the record as a parameter, without @RequestBody or @ModelAttribute, and declare its router"
                    + " as a bean. A test slice may have to @Import that.");
        }
        return types.get(0);
    }

    /** No condition if Spring has no name for a method, such as PURGE. The router has checked it by then. */
    private RequestMethod[] httpMethodsOf(Class<?> type) {
        List<RequestMethod> methods = new ArrayList<>();
        for (RouteInfo route : routers.byType().getOrDefault(type, List.of())) {
            RequestMethod method = RequestMethod.resolve(route.method());
            if (method == null) {
                return new RequestMethod[0];
            }
            methods.add(method);
        }
        return methods.toArray(RequestMethod[]::new);
    }

    @Override
    protected void registerHandlerMethod(Object handler, Method method, RequestMappingInfo info) {
        // Spring's own check would name the key as a path, and minds the order of media types.
        List<Object> conditions = List.of(
                info.mutate().consumes().produces().build(),
                info.getConsumesCondition().getExpressions(),
                info.getProducesCondition().getExpressions());
        Method other = seen.putIfAbsent(conditions, method);
        if (other != null) {
            throw new IllegalStateException("A route has two @RouteMapping methods with equal conditions: "
                    + name(other) + " and " + name(method) + ". Remove one, or give them other produces or consumes.");
        }
        super.registerHandlerMethod(handler, method, info);
    }

    @Override
    protected void handlerMethodsInitialized(Map<RequestMappingInfo, HandlerMethod> methods) {
        methods.forEach((info, method) -> {
            RequestMappingInfo conditions = info.mutate().paths("/**").build();
            onAnyPath.put(info, conditions);
            byKey.computeIfAbsent(info.getPatternValues().iterator().next(), key -> new ArrayList<>())
                    .add(new Mapped(method, conditions));
        });
        String missing = routers.router().routes().stream()
                .filter(route -> methodsOf(route.type()).isEmpty())
                .map(route -> "\n  " + route + "  " + route.type().getName().replace('$', '.'))
                .collect(Collectors.joining());
        if (unmapped == Unmapped.FAIL && !missing.isEmpty()) {
            throw new IllegalStateException("These routes have no @RouteMapping method in any controller:" + missing
                    + "\nAdd one for each, or set routematch.unmapped=ignore, as a test slice needs.");
        }
    }

    private static String name(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", ClassUtils.getQualifiedMethodName(method) + "(", ")"));
    }
}
