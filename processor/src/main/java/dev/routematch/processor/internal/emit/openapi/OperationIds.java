package dev.routematch.processor.internal.emit.openapi;

import dev.routematch.processor.internal.emit.RouteNames;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names operations, which client generators turn into the names of methods. */
final class OperationIds {
    private final Map<Entry, String> names;
    private final Set<String> taken = new HashSet<>();

    /** The routes are given by their main entries. */
    OperationIds(List<Entry> routes) {
        names = RouteNames.of(routes, RouteNames::recordName);
    }

    /**
     * The record's name. If other records have it too, its groups stand in front: {@code adminIndex}. A method after the
     * first stands behind: {@code loginPost}. What is still taken gets a number.
     */
    String next(Variant variant) {
        String name = Objects.requireNonNull(names.get(variant.entry().main()));
        String method =
                variant.method().charAt(0) + variant.method().substring(1).toLowerCase(Locale.ROOT);
        String id = OpenApi.unused(RouteModel.decapitalized(name) + (variant.hasFirstMethod() ? "" : method), taken);
        taken.add(id);
        return id;
    }
}
