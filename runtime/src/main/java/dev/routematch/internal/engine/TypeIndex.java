package dev.routematch.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the routes of a class without loading the classes of all the others. */
final class TypeIndex {
    private final List<Route> all = new ArrayList<>();
    private final Map<String, List<Route>> byName = new HashMap<>();
    private final Map<Class<?>, Route[]> known = new ConcurrentHashMap<>();

    TypeIndex(List<Route> routes) {
        for (Route route : routes) {
            if (route.declaration.role == Declaration.Role.ROUTE) {
                all.add(route);
                byName.computeIfAbsent(route.declaration.typeName, name -> new ArrayList<>())
                        .add(route);
            }
        }
    }

    Route[] routesOf(Class<?> type) {
        Route[] routes = known.get(type);
        if (routes == null) {
            routes = accepting(type, byName.getOrDefault(Declaration.nameOf(type), List.of()));
            // The name is no help for a subclass, or for a class that an obfuscator has renamed.
            routes = routes.length > 0 ? routes : accepting(type, all);
            known.put(type, routes);
        }
        return routes;
    }

    private static Route[] accepting(Class<?> type, List<Route> candidates) {
        List<Route> routes = new ArrayList<>();
        for (Route route : candidates) {
            if (route.declaration.program().source.type().isAssignableFrom(type)) {
                routes.add(route);
            }
        }
        return routes.toArray(new Route[0]);
    }
}
