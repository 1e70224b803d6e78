package dev.routematch.spring;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** The application's routers as one. They are asked for late, so that a class with a router bean can use Links. */
final class Routers {
    private final SingletonSupplier<Router<Object>> router;
    private final SingletonSupplier<Map<Class<?>, List<RouteInfo>>> byType;

    Routers(ObjectProvider<Router<?>> beans) {
        router = SingletonSupplier.of(() -> combine(beans.orderedStream().toArray(Router<?>[]::new)));
        byType = SingletonSupplier.of(() -> router().routes().stream()
                .collect(Collectors.groupingBy(RouteInfo::type, LinkedHashMap::new, Collectors.toList())));
    }

    private static Router<Object> combine(Router<?>[] routers) {
        try {
            return Router.<Object>combine(routers).guarded();
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("The Router beans cannot be combined: " + e.getMessage(), e);
        }
    }

    Router<Object> router() {
        return router.obtain();
    }

    /** The routes of a class: none if it is no route's, and several if its router is mounted twice. */
    List<RouteInfo> routesOf(Class<?> type) {
        return byType.obtain().getOrDefault(type, List.of());
    }

    /** Whether the type is a route's class, or a supertype of one. */
    boolean hasRoutesOf(Class<?> type) {
        return byType.obtain().keySet().stream().anyMatch(type::isAssignableFrom);
    }
}
