package dev.routematch.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the routes of a class without loading the classes of all the others. */
final class TypeIndex {
    private final Table table;
    private final List<Route> all = new ArrayList<>();
    private final Map<String, List<Route>> byName = new HashMap<>();
    private final Map<Class<?>, Layout> known = new ConcurrentHashMap<>();

    TypeIndex(Table table) {
        this.table = table;
        for (Route route : table.routes) {
            if (route.declaration.role == Declaration.Role.ROUTE) {
                all.add(route);
                byName.computeIfAbsent(route.declaration.typeName, name -> new ArrayList<>())
                        .add(route);
            }
        }
    }

    /** The first route of a class, which leads to the others. */
    @Nullable
    Layout of(Class<?> type) {
        Layout first = known.get(type);
        if (first == null) {
            first = accepting(type, byName.getOrDefault(Declaration.nameOf(type), List.of()));
            // The name is no help for a subclass, or for a class that an obfuscator has renamed.
            first = first != null ? first : accepting(type, all);
            if (first != null) {
                known.put(type, first);
            }
        }
        return first;
    }

    private @Nullable Layout accepting(Class<?> type, List<Route> routes) {
        Layout first = null;
        for (int i = routes.size() - 1; i >= 0; i--) {
            if (routes.get(i).declaration.program().source.type().isAssignableFrom(type)) {
                first = new Layout(table, routes.get(i), first);
            }
        }
        return first;
    }
}
