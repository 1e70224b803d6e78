package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells routes of one name apart, for the outputs that need a name for each. */
public final class RouteNames {
    private RouteNames() {}

    /**
     * Each route's name: that of its record, or {@code AdminIndex} for an {@code Index} in the group {@code Admin} if
     * another route has the same key. Those that keep their own name come first, so that a caller who hands out unused
     * names in this order leaves a record called {@code AdminIndex} its own.
     *
     * @param routes their main entries
     * @param key equal for the routes that the output could not tell apart by their records' names
     */
    public static Map<Entry, String> of(List<Entry> routes, Function<Entry, String> key) {
        Map<String, Long> counts = routes.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
        Map<Entry, String> names = new LinkedHashMap<>();
        routes.stream()
                .filter(route -> counts.getOrDefault(key.apply(route), 0L) == 1)
                .forEach(route -> names.put(route, recordName(route)));
        routes.forEach(route -> names.computeIfAbsent(route, RouteNames::withGroups));
        return names;
    }

    public static String recordName(Entry route) {
        return route.route().record().type().simpleName();
    }

    private static String withGroups(Entry route) {
        return Stream.concat(route.route().groups().stream().map(ClassName::simpleName), Stream.of(recordName(route)))
                .map(RouteModel::capitalized)
                .collect(Collectors.joining());
    }
}
