package dev.routematch.spring;

import static dev.routematch.spring.MovedMethod.name;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Finds and checks the {@code @RouteMapping} methods. Each is registered as a real {@code RequestMappingInfo} for every
 * form of its route, which is how actuator and springdoc see it. The router matches the path and the HTTP method, so
 * Spring is left to choose among a route's methods by their other conditions.
 */
abstract class RouteMethods extends RequestMappingHandlerMapping {
    /**
     * A controller method, with its conditions on all but the path and the HTTP method.
     *
     * @param type the record that it takes
     * @param key what Spring's registry takes for the path of this route's methods. It is made of the record's name
     */
    record Mapped(Class<?> type, String key, HandlerMethod method, RequestMappingInfo conditions) {
        @Nullable
        RequestMappingInfo match(HttpServletRequest request) {
            return conditionsFor(request).getMatchingCondition(request);
        }

        /** Spring gives an OPTIONS request only to a mapping that names it. */
        RequestMappingInfo conditionsFor(HttpServletRequest request) {
            return Dispatch.isPlainOptions(request)
                    ? conditions.mutate().methods(RequestMethod.OPTIONS).build()
                    : conditions;
        }
    }

    final Routers routers;
    private final Unmapped unmapped;
    private final SpringMapping spring;
    private final MoveChecks checks;
    private final Map<Class<?>, List<Mapped>> byType = new HashMap<>();
    private final Map<Method, List<MovedMethod>> byMethod = new HashMap<>();

    /** The routes whose methods the application's own mapping would not have mapped. */
    private final Set<Class<?>> hidden = new HashSet<>();

    /** Has the first of the mappings that are registered for a method. The others are only for tools to list. */
    private final IdentityHashMap<RequestMappingInfo, Mapped> byMapping = new IdentityHashMap<>();

    private final Set<RequestMappingInfo> listed = new HashSet<>();

    /** By their key, the methods that have no conditions and are their route's only one, as Spring has registered them. */
    private final Map<String, HandlerMethod> unconditional = new HashMap<>();

    RouteMethods(Routers routers, Unmapped unmapped, SpringMapping spring, MoveChecks checks) {
        this.routers = routers;
        this.unmapped = unmapped;
        this.spring = spring;
        this.checks = checks;
        spring.copySettingsTo(this);
    }

    List<Mapped> methodsOf(RouteInfo route) {
        return byType.getOrDefault(route.type(), List.of());
    }

    boolean isMapped(RouteInfo route) {
        return byType.containsKey(route.type());
    }

    boolean hasMethods() {
        return !byType.isEmpty();
    }

    Set<Class<?>> mappedTypes() {
        return byType.keySet();
    }

    /** The route of a controller's method, if that is a moved one. */
    Optional<RouteInfo> routeOf(HandlerMethod method) {
        return byMethod.getOrDefault(method.getMethod(), List.of()).stream()
                .filter(moved -> moved.controller() == method.getBeanType())
                .map(MovedMethod::route)
                .findFirst();
    }

    /** A method of a generic base class has a route for each controller that inherits it. */
    List<RouteInfo> routesOf(Method method) {
        return byMethod.getOrDefault(method, List.of()).stream()
                .map(MovedMethod::route)
                .toList();
    }

    @Override
    protected String[] getCandidateBeanNames() {
        return spring.candidateBeanNames();
    }

    @Override
    protected boolean isHandler(Class<?> type) {
        return super.isHandler(type) || spring.isHandler(type);
    }

    /** Spring's list has the {@code MappedInterceptor} beans already, which must not run twice. */
    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {
        interceptors.addAll(spring.interceptors());
    }

    @Override
    protected Set<String> getDirectPaths(RequestMappingInfo info) {
        Mapped mapped = byMapping.get(info);
        return mapped == null ? Set.of() : Set.of(mapped.key());
    }

    /** Chooses among a route's methods, given their key. For most routes there is nothing to choose or to negotiate. */
    @Override
    protected @Nullable HandlerMethod lookupHandlerMethod(String key, HttpServletRequest request) throws Exception {
        HandlerMethod only = unconditional.get(key);
        if (only == null) {
            return super.lookupHandlerMethod(key, request);
        }
        request.setAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE, only);
        request.setAttribute(MATRIX_VARIABLES_ATTRIBUTE, Map.of());
        return only;
    }

    @Override
    protected @Nullable RequestMappingInfo getMatchingMapping(RequestMappingInfo info, HttpServletRequest request) {
        Mapped mapped = byMapping.get(info);
        return mapped == null ? null : mapped.match(request);
    }

    @Override
    protected @Nullable RequestMappingInfo getMappingForMethod(Method method, Class<?> controller) {
        RouteMapping annotation = AnnotatedElementUtils.findMergedAnnotation(method, RouteMapping.class);
        if (annotation == null) {
            return null;
        }
        if (AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)) {
            throw new IllegalStateException(
                    name(method) + " has both @RouteMapping and one of Spring's mappings. Keep one.");
        }
        return spring.ownMappingOf(annotation);
    }

    @Override
    protected void registerHandlerMethod(Object handler, Method method, RequestMappingInfo info) {
        HandlerMethod handlerMethod = createHandlerMethod(handler, method);
        MethodParameter parameter = routeParameterOf(handlerMethod);
        Class<?> type = parameter.getParameterType();
        MovedMethod moved = MovedMethod.of(handlerMethod, parameter, routers.routesOf(type));
        RequestMappingInfo conditions = spring.conditionsOf(moved, info);
        if (conditions == null) {
            hidden.add(type);
            return;
        }
        checks.check(moved);
        byMethod.computeIfAbsent(moved.method(), key -> new ArrayList<>()).add(moved);
        Mapped mapped = new Mapped(type, "/" + type.getName(), handlerMethod, conditions);
        add(mapped);
        boolean first = true;
        for (MovedMethod.Path path : moved.paths()) {
            RequestMappingInfo mapping = Listings.of(path, conditions, listed);
            if (first) {
                byMapping.put(mapping, mapped);
                first = false;
            }
            super.registerHandlerMethod(handler, method, mapping);
        }
    }

    private MethodParameter routeParameterOf(HandlerMethod method) {
        List<MethodParameter> routes = new ArrayList<>();
        for (MethodParameter parameter : method.getMethodParameters()) {
            if (!routers.routesOf(parameter.getParameterType()).isEmpty()
                    && !RouteArguments.isBoundBySpring(parameter)) {
                routes.add(parameter);
            }
        }
        if (routes.size() > 1) {
            throw new IllegalStateException(
                    "@RouteMapping " + name(method.getMethod()) + " takes several routes. Write one method for each.");
        }
        if (routes.isEmpty()) {
            throw new IllegalStateException("@RouteMapping " + name(method.getMethod()) + " takes no route."
                    + " Add a @Route record as a parameter, without @RequestBody or @ModelAttribute. If it has one, check"
                    + " that routematch-processor ran on that record, or declare its router as a Router bean.");
        }
        return routes.get(0);
    }

    private void add(Mapped mapped) {
        List<Mapped> methods = byType.computeIfAbsent(mapped.type(), key -> new ArrayList<>());
        for (Mapped other : methods) {
            if (inAnyOrder(other.conditions()).equals(inAnyOrder(mapped.conditions()))) {
                throw new IllegalStateException("A route has two @RouteMapping methods with equal conditions: "
                        + name(other.method().getMethod()) + " and "
                        + name(mapped.method().getMethod())
                        + ". Remove one, or give them other produces or consumes.");
            }
        }
        methods.add(mapped);
    }

    /** Spring's own {@code equals} minds the order of media types. */
    private static List<Object> inAnyOrder(RequestMappingInfo info) {
        return List.of(
                info.mutate().consumes().produces().build(),
                info.getConsumesCondition().getExpressions(),
                info.getProducesCondition().getExpressions());
    }

    @Override
    protected void handlerMethodsInitialized(Map<RequestMappingInfo, HandlerMethod> methods) {
        RequestMappingInfo none = spring.noConditions();
        byMapping.forEach((mapping, mapped) -> {
            if (mapped.conditions().equals(none)
                    && byType.getOrDefault(mapped.type(), List.of()).size() == 1) {
                unconditional.put(mapped.key(), Objects.requireNonNull(methods.get(mapping)));
            }
        });
        String missing = routers.router().routes().stream()
                .filter(route -> !isMapped(route) && !hidden.contains(route.type()))
                .map(route -> "\n  " + route + "  " + route.type().getName().replace('$', '.'))
                .collect(Collectors.joining());
        if (unmapped == Unmapped.FAIL && !missing.isEmpty()) {
            throw new IllegalStateException("These routes have no @RouteMapping method in any controller:" + missing
                    + "\nAdd one for each, or set routematch.unmapped=ignore.");
        }
    }
}
