package dev.routematch.spring;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import dev.routematch.spi.Containers;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * The routers that the application serves, as one: its {@code Router} beans, and the generated router of each other
 * record that a controller method takes. They are asked for late, so that a class with a router bean can use Links.
 */
final class Routers {
    private final SingletonSupplier<Router<Object>> router;
    private final SingletonSupplier<Map<Class<?>, List<RouteInfo>>> byType;

    Routers(ListableBeanFactory beans) {
        router = SingletonSupplier.of(() -> combine(find(beans)));
        byType = SingletonSupplier.of(() -> router().routes().stream()
                .collect(Collectors.groupingBy(RouteInfo::type, LinkedHashMap::new, Collectors.toList())));
    }

    private static List<Router<?>> find(ListableBeanFactory beans) {
        List<Router<?>> routers = new ArrayList<>();
        Set<Class<?>> known = new HashSet<>();
        Consumer<Router<?>> add = found -> {
            routers.add(found);
            found.routes().forEach(route -> known.add(route.type()));
        };
        beans.<Router<?>>getBeanProvider(ResolvableType.forClass(Router.class))
                .orderedStream()
                .forEach(add);
        for (Class<?> record : takenRecords(beans)) {
            Router<?> generated = known.contains(record) ? null : GeneratedRouters.of(record);
            if (generated != null) {
                add.accept(generated);
            }
        }
        return routers;
    }

    /** The records that the controllers' {@code @RouteMapping} methods could take as their routes. */
    static List<Class<?>> takenRecords(ListableBeanFactory beans) {
        List<Class<?>> records = new ArrayList<>();
        for (String name : beans.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> controller =
                    ClassUtils.getUserClass(Objects.requireNonNullElse(beans.getType(name), Object.class));
            for (Method method : ReflectionUtils.getAllDeclaredMethods(controller)) {
                for (int i = 0; i < method.getParameterCount(); i++) {
                    MethodParameter parameter = new MethodParameter(method, i).withContainingClass(controller);
                    if (parameter.getParameterType().isRecord()
                            && !RouteArguments.isBoundBySpring(parameter)
                            && AnnotatedElementUtils.hasAnnotation(method, RouteMapping.class)) {
                        records.add(parameter.getParameterType());
                    }
                }
            }
        }
        return records;
    }

    private static Router<Object> combine(List<Router<?>> routers) {
        try {
            return Containers.guarded(Router.<Object>combine(routers.toArray(Router<?>[]::new)));
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("The application's routers cannot be combined: " + e.getMessage(), e);
        }
    }

    Router<Object> router() {
        return router.obtain();
    }

    /** The router that has a type's routes. It need not be served: a job or a test slice has links to other pages too. */
    Router<Object> routerOf(Class<?> type) {
        return byType.obtain().containsKey(type) || hasRoutesOf(type) ? router() : generatedOr(router(), type);
    }

    @SuppressWarnings("unchecked") // It is given only values of that type.
    static Router<Object> generatedOr(Router<Object> other, Class<?> type) {
        return Objects.requireNonNullElse((Router<Object>) GeneratedRouters.of(type), other);
    }

    /** The routes of a class: none if it is no route's, and several if its router is mounted twice. */
    List<RouteInfo> routesOf(Class<?> type) {
        return byType.obtain().getOrDefault(type, List.of());
    }

    /** Whether the type is a route's class, or a supertype of one. */
    boolean hasRoutesOf(Class<?> type) {
        return byType.obtain().keySet().stream().anyMatch(type::isAssignableFrom);
    }

    /** The same, for the routers that are not served too. */
    boolean knows(Class<?> type) {
        return hasRoutesOf(type) || !GeneratedRouters.factoriesOf(type).isEmpty();
    }
}
